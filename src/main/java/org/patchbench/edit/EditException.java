package org.patchbench.edit;

/** An operation does not apply to what it was given. The message tells the user what it needs. */
public final class EditException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public EditException(String message) {
    super(message);
  }
}
