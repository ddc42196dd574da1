package org.patchbench.geometry;

import java.util.ArrayList;
import java.util.List;

/** A patch's Taylor expansion about one point: derivatives, and limits where they degenerate. */
final class Expansion {
  /** A vector below this fraction of the patch's size, or a sine below it, is rounding noise. */
  private static final double NOISE = 1e-11;

  /** Enough terms for an edge with several rows of control points collapsed onto it. */
  private static final int MAX_TERMS = 12;

  private final Patch patch;
  private final double u;
  private final double v;
  private final Vec3 position;

  /** About the point itself, so that the numerator vanishes at (u, v). */
  private final Net net;

  Expansion(Patch patch, double u, double v) {
    this.patch = patch;
    this.u = u;
    this.v = v;
    this.position = patch.pointAt(u, v);
    this.net = patch.homogeneousAbout(position);
  }

  /** The quotient rule, with the terms in the position dropped because it is the origin. */
  Derivatives derivatives() {
    double w = partial(0, 0)[3];
    double[] hu = partial(1, 0);
    double[] hv = partial(0, 1);
    Vec3 du = Vec3.of(hu, 0).dividedBy(w);
    Vec3 dv = Vec3.of(hv, 0).dividedBy(w);
    return new Derivatives(
        position,
        du,
        dv,
        Vec3.of(partial(2, 0), 0).minus(du.times(2 * hu[3])).dividedBy(w),
        Vec3.of(partial(1, 1), 0).minus(du.times(hv[3])).minus(dv.times(hu[3])).dividedBy(w),
        Vec3.of(partial(0, 2), 0).minus(dv.times(2 * hv[3])).dividedBy(w));
  }

  /** The first term that is not zero in the series of dP/du x dP/dv along a line into the patch. */
  Vec3 normal() {
    if (patch.uOrder() == 1 || patch.vOrder() == 1) {
      return Vec3.ZERO;
    }
    double size = patch.netBounds().diagonal();
    double w = partial(0, 0)[3];
    List<Vec3> du = new ArrayList<>();
    List<Vec3> dv = new ArrayList<>();
    for (int n = 0; n < MAX_TERMS; n++) {
      du.add(withoutNoise(tangentTerm(n, 1, 0).dividedBy(w * w * size)));
      dv.add(withoutNoise(tangentTerm(n, 0, 1).dividedBy(w * w * size)));
      Vec3 term = Vec3.ZERO;
      double magnitude = 0;
      for (int k = 0; k <= n; k++) {
        term = term.plus(du.get(k).cross(dv.get(n - k)));
        magnitude += du.get(k).length() * dv.get(n - k).length();
      }
      if (term.length() > NOISE * magnitude) {
        return term.unit();
      }
    }
    return Vec3.ZERO;
  }

  private static Vec3 withoutNoise(Vec3 term) {
    return term.length() > NOISE ? term : Vec3.ZERO;
  }

  /** Term n of X'w - Xw', the tangent times w squared, where ' is the partial (a, b). */
  private Vec3 tangentTerm(int n, int a, int b) {
    Vec3 sum = Vec3.ZERO;
    for (int k = 0; k <= n; k++) {
      double[] derived = lineTerm(k, a, b);
      double[] plain = lineTerm(n - k, 0, 0);
      sum = sum.plus(Vec3.of(derived, 0).times(plain[3]));
      if (k < n) {
        sum = sum.minus(Vec3.of(plain, 0).times(derived[3]));
      }
    }
    return sum;
  }

  /** Term n of the partial (a, b) along a line that leads inward and follows no diagonal. */
  private double[] lineTerm(int n, int a, int b) {
    double uStep = u > 0.5 ? -0.5 : 0.5;
    double vStep = v > 0.5 ? -0.375 : 0.375;
    double[] sum = new double[4];
    for (int k = 0; k <= n; k++) {
      double factor = powerOverFactorial(uStep, k) * powerOverFactorial(vStep, n - k);
      double[] partial = partial(a + k, b + n - k);
      for (int c = 0; c < sum.length; c++) {
        sum[c] += factor * partial[c];
      }
    }
    return sum;
  }

  private static double powerOverFactorial(double x, int n) {
    return n == 0 ? 1 : x / n * powerOverFactorial(x, n - 1);
  }

  private double[] partial(int uTimes, int vTimes) {
    if (uTimes >= net.uOrder() || vTimes >= net.vOrder()) {
      return new double[4];
    }
    Net derived = net;
    for (int n = 0; n < uTimes; n++) {
      derived = derived.derivativeU();
    }
    for (int n = 0; n < vTimes; n++) {
      derived = derived.derivativeV();
    }
    return derived.valueAt(u, v);
  }
}
