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

  /**
   * A {@link NormalNet}'s value is off by the rounding of its largest points. Above this fraction
   * of the map's size squared, that stays below a float's own rounding.
   */
  private static final double TRUSTED = 1e-7;

  /** The fourth power of a length between this and its reciprocal is an ordinary double. */
  private static final double TINY = 1e-60;

  private final BezierMap map;
  private final double leastLength;
  private final double trustedLength;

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
    boolean positive = true;
    for (int i = 0; i < map.uOrder; i++) {
      for (int j = 0; j < map.vOrder; j++) {
        weight = larger(weight, weight(i, j));
        positive &= weight(i, j) > 0;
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
    double cubed = weight * weight * weight;
    double size = extent * extent * cubed;
    trustedLength =
        positive && size > TINY && size < 1 / TINY
            ? Math.max(NOISE * reach * extent * cubed, TRUSTED * size)
            : Double.POSITIVE_INFINITY;
    for (int edge = 0; edge < collapsed.length; edge++) {
      collapsed[edge] = isPoint(edge);
    }
  }

  /** Several times quicker than Math.max, whose care for NaN and -0 is not needed here. */
  private static double larger(double largest, double value) {
    return Math.abs(value) > largest ? Math.abs(value) : largest;
  }

  /**
   * The length above which a value of the map's {@link NormalNet} has a direction to trust.
   * Infinite for a map of extreme size, or with a weight that could turn the direction round.
   */
  double trustedLength() {
    return trustedLength;
  }

  /** A map of order 1 is a curve at most. */
  boolean hasNone() {
    return map.uOrder == 1 || map.vOrder == 1;
  }

  boolean hasPole() {
    return collapsed[0] || collapsed[1] || collapsed[2] || collapsed[3];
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
    if (collapsedAtU(s) || collapsedAtV(t)) {
      tangent(uBasis.slopes, vBasis.slopes, twist);
    }
    fromTangents(s, t, du, dv, twist, 0, out);
  }

  /** From the vectors that start at {@code at}. The twist counts on a collapsed edge alone. */
  void fromTangents(
      double s, double t, double[] inU, double[] inV, double[] inBoth, int at, double[] out) {
    // Beside such an edge, the tangent that vanishes on it is the twist times the distance.
    boolean found =
        collapsedAtU(s)
            ? unitCross(inU, inBoth, at, 1 - 2 * s, out)
            : collapsedAtV(t)
                ? unitCross(inBoth, inV, at, 1 - 2 * t, out)
                : unitCross(inU, inV, at, 1, out);
    if (!found) {
      Patch whole = patch();
      store(whole == null ? Vec3.ZERO : whole.normalAt(s, t), out);
    }
  }

  private void tangent(double[] uWeights, double[] vWeights, double[] out) {
    map.blend(uWeights, vWeights, out);
    if (map.size == 4) {
      project(point, out, 0);
    }
  }

  /** Turns a rational map's slope into X'w - Xw', which points along its tangent. */
  static void project(double[] point, double[] slope, int at) {
    for (int k = at; k < at + 3; k++) {
      slope[k] = slope[k] * point[at + 3] - point[k] * slope[at + 3];
    }
  }

  private boolean unitCross(double[] a, double[] b, int at, double sign, double[] out) {
    double x = a[at + 1] * b[at + 2] - a[at + 2] * b[at + 1];
    double y = a[at + 2] * b[at] - a[at] * b[at + 2];
    double z = a[at] * b[at + 1] - a[at + 1] * b[at];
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
