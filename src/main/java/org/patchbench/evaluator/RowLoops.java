package org.patchbench.evaluator;

/**
 * The inner loops of {@link GridKernel} and {@link GridNormals}. The JIT vectorises a loop only if
 * it is small (three products) and indexes all its arrays of doubles alike, and Java 17's never one
 * that narrows to floats; hence so many.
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

  /** Horner's rule in r over {@code terms} rows, from {@code rows[from]} on, a step apart. */
  static void horner(
      double[][] rows, int from, int step, int terms, double r, double[] out, int count) {
    double[] sum = rows[from];
    for (int done = 1, at = from + step; done < terms; done += 3, at += 3 * step) {
      switch (terms - done) {
        case 1 -> horner(sum, rows[at], r, out, count);
        case 2 -> horner(sum, rows[at], rows[at + step], r, out, count);
        default -> horner(sum, rows[at], rows[at + step], rows[at + 2 * step], r, out, count);
      }
      sum = out;
    }
  }

  private static void horner(double[] a, double[] b, double r, double[] out, int count) {
    for (int n = 0; n < count; n++) {
      out[n] = a[n] * r + b[n];
    }
  }

  private static void horner(
      double[] a, double[] b, double[] c, double r, double[] out, int count) {
    for (int n = 0; n < count; n++) {
      out[n] = (a[n] * r + b[n]) * r + c[n];
    }
  }

  private static void horner(
      double[] a, double[] b, double[] c, double[] d, double r, double[] out, int count) {
    for (int n = 0; n < count; n++) {
      out[n] = ((a[n] * r + b[n]) * r + c[n]) * r + d[n];
    }
  }

  static void addDeterminant(
      double[] a, double[] b, double[] c, double[] d, double[] out, int count) {
    for (int n = 0; n < count; n++) {
      out[n] += a[n] * b[n] - c[n] * d[n];
    }
  }

  static void repeat(float value, float[] out, int first, int step, int count) {
    for (int n = 0; n < count; n++) {
      out[first + n * step] = value;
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

  /** If it returns true, every scale was below {@code most}. */
  static boolean scaleAndNarrow(
      double[] x,
      double[] y,
      double[] z,
      double[] scales,
      int offset,
      double most,
      float[] out,
      int first,
      int count) {
    double sum = 0;
    for (int n = 0; n < count; n++) {
      double scale = scales[offset + n];
      out[first + 3 * n] = (float) (x[offset + n] * scale);
      out[first + 3 * n + 1] = (float) (y[offset + n] * scale);
      out[first + 3 * n + 2] = (float) (z[offset + n] * scale);
      sum += scale;
    }
    return sum < most;
  }
}
