package org.patchbench.geometry.internal;

import java.util.ArrayList;
import java.util.List;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;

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
    return revolve(profile, 2, 360);
  }

  /**
   * Turns a curve about coordinate axis 0, 1 or 2, in equal patches of at most a quarter turn: u
   * runs with the turn, v along the profile.
   */
  public static List<Patch> revolve(Patch profile, int axis, double degrees) {
    if (!(degrees != 0 && Math.abs(degrees) <= 360)) {
      throw new IllegalArgumentException("the angle must be from -360 to 360 degrees, and not 0");
    }
    int count = (int) Math.ceil(Math.abs(degrees) / 90);
    double spread = 1 + onCircle(degrees / count).x();
    List<Patch> patches = new ArrayList<>();
    for (int n = 0; n < count; n++) {
      Vec3 start = onCircle(degrees * n / count);
      Vec3 end = onCircle(degrees * (n + 1) / count);
      List<Vec3> arc = List.of(start, start.plus(end).dividedBy(spread), end);
      patches.add(
          Patch.of(
              3,
              profile.uOrder(),
              (i, j) -> {
                Vec3 point = profile.position(j, 0);
                Vec3 radius = point.with(axis, 0);
                Vec3 turned =
                    radius
                        .times(arc.get(i).x())
                        .plus(Vec3.ZERO.with(axis, 1).cross(radius).times(arc.get(i).y()));
                return new ControlPoint(
                    point.minus(radius).plus(turned),
                    profile.weight(j, 0) * (i == 1 ? Math.sqrt(spread / 2) : 1));
              }));
    }
    return patches;
  }

  /** The cosine and sine as x and y, exact at every quarter turn. */
  private static Vec3 onCircle(double degrees) {
    if (degrees % 90 == 0) {
      double[] corner = CIRCLE[2 * Math.floorMod((int) (degrees / 90), 4)];
      return new Vec3(corner[0], corner[1], 0);
    }
    return new Vec3(Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees)), 0);
  }
}
