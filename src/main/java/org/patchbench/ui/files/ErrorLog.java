package org.patchbench.ui.files;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.Objects;

/** The file of unexpected exceptions, for attaching to a report. It keeps one older file. */
record ErrorLog(Path file) {
  static final long MAX_BYTES = 1 << 20;

  /** Tells whether it could be written. */
  boolean add(Thread thread, Throwable failure) {
    StringWriter entry = new StringWriter();
    PrintWriter out = new PrintWriter(entry);
    out.println(Instant.now() + " on thread " + thread.getName());
    out.println(
        "Patchbench "
            + Objects.toString(
                ErrorLog.class.getPackage().getImplementationVersion(), "(development)")
            + ", Java "
            + Runtime.version()
            + ", "
            + System.getProperty("os.name")
            + " "
            + System.getProperty("os.arch"));
    failure.printStackTrace(out);
    out.println();
    try {
      Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
      if (file.toFile().length() > MAX_BYTES) {
        Files.move(file, Path.of(file + ".old"), StandardCopyOption.REPLACE_EXISTING);
      }
      // Not a channel, which would refuse a thread that has been interrupted.
      try (OutputStream log = new FileOutputStream(file.toFile(), true)) {
        log.write(entry.toString().getBytes(StandardCharsets.UTF_8));
      }
      return true;
    } catch (IOException e) {
      System.err.print(entry);
      return false;
    }
  }
}
