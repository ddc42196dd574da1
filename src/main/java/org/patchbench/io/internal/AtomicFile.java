package org.patchbench.io.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/** Writes a file whole or not at all, keeping its permissions and any symbolic link to it. */
public final class AtomicFile {
  /** Writes the bytes. The stream is buffered, and need not be closed. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /** Fails with a {@link FormatException}, or an {@link InterruptedIOException} if interrupted. */
  public static void write(Path file, Content content) throws IOException {
    try (StagedFile staged = StagedFile.open(file)) {
      content.writeTo(staged.stream());
      staged.finish();
      staged.commit();
    } catch (IOException e) {
      throw Failures.writing(file.toString(), e);
    }
  }
}
