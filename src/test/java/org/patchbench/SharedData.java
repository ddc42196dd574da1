package org.patchbench;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Published files that the project may read but not hold. Without them, a test skips visibly. */
public final class SharedData {
  private SharedData() {}

  public static Path file(String name) {
    Path file = Path.of("..", "shared", "data", name).toAbsolutePath().normalize();
    assumeTrue(Files.exists(file), () -> "skipped: " + file + " is absent");
    return file;
  }
}
