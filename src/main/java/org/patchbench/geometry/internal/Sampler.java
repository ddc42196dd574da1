package org.patchbench.geometry.internal;

import org.patchbench.geometry.Derivatives;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;

/**
 * Evaluates one patch many times: quicker than {@link Patch#derivativesAt}, most of all while u
 * stays the same. For one thread.
 */
public final class Sampler {
  /** Sums are taken relative to a corner, so a patch far from the origin loses no digits. */
  private final Vec3 origin;

  private final double[] points;
  private final Basis uBasis;
  private final Basis vBasis;

  /** The curve along v at the current u, and its first two derivatives by u. */
  private final double[][] rows;

  private double currentU = Double.NaN;
  private double weight;

  public Sampler(Patch patch) {
    origin = patch.position(0, 0);
    points = new double[4 * patch.pointCount()];
    for (int n = 0; n < patch.pointCount(); n++) {
      int i = n / patch.vOrder();
      int j = n % patch.vOrder();
      Vec3 point = patch.position(i, j).minus(origin).times(patch.weight(i, j));
      points[4 * n] = point.x();
      points[4 * n + 1] = point.y();
      points[4 * n + 2] = point.z();
      points[4 * n + 3] = patch.weight(i, j);
    }
    uBasis = new Basis(patch.uOrder());
    vBasis = new Basis(patch.vOrder());
    rows = new double[3][4 * patch.vOrder()];
  }

  public Derivatives at(double u, double v) {
    moveTo(u);
    double[][] basis = vBasis.at(v).derived;
    Vec3 numerator = sum(0, basis[0]);
    double inverse = 1 / weight;
    Vec3 p = numerator.times(inverse);
    Vec3 du = sum(1, basis[0]).minus(p.times(weight)).times(inverse);
    double wu = weight;
    Vec3 dv = sum(0, basis[1]).minus(p.times(weight)).times(inverse);
    double wv = weight;
    return new Derivatives(
        origin.plus(p),
        du,
        dv,
        sum(2, basis[0]).minus(p.times(weight)).minus(du.times(2 * wu)).times(inverse),
        sum(1, basis[1])
            .minus(p.times(weight))
            .minus(du.times(wv))
            .minus(dv.times(wu))
            .times(inverse),
        sum(0, basis[2]).minus(p.times(weight)).minus(dv.times(2 * wv)).times(inverse));
  }

  /** The length of dP/du x dP/dv. */
  public double areaElement(double u, Basis v) {
    moveTo(u);
    Vec3 numerator = sum(0, v.values());
    double inverse = 1 / weight;
    Vec3 du = sum(1, v.values()).minus(numerator.times(weight * inverse));
    Vec3 dv = sum(0, v.slopes()).minus(numerator.times(weight * inverse));
    return du.cross(dv).length() * inverse * inverse;
  }

  private void moveTo(double u) {
    if (u == currentU) {
      return;
    }
    currentU = u;
    uBasis.at(u);
    for (int times = 0; times < rows.length; times++) {
      double[] row = rows[times];
      double[] basis = uBasis.derived[times];
      for (int n = 0; n < row.length; n++) {
        double sum = 0;
        for (int i = 0; i < basis.length; i++) {
          sum += basis[i] * points[i * row.length + n];
        }
        row[n] = sum;
      }
    }
  }

  /** Leaves the fourth component in {@link #weight}. */
  private Vec3 sum(int uTimes, double[] basis) {
    double[] row = rows[uTimes];
    double x = 0;
    double y = 0;
    double z = 0;
    double w = 0;
    for (int j = 0; j < basis.length; j++) {
      x += basis[j] * row[4 * j];
      y += basis[j] * row[4 * j + 1];
      z += basis[j] * row[4 * j + 2];
      w += basis[j] * row[4 * j + 3];
    }
    weight = w;
    return new Vec3(x, y, z);
  }
}
