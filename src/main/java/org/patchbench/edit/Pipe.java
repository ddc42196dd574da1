package org.patchbench.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Derivatives;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;

/**
 * A round tube along the selected curves or edges: exact circles, joined by cubics with no crease.
 */
public final class Pipe {
  /** In radians: the path turns at most about this much from one circle to the next. */
  private static final double MOST_TURN = Math.PI / 5;

  private static final int TURN_SAMPLES = 16;

  /** The control points of a unit circle of four rational arcs; corners have odd numbers. */
  private static final int[][] CIRCLE = {
    {1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}
  };

  /** Where a circle stands, with the unit direction and the curvature vector of the path there. */
  private record Station(Vec3 center, Vec3 tangent, Vec3 bend) {
    static Station on(Patch curve, double t) {
      Derivatives at = curve.derivativesAt(t, 0);
      Vec3 tangent = Pipe.tangent(curve, t);
      Vec3 bend =
          at.duu().minus(tangent.times(at.duu().dot(tangent))).dividedBy(at.du().dot(at.du()));
      return new Station(at.position(), tangent, bend.isFinite() ? bend : Vec3.ZERO);
    }

    /** Two pieces share one circle, which halves the angle between them. */
    Station meeting(Station other) {
      return new Station(center, tangent.plus(other.tangent).unit(), bend.lerp(other.bend, 0.5));
    }
  }

  /** A circle across the path, whose radius grows by {@code taper} for each unit of length. */
  private record Ring(Station station, Vec3 side, double radius, double taper) {
    /** A control point of the circle, carried some way along its own direction of travel. */
    ControlPoint point(int number, double ahead) {
      int[] corner = CIRCLE[number % CIRCLE.length];
      Vec3 outward = side.times(corner[0]).plus(station.tangent().cross(side).times(corner[1]));
      // In a bend tighter than the tube, the inner side stands still rather than run backward.
      double lag =
          radius * station.bend().dot(outward) / Math.max(1, radius * station.bend().length());
      Vec3 travel = station.tangent().times(1 - lag).plus(outward.times(taper));
      return new ControlPoint(
          station.center().plus(outward.times(radius)).plus(travel.times(ahead)),
          number % 2 == 0 ? 1 : Math.sqrt(0.5));
    }
  }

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
        Station station = Station.on(curve, (double) n / steps);
        if (n == 0 && !stations.isEmpty()) {
          station = station.meeting(stations.remove(stations.size() - 1));
        }
        if (station.tangent().length() == 0) {
          throw new EditException("The curve turns straight back on itself.");
        }
        stations.add(station);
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
    Arrays.setAll(spans, n -> span(stations.get(n), stations.get(n + 1)));
    double taper = (endRadius - startRadius) / Arrays.stream(spans).sum();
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
    List<Ring> rings = new ArrayList<>();
    for (Station station : stations) {
      side = side.minus(station.tangent().times(side.dot(station.tangent()))).unit();
      if (side.length() == 0) {
        throw new EditException("The curve has too sharp a corner for a pipe.");
      }
      int last = rings.size() - 1;
      rings.add(
          new Ring(
              station,
              side,
              last < 0 ? startRadius : rings.get(last).radius() + taper * spans[last],
              taper));
    }
    return IntStream.range(0, 4 * spans.length)
        .mapToObj(
            n -> {
              double leg = spans[n / 4] / 3;
              return Patch.of(
                  3,
                  4,
                  (i, j) ->
                      rings
                          .get(n / 4 + j / 2)
                          .point(2 * (n % 4) + i, j == 1 ? leg : j == 2 ? -leg : 0));
            })
        .toList();
  }

  /** Three times the leg of the cubic that best follows a circular arc between the two. */
  private static double span(Station from, Station to) {
    return from.center().distanceTo(to.center())
        / Math.pow(Math.cos(from.tangent().angleTo(to.tangent()) / 4), 2);
  }
}
