package org.patchbench.mesh.internal;

import java.util.stream.DoubleStream;
import org.patchbench.geometry.Box;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;

/**
 * One side of a patch as a curve in t. Sides 0 to 3 are v = 0, u = 1, v = 1 and u = 0, and t runs
 * counter-clockwise around the unit square. A curve is its own side 0.
 */
record Border(Surface surface, int side) {
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  /** Golden sections that narrow a bracket to 1e-12 of its width. */
  private static final int SECTIONS = 58;

  double u(double t) {
    return u(side, t, 0);
  }

  double v(double t) {
    return v(side, t, 0);
  }

  /** The u of the point that lies {@code along} a side and {@code inward} from it. */
  static double u(int side, double along, double inward) {
    return switch (side & 3) {
      case 0 -> along;
      case 1 -> 1 - inward;
      case 2 -> 1 - along;
      default -> inward;
    };
  }

  static double v(int side, double along, double inward) {
    return u(side + 3, along, inward);
  }

  int order() {
    return side % 2 == 0 ? surface.patch.uOrder() : surface.patch.vOrder();
  }

  Vec3 start() {
    return controlPoint(0);
  }

  private Vec3 controlPoint(int index) {
    Patch patch = surface.patch;
    double t = index / Math.max(1.0, order() - 1);
    return patch.position(
        (int) Math.round(u(t) * (patch.uOrder() - 1)),
        (int) Math.round(v(t) * (patch.vOrder() - 1)));
  }

  Box bounds() {
    Box box = Box.EMPTY;
    for (int index = 0; index < order(); index++) {
      box = box.including(controlPoint(index));
    }
    return box;
  }

  Vec3 pointAt(double t) {
    return surface.pointAt(u(t), v(t));
  }

  /** The t between two others at which the curve comes nearest to a point. */
  double nearest(Vec3 point, double from, double to) {
    int samples = 8 * order();
    double step = (to - from) / samples;
    double best = from;
    double least = Double.POSITIVE_INFINITY;
    // The middles of the steps, since a closed curve is equally near at both ends.
    for (int n = 0; n < samples; n++) {
      double t = from + (n + 0.5) * step;
      double distance = pointAt(t).distanceTo(point);
      if (distance < least) {
        least = distance;
        best = t;
      }
    }
    double low = Math.max(from, best - step);
    double high = Math.min(to, best + step);
    for (int n = 0; n < SECTIONS; n++) {
      double left = high - GOLDEN * (high - low);
      double right = low + GOLDEN * (high - low);
      if (pointAt(left).distanceTo(point) < pointAt(right).distanceTo(point)) {
        high = right;
      } else {
        low = left;
      }
    }
    return (low + high) / 2;
  }

  /** How far the curve between two parameters strays from its chord. */
  double sag(double from, double to) {
    Vec3 start = pointAt(from);
    Vec3 end = pointAt(to);
    double weights = 1;
    if (surface.rational) {
      double endWeight = surface.w;
      surface.moveTo(u(from), v(from));
      weights = endWeight / surface.w;
    }
    Vec3 chord = end.minus(start);
    double squared = chord.dot(chord);
    int samples = 4 + 2 * (int) (4 * order() * (to - from));
    // Spread the samples as if the weights at both ends were equal.
    double skew = Math.pow(weights, 1.0 / Math.max(1, order() - 1));
    double worst = 0, before = 0, last = 0;
    for (int n = 1; n <= samples; n++) {
      double here = 0;
      if (n < samples) {
        Vec3 offset = pointAt(from + (to - from) * n / (n + skew * (samples - n))).minus(start);
        double along = squared > 0 ? Math.max(0, Math.min(1, offset.dot(chord) / squared)) : 0;
        here = offset.distanceTo(chord.times(along));
      }
      if (last > before && last >= here) {
        // The top of the parabola through three samples.
        worst =
            Math.max(
                worst, last + (here - before) * (here - before) / (8 * (2 * last - before - here)));
      }
      before = last;
      last = here;
    }
    return worst;
  }

  /** Parameters from {@code stops[0]} on, with more between those whose chord sags too far. */
  double[] flattened(double[] stops, double tolerance) {
    DoubleStream.Builder result = DoubleStream.builder().add(stops[0]);
    for (int n = 1; n < stops.length; n++) {
      flatten(stops[n - 1], stops[n], tolerance, result);
    }
    return result.build().toArray();
  }

  private void flatten(double from, double to, double tolerance, DoubleStream.Builder result) {
    if (to - from > Limits.SMALLEST_STEP && sag(from, to) > tolerance) {
      flatten(from, (from + to) / 2, tolerance, result);
      flatten((from + to) / 2, to, tolerance, result);
    } else {
      result.add(to);
    }
  }

  /** For each of some equal parts of a range, about how many chords keep within a tolerance. */
  double[] chordsNeeded(double from, double to, double tolerance) {
    int parts = 4 * order();
    double[] chords = new double[parts];
    double step = (to - from) / parts;
    for (int n = 0; n < parts; n++) {
      chords[n] = Math.sqrt(sag(from + n * step, from + (n + 1) * step) / (Layout.AIM * tolerance));
    }
    return chords;
  }
}
