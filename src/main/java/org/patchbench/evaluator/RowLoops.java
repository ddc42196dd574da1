package org.patchbench.evaluator;

/**
 * Weighted sums of rows. These loops, and those of {@link RowBlend} and {@link RowPair}, are shaped
 * for Java 17's JIT:
 *
 * <ul>
 *   <li>It vectorises a loop over several arrays only if all are indexed alike and the body is
 *       small.
 *   <li>It aligns one array of a loop. Rows at constant offsets in one array are all aligned.
 *   <li>It takes a larger body if the count is masked, and so known to be small.
 *   <li>It loses track of a long sum of products, whose terms it may swap, but not of differences.
 *   <li>It never vectorises narrowing to floats, so that has loops of its own.
 * </ul>
 */
final class RowLoops {
  private RowLoops() {}

  /** A count rounded up to an odd number of vectors of 8, which leaves the fewest single steps. */
  static int padded(int count) {
    return (((count + 7) & ~15) + 8) & 511;
  }

  /**
   * The sum of {@code rows[i]} times {@code c[i]}. Terms are added in pairs from both ends, so a
   * curve gives the same bits whichever way it runs, and seams stay closed.
   */
  static void combine(double[][] rows, double[] c, int order, double[] out, int count) {
    int last = order - 1;
    if (order == 3) {
      triple(rows[0], c[0], rows[2], c[2], rows[1], c[1], out, count);
      return;
    }
    pair(rows[0], c[0], rows[last], partner(c, 0, last), out, count);
    for (int i = 1; i <= last - i; i++) {
      addPair(rows[i], c[i], rows[last - i], partner(c, i, last), out, count);
    }
  }

  /** The same over two or more of the rows, in any order of adding. */
  static void sum(double[][] rows, double[] c, int from, int to, double[] out, int count) {
    int i = from;
    if ((to - from) % 2 == 1) {
      triple(rows[i], c[i], rows[i + 1], c[i + 1], rows[i + 2], c[i + 2], out, count);
      i += 3;
    } else {
      pair(rows[i], c[i], rows[i + 1], c[i + 1], out, count);
      i += 2;
    }
    for (; i < to; i += 2) {
      addPair(rows[i], c[i], rows[i + 1], c[i + 1], out, count);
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

  private static void triple(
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
}
