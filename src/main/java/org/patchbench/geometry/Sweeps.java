package org.patchbench.geometry;

import java.util.ArrayList;
import java.util.List;

/** Exact surfaces swept out by a curve. */
public final class Sweeps {
  private static final double[][] CIRCLE = {
    {1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}, {1, 0}
  };
  private static final double CORNER_WEIGHT = Math.sqrt(0.5);

  private Sweeps() {}

  /**
   * A quarter of the circle around {@code center} that starts at center + a and passes center + b.
   */
  public static Patch quarterArc(Vec3 center, Vec3 a, Vec3 b, int quarter) {
    return Patch.of(
        3,
        1,
        (i, j) -> {
          double[] corner = CIRCLE[2 * quarter + i];
          return new ControlPoint(
              center.plus(a.times(corner[0]).plus(b.times(corner[1]))), i == 1 ? CORNER_WEIGHT : 1);
        });
  }

  /** Four patches around the z axis: u runs counter-clockwise, v along the profile. */
  public static List<Patch> revolve(Patch profile) {
    List<Patch> quarters = new ArrayList<>();
    for (int quarter = 0; quarter < 4; quarter++) {
      int which = quarter;
      quarters.add(
          Patch.of(
              3,
              profile.uOrder(),
              (i, j) -> {
                Vec3 point = profile.position(j, 0);
                Vec3 radius = point.with(2, 0);
                ControlPoint onArc =
                    quarterArc(point.minus(radius), radius, Vec3.Z.cross(radius), which)
                        .point(i, 0);
                return onArc.weighted(onArc.weight() * profile.weight(j, 0));
              }));
    }
    return quarters;
  }
}
