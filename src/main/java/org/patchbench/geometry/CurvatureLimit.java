package org.patchbench.geometry;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Curvature as a limit along a line into the patch. The fundamental forms are power series in the
 * distance along that line, and where the normal vanishes to order k, l'Hopital's rule picks the
 * terms 4k and 3k of the two numerators. At a regular point k is 0, and this is the usual formula.
 */
final class CurvatureLimit {
  /** In a patch scaled to size 1, a term below this is rounding noise. */
  private static final double NOISE = 1e-9;

  /**
   * A term that ought to vanish and exceeds this, relative to the divisor, makes the limit
   * infinite.
   */
  private static final double DIVERGENT = 1e-6;

  /** Enough for a normal that vanishes to the third order: two rows collapsed onto a pole. */
  private static final int MAX_TERMS = 13;

  private final int terms;
  private final double uStep;
  private final double vStep;

  /** The coefficients of the surface's Taylor series in u and v. */
  private final Vec3[][] taylor;

  private CurvatureLimit(Net net, double u, double v, int terms) {
    this.terms = terms;
    uStep = u > 0.5 ? -1 : 1;
    vStep = v > 0.5 ? -0.75 : 0.75;
    int count = terms + 2;
    taylor = new Vec3[count][count];
    double[][] weights = new double[count][count];
    Net byU = net;
    double uFactorial = 1;
    for (int a = 0; a < count; a++) {
      Net byBoth = byU.transposed();
      double factorial = uFactorial;
      for (int b = 0; a + b < count; b++) {
        double[] value = byBoth.valueAt(v, u);
        weights[a][b] = value[3] / factorial;
        taylor[a][b] = quotientTerm(Vec3.of(value, 0).dividedBy(factorial), weights, a, b);
        byBoth = byBoth.derivativeU();
        factorial *= b + 1;
      }
      byU = byU.derivativeU();
      uFactorial *= a + 1;
    }
  }

  static Curvature at(Patch patch, double u, double v) {
    double size = patch.netBounds().diagonal();
    if (size == 0) {
      return Curvature.UNDEFINED;
    }
    // Seen from the nearest corner, points near a pole keep all their digits.
    Net about =
        patch.homogeneousAbout(
            patch.position(u > 0.5 ? patch.uOrder() - 1 : 0, v > 0.5 ? patch.vOrder() - 1 : 0));
    Net net =
        Net.of(
            about.uOrder(),
            about.vOrder(),
            4,
            (i, j, k) -> about.get(i, j, k) / (k < 3 ? size : 1));
    Curvature unit = new CurvatureLimit(net, u, v, 1).limit();
    if (Double.isNaN(unit.mean())) {
      unit = new CurvatureLimit(net, u, v, MAX_TERMS).limit();
    }
    return new Curvature(unit.gaussian() / size / size, unit.mean() / size);
  }

  private Vec3 quotientTerm(Vec3 numerator, double[][] weights, int a, int b) {
    Vec3 rest = numerator;
    for (int i = 0; i <= a; i++) {
      for (int j = i == 0 ? 1 : 0; j <= b; j++) {
        rest = rest.minus(taylor[a - i][b - j].times(weights[i][j]));
      }
    }
    return rest.dividedBy(weights[0][0]);
  }

  private Curvature limit() {
    Vec3[] du = partial(1, 0);
    Vec3[] dv = partial(0, 1);
    Vec3[] normal = new Vec3[terms];
    Arrays.fill(normal, Vec3.ZERO);
    for (int n = 0; n < terms; n++) {
      for (int k = 0; k <= n; k++) {
        normal[n] = normal[n].plus(du[k].cross(dv[n - k]));
      }
    }
    int order = 0;
    while (order < terms && normal[order].length() <= NOISE) {
      normal[order++] = Vec3.ZERO;
    }
    if (4 * order >= terms) {
      return Curvature.UNDEFINED;
    }
    double[] l = dot(partial(2, 0), normal);
    double[] m = dot(partial(1, 1), normal);
    double[] n = dot(partial(0, 2), normal);
    double[] e = dot(du, du);
    double[] f = dot(du, dv);
    double[] g = dot(dv, dv);
    double length = normal[order].length();
    return new Curvature(
        leading(k -> product(l, n, k) - product(m, m, k), 4 * order, Math.pow(length, 4)),
        leading(
            k -> product(g, l, k) - 2 * product(f, m, k) + product(e, n, k),
            3 * order,
            2 * Math.pow(length, 3)));
  }

  private static double leading(IntToDoubleFunction series, int term, double divisor) {
    for (int k = 0; k < term; k++) {
      if (Math.abs(series.applyAsDouble(k)) > DIVERGENT * divisor) {
        return Double.NaN;
      }
    }
    return series.applyAsDouble(term) / divisor;
  }

  private Vec3[] partial(int uTimes, int vTimes) {
    Vec3[] series = new Vec3[terms];
    Arrays.fill(series, Vec3.ZERO);
    for (int a = 0; a < terms; a++) {
      for (int b = 0; a + b < terms; b++) {
        double factor =
            rising(a, uTimes) * rising(b, vTimes) * Math.pow(uStep, a) * Math.pow(vStep, b);
        series[a + b] = series[a + b].plus(taylor[a + uTimes][b + vTimes].times(factor));
      }
    }
    return series;
  }

  private static double rising(int power, int times) {
    return times == 0 ? 1 : (power + times) * rising(power, times - 1);
  }

  private double[] dot(Vec3[] a, Vec3[] b) {
    double[] series = new double[terms];
    for (int n = 0; n < terms; n++) {
      for (int k = 0; k <= n; k++) {
        series[n] += a[k].dot(b[n - k]);
      }
    }
    return series;
  }

  private static double product(double[] a, double[] b, int term) {
    double sum = 0;
    for (int k = 0; k <= term; k++) {
      sum += a[k] * b[term - k];
    }
    return sum;
  }
}
