package org.patchbench.io.internal.cad;

import org.patchbench.geometry.Vec3;
import org.patchbench.io.FormatException;
import org.patchbench.io.internal.Decimals;
import org.patchbench.io.internal.Doubles;
import org.patchbench.io.internal.Numbers;
import org.patchbench.io.internal.Source;
import org.patchbench.io.internal.Words;

/** The delimited parameters of the global section or of one entity. */
final class IgesFields {
  private final Source source;
  private final String text;
  private final int firstLine;
  private final int width;
  private final char delimiter;
  private final char terminator;
  private int at;
  private int fieldStart;
  private boolean ended;

  private IgesFields(
      Source source, String text, int firstLine, int width, char delimiter, char terminator) {
    this.source = source;
    this.text = text;
    this.firstLine = firstLine;
    this.width = width;
    this.delimiter = delimiter;
    this.terminator = terminator;
  }

  /** The global section, whose first two parameters may replace the comma and the semicolon. */
  static IgesFields global(Source source, String text, int firstLine) {
    String rest = text.stripLeading();
    boolean own = rest.startsWith("1H") && rest.length() > 3;
    char delimiter = own ? rest.charAt(2) : ',';
    rest =
        rest.substring(Math.min(rest.length(), rest.indexOf(delimiter, own ? 3 : 0) + 1))
            .stripLeading();
    char terminator = rest.startsWith("1H") && rest.length() > 2 ? rest.charAt(2) : ';';
    return new IgesFields(source, text, firstLine, IgesLines.DATA_WIDTH, delimiter, terminator);
  }

  /** An entity's parameters, with the same delimiters as these. */
  IgesFields entity(String parameters, int line) {
    return new IgesFields(
        source, parameters, line, IgesLines.PARAMETER_WIDTH, delimiter, terminator);
  }

  boolean hasMore() {
    return !ended;
  }

  int line() {
    return firstLine + fieldStart / width;
  }

  FormatException error(String reason) {
    return source.error(line(), reason);
  }

  /** The next parameter, a string without its length prefix; empty if it is left to its default. */
  String next(String what) throws FormatException {
    if (ended) {
      throw error("expected " + what + ", found the end of the entity");
    }
    while (at < text.length() && text.charAt(at) == ' ') {
      at++;
    }
    fieldStart = Math.min(at, Math.max(0, text.length() - 1));
    int start = at;
    while (at < text.length() && Numbers.isDigit(text.charAt(at))) {
      at++;
    }
    String string = null;
    if (at > start && text.startsWith("H", at)) {
      int end = (int) Math.min(text.length(), at + 1 + Numbers.parse(text.substring(start, at)));
      string = text.substring(at + 1, end);
      at = end;
    }
    while (at < text.length() && text.charAt(at) != delimiter && text.charAt(at) != terminator) {
      at++;
    }
    ended = at == text.length() || text.charAt(at) == terminator;
    String field = string != null ? string : text.substring(start, at).replace(" ", "");
    at++;
    return field;
  }

  double real(String what, double byDefault) throws FormatException {
    String field = next(what);
    double value = field.isEmpty() ? byDefault : Numbers.parse(field);
    if (!Double.isFinite(value)) {
      throw error("expected " + what + " (a finite number), found " + Words.quote(field));
    }
    return value;
  }

  int integer(String what, int min, int max) throws FormatException {
    double value = real(what, 0);
    if (!(Numbers.isInt(value) && value >= min && value <= max)) {
      throw error(
          "expected "
              + what
              + " from "
              + min
              + " to the limit of "
              + max
              + ", found "
              + Decimals.of(value));
    }
    return (int) value;
  }

  int pointer() throws FormatException {
    return integer("a pointer", 0, Integer.MAX_VALUE);
  }

  /** Grows as it reads, so that a false count allocates nothing. */
  double[] reals(int count, String what) throws FormatException {
    Doubles values = new Doubles();
    for (int n = 0; n < count; n++) {
      values.add(real(what, 0));
    }
    return values.toArray();
  }

  Vec3 position() throws FormatException {
    return Vec3.of(reals(3, "a coordinate"), 0);
  }
}
