package org.patchbench.geometry;

import java.util.List;
import java.util.stream.IntStream;
import org.patchbench.geometry.internal.Sweeps;

/** Exact rational solids around the z axis, with their normals outward. */
public final class Primitives {
  private Primitives() {}

  public static List<Patch> sphere(double radius) {
    return revolvedArcs(Vec3.ZERO, radius, 2);
  }

  public static List<Patch> torus(double ringRadius, double tubeRadius) {
    return revolvedArcs(Vec3.X.times(ringRadius), tubeRadius, 4);
  }

  private static List<Patch> revolvedArcs(Vec3 center, double radius, int quarters) {
    return IntStream.range(0, quarters)
        .mapToObj(n -> Sweeps.quarterArc(center, Vec3.Z.times(-radius), Vec3.X.times(radius), n))
        .flatMap(arc -> Sweeps.revolve(arc).stream())
        .toList();
  }
}
