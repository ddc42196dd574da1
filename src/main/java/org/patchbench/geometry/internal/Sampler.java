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

  private final double[] tangents = new double[6];
  private double currentU = Double.NaN;
  private double weight;

  public Sampler(Patch patch) {
    this(patch, false, false);
  }

  /**
   * Of the patch as it would be if first transposed and then reversed in u, without making that.
   */
  public Sampler(Patch patch, boolean transposed, boolean reversed) {
    int uOrder = transposed ? patch.vOrder() : patch.uOrder();
    int vOrder = patch.pointCount() / uOrder;
    int front = reversed ? uOrder - 1 : 0;
    origin = transposed ? patch.position(0, front) : patch.position(front, 0);
    points = new double[4 * uOrder * vOrder];
    for (int n = 0; n < uOrder * vOrder; n++) {
      int row = Math.abs(front - n / vOrder);
      int i = transposed ? n % vOrder : row;
      int j = transposed ? row : n % vOrder;
      Vec3 position = patch.position(i, j);
      double w = patch.weight(i, j);
      points[4 * n] = (position.x() - origin.x()) * w;
      points[4 * n + 1] = (position.y() - origin.y()) * w;
      points[4 * n + 2] = (position.z() - origin.z()) * w;
      points[4 * n + 3] = w;
    }
    uBasis = new Basis(uOrder);
    vBasis = new Basis(vOrder);
    rows = new double[][] {new double[4 * vOrder], new double[4 * vOrder], new double[4 * vOrder]};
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

  /**
   * The length of dP/du x dP/dv. In scalars, since a short run ends before the JIT removes objects.
   */
  double areaElement(double u, Basis v) {
    moveTo(u);
    double[] row = rows[0];
    double[] uRow = rows[1];
    double[] values = v.derived[0];
    double[] slopes = v.derived[1];
    double w = 0;
    double wu = 0;
    double wv = 0;
    for (int k = 3; k >= 0; k--) {
      double p = 0;
      double du = 0;
      double dv = 0;
      for (int j = 0; j < values.length; j++) {
        p += values[j] * row[4 * j + k];
        du += values[j] * uRow[4 * j + k];
        dv += slopes[j] * row[4 * j + k];
      }
      if (k == 3) {
        w = p;
        wu = du / p;
        wv = dv / p;
      } else {
        tangents[k] = du - p * wu;
        tangents[3 + k] = dv - p * wv;
      }
    }
    double x = tangents[1] * tangents[5] - tangents[2] * tangents[4];
    double y = tangents[2] * tangents[3] - tangents[0] * tangents[5];
    double z = tangents[0] * tangents[4] - tangents[1] * tangents[3];
    return Math.sqrt(x * x + y * y + z * z) / w / w;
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
