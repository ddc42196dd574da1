package org.patchbench.compare;

import org.jspecify.annotations.Nullable;
import org.patchbench.geometry.Net;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;

/**
 * How far a correct evaluator that works in floats can be from the exact value: first-order bounds
 * on its rounding and on the drift of its parameters. docs/comparison.md derives them.
 */
final class Tolerances {
  /** The relative error of one rounding to float. */
  private static final double ROUNDOFF = 0x1p-24;

  /** Roundings in one level of de Casteljau's or Horner's scheme. */
  private static final int ROUNDINGS_PER_ORDER = 4;

  /** Roundings of the input, and of a parameter on its way into the unit interval. */
  private static final int OTHER_ROUNDINGS = 4;

  /** Below this fraction of its largest possible size, a cross product counts as vanished. */
  private static final double VANISHED = 1e-6;

  /**
   * Beyond this length, or below its inverse, the square of a vector leaves the range of floats.
   */
  private static final double SQUARABLE = 1e18;

  /** A larger angle, in radians, is always looked into, in case a quirk explains it. */
  private static final double MAX_UNEXAMINED_ANGLE = 1e-3;

  /** A place in the unit square, and how far the driver's idea of it can be off. */
  record Place(double s, double t, double sError, double tError) {
    Place withoutDrift() {
      return new Place(s, t, OTHER_ROUNDINGS * ROUNDOFF, OTHER_ROUNDINGS * ROUNDOFF);
    }
  }

  /** The angle in radians that a normal may be off by, or the quirk that leaves it meaningless. */
  record NormalLimit(double radians, @Nullable Quirk quirk) {}

  /** The error bound of one map. */
  record Bound(Net net, double rounding, double uSlope, double vSlope) {
    static Bound of(Net net) {
      int roundings = ROUNDINGS_PER_ORDER * (net.uOrder() + net.vOrder()) + OTHER_ROUNDINGS;
      return of(net, roundings * ROUNDOFF * reach(net) + Float.MIN_NORMAL);
    }

    private static Bound of(Net net, double rounding) {
      return new Bound(net, rounding, reach(net.derivativeU()), reach(net.derivativeV()));
    }

    /** A derivative is the degree times the difference of two rounded values. */
    Bound alongU() {
      return of(net.derivativeU(), 2 * (net.uOrder() - 1) * rounding);
    }

    Bound alongV() {
      return of(net.derivativeV(), 2 * (net.vOrder() - 1) * rounding);
    }

    double at(Place place) {
      return growth(place.s(), net.uOrder())
          * growth(place.t(), net.vOrder())
          * (rounding + uSlope * place.sError() + vSlope * place.tError());
    }

    /** The sum of the basis functions' magnitudes, which is 1 unless extrapolating. */
    private static double growth(double t, int order) {
      return t >= 0 && t <= 1 ? 1 : Math.pow(Math.abs(t) + Math.abs(1 - t), order - 1);
    }
  }

  /** The numerator and the denominator of a surface or of one of its derivatives. */
  private record Fraction(Bound point, Bound weight) {}

  private record Tangent(Vec3 value, double error) {}

  private final Fraction surface;
  private final Fraction alongU;
  private final Fraction alongV;

  Tolerances(Patch patch) {
    Net net = patch.homogeneous();
    Bound point = Bound.of(Net.of(net.uOrder(), net.vOrder(), 3, net::get));
    Bound weight =
        patch.isRational()
            ? Bound.of(Net.of(net.uOrder(), net.vOrder(), 1, (i, j, k) -> net.get(i, j, 3)))
            : new Bound(Net.of(1, 1, 1, 1.0), 0, 0, 0);
    surface = new Fraction(point, weight);
    alongU = new Fraction(point.alongU(), weight.alongU());
    alongV = new Fraction(point.alongV(), weight.alongV());
  }

  /**
   * How far, in the map's unit interval, a driver can be from grid points {@code first} to {@code
   * last}. The drift is not estimated: the steps are added up here in floats, as a driver does.
   */
  static double parameterError(
      double mapStart,
      double mapEnd,
      double start,
      double end,
      int segments,
      int first,
      int last,
      boolean summed) {
    double exactStep = (end - start) / segments;
    float step = ((float) end - (float) start) / segments;
    float sum = (float) start + first * step;
    double drift = 0;
    for (long i = first; summed && i <= last; i++, sum += step) {
      drift = Math.max(drift, Math.abs(sum - (start + (double) i * exactStep)));
    }
    double largest =
        Math.max(
            Math.max(Math.abs(mapStart), Math.abs(mapEnd)),
            Math.abs(start) + Math.max(Math.abs(first * exactStep), Math.abs(last * exactStep)));
    return (drift + OTHER_ROUNDINGS * ROUNDOFF * largest) / Math.abs(mapEnd - mapStart);
  }

  /** For a vertex of weight {@code w} at this distance from the origin. */
  double position(Place place, double distance, double w) {
    return (surface.point().at(place) + distance * surface.weight().at(place)) / Math.abs(w);
  }

  /** An angle that is within {@link #normal} anywhere in the unit square, and is cheap to test. */
  double leastNormal() {
    double slope = surface.point().uSlope() + surface.point().vSlope();
    return Math.min(MAX_UNEXAMINED_ANGLE, surface.point().rounding() / slope);
  }

  NormalLimit normal(Place place) {
    double[] point = surface.point().net().valueAt(place.s(), place.t());
    double w = surface.weight().net().valueAt(place.s(), place.t())[0];
    Tangent du = tangent(alongU, place, Vec3.of(point, 0), w);
    Tangent dv = tangent(alongV, place, Vec3.of(point, 0), w);
    double length = du.value().cross(dv.value()).length();
    double error =
        du.error() * dv.value().length() + dv.error() * (du.value().length() + du.error());
    if (error >= length) {
      boolean vanished =
          length <= VANISHED * surface.point().uSlope() * surface.point().vSlope() * w * w;
      return new NormalLimit(0, vanished ? Quirk.ZERO_NORMAL : Quirk.FLOAT_NORMAL);
    }
    boolean fits = length < SQUARABLE && length > 1 / SQUARABLE;
    return new NormalLimit(Math.asin(error / length), fits ? null : Quirk.FLOAT_NORMAL);
  }

  /** X'w - Xw', which is what a driver takes for the tangent. */
  private Tangent tangent(Fraction derivative, Place place, Vec3 point, double w) {
    Vec3 slope = Vec3.of(derivative.point().net().valueAt(place.s(), place.t()), 0);
    double wSlope = derivative.weight().net().valueAt(place.s(), place.t())[0];
    return new Tangent(
        slope.times(w).minus(point.times(wSlope)),
        derivative.point().at(place) * Math.abs(w)
            + slope.length() * surface.weight().at(place)
            + surface.point().at(place) * Math.abs(wSlope)
            + point.length() * derivative.weight().at(place));
  }

  /** The length of the longest tuple. */
  private static double reach(Net net) {
    double[] values = net.toArray();
    double largest = 0;
    for (int first = 0; first < values.length; first += net.dimension()) {
      double square = 0;
      for (int k = first; k < first + net.dimension(); k++) {
        square += values[k] * values[k];
      }
      largest = Math.max(largest, square);
    }
    return Math.sqrt(largest);
  }
}
