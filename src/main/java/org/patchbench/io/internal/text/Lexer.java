package org.patchbench.io.internal.text;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.patchbench.io.FormatException;
import org.patchbench.io.internal.Characters;
import org.patchbench.io.internal.Limits;
import org.patchbench.io.internal.Numbers;
import org.patchbench.io.internal.Source;
import org.patchbench.io.internal.Words;

/** Splits a text into words at spaces, commas and semicolons, and drops its comments. */
final class Lexer implements Closeable {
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
  private Gap gap = Gap.LINE;
  private Gap earlierGap = Gap.LINE;
  private String last = "";
  private String beforeLast = "";

  Lexer(Source source) throws IOException {
    this.source = source;
    in = new Characters(source);
  }

  /** From here on, a backslash at the end of a line joins it to the next. */
  void joinContinuedLines() {
    continuations = true;
  }

  /** The next word without taking it; null at the end. */
  @Nullable String peek() throws IOException {
    if (!scanned) {
      scan();
      scanned = true;
    }
    return ahead;
  }

  /** Whether the next word starts a line, or there is none. */
  boolean atLineEnd() throws IOException {
    return peek() == null || gap == Gap.LINE;
  }

  /** Passes the word that {@link #peek} gave, and returns its line. */
  int take() {
    scanned = false;
    return aheadLine;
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
