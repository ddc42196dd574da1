package org.patchbench.evaluator;

import java.util.Arrays;
import org.patchbench.geometry.Net;

/**
 * A vertex map's dP/du x dP/dv, multiplied out to a Bezier map of its own; for a rational map, that
 * times w cubed. Its arrays are reused from map to map.
 */
final class NormalNet {
  static final int MAX_ORDER = 3 * Net.MAX_ORDER;

  private static final int W = 3;

  /**
   * Coefficients of s^i (1 - s)^(m - i) t^j (1 - t)^(n - j), in which a product is a convolution.
   * Each is x, y, z and w.
   */
  private static final class Polynomial {
    double[] values = new double[0];
    int uTerms;
    int vTerms;

    Polynomial zero(int u, int v) {
      uTerms = u;
      vTerms = v;
      values = values.length < 4 * u * v ? new double[4 * u * v] : values;
      Arrays.fill(values, 0, 4 * u * v, 0);
      return this;
    }

    Polynomial zeroForProduct(Polynomial a, Polynomial b) {
      return zero(a.uTerms + b.uTerms - 1, a.vTerms + b.vTerms - 1);
    }

    /** Adds the cross product of a's and b's x, y and z. */
    Polynomial addCross(Polynomial a, Polynomial b) {
      double[] other = b.values;
      double[] sum = values;
      for (int i = 0, from = 0; i < a.uTerms; i++) {
        for (int j = 0; j < a.vTerms; j++, from += 4) {
          double x = a.values[from];
          double y = a.values[from + 1];
          double z = a.values[from + 2];
          for (int n = 0, column = 0, to = 4 * (i * vTerms + j);
              n < 4 * b.uTerms * b.vTerms;
              n += 4, to += 4) {
            sum[to] += y * other[n + 2] - z * other[n + 1];
            sum[to + 1] += z * other[n] - x * other[n + 2];
            sum[to + 2] += x * other[n + 1] - y * other[n];
            if (++column == b.vTerms) {
              column = 0;
              to += 4 * (vTerms - b.vTerms);
            }
          }
        }
      }
      return this;
    }

    /** Adds a's w times b's x, y and z, times a sign. */
    Polynomial addWeighted(int sign, Polynomial a, Polynomial b) {
      double[] other = b.values;
      double[] sum = values;
      for (int i = 0, from = 0; i < a.uTerms; i++) {
        for (int j = 0; j < a.vTerms; j++, from += 4) {
          double w = sign * a.values[from + W];
          for (int n = 0, column = 0, to = 4 * (i * vTerms + j);
              n < 4 * b.uTerms * b.vTerms;
              n += 4, to += 4) {
            sum[to] += w * other[n];
            sum[to + 1] += w * other[n + 1];
            sum[to + 2] += w * other[n + 2];
            if (++column == b.vTerms) {
              column = 0;
              to += 4 * (vTerms - b.vTerms);
            }
          }
        }
      }
      return this;
    }
  }

  private static final double[][] BINOMIALS = binomials(MAX_ORDER);

  private final Polynomial points = new Polynomial();
  private final Polynomial du = new Polynomial();
  private final Polynomial dv = new Polynomial();
  private final Polynomial part = new Polynomial();
  private final Polynomial cross = new Polynomial();

  private static double[][] binomials(int orders) {
    double[][] rows = new double[orders][];
    for (int order = 1; order < orders; order++) {
      rows[order] = new double[order];
      for (int k = 0; k < order; k++) {
        rows[order][k] = k == 0 || k == order - 1 ? 1 : rows[order - 1][k - 1] + rows[order - 1][k];
      }
    }
    return rows;
  }

  /** About how many pairs of points {@link #multiplyOut} goes through. */
  static long products(BezierMap map) {
    long points = (long) map.uOrder * map.vOrder;
    return points * points * (map.size == 4 ? 8 : 1);
  }

  int uOrder() {
    return cross.uTerms;
  }

  int vOrder() {
    return cross.vTerms;
  }

  /** For a map of at least order 2 each way. */
  void multiplyOut(BezierMap map) {
    load(map);
    differentiate(1, 0, du);
    differentiate(0, 1, dv);
    if (map.size == 4) {
      scale(points);
      part.zeroForProduct(points, dv).addWeighted(1, points, dv).addWeighted(-1, dv, points);
      cross.zeroForProduct(du, part).addCross(du, part);
      cross.addWeighted(1, du, part.zeroForProduct(points, dv).addCross(dv, points));
    } else {
      cross.zeroForProduct(du, dv).addCross(du, dv);
    }
  }

  /**
   * For each u index, one component of the control point at v index j plus or minus its mirror's.
   */
  void fold(int k, int j, double sign, double[] out) {
    int mirror = cross.vTerms - 1 - j;
    double[] inU = BINOMIALS[cross.uTerms];
    double inV = BINOMIALS[cross.vTerms][j];
    double other = mirror == j ? 0 : sign;
    for (int i = 0, row = k; i < cross.uTerms; i++, row += 4 * cross.vTerms) {
      out[i] =
          (cross.values[row + 4 * j] + other * cross.values[row + 4 * mirror]) / (inU[i] * inV);
    }
  }

  /** A rational map is seen from its first point, or its products would cancel far from 0. */
  private void load(BezierMap map) {
    double[] from = map.points;
    double[] to = points.zero(map.uOrder, map.vOrder).values;
    for (int k = 0; k < map.size; k++) {
      double origin = map.size == 4 && k < W ? from[k] / from[W] : 0;
      for (int n = 0; n < map.uOrder * map.vOrder; n++) {
        to[4 * n + k] = from[map.size * n + k] - (origin == 0 ? 0 : origin * from[4 * n + W]);
      }
    }
  }

  private void differentiate(int inU, int inV, Polynomial out) {
    out.zero(points.uTerms - inU, points.vTerms - inV);
    double degree = inU == 1 ? out.uTerms : out.vTerms;
    double[] from = points.values;
    int step = 4 * (inU * points.vTerms + inV);
    for (int i = 0, to = 0; i < out.uTerms; i++) {
      for (int j = 0; j < out.vTerms; j++, to += 4) {
        int at = 4 * (i * points.vTerms + j);
        double factor = degree * BINOMIALS[out.uTerms][i] * BINOMIALS[out.vTerms][j];
        for (int k = 0; k < 4; k++) {
          out.values[to + k] = factor * (from[at + step + k] - from[at + k]);
        }
      }
    }
  }

  private static void scale(Polynomial net) {
    for (int i = 0, to = 0; i < net.uTerms; i++) {
      for (int j = 0; j < net.vTerms; j++, to += 4) {
        for (int k = 0; k < 4; k++) {
          net.values[to + k] *= BINOMIALS[net.uTerms][i] * BINOMIALS[net.vTerms][j];
        }
      }
    }
  }
}
