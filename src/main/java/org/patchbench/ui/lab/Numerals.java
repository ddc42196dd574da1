package org.patchbench.ui.lab;

import java.math.BigDecimal;
import java.math.MathContext;
import org.patchbench.compare.Quantity;
import org.patchbench.ui.kit.Text;

/** Measurements as the lab writes them, with the user's decimal separator. */
final class Numerals {
  private Numerals() {}

  /** Two digits, as in 2.5e-6. */
  static String error(double value) {
    if (value == 0) {
      return "0";
    }
    if (!(value < Float.MAX_VALUE)) {
      return "∞";
    }
    return value >= 0.01 && value < 100
        ? String.format("%.2g", value)
        : String.format("%.1e", value).replaceFirst("e\\+?(-?)0?", "e$1");
  }

  static String error(double value, Quantity quantity) {
    return error(value) + (quantity == Quantity.NORMAL ? "°" : "");
  }

  /** A power of ten on an axis. */
  static String decade(int exponent) {
    return exponent >= -1 && exponent <= 3 ? Text.number(Math.pow(10, exponent)) : "1e" + exponent;
  }

  static String millis(long nanos) {
    double millis = nanos / 1e6;
    return String.format(millis < 10 ? "%.2f ms" : millis < 100 ? "%.1f ms" : "%.0f ms", millis);
  }

  /** As many digits as a float has, for a column whose largest entry is {@code size}. */
  static String coordinate(double value, double size) {
    if (size >= 1e6 || (size > 0 && size < 1e-3)) {
      return String.format("%.2e", value);
    }
    int decimals = size < 1 ? 6 : 6 - (int) Math.log10(size);
    return String.format(
        "%." + decimals + "f", Math.abs(value) < 0.5 * Math.pow(10, -decimals) ? 0 : value);
  }

  static String parameter(double value) {
    return Double.isFinite(value)
        ? Text.number(new BigDecimal(value, new MathContext(4)).doubleValue())
        : String.valueOf(value);
  }

  /** "(0.5, 0.25)", or "u = 0.5" on a curve. */
  static String place(boolean curve, double u, double v) {
    return curve
        ? Text.of("lab.place.curve", parameter(u))
        : Text.of("lab.place.surface", parameter(u), parameter(v));
  }
}
