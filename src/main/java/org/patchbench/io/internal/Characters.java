package org.patchbench.io.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;

/** A text one character at a time, with LF for every kind of line end, and the line it is on. */
public final class Characters implements Closeable {
  private static final char DOS_END_OF_FILE = 0x1A;

  private final Reader reader;
  private final char[] buffer = new char[1 << 13];
  private int at;
  private int end;
  private int line = 1;
  private boolean afterReturn;

  public Characters(Source source) throws IOException {
    reader = source.open();
  }

  /** Also the spaces that come with text copied from a web page or joined from several files. */
  public static boolean isSpace(int c) {
    return c <= ' '
        ? Character.isWhitespace(c) || c == DOS_END_OF_FILE
        : c > '~' && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B');
  }

  public int line() {
    return line;
  }

  /** The next character, or -1 at the end. */
  public int peek() throws IOException {
    return at < end || fill(1) ? buffer[at] : -1;
  }

  private int peekSecond() throws IOException {
    return at + 1 < end || fill(2) ? buffer[at + 1] : -1;
  }

  public int next() throws IOException {
    int c = peek();
    if (c >= 0) {
      at++;
      line += c == '\n' ? 1 : 0;
    }
    return c;
  }

  /** Whether a comment of C or Java starts here. */
  public boolean atCodeComment() throws IOException {
    return peek() == '/' && (peekSecond() == '/' || peekSecond() == '*');
  }

  /** Passes a block comment if one starts here, and otherwise the rest of the line. */
  public void skipComment() throws IOException {
    if (peek() == '/' && peekSecond() == '*') {
      at += 2;
      while (peek() >= 0 && !(peek() == '*' && peekSecond() == '/')) {
        next();
      }
      next();
      next();
    } else {
      while (peek() >= 0 && peek() != '\n') {
        at++;
      }
    }
  }

  private boolean fill(int wanted) throws IOException {
    System.arraycopy(buffer, at, buffer, 0, end - at);
    end -= at;
    at = 0;
    while (end < wanted) {
      int count = reader.read(buffer, end, buffer.length - end);
      if (count < 0) {
        return false;
      }
      for (int from = end, stop = end + count; from < stop; from++) {
        char c = buffer[from];
        if (!(c == '\n' && afterReturn)) {
          buffer[end++] = c == '\r' ? '\n' : c;
        }
        afterReturn = c == '\r';
      }
    }
    return true;
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
