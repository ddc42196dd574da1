package org.patchbench.evaluator;

/**
 * Weighted sums of rows. These loops, and those of {@link RowBlend} and {@link RowPair}, are shaped
 * for Java 17's JIT:
 *
 * <ul>
 *   <li>It vectorises a loop over several arrays only if all are indexed alike and the body is
 *       small.
 *   <li>It aligns one array of a loop. Rows at constant offsets in one array are all aligned.
 *   <li>It takes a larger body if the count is masked, and so known to be small. No count here
 *       reaches its mask.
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
    if (order == 4) {
      four(rows, c, out, count);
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
    if (from == 0 && to == 6) {
      six(rows, c, out, count);
      i += 6;
    } else if ((to - from) % 2 == 1) {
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

  /** The same bits as two pairs. */
  private static void four(double[][] rows, double[] c, double[] out, int count) {
    double[] row0 = rows[0];
    double[] row1 = rows[1];
    double[] row2 = rows[2];
    double[] row3 = rows[3];
    double c0 = c[0];
    double c1 = -c[1];
    double c2 = c[2];
    double c3 = -c[3];
    for (int n = 0, end = count & 511; n < end; n++) {
      out[n] = (row0[n] * c0 - row3[n] * c3) - (row1[n] * c1 - row2[n] * c2);
    }
  }

  private static void six(double[][] rows, double[] c, double[] out, int count) {
    double[] row0 = rows[0];
    double[] row1 = rows[1];
    double[] row2 = rows[2];
    double[] row3 = rows[3];
    double[] row4 = rows[4];
    double[] row5 = rows[5];
    double c0 = c[0];
    double c1 = -c[1];
    double c2 = -c[2];
    double c3 = -c[3];
    double c4 = -c[4];
    double c5 = -c[5];
    for (int n = 0, end = count & 511; n < end; n++) {
      out[n] =
          row0[n] * c0 - row1[n] * c1 - row2[n] * c2 - row3[n] * c3 - row4[n] * c4 - row5[n] * c5;
    }
  }

  private static void addPair(double[] a, double p, double[] b, double q, double[] out, int count) {
    for (int n = 0; n < count; n++) {
      out[n] += a[n] * p + b[n] * q;
    }
  }
}
