package org.patchbench.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.patchbench.geometry.Vec3;

/** Numbers in command output, the same in every locale and never NaN. */
final class Figures {
  private static final MathContext DIGITS = new MathContext(9);

  private Figures() {}

  static String text(double value) {
    if (!Double.isFinite(value)) {
      return "undefined";
    }
    BigDecimal rounded = new BigDecimal(value).round(DIGITS).stripTrailingZeros();
    return Math.abs(value) >= 1 && Math.abs(value) < 1e9
        ? rounded.toPlainString()
        : rounded.toString().toLowerCase(Locale.ROOT);
  }

  static String text(Vec3 value) {
    return text(value.x()) + " " + text(value.y()) + " " + text(value.z());
  }

  /** Writes null for a value that is not finite. */
  static void field(JsonGenerator json, String name, double value) throws IOException {
    if (Double.isFinite(value)) {
      json.writeNumberField(name, value + 0.0);
    } else {
      json.writeNullField(name);
    }
  }
}
