package org.patchbench.io.internal;

import com.fasterxml.jackson.core.io.NumberOutput;
import org.patchbench.geometry.Vec3;

/** Writes the shortest decimal that reads back as the same double, alike on every JDK. */
public final class Decimals {
  private Decimals() {}

  /** Always with a decimal point, as IGES and STEP need. */
  public static String real(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("a number is too large for this format");
    }
    return NumberOutput.toString(value, true);
  }

  /** Whole numbers without a point, except -0.0, which many parsers would then read as 0. */
  public static String of(double value) {
    String real = real(value);
    return real.endsWith(".0") && !real.equals("-0.0")
        ? real.substring(0, real.length() - 2)
        : real;
  }

  public static String of(Vec3 point, String separator) {
    return of(point.x()) + separator + of(point.y()) + separator + of(point.z());
  }
}
