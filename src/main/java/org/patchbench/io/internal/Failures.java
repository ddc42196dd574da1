package org.patchbench.io.internal;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.patchbench.io.FormatException;

/** Turns the platform's exceptions into one plain message that names the file. */
public final class Failures {
  private Failures() {}

  public static IOException reading(String name, IOException failure) {
    return plain(
        name,
        failure,
        failure instanceof NoSuchFileException
            ? "no such file"
            : "cannot read: " + reason(failure));
  }

  public static IOException writing(String name, IOException failure) {
    return plain(
        name,
        failure,
        "cannot write: "
            + (failure instanceof NoSuchFileException
                ? "its folder does not exist"
                : reason(failure)));
  }

  public static FormatException outOfMemory(String name) {
    return new FormatException(
        name,
        "too large for the "
            + (Runtime.getRuntime().maxMemory() >> 20)
            + " MB of memory that Java was given; raise it with -Xmx");
  }

  /** Ends the work in hand if the thread was interrupted, and leaves its flag set. */
  static void checkInterrupt() throws InterruptedIOException {
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException("cancelled");
    }
  }

  private static IOException plain(String name, IOException failure, String reason) {
    if (failure instanceof FormatException || failure instanceof InterruptedIOException) {
      return failure;
    }
    IOException plain =
        failure instanceof ClosedByInterruptException
            ? new InterruptedIOException("cancelled")
            : new FormatException(name, reason);
    plain.initCause(failure);
    return plain;
  }

  private static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return reason == null || reason.isEmpty()
        ? "input or output failed"
        : Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
  }
}
