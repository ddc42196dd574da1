package org.patchbench.ui.window;

import com.formdev.flatlaf.util.SystemInfo;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.patchbench.io.internal.AtomicFile;

/**
 * What is remembered between runs, in one properties file. Each change is written at once, on top
 * of what other windows wrote. Settings that cannot be read or written are simply not remembered.
 */
public final class Settings {
  private final Path folder;

  public Settings(Path folder) {
    this.folder = folder;
  }

  /** In the platform's place for such files, or in the folder that PATCHBENCH_HOME names. */
  public static Settings ofUser() {
    String home = System.getProperty("user.home");
    Path usual =
        SystemInfo.isWindows
            ? variable("APPDATA").orElse(Path.of(home)).resolve("Patchbench")
            : SystemInfo.isMacOS
                ? Path.of(home, "Library", "Application Support", "Patchbench")
                : variable("XDG_CONFIG_HOME")
                    .orElse(variable("HOME").orElse(Path.of(home)).resolve(".config"))
                    .resolve("patchbench");
    return new Settings(variable("PATCHBENCH_HOME").orElse(usual));
  }

  private static Optional<Path> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank()).map(Path::of);
  }

  /** Where the settings are, and where logs and recovery files belong. It may not exist yet. */
  public Path folder() {
    return folder;
  }

  public Optional<String> get(String key) {
    return Optional.ofNullable(load().getProperty(key));
  }

  int getInt(String key, int otherwise) {
    return get(key)
        .filter(value -> value.matches("-?\\d{1,9}"))
        .map(Integer::parseInt)
        .orElse(otherwise);
  }

  public boolean getBoolean(String key, boolean otherwise) {
    return get(key).map(Boolean::parseBoolean).orElse(otherwise);
  }

  public void put(String key, Object value) {
    putAll(Map.of(key, value));
  }

  public void putAll(Map<String, ?> values) {
    Properties all = load();
    values.forEach((key, value) -> all.setProperty(key, value.toString()));
    try {
      Files.createDirectories(folder);
      AtomicFile.write(file(), out -> all.store(out, "Patchbench settings"));
    } catch (IOException e) {
      // A read-only home must not stop the editing.
    }
  }

  private Path file() {
    return folder.resolve("settings.properties");
  }

  private Properties load() {
    Properties all = new Properties();
    try (InputStream in = Files.newInputStream(file())) {
      all.load(in);
    } catch (IOException | IllegalArgumentException e) {
      all.clear();
    }
    return all;
  }
}
