package org.patchbench.io.internal.cad;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import org.patchbench.io.FormatException;
import org.patchbench.io.internal.Characters;
import org.patchbench.io.internal.Numbers;
import org.patchbench.io.internal.Source;
import org.patchbench.io.internal.Words;

/** The 80-column records of an IGES file, with or without line breaks between them. */
final class IgesLines implements Closeable {
  static final int WIDTH = 80;

  /** The columns before the section letter. */
  static final int DATA_WIDTH = 72;

  /** In the parameter section, the columns before the pointer to the directory. */
  static final int PARAMETER_WIDTH = 64;

  private final Source source;
  private final Characters in;
  private final StringBuilder buffer = new StringBuilder();
  private String text = "";
  private char section = 'S';
  private int line;

  IgesLines(Source source) throws IOException {
    this.source = source;
    in = new Characters(source);
  }

  char section() {
    return section;
  }

  int line() {
    return line;
  }

  String columns(int from, int to) {
    return text.substring(from, to);
  }

  /** One of the 8-column fields, from 0, as a number; blank is 0. */
  int field(int index) throws FormatException {
    String field = columns(8 * index, 8 * index + 8).strip();
    double value = field.isEmpty() ? 0 : Numbers.parse(field);
    if (!Numbers.isInt(value)) {
      throw error(
          "expected a whole number in columns "
              + (8 * index + 1)
              + " to "
              + (8 * index + 8)
              + ", found "
              + Words.quote(field));
    }
    return (int) value;
  }

  FormatException error(String reason) {
    return source.error(line, reason);
  }

  void advance() throws IOException {
    // The start section is prose that people edit, so its columns need not line up.
    do {
      readLine();
    } while (section == 'S'
        && "GDPT".indexOf(letter()) < 0
        && !text.matches(".{72}[BC][ 0]{6}1")
        && in.peek() >= 0);
    char letter = letter();
    if (letter == 'C' || letter == 'B') {
      throw error("compressed and binary IGES cannot be read; export it as plain ASCII");
    }
    if ("SGDPT".indexOf(letter) < "SGDPT".indexOf(section)) {
      throw error(
          in.peek() < 0 && section != 'S'
              ? "the file ends in the middle of a line"
              : "expected the section letter (S, G, D, P and T, in that order) in column 73");
    }
    section = letter;
  }

  private char letter() {
    boolean numbered = text.length() >= WIDTH && Numbers.isDigit(text.charAt(WIDTH - 1));
    return text.length() > DATA_WIDTH && (numbered || section != 'S')
        ? text.charAt(DATA_WIDTH)
        : ' ';
  }

  private void readLine() throws IOException {
    do {
      if (in.peek() < 0) {
        throw error("the file ends before its last line, the terminate section");
      }
      line = in.line();
      buffer.setLength(0);
      while (buffer.length() < WIDTH && in.peek() >= 0 && in.peek() != '\n') {
        buffer.append((char) in.next());
      }
      if (in.peek() == '\n') {
        in.next();
      }
    } while (buffer.chars().allMatch(Characters::isSpace));
    text = buffer.toString();
    if (text.length() < WIDTH) {
      // Columns and string lengths count bytes, so a line with UTF-8 in it is short in characters.
      text = new String(text.getBytes(UTF_8), ISO_8859_1);
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
