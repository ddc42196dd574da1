package org.patchbench.io.mesh;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the Open Asset Import Library (Debian: assimp-utils) makes of a file. */
final class Assimp {
  private Assimp() {}

  static String info(Path file, String option) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder("assimp", "info", file.toString(), option)
            .redirectErrorStream(true)
            .start();
    String report = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), report);
    return report;
  }

  static int count(String report, String what) {
    Matcher line = Pattern.compile("(?m)^" + Pattern.quote(what) + ":\\s+(\\d+)").matcher(report);
    assertTrue(line.find(), report);
    return Integer.parseInt(line.group(1));
  }
}
