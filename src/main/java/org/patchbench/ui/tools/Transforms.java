package org.patchbench.ui.tools;

import java.math.BigDecimal;
import java.util.function.UnaryOperator;
import org.patchbench.edit.Snapshot;
import org.patchbench.geometry.Box;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.PointRef;

/** Snapping, and turning and scaling about the selection's centre, by gizmo or by number. */
public final class Transforms {
  private Transforms() {}

  /** The middle of the box around the selected points, which coincident points do not bias. */
  public static Vec3 center(Snapshot snapshot) {
    Box box = Box.EMPTY;
    for (PointRef point : snapshot.selection().points()) {
      box = box.including(snapshot.document().point(point).position());
    }
    return box.center();
  }

  /** The nearest multiple of a step, without the noise that multiplying by 0.1 would leave. */
  public static double snapped(double value, BigDecimal step) {
    return step.multiply(BigDecimal.valueOf(Math.rint(value / step.doubleValue()))).doubleValue();
  }

  /** Counter-clockwise about a unit axis. Quarter turns are exact. */
  public static UnaryOperator<Vec3> rotation(Vec3 center, Vec3 axis, double degrees) {
    boolean quarters = degrees % 90 == 0;
    double cos =
        quarters ? Math.rint(Math.cos(Math.toRadians(degrees))) : Math.cos(Math.toRadians(degrees));
    double sin =
        quarters ? Math.rint(Math.sin(Math.toRadians(degrees))) : Math.sin(Math.toRadians(degrees));
    return point -> {
      Vec3 offset = point.minus(center);
      Vec3 across = offset.minus(axis.times(offset.dot(axis)));
      return point.plus(across.times(cos - 1).plus(axis.cross(across).times(sin)));
    };
  }

  /** A factor of 1 leaves its coordinate's bits alone, and 0 makes it the centre's. */
  public static UnaryOperator<Vec3> scaling(Vec3 center, Vec3 factors) {
    return point -> {
      Vec3 scaled = point;
      for (int axis = 0; axis < 3; axis++) {
        scaled = scaled.with(axis, center.lerp(point, factors.get(axis)).get(axis));
      }
      return scaled;
    };
  }
}
