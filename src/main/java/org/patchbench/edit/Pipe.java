package org.patchbench.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;

/** A round tube along the selected curves or edges: exact circles, joined by a cubic spline. */
public final class Pipe {
  /** In radians: the path turns at most about this much from one circle to the next. */
  private static final double MOST_TURN = Math.PI / 5;

  private static final int TURN_SAMPLES = 16;

  /** The control points of a unit circle of four rational arcs; corners have odd numbers. */
  private static final int[][] CIRCLE = {
    {1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}
  };

  /** Where a circle stands, with the unit direction of the path there. */
  private record Station(Vec3 center, Vec3 tangent) {}

  private Pipe() {}

  /**
   * The radius changes evenly along each chain. The ends are open and the normals point outward.
   */
  public static Snapshot along(Snapshot state, double startRadius, double endRadius) {
    Create.requirePositive("radii", startRadius, endRadius);
    return Create.patches(
        state,
        Curves.chains(Curves.selected(state)).stream()
            .flatMap(chain -> tube(stations(chain), startRadius, endRadius).stream())
            .toList());
  }

  private static List<Station> stations(List<Patch> chain) {
    List<Station> stations = new ArrayList<>();
    for (Patch curve : chain) {
      double turn =
          IntStream.range(0, TURN_SAMPLES)
              .mapToDouble(
                  n ->
                      tangent(curve, (double) n / TURN_SAMPLES)
                          .angleTo(tangent(curve, (n + 1.0) / TURN_SAMPLES)))
              .sum();
      int steps = Math.max(1, (int) Math.ceil(turn / MOST_TURN));
      for (int n = 0; n <= steps; n++) {
        Vec3 center = curve.pointAt((double) n / steps, 0);
        Vec3 tangent = tangent(curve, (double) n / steps);
        if (n == 0 && !stations.isEmpty()) {
          // Two pieces share one circle, which halves the angle between them.
          tangent = tangent.plus(stations.remove(stations.size() - 1).tangent()).unit();
        }
        if (tangent.length() == 0) {
          throw new EditException("The curve turns straight back on itself.");
        }
        stations.add(new Station(center, tangent));
      }
    }
    return stations;
  }

  /** A short chord stands in where doubled control points leave no derivative. */
  private static Vec3 tangent(Patch curve, double t) {
    Vec3 derivative = curve.derivativesAt(t, 0).du();
    double step = 1.0 / TURN_SAMPLES;
    return (derivative.length() > 0
            ? derivative
            : curve
                .pointAt(Math.min(1, t + step), 0)
                .minus(curve.pointAt(Math.max(0, t - step), 0)))
        .unit();
  }

  private static List<Patch> tube(List<Station> stations, double startRadius, double endRadius) {
    double[] spans = new double[stations.size() - 1];
    Arrays.setAll(spans, n -> stations.get(n).center().distanceTo(stations.get(n + 1).center()));
    Create.requirePositive("length of every piece", spans);
    double length = Arrays.stream(spans).sum();
    double[][] rings = new double[stations.size()][3 * CIRCLE.length];
    // Starting across the path's own plane, if it has one, keeps the tube symmetric about that.
    Vec3 side =
        Collections.min(
            List.of(Vec3.Z, Vec3.Y, Vec3.X),
            Comparator.comparingDouble(
                axis ->
                    stations.stream()
                        .mapToDouble(station -> Math.abs(station.tangent().dot(axis)))
                        .max()
                        .orElse(0)));
    double covered = 0;
    for (int n = 0; n < rings.length; n++) {
      Station station = stations.get(n);
      side = side.minus(station.tangent().times(side.dot(station.tangent()))).unit();
      if (side.length() == 0) {
        throw new EditException("The curve has too sharp a corner for a pipe.");
      }
      Vec3 up = station.tangent().cross(side);
      covered += n == 0 ? 0 : spans[n - 1];
      double radius = startRadius + (endRadius - startRadius) * covered / length;
      for (int k = 0; k < rings[n].length; k++) {
        int[] corner = CIRCLE[k / 3];
        rings[n][k] =
            station.center().get(k % 3)
                + radius * (corner[0] * side.get(k % 3) + corner[1] * up.get(k % 3));
      }
    }
    double[][] rows = Curves.interpolate(rings, spans);
    return IntStream.range(0, 4 * spans.length)
        .mapToObj(
            n ->
                Patch.of(
                    3,
                    4,
                    (i, j) ->
                        new ControlPoint(
                            Vec3.of(rows[3 * (n / 4) + j], 3 * ((2 * (n % 4) + i) % CIRCLE.length)),
                            i == 1 ? Math.sqrt(0.5) : 1)))
        .toList();
  }
}
