package org.patchbench.gl.driver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** What JOGL and the window toolkit need to be told on each operating system. */
final class Host {
  private static final String OS = System.getProperty("os.name");
  static final boolean X11 = !OS.startsWith("Windows") && !OS.startsWith("Mac");

  private static boolean prepared;

  private Host() {}

  /** Call it before anything uses AWT or JOGL. Properties that the user has set stay. */
  static synchronized void prepare() {
    if (prepared) {
      return;
    }
    prepared = true;
    // Looking for OpenGL ES takes time, and it has no evaluators.
    setDefault("jogl.disable.opengles", "true");
    // The viewport paints into an image, which sharing Java2D's own OpenGL context would bypass.
    setDefault("jogl.gljpanel.noogl", "true");
    // Turning the picture upright by rows is quicker than compiling and running a shader for it.
    setDefault("jogl.gljpanel.noglsl", "true");
    // Windows: Direct3D and OpenGL in one process flicker or crash on some drivers.
    setDefault("sun.java2d.d3d", "false");
    // macOS: JOGL needs AppKit running, but a command should put no icon in the Dock.
    setDefault("apple.awt.UIElement", "true");
    if (X11 && !"false".equals(System.getProperty("jogamp.gluegen.UseTempJarCache"))) {
      avoidNoexecTempFolder();
    }
  }

  private static void setDefault(String property, String value) {
    System.getProperties().putIfAbsent(property, value);
  }

  /** JOGL and FlatLaf unpack their native libraries into the temp folder and load them there. */
  private static void avoidNoexecTempFolder() {
    if (runsPrograms(Path.of(System.getProperty("java.io.tmpdir")))) {
      return;
    }
    String cache = Objects.requireNonNullElse(System.getenv("XDG_CACHE_HOME"), "");
    Path folder =
        cache.isEmpty()
            ? Path.of(System.getProperty("user.home"), ".cache", "patchbench")
            : Path.of(cache, "patchbench");
    if (runsPrograms(folder)) {
      System.setProperty("java.io.tmpdir", folder.toString());
    }
  }

  private static boolean runsPrograms(Path folder) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      // Not createTempFile: seeding its random names slows every start.
      Path probe =
          folder.resolve("patchbench-" + ProcessHandle.current().pid() + "-" + System.nanoTime());
      Files.createFile(probe);
      boolean executable = probe.toFile().setExecutable(true) && Files.isExecutable(probe);
      Files.delete(probe);
      return executable;
    } catch (IOException e) {
      return false;
    }
  }
}
