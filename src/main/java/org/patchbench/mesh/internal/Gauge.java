package org.patchbench.mesh.internal;

import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;

/**
 * How far a triangle of a sheet strays from the surface.
 *
 * <p>The signed distance to the surface is zero at the corners and its gradient there is the
 * normal, which fixes a cubic over the triangle but for one term. A sample in the middle shows how
 * well that cubic fits. A triangle too large or too bent to trust it is searched point by point.
 */
final class Gauge {
  /** The most that a triangle may span, in features of the patch, for the cubic to hold. */
  private static final double TRUSTED_SPAN = 0.7;

  /** The least cosine between the normals at its corners: 25 degrees. */
  private static final double TRUSTED_COSINE = 0.9;

  /** The largest misfit of the middle sample, as a fraction of the tolerance. */
  private static final double TRUSTED_MISFIT = 0.06;

  /** A misfit in the middle may be this many times larger elsewhere. */
  private static final double MISFIT_GROWTH = 3;

  /** The largest sum of |a b (a - b)| over the pairs of barycentric coordinates. */
  private static final double CUBIC_PEAK = 0.12;

  /** Covers terms beyond the cubic, and what a search leaves between its last steps. */
  static final double SAFETY = 1.01;

  /** After {@link #bound}, how far each edge strays; edge n starts at corner n. */
  final double[] edges = new double[3];

  private final Sheet sheet;
  private final double[] us = new double[3];
  private final double[] vs = new double[3];

  Gauge(Sheet sheet) {
    this.sheet = sheet;
  }

  /**
   * A bound on the distance, tight where it is near {@code tolerance}. Once it seems to pass {@code
   * ceiling}, any value above that is returned.
   */
  double bound(int a, int b, int c, double tolerance, double ceiling) {
    if (sheet.isCollapsed(a, b, c)) {
      return 0;
    }
    if (span(a, b, c) <= TRUSTED_SPAN) {
      double bound = fromNormals(a, b, c, tolerance, ceiling);
      if (bound >= 0) {
        return SAFETY * bound;
      }
    }
    return SAFETY * search(a, b, c, tolerance, ceiling);
  }

  /** The larger of {@code worst} and the distance of a triangle with that bound, to 1%. */
  double raise(double worst, int triangle, double bound) {
    if (bound <= SAFETY * worst) {
      return worst;
    }
    int[] corners = sheet.corners;
    return Math.max(
        worst,
        search(
            corners[3 * triangle],
            corners[3 * triangle + 1],
            corners[3 * triangle + 2],
            worst,
            Double.POSITIVE_INFINITY));
  }

  private double search(int a, int b, int c, double tolerance, double ceiling) {
    double span = span(a, b, c) + 1 - leastCosine(a, b, c);
    Vec3[] corners = {sheet.position(a), sheet.position(b), sheet.position(c)};
    return new Search(sheet.surface, corners, us, vs, tolerance).furthest(span, ceiling, edges);
  }

  /** About how many bumps of the patch could fit across the triangle. Also loads its parameters. */
  private double span(int a, int b, int c) {
    Patch patch = sheet.surface.patch;
    double span =
        span(Sheet.U, us, a, b, c, patch.uOrder()) + span(Sheet.V, vs, a, b, c, patch.vOrder());
    if (sheet.surface.rational) {
      double heaviest = Math.max(sheet.weight(a), Math.max(sheet.weight(b), sheet.weight(c)));
      double lightest = Math.min(sheet.weight(a), Math.min(sheet.weight(b), sheet.weight(c)));
      span += 4 * (1 - lightest / heaviest);
    }
    return span;
  }

  private double span(int axis, double[] values, int a, int b, int c, int order) {
    values[0] = sheet.parameter(axis, a, b, c);
    values[1] = sheet.parameter(axis, b, c, a);
    values[2] = sheet.parameter(axis, c, a, b);
    double low = Math.min(values[0], Math.min(values[1], values[2]));
    double high = Math.max(values[0], Math.max(values[1], values[2]));
    double bumps = order - 2;
    // A Bernstein polynomial of degree n is 1/n wide at the ends, but 1/sqrt(n) in the middle.
    double variance = Math.min(low * (1 - low), high * (1 - high));
    return (high - low) * (bumps * variance > 1 ? Math.sqrt(bumps / variance) : bumps);
  }

  private double leastCosine(int a, int b, int c) {
    Vec3 first = sheet.normal(a);
    Vec3 second = sheet.normal(b);
    Vec3 third = sheet.normal(c);
    return Math.min(first.dot(second), Math.min(second.dot(third), third.dot(first)));
  }

  /** Negative where the cubic cannot be trusted. */
  private double fromNormals(int a, int b, int c, double tolerance, double ceiling) {
    Vec3 pa = sheet.position(a), pb = sheet.position(b), pc = sheet.position(c);
    Vec3 na = sheet.normal(a), nb = sheet.normal(b), nc = sheet.normal(c);
    Vec3 ab = pb.minus(pa), bc = pc.minus(pb), ca = pa.minus(pc);
    // Along an edge the distance is t (1 - t) (bow + skew (1 - 2 t)).
    double bowAb = na.minus(nb).dot(ab) / 2,
        bowBc = nb.minus(nc).dot(bc) / 2,
        bowCa = nc.minus(na).dot(ca) / 2;
    double skew =
        Math.max(
                Math.abs(na.plus(nb).dot(ab)),
                Math.max(Math.abs(nb.plus(nc).dot(bc)), Math.abs(nc.plus(na).dot(ca))))
            / 2;
    edges[0] = Math.abs(bowAb) / 4;
    edges[1] = Math.abs(bowBc) / 4;
    edges[2] = Math.abs(bowCa) / 4;
    double bound =
        Math.max(dome(bowAb, bowBc, bowCa), Math.max(edges[0], Math.max(edges[1], edges[2])))
            + CUBIC_PEAK * skew;
    if (bound > ceiling) {
      return bound;
    }
    if (leastCosine(a, b, c) < TRUSTED_COSINE) {
      return -1;
    }
    Vec3 foot = sheet.surface.pointAt((us[0] + us[1] + us[2]) / 3, (vs[0] + vs[1] + vs[2]) / 3);
    Vec3 normal = sheet.surface.normal();
    double middle = pa.plus(ab.minus(ca).dividedBy(3)).minus(foot).dot(normal);
    double misfit = Math.abs(middle - (bowAb + bowBc + bowCa) / 9);
    if (misfit > TRUSTED_MISFIT * Math.max(tolerance, bound) || normal.dot(na) < TRUSTED_COSINE) {
      return -1;
    }
    boolean welded =
        sheet.point(a) != Sheet.INNER
            || sheet.point(b) != Sheet.INNER
            || sheet.point(c) != Sheet.INNER;
    return bound + MISFIT_GROWTH * misfit + (welded ? sheet.gap : 0);
  }

  /** The peak of the quadratic with these bows on its edges, if that lies inside the triangle. */
  private static double dome(double p, double q, double r) {
    double x = p * (q + r - p), y = q * (r + p - q), z = r * (p + q - r);
    return x > 0 && y > 0 && z > 0 ? Math.abs(p * q * r) / (x + y + z) : 0;
  }
}
