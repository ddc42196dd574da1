package org.patchbench.ui.viewport;

import java.awt.geom.Rectangle2D;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.patchbench.geometry.Patch;
import org.patchbench.gl.Projection;
import org.patchbench.model.Document;

/** Finds the place on a curve that is under the cursor. */
final class CurvePicker {
  /** A first look takes this many steps for each control point. */
  private static final int STEPS_PER_POINT = 12;

  /** Each round halves the interval, so these leave far less than a pixel. */
  private static final int ROUNDS = 16;

  private CurvePicker() {}

  static Optional<Picker.SurfaceHit> under(Document document, Pointer pointer) {
    Projection projection = pointer.projection();
    Picker.SurfaceHit best = null;
    double least = Picker.NEAR;
    for (int n = document.patchCount(); n < document.shapes().size(); n++) {
      Patch curve = document.shape(n).patch();
      if (document.shape(n).hidden() || !mayBeNear(curve, projection, pointer)) {
        continue;
      }
      DoubleUnaryOperator distance =
          s -> {
            Projection.Spot spot = projection.project(curve.pointAt(s, 0));
            return projection.isInFront(spot.depth())
                ? spot.distanceTo(pointer.x(), pointer.y())
                : Double.POSITIVE_INFINITY;
          };
      double s = minimum(distance, STEPS_PER_POINT * curve.uOrder());
      if (distance.applyAsDouble(s) < least) {
        least = distance.applyAsDouble(s);
        best = new Picker.SurfaceHit(n, s, 0, curve.pointAt(s, 0));
      }
    }
    return Optional.ofNullable(best);
  }

  /** A curve stays inside the box around its control points, also on the screen. */
  private static boolean mayBeNear(Patch curve, Projection projection, Pointer pointer) {
    Projection.Spot first = projection.project(curve.position(0, 0));
    Rectangle2D box = new Rectangle2D.Double(first.x(), first.y(), 1, 1);
    for (int i = 1; i < curve.uOrder(); i++) {
      Projection.Spot spot = projection.project(curve.position(i, 0));
      box.add(spot.x(), spot.y());
    }
    return box.intersects(Ink.disc(pointer.x(), pointer.y(), Picker.NEAR).getBounds2D());
  }

  private static double minimum(DoubleUnaryOperator function, int steps) {
    Comparator<Double> byValue = Comparator.comparingDouble(function::applyAsDouble);
    double best =
        IntStream.rangeClosed(0, steps)
            .mapToObj(n -> (double) n / steps)
            .min(byValue)
            .orElseThrow();
    for (int round = 1; round <= ROUNDS; round++) {
      double reach = Math.scalb(1.0 / steps, -round);
      best =
          Collections.min(
              List.of(best, Math.max(0, best - reach), Math.min(1, best + reach)), byValue);
    }
    return best;
  }
}
