package org.patchbench.io;

import java.io.IOException;

/** Why a file cannot be read or written, as one plain message that names it and is fit to show. */
public final class FormatException extends IOException {
  private static final long serialVersionUID = 1;
  private final int line;

  public FormatException(String file, String reason) {
    this(file, 0, reason);
  }

  /** Reads as {@code teapot.bpt:37: reason}. Lines count from 1; with 0 none is named. */
  public FormatException(String file, int line, String reason) {
    super(file + (line > 0 ? ":" + line : "") + ": " + reason);
    this.line = line;
  }

  /** The line at fault, or 0 where there is none. */
  public int line() {
    return line;
  }
}
