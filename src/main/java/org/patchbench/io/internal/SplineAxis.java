package org.patchbench.io.internal;

import java.util.stream.IntStream;

/** One direction of a B-spline as a file gives it, with the part of its range that is in use. */
@SuppressWarnings("ArrayRecordComponent") // Passed on once and never compared.
public record SplineAxis(int degree, double[] knots, double from, double to) {
  /** The v direction of a curve. */
  public static final SplineAxis NONE = new SplineAxis(0, new double[] {0, 1}, 0, 1);

  /** Over the whole range. There must be more than {@code degree} knots. */
  public static SplineAxis whole(int degree, double[] knots) {
    return new SplineAxis(degree, knots, knots[degree], knots[knots.length - 1 - degree]);
  }

  public int pointCount() {
    return knots.length - degree - 1;
  }

  long spanCount() {
    return IntStream.range(degree, pointCount())
        .filter(n -> Math.max(from, knots[n]) < Math.min(to, knots[n + 1]))
        .count();
  }

  /** Whether the control points are those of one Bezier segment already. */
  boolean isBezier() {
    return from < to
        && pointCount() == degree + 1
        && IntStream.range(0, knots.length).allMatch(n -> knots[n] == (n <= degree ? from : to));
  }
}
