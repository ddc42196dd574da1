package org.patchbench.evaluator;

import org.jspecify.annotations.Nullable;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.geometry.internal.BasisCursor;

/**
 * The automatic normal of a vertex map, point by point, with its limit where dP/du x dP/dv
 * vanishes. As in drivers, derivatives are over the unit square, whichever way the domain runs.
 */
final class AutoNormals {
  /** A cross product below this fraction of size times distance from the origin is rounding. */
  private static final double NOISE = 1e-12;

  private final BezierMap map;
  private final double leastLength;

  /** Whether the edge is one point, for u = 0, u = 1, v = 0 and v = 1. */
  private final boolean[] collapsed = new boolean[4];

  private final BasisCursor uBasis = new BasisCursor();
  private final BasisCursor vBasis = new BasisCursor();
  private final double[] point = {0, 0, 0, 1};
  private final double[] du = new double[4];
  private final double[] dv = new double[4];
  private final double[] twist = new double[4];
  private @Nullable Patch patch;

  AutoNormals(BezierMap map) {
    this.map = map;
    double reach = 0;
    double extent = 0;
    double weight = 0;
    for (int i = 0; i < map.uOrder; i++) {
      for (int j = 0; j < map.vOrder; j++) {
        weight = larger(weight, weight(i, j));
        for (int k = 0; k < 3; k++) {
          double value = cartesian(i, j, k);
          reach = larger(reach, value);
          extent = larger(extent, value - cartesian(0, 0, k));
        }
      }
    }
    // Tangents of a rational map are left multiplied by w squared.
    double least = NOISE * reach * extent * (weight * weight) * (weight * weight);
    leastLength = Double.isFinite(least) ? least : 0;
    for (int edge = 0; edge < collapsed.length; edge++) {
      collapsed[edge] = isPoint(edge);
    }
  }

  /** Several times quicker than Math.max, whose care for NaN and -0 is not needed here. */
  private static double larger(double largest, double value) {
    return Math.abs(value) > largest ? Math.abs(value) : largest;
  }

  /** The length up to which a cross product has no direction to trust. */
  double leastLength() {
    return leastLength;
  }

  /** A map of order 1 is a curve at most. */
  boolean hasNone() {
    return map.uOrder == 1 || map.vOrder == 1;
  }

  boolean collapsedAtU(double s) {
    return s == 0 ? collapsed[0] : s == 1 && collapsed[1];
  }

  boolean collapsedAtV(double t) {
    return t == 0 ? collapsed[2] : t == 1 && collapsed[3];
  }

  void at(double s, double t, double[] out) {
    if (hasNone()) {
      store(Vec3.ZERO, out);
      return;
    }
    uBasis.set(map.uOrder, s);
    vBasis.set(map.vOrder, t);
    if (map.size == 4) {
      map.blend(uBasis.values, vBasis.values, point);
    }
    tangent(uBasis.slopes, vBasis.values, du);
    tangent(uBasis.values, vBasis.slopes, dv);
    boolean found;
    if (collapsedAtU(s) || collapsedAtV(t)) {
      // Beside the edge, the tangent that vanishes on it is the twist times the distance.
      tangent(uBasis.slopes, vBasis.slopes, twist);
      found =
          collapsedAtU(s)
              ? unitCross(du, twist, 1 - 2 * s, out)
              : unitCross(twist, dv, 1 - 2 * t, out);
    } else {
      found = unitCross(du, dv, 1, out);
    }
    if (!found) {
      Patch whole = patch();
      store(whole == null ? Vec3.ZERO : whole.normalAt(s, t), out);
    }
  }

  private void tangent(double[] uWeights, double[] vWeights, double[] out) {
    map.blend(uWeights, vWeights, out);
    if (map.size == 4) {
      for (int k = 0; k < 3; k++) {
        out[k] = out[k] * point[3] - point[k] * out[3];
      }
    }
  }

  private boolean unitCross(double[] a, double[] b, double sign, double[] out) {
    double x = a[1] * b[2] - a[2] * b[1];
    double y = a[2] * b[0] - a[0] * b[2];
    double z = a[0] * b[1] - a[1] * b[0];
    double square = x * x + y * y + z * z;
    double scale = sign / Math.sqrt(square);
    out[0] = x * scale;
    out[1] = y * scale;
    out[2] = z * scale;
    return square > leastLength * leastLength && square < Double.POSITIVE_INFINITY;
  }

  private static void store(Vec3 normal, double[] out) {
    for (int k = 0; k < 3; k++) {
      out[k] = normal.get(k);
    }
  }

  private double weight(int i, int j) {
    return map.size == 4 ? map.get(i, j, 3) : 1;
  }

  private double cartesian(int i, int j, int k) {
    return map.size == 4 ? map.get(i, j, k) / map.get(i, j, 3) : map.get(i, j, k);
  }

  /** Equal points, once multiplied by their weights and rounded, come back a little apart. */
  private boolean isPoint(int edge) {
    boolean alongV = edge < 2;
    int i = edge == 1 ? map.uOrder - 1 : 0;
    int j = edge == 3 ? map.vOrder - 1 : 0;
    double slack = map.size == 4 ? 2 * map.precision : 0;
    for (int n = 1; n < (alongV ? map.vOrder : map.uOrder); n++) {
      for (int k = 0; k < 3; k++) {
        double first = cartesian(i, j, k);
        if (!(Math.abs(cartesian(alongV ? i : n, alongV ? n : j, k) - first)
            <= slack * Math.abs(first))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Null for what OpenGL allows and a patch does not: weights up to 0, and infinite points. */
  private @Nullable Patch patch() {
    if (patch == null) {
      for (int n = 0; n < map.uOrder * map.vOrder; n++) {
        double weight = weight(n / map.vOrder, n % map.vOrder);
        if (!(weight > 0
            && Double.isFinite(weight)
            && position(n / map.vOrder, n % map.vOrder).isFinite())) {
          return null;
        }
      }
      patch =
          Patch.of(
              map.uOrder,
              map.vOrder,
              (i, j) ->
                  new ControlPoint(
                      position(
                          collapsedAtV(j / (map.vOrder - 1.0)) ? 0 : i,
                          collapsedAtU(i / (map.uOrder - 1.0)) ? 0 : j),
                      weight(i, j)));
    }
    return patch;
  }

  private Vec3 position(int i, int j) {
    return new Vec3(cartesian(i, j, 0), cartesian(i, j, 1), cartesian(i, j, 2));
  }
}
