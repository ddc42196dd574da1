package org.patchbench.io.internal;

import com.fasterxml.jackson.core.io.NumberInput;

/** Reads decimal numbers as C, Fortran and people write them, whatever the locale. */
public final class Numbers {
  /** Up to this many digits, a decimal is one exact double divided by another. */
  private static final int EXACT_DIGITS = 15;

  private Numbers() {}

  /** The value of {@code 1}, {@code 1.}, {@code .5}, {@code 1E-3} or {@code 1D-3}; else NaN. */
  public static double parse(String word) {
    boolean negative = word.startsWith("-") || word.startsWith("\u2212");
    int start = negative || word.startsWith("+") ? 1 : 0;
    int at = start;
    int digits = 0;
    long mantissa = 0;
    double scale = 1;
    boolean point = false;
    for (; at < word.length(); at++) {
      char c = word.charAt(at);
      if (isDigit(c)) {
        digits++;
        mantissa = 10 * mantissa + (c - '0');
        scale *= point ? 10 : 1;
      } else if (c == '.' && !point) {
        point = true;
      } else {
        break;
      }
    }
    if (digits == 0 || (at < word.length() && !isExponent(word, at))) {
      return Double.NaN;
    }
    double size =
        at == word.length() && digits <= EXACT_DIGITS
            ? mantissa / scale
            : NumberInput.parseDouble(
                word.substring(start).replace('D', 'E').replace('d', 'E'),
                /* useFastParser= */ true);
    return negative ? -size : size;
  }

  private static boolean isExponent(String word, int from) {
    int at = from + 1;
    if (word.startsWith("-", at) || word.startsWith("+", at)) {
      at++;
    }
    int firstDigit = at;
    while (at < word.length() && isDigit(word.charAt(at))) {
      at++;
    }
    return "eEdD".indexOf(word.charAt(from)) >= 0 && at > firstDigit && at == word.length();
  }

  public static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /** Whether it is a whole number that an int holds. */
  public static boolean isInt(double value) {
    return value == (int) value;
  }
}
