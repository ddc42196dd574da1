package org.patchbench.evaluator;

/**
 * The inner loops of {@link GridKernel}. The JIT vectorises a loop only if it is small (three
 * products) and indexes all its arrays of doubles alike, and Java 17's never one that narrows to
 * floats; hence so many.
 */
final class RowLoops {
  private RowLoops() {}

  /**
   * The sum of {@code rows[i]} times {@code c[i]}. Terms are added in pairs from both ends, so a
   * curve gives the same bits whichever way it runs, and seams stay closed.
   */
  static void combine(double[][] rows, double[] c, int order, double[] out, int count) {
    int last = order - 1;
    if (order == 3) {
      pairAndMiddle(rows[0], c[0], rows[2], c[2], rows[1], c[1], out, count);
      return;
    }
    pair(rows[0], c[0], rows[last], partner(c, 0, last), out, count);
    for (int i = 1; i <= last - i; i++) {
      addPair(rows[i], c[i], rows[last - i], partner(c, i, last), out, count);
    }
  }

  /** The middle term of an odd order has none. */
  private static double partner(double[] c, int i, int last) {
    return i < last - i ? c[last - i] : 0;
  }

  private static void pair(double[] a, double p, double[] b, double q, double[] out, int count) {
    for (int n = 0; n < count; n++) {
      out[n] = a[n] * p + b[n] * q;
    }
  }

  private static void pairAndMiddle(
      double[] a, double p, double[] b, double q, double[] c, double r, double[] out, int count) {
    for (int n = 0; n < count; n++) {
      out[n] = (a[n] * p + b[n] * q) + c[n] * r;
    }
  }

  private static void addPair(double[] a, double p, double[] b, double q, double[] out, int count) {
    for (int n = 0; n < count; n++) {
      out[n] += a[n] * p + b[n] * q;
    }
  }

  static void difference(double[] a, double[] b, double factor, double[] out, int count) {
    for (int n = 0; n < count; n++) {
      out[n] = factor * (a[n] - b[n]);
    }
  }

  static void determinant(double[] a, double[] b, double[] c, double[] d, double[] out, int count) {
    for (int n = 0; n < count; n++) {
      out[n] = a[n] * b[n] - c[n] * d[n];
    }
  }

  static void inverseLengths(double[] x, double[] y, double[] z, double[] out, int count) {
    for (int n = 0; n < count; n++) {
      out[n] = 1 / Math.sqrt(x[n] * x[n] + y[n] * y[n] + z[n] * z[n]);
    }
  }

  /** Adding 0 turns -0 into 0, which the two sides of a seam could otherwise disagree on. */
  static void interleave(double[] values, double[] out, int first, int step, int count) {
    for (int n = 0; n < count; n++) {
      out[first + n * step] = values[n] + 0.0;
    }
  }

  static void narrow(double[] values, float[] out, int first, int count) {
    for (int n = 0; n < count; n++) {
      out[first + n] = (float) values[n];
    }
  }

  /** Returns whether every scale was below {@code most}. */
  static boolean scaleAndNarrow(
      double[] x,
      double[] y,
      double[] z,
      double[] scales,
      double most,
      float[] out,
      int first,
      int count) {
    boolean below = true;
    for (int n = 0; n < count; n++) {
      double scale = scales[n];
      out[first + 3 * n] = (float) (x[n] * scale);
      out[first + 3 * n + 1] = (float) (y[n] * scale);
      out[first + 3 * n + 2] = (float) (z[n] * scale);
      if (!(scale < most)) {
        below = false;
      }
    }
    return below;
  }
}
