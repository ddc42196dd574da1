package org.patchbench.io.internal.text;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.io.FormatException;
import org.patchbench.io.internal.Limits;
import org.patchbench.io.internal.Numbers;
import org.patchbench.io.internal.Shapes;
import org.patchbench.io.internal.Source;
import org.patchbench.io.internal.Words;
import org.patchbench.model.Document;
import org.patchbench.model.Shape;

/** The numbers, points and patches of a text, and what to say when they are not as expected. */
final class Tokens {
  private final Source source;
  private final Lexer lexer;
  private int line;

  /** The first line that is too short or too long, after lines that held whole groups. */
  private @Nullable FormatException likelyCause;

  private boolean wholeLines;
  private boolean flowing;
  private long groups;

  @FunctionalInterface
  interface Grammar {
    Document read(Tokens in) throws IOException;
  }

  @FunctionalInterface
  interface Part<T> {
    T read() throws IOException;
  }

  private Tokens(Source source, Lexer lexer) {
    this.source = source;
    this.lexer = lexer;
  }

  /**
   * Lines may break anywhere, but when the numbers do not add up, a short line is the likely cause.
   */
  static Document parse(Source source, Grammar grammar) throws IOException {
    try (Lexer lexer = new Lexer(source)) {
      Tokens tokens = new Tokens(source, lexer);
      try {
        return grammar.read(tokens);
      } catch (FormatException e) {
        throw tokens.likelyCause == null ? e : tokens.likelyCause;
      }
    }
  }

  /** Call before taking number {@code index} of a group of {@code size}. */
  void noteBreak(int index, int size, String things) throws IOException {
    if (!flowing && atLineEnd()) {
      flowing = index > 0;
      boolean firstIsOneShort = groups == 1 && index == size - 1;
      if (flowing && (wholeLines || firstIsOneShort) && likelyCause == null) {
        likelyCause = error("expected " + size + " " + things + ", found " + index);
      }
      wholeLines = groups > 0;
    }
    groups += index == 0 ? 1 : 0;
  }

  /** The line of the word that was taken last. */
  int line() {
    return line;
  }

  FormatException error(String reason) {
    return source.error(line, reason);
  }

  /** Call after a group that usually ends its line, with what to blame if the file then fails. */
  void suspectLongLine(String reason) throws IOException {
    if (wholeLines && likelyCause == null && !atLineEnd()) {
      likelyCause = error(reason);
    }
  }

  void joinContinuedLines() {
    lexer.joinContinuedLines();
  }

  @Nullable String peek() throws IOException {
    return lexer.peek();
  }

  /** Call it straight after taking a word. */
  String restOfLine() throws IOException {
    return lexer.restOfLine();
  }

  boolean atEnd() throws IOException {
    return peek() == null;
  }

  boolean atLineEnd() throws IOException {
    return lexer.atLineEnd();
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
    line = lexer.take();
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
      // It may be the end of "1,0", which the lexer refuses on seeing what follows.
      peek();
      throw error("a weight must be above 0, found " + weight);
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
  Patch patch(int uOrder, int vOrder, Part<ControlPoint> point) throws IOException {
    ControlPoint[] points = new ControlPoint[uOrder * vOrder];
    for (int n = 0; n < points.length; n++) {
      if (atEnd()) {
        throw error("the file ends after " + n + " of a patch's " + points.length + " points");
      }
      points[n] = point.read();
    }
    return Patch.of(uOrder, vOrder, (i, j) -> points[i * vOrder + j]);
  }

  /** A whole file that is the number of patches and then each of them. */
  Document countedPatches(Part<Patch> patch) throws IOException {
    Shapes shapes = new Shapes(source);
    int count = leadingPatchCount();
    for (int n = 0; n < count; n++) {
      expectPatch(n, count);
      shapes.add(Shape.surface(patch.read()), line);
    }
    expectEnd(Words.count(count, "patch|es"));
    return shapes.document();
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

  void skipLine() throws IOException {
    word("a line");
    restOfLine();
  }

  /** The count that opens a file, after any title and with any label that follows it. */
  int leadingPatchCount() throws IOException {
    while (!atEnd() && !atNumber()) {
      skipLine();
    }
    if (atEnd()) {
      throw source.error(1, "expected the number of patches, but no line starts with a number");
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
}
