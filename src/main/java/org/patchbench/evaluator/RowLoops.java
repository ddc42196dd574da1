package org.patchbench.evaluator;

/** The inner loops of {@link GridKernel}, each small and plain enough for the JIT to vectorise. */
final class RowLoops {
  private RowLoops() {}

  /**
   * The sum of {@code basis[i]} times {@code c[i]}. Terms are added in pairs from both ends, so a
   * curve gives the same bits whichever way it runs, and seams stay closed.
   */
  static void combine(double[][] basis, double[] c, double[] out, int count) {
    java.util.Arrays.fill(out, 0, count, 0);
    for (int low = 0, high = basis.length - 1; low <= high; low++, high--) {
      double[] a = basis[low];
      double[] b = basis[high];
      double p = c[low];
      double q = low < high ? c[high] : 0;
      for (int n = 0; n < count; n++) {
        out[n] += a[n] * p + b[n] * q;
      }
    }
  }

  static void determinant(double[] a, double[] b, double[] c, double[] d, double[] out, int count) {
    for (int n = 0; n < count; n++) {
      out[n] = a[n] * b[n] - c[n] * d[n];
    }
  }

  static void normalize(double[] x, double[] y, double[] z, double[] squares, int count) {
    for (int n = 0; n < count; n++) {
      squares[n] = x[n] * x[n] + y[n] * y[n] + z[n] * z[n];
      double scale = 1 / Math.sqrt(squares[n]);
      x[n] *= scale;
      y[n] *= scale;
      z[n] *= scale;
    }
  }
}
