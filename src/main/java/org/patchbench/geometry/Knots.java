package org.patchbench.geometry;

import java.util.ArrayList;
import java.util.List;

/** A checked knot vector, and knot insertion in its one direction. */
final class Knots {
  /** As a fraction of the knots' range: files print a range with fewer digits than the knots. */
  private static final double RANGE_ROUNDING = 1e-5;

  /**
   * As a fraction of the range asked for: a cut that leaves less of a span missed its knot by
   * rounding.
   */
  private static final double SLIVER = 1e-9;

  /** The Bezier control rows over one interval. */
  @SuppressWarnings("ArrayRecordComponent") // Scratch space that is never compared.
  record Span(double from, double to, double[][] rows) {}

  private final String name;
  private final int degree;
  private final double[] knots;

  Knots(String name, int degree, int count, double[] knots) {
    this.name = name;
    this.degree = degree;
    this.knots = knots.clone();
    if (degree < 0 || degree >= Net.MAX_ORDER) {
      throw new IllegalArgumentException(
          "the degree in "
              + name
              + " must be from 0 to "
              + (Net.MAX_ORDER - 1)
              + ", found "
              + degree);
    }
    if (count <= degree) {
      throw new IllegalArgumentException(
          "degree "
              + degree
              + " in "
              + name
              + " needs at least "
              + (degree + 1)
              + " control points, found "
              + count);
    }
    long needed = count + 1L + degree;
    if (knots.length != needed) {
      throw new IllegalArgumentException(
          count
              + " control points of degree "
              + degree
              + " in "
              + name
              + " need "
              + needed
              + " knots, found "
              + knots.length);
    }
    for (int n = 0; n < knots.length; n++) {
      if (!Double.isFinite(knots[n] - knots[0])) {
        throw new IllegalArgumentException(
            "the knots in " + name + " must be finite, found " + knots[n]);
      }
      if (n > 0 && knots[n] < knots[n - 1]) {
        throw new IllegalArgumentException(
            "the knots in "
                + name
                + " must not decrease, found "
                + knots[n]
                + " after "
                + knots[n - 1]);
      }
    }
    if (start() == end()) {
      throw new IllegalArgumentException(
          "the knots in " + name + " leave no range: it starts and ends at " + end());
    }
  }

  int pointCount() {
    return knots.length - degree - 1;
  }

  double start() {
    return knots[degree];
  }

  double end() {
    return knots[pointCount()];
  }

  List<Span> spans(double[][] rows, double from, double to) {
    double slack = RANGE_ROUNDING * (end() - start());
    if (!(from < to
        && from >= start() - slack
        && to <= end() + slack
        && from < end()
        && to > start())) {
      throw new IllegalArgumentException(
          "the range "
              + from
              + " to "
              + to
              + " in "
              + name
              + " must rise and lie within the knots' range, "
              + start()
              + " to "
              + end());
    }
    List<Span> spans = new ArrayList<>();
    int previous = -1;
    for (int span = degree; span < pointCount(); span++) {
      double a = Math.max(from, knots[span]);
      double b = Math.min(to, knots[span + 1]);
      boolean cut = a > knots[span] || b < knots[span + 1];
      if (b - a > (cut ? SLIVER * (to - from) : 0)) {
        double[][] bezier = bezierRows(rows, span, a, b);
        if (previous >= 0 && span - previous <= degree) {
          // The spline is continuous here, so both pieces get the same bits.
          bezier[0] = spans.get(spans.size() - 1).rows()[degree];
        }
        spans.add(new Span(a, b, bezier));
        previous = span;
      }
    }
    return spans;
  }

  /** Inserts a and then b until each has the degree as its multiplicity. */
  private double[][] bezierRows(double[][] rows, int span, double a, double b) {
    double[][] work = new double[degree + 1][];
    System.arraycopy(rows, span - degree, work, 0, degree + 1);
    for (int level = 1; level <= degree; level++) {
      for (int i = 0; i <= degree - level; i++) {
        double left = knots[span - degree + i + level];
        work[i] = blend(work[i], work[i + 1], (a - left) / (knots[span + 1 + i] - left));
      }
    }
    for (int level = 1; level <= degree; level++) {
      for (int i = degree; i >= level; i--) {
        work[i] = blend(work[i - 1], work[i], (b - a) / (knots[span + i - level + 1] - a));
      }
    }
    return work;
  }

  private static double[] blend(double[] a, double[] b, double t) {
    double[] mixed = new double[a.length];
    for (int n = 0; n < mixed.length; n++) {
      mixed[n] = Net.blend(a[n], b[n], t);
    }
    return mixed;
  }
}
