package org.patchbench.io.internal.text;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.io.FormatException;
import org.patchbench.io.internal.Characters;
import org.patchbench.io.internal.Limits;
import org.patchbench.io.internal.Numbers;
import org.patchbench.io.internal.Source;
import org.patchbench.io.internal.Words;
import org.patchbench.model.Document;

/** The words and numbers of a text, without its comments, each with its line. */
final class Tokens implements Closeable {
  /** What stands before a word. A COMMA has no space on either side. */
  private enum Gap {
    LINE,
    SPACE,
    COMMA,
    LOOSE_COMMA
  }

  private final Source source;
  private final Characters in;
  private final StringBuilder word = new StringBuilder();
  private boolean continuations;
  private @Nullable String ahead;
  private boolean scanned;
  private int aheadLine;
  private int line;
  private Gap gap = Gap.LINE;
  private Gap earlierGap = Gap.LINE;
  private String last = "";
  private String beforeLast = "";

  /** The first group of numbers that a line break splits, after lines that held whole groups. */
  private @Nullable FormatException shortLine;

  private boolean wholeLines;
  private boolean flowing;
  private long groups;

  @FunctionalInterface
  interface Grammar {
    Document read(Tokens in) throws IOException;
  }

  @FunctionalInterface
  interface PointGrammar {
    ControlPoint read() throws IOException;
  }

  private Tokens(Source source) throws IOException {
    this.source = source;
    in = new Characters(source);
  }

  /**
   * Lines may break anywhere, but when the numbers do not add up, a short line is the likely cause.
   */
  static Document parse(Source source, Grammar grammar) throws IOException {
    try (Tokens tokens = new Tokens(source)) {
      try {
        return grammar.read(tokens);
      } catch (FormatException e) {
        throw tokens.shortLine == null ? e : tokens.shortLine;
      }
    }
  }

  /** Call before taking number {@code index} of a group of {@code size}. */
  void noteBreak(int index, int size, String things) throws IOException {
    if (!flowing && atLineEnd()) {
      flowing = index > 0;
      if (flowing && wholeLines) {
        shortLine = error("expected " + size + " " + things + ", found " + index);
      }
      wholeLines = groups > 0;
    }
    groups += index == 0 ? 1 : 0;
  }

  /** From here on, a backslash at the end of a line joins it to the next. */
  void joinContinuedLines() {
    continuations = true;
  }

  /** The line of the word that was taken last. */
  int line() {
    return line;
  }

  FormatException error(String reason) {
    return source.error(line, reason);
  }

  /** The next word without taking it; null at the end. */
  @Nullable String peek() throws IOException {
    if (!scanned) {
      scan();
      scanned = true;
    }
    return ahead;
  }

  boolean atEnd() throws IOException {
    return peek() == null;
  }

  boolean atLineEnd() throws IOException {
    return atEnd() || gap == Gap.LINE;
  }

  boolean atNumber() throws IOException {
    String next = peek();
    return next != null && !Double.isNaN(Numbers.parse(next));
  }

  String word(String what) throws IOException {
    String next = peek();
    if (next == null) {
      throw error("expected " + what + ", found the end of the file");
    }
    scanned = false;
    line = aheadLine;
    return next;
  }

  double number(String what) throws IOException {
    String next = word(what);
    double value = Numbers.parse(next);
    if (!Double.isFinite(value)) {
      throw error("expected " + what + " (a finite number), found " + Words.quote(next));
    }
    return value;
  }

  int integer(String what, int min, int max) throws IOException {
    String next = word(what);
    double value = Numbers.parse(next);
    if (!(value == Math.rint(value) && value >= min && value <= max)) {
      throw error(
          "expected " + what + " from " + min + " to " + max + ", found " + Words.quote(next));
    }
    return (int) value;
  }

  /** A count that a file announces. */
  int count(String things, int limit) throws IOException {
    String next = word("the number of " + things);
    double value = Numbers.parse(next);
    if (value > limit) {
      throw error(Words.quote(next) + " is " + Limits.exceeded(limit, things));
    }
    if (!(Numbers.isInt(value) && value >= 0)) {
      throw error("expected the number of " + things + ", found " + Words.quote(next));
    }
    return (int) value;
  }

  double weight() throws IOException {
    double weight = number("a weight");
    if (weight <= 0) {
      throw error("a weight must be above 0, found " + last);
    }
    return weight;
  }

  int degree() throws IOException {
    return integer("a degree", 0, Limits.ORDER - 1);
  }

  Vec3 position() throws IOException {
    double[] xyz = new double[3];
    for (int k = 0; k < 3; k++) {
      noteBreak(k, 3, "coordinates");
      xyz[k] = number("a coordinate");
    }
    return Vec3.of(xyz, 0);
  }

