package org.patchbench.gl;

import org.jspecify.annotations.Nullable;

/**
 * There is no display, or no OpenGL that can do the job. The message says what to install or do.
 */
public final class NoOpenGlException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public NoOpenGlException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
