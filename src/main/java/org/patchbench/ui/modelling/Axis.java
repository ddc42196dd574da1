package org.patchbench.ui.modelling;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.patchbench.geometry.Vec3;

/** A coordinate axis, as an option. */
enum Axis {
  X,
  Y,
  Z;

  static Axis of(int index) {
    return values()[index];
  }

  int index() {
    return ordinal();
  }

  Vec3 unit() {
    return Vec3.ZERO.with(index(), 1);
  }

  /** The axis along which a direction runs most; z wins a tie. */
  static Axis nearest(Vec3 direction) {
    return Collections.max(
        List.of(Z, Y, X),
        Comparator.comparingDouble(axis -> Math.abs(direction.get(axis.index()))));
  }

  /** Turns space so that z comes to lie along this axis, without rounding. */
  Vec3 fromZ(Vec3 point) {
    return switch (this) {
      case X -> new Vec3(point.z(), point.x(), point.y());
      case Y -> new Vec3(point.y(), point.z(), point.x());
      case Z -> point;
    };
  }
}