  /** A patch whose points follow row by row. */
  Patch patch(int uOrder, int vOrder, PointGrammar point) throws IOException {
    ControlPoint[] points = new ControlPoint[uOrder * vOrder];
    for (int n = 0; n < points.length; n++) {
      if (atEnd()) {
        throw error("the file ends after " + n + " of a patch's " + points.length + " points");
      }
      points[n] = point.read();
    }
    return Patch.of(uOrder, vOrder, (i, j) -> points[i * vOrder + j]);
  }

  void expectPatch(int index, int count) throws IOException {
    if (atEnd()) {
      throw error(
          "expected " + Words.count(count, "patch|es") + ", but the file ends after " + index);
    }
  }

  /** Three coordinates that must share a line. */
  Vec3 positionOnLine() throws IOException {
    double[] xyz = new double[3];
    for (int k = 0; k < 3; k++) {
      if (k > 0 && atLineEnd()) {
        throw error("expected 3 coordinates, found " + k);
      }
      xyz[k] = number("a coordinate");
    }
    return Vec3.of(xyz, 0);
  }

  /** The text up to the end of the line, as it stands. Call it straight after taking a word. */
  String restOfLine() throws IOException {
    word.setLength(0);
    while (in.peek() >= 0 && in.peek() != '\n') {
      int c = in.next();
      if (!skipContinuation(c) && word.length() < Limits.WORD) {
        word.append((char) c);
      }
    }
    gap = Gap.LINE;
    return word.toString().strip();
  }

  void skipLine() throws IOException {
    word("a line");
    restOfLine();
  }

  /** The count that opens a file, after any title and with any label that follows it. */
  int leadingPatchCount() throws IOException {
    while (!atEnd() && !atNumber()) {
      skipLine();
    }
    int count = count("patches", Limits.SHAPES);
    if (!atLineEnd() && !atNumber()) {
      skipLine();
    }
    return count;
  }

  void expectEnd(String announced) throws IOException {
    if (!atEnd()) {
      String extra = word("more");
      throw error(
          "expected the end of the file after " + announced + ", found " + Words.quote(extra));
    }
  }

  private void scan() throws IOException {
    Gap next = skipGap();
    refuseDecimalComma(next);
    earlierGap = gap;
    gap = next;
    aheadLine = in.line();
    word.setLength(0);
    for (int c = in.peek(); c >= 0 && !endsWord(c); c = in.peek()) {
      if (word.length() == Limits.WORD) {
        throw source.error(aheadLine, "a word has " + Limits.exceeded(Limits.WORD, "characters"));
      }
      word.append((char) in.next());
    }
    beforeLast = last;
    last = word.toString();
    ahead = last.isEmpty() ? null : last;
  }

  private boolean endsWord(int c) throws IOException {
    return Characters.isSpace(c)
        || c == ','
        || c == ';'
        || atComment(c)
        || (c == '\\' && continuations);
  }

  private boolean atComment(int c) throws IOException {
    return c == '#' || (!continuations && (c == '%' || in.atCodeComment()));
  }

  /** If the character just taken is a backslash that ends its line, passes the line break. */
  private boolean skipContinuation(int taken) throws IOException {
    if (taken != '\\' || !continuations) {
      return false;
    }
    while (in.peek() == ' ' || in.peek() == '\t') {
      in.next();
    }
    return in.peek() == '\n' && in.next() == '\n';
  }

  private Gap skipGap() throws IOException {
    boolean newLine = aheadLine == 0;
    boolean space = false;
    boolean comma = false;
    for (int c = in.peek(); c >= 0 && endsWord(c); c = in.peek()) {
      if (atComment(c)) {
        in.skipComment();
      } else {
        skipContinuation(in.next());
      }
      newLine |= c == '\n';
      comma |= c == ',';
      space |= c != ',';
    }
    if (newLine || in.peek() < 0) {
      return Gap.LINE;
    }
    return !comma ? Gap.SPACE : space ? Gap.LOOSE_COMMA : Gap.COMMA;
  }

  /** In "1,5 0 2,25" spaces part the numbers, so the commas do not. "3,3" alone is two numbers. */
  private void refuseDecimalComma(Gap next) throws FormatException {
    if (gap == Gap.COMMA
        && earlierGap.compareTo(Gap.SPACE) <= 0
        && next.compareTo(Gap.SPACE) <= 0
        && (earlierGap == Gap.SPACE || next == Gap.SPACE)
        && !Double.isNaN(Numbers.parse(beforeLast + "." + last))) {
      throw source.error(
          aheadLine,
          Words.quote(beforeLast + "," + last)
              + " looks like a number with a decimal comma; write it with a point");
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
