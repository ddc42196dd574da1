package org.patchbench.compare;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.compare.Tolerances.Bound;
import org.patchbench.compare.Tolerances.Place;
import org.patchbench.evaluator.VertexBuffers;
import org.patchbench.evaluator.internal.MapKind;
import org.patchbench.evaluator.internal.Walk;
import org.patchbench.geometry.Net;
import org.patchbench.model.Domain;
import org.patchbench.model.IndexRange;
import org.patchbench.model.Shape;

/** Holds one shape's differences against their tolerances, and counts the quirks behind them. */
final class Verdicts {
  private final Shape shape;
  private final Tolerances tolerances;
  private final @Nullable Double positionTolerance;
  private final Map<Quantity, Bound> bounds = new EnumMap<>(Quantity.class);
  private final Tally[] tallies =
      Stream.generate(Tally::new).limit(Quantity.values().length).toArray(Tally[]::new);
  private final long[] quirks = new long[Quirk.values().length];

  Verdicts(Shape shape, Map<Integer, Net> maps, @Nullable Double positionTolerance) {
    this.shape = shape;
    this.tolerances = new Tolerances(shape.patch());
    this.positionTolerance = positionTolerance;
    // Targets ascend, so the texture map that wins comes last.
    maps.forEach(
        (target, net) -> {
          switch (Objects.requireNonNull(MapKind.of(target))) {
            case COLOR_4 -> bounds.put(Quantity.COLOR, Bound.of(net));
            case NORMAL -> bounds.put(Quantity.NORMAL, Bound.of(net));
            case INDEX, VERTEX_3, VERTEX_4 -> {}
            default -> bounds.put(Quantity.TEX_COORD, Bound.of(net));
          }
        });
  }

  static boolean hasAutoNormal(Shape shape) {
    return !shape.isCurve() && shape.evaluation().autoNormal();
  }

  void count(Quirk quirk, long vertices) {
    quirks[quirk.ordinal()] += vertices;
  }

  /**
   * Judges a band of vertices, and leaves the normals' errors in degrees.
   *
   * @param repeated how many at the start were also in the last band; they count again only if
   *     wrong
   */
  void judge(Walk walk, VertexBuffers java, float[][] errors, int repeated) {
    Domain map = shape.domain();
    Domain grid = walk.grid();
    IndexRange range = walk.range();
    boolean summed = !walk.usesEvalCoord();
    double sError =
        Tolerances.parameterError(
            map.u1(),
            map.u2(),
            grid.u1(),
            grid.u2(),
            walk.meshing().uSegments(),
            range.i1(),
            range.i2(),
            summed);
    double tError =
        shape.isCurve()
            ? 0
            : Tolerances.parameterError(
                map.v1(),
                map.v2(),
                grid.v1(),
                grid.v2(),
                walk.meshing().vSegments(),
                range.j1(),
                range.j2(),
                summed);
    Quantity[] quantities = Quantity.values();
    for (int n = 0; n < java.vertexCount(); n++) {
      if (errors[Quantity.POSITION.ordinal()][n] == Differences.UNUSED) {
        errors[Quantity.POSITION.ordinal()][n] = 0;
        continue;
      }
      double u = walk.u(n);
      double v = walk.v(n);
      Place place = new Place(map.toUnitU(u), map.toUnitV(v), sError, tError);
      for (Quantity quantity : quantities) {
        float[] row = errors[quantity.ordinal()];
        double tolerance =
            switch (quantity) {
              case POSITION -> position(place, java, n, row[n], n >= repeated);
              case NORMAL ->
                  hasAutoNormal(shape)
                      ? autoNormal(place, row, n, n >= repeated)
                      : mappedNormal(place, java, row, n);
              case COLOR, TEX_COORD -> mapped(quantity, place);
            };
        Tally tally = tallies[quantity.ordinal()];
        if (tolerance < 0) {
          continue;
        }
        if (n >= repeated || row[n] > tolerance) {
          tally.add(row[n], tolerance);
        }
        if (tally.isWorst(row[n])) {
          tally.setWorst(new Errors.Worst(row[n], tolerance, 0, u, v, java.position(n)));
        }
      }
    }
  }

  private double position(Place place, VertexBuffers java, int n, float error, boolean counted) {
    double distance = java.position(n).length();
    double w = java.positionSize() == 4 ? java.positions()[4 * n + 3] : 1;
    double derived = tolerances.position(place, distance, w);
    if (counted
        && error <= derived
        && error > tolerances.position(place.withoutDrift(), distance, w)) {
      count(Quirk.DRIFT, 1);
    }
    return positionTolerance != null ? positionTolerance : meaningful(derived);
  }

  /** A tolerance beyond the range of floats would let even infinities through. */
  private static double meaningful(double tolerance) {
    return tolerance < Differences.UNBOUNDED ? tolerance : 0;
  }

  private double mapped(Quantity quantity, Place place) {
    Bound bound = bounds.get(quantity);
    return bound == null ? 0 : meaningful(bound.at(place));
  }

  /** The tolerance in degrees; negative where a quirk leaves nothing to compare. */
  private double autoNormal(Place place, float[] errors, int n, boolean counted) {
    double radians = tolerances.leastNormal();
    if (errors[n] > radians) {
      Tolerances.NormalLimit limit = tolerances.normal(place);
      Quirk quirk = limit.quirk();
      if (quirk != null && errors[n] > limit.radians()) {
        count(quirk, counted ? 1 : 0);
        errors[n] = 0;
        return -1;
      }
      radians = limit.radians();
    }
    errors[n] = degrees(errors[n]);
    return Math.toDegrees(radians);
  }

  /** A mapped normal's length matters too, so its error is the distance over the length. */
  private double mappedNormal(Place place, VertexBuffers java, float[] errors, int n) {
    double tolerance = mapped(Quantity.NORMAL, place);
    double length = Math.max(tolerance, Differences.normal(java, n).length());
    errors[n] = degrees(errors[n] / length);
    return Math.toDegrees(tolerance / length);
  }

  private static float degrees(double radians) {
    return (float) Math.toDegrees(radians < Math.PI ? radians : Math.PI);
  }

  Outcome outcome(long captured, List<String> problems, long nativeNanos, long javaNanos) {
    Map<Quantity, Errors> errors = new EnumMap<>(Quantity.class);
    for (Quantity quantity : Quantity.values()) {
      errors.put(quantity, tallies[quantity.ordinal()].errors());
    }
    Map<Quirk, Long> found = new EnumMap<>(Quirk.class);
    for (Quirk quirk : Quirk.values()) {
      if (quirks[quirk.ordinal()] > 0) {
        found.put(quirk, quirks[quirk.ordinal()]);
      }
    }
    return new Outcome(captured, errors, found, List.copyOf(problems), nativeNanos, javaNanos);
  }
}
