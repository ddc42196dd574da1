package org.patchbench.io.program;

import java.util.List;
import java.util.regex.Pattern;

/** One step of a program, in no language yet. */
sealed interface Statement {
  /** The text is safe in a comment of every language. */
  record Comment(String text) implements Statement {
    private static final Pattern UNSAFE = Pattern.compile("[^A-Za-z0-9 .,_()+#-]");
    private static final int MAX_LENGTH = 90;

    public Comment {
      text = UNSAFE.matcher(text.substring(0, Math.min(text.length(), MAX_LENGTH))).replaceAll("_");
    }
  }

  /** An argument is a number, an {@link Array}, or a string of source such as a constant's name. */
  record Call(String function, List<Object> arguments) implements Statement {
    static Call of(String function, Object... arguments) {
      return new Call(function, List.of(arguments));
    }
  }

  /** Floats or doubles, to be declared under a name and written so many to a line. */
  record Array(String name, List<Number> values, int perLine) {
    boolean holdsFloats() {
      return values.get(0) instanceof Float;
    }
  }
}
