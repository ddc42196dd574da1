package org.patchbench.io.internal.text;

import java.io.Closeable;
import java.io.IOException;
import org.patchbench.io.FormatException;
import org.patchbench.io.internal.Characters;
import org.patchbench.io.internal.Limits;
import org.patchbench.io.internal.Numbers;
import org.patchbench.io.internal.Source;

/** The names, numbers and signs of C or Java source, without comments, strings and directives. */
final class CodeTokens implements Closeable {
  private final Source source;
  private final Characters in;
  private String current = "";
  private int line = 1;

  CodeTokens(Source source) throws IOException {
    this.source = source;
    in = new Characters(source);
  }

  /** Empty before the first {@link #advance} and at the end. */
  String current() {
    return current;
  }

  boolean at(String token) {
    return current.equals(token);
  }

  boolean atName() {
    return !current.isEmpty() && Character.isJavaIdentifierStart(current.charAt(0));
  }

  int line() {
    return line;
  }

  FormatException error(String reason) {
    return error(line, reason);
  }

  FormatException error(int at, String reason) {
    return source.error(at, reason);
  }

  /** The current literal's value, whatever its type suffix; NaN if it is no number. */
  double number() {
    boolean suffix =
        current.length() > 1 && "fFdDlLuU".indexOf(current.charAt(current.length() - 1)) >= 0;
    return Numbers.parse(suffix ? current.substring(0, current.length() - 1) : current);
  }

  /** Passes the token if it is the current one. */
  boolean take(String token) throws IOException {
    boolean found = at(token);
    if (found) {
      advance();
    }
    return found;
  }

  void advance() throws IOException {
    while (in.peek() >= 0
        && (Characters.isSpace(in.peek())
            || in.peek() == '\\'
            || in.peek() == '#'
            || in.atCodeComment())) {
      if (in.peek() == '#' || in.peek() == '/') {
        in.skipComment();
      } else {
        in.next();
      }
    }
    if (in.peek() < 0) {
      current = "";
      return;
    }
    line = in.line();
    int first = in.next();
    StringBuilder token = new StringBuilder().append(first == '\u2212' ? '-' : (char) first);
    boolean numeric = Numbers.isDigit(first) || (first == '.' && Numbers.isDigit(in.peek()));
    if (first == '"' || first == '\'') {
      skipQuoted(first);
    }
    while ((numeric || Character.isJavaIdentifierStart(first)) && continues(token, numeric)) {
      if (token.length() == Limits.WORD) {
        throw error("a word has " + Limits.exceeded(Limits.WORD, "characters"));
      }
      token.append((char) in.next());
    }
    current = token.toString();
  }

  private boolean continues(StringBuilder token, boolean numeric) throws IOException {
    int c = in.peek();
    boolean exponentSign =
        (c == '-' || c == '+') && "eE".indexOf(token.charAt(token.length() - 1)) >= 0;
    return Character.isLetterOrDigit(c) || c == '_' || (numeric && (c == '.' || exponentSign));
  }

  private void skipQuoted(int quote) throws IOException {
    for (int c = in.next(); c >= 0 && c != quote && c != '\n'; c = in.next()) {
      if (c == '\\') {
        in.next();
      }
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
