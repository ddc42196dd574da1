package org.patchbench.edit;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.patchbench.geometry.Box;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.Document;
import org.patchbench.model.PointRef;
import org.patchbench.model.internal.PointIndex;

/** Operations on the selected control points. They go through {@link Move}, so its options hold. */
public final class PointEdits {
  /** Where points line up on an axis. */
  public enum Alignment {
    MIN,
    CENTRE,
    MAX,
    ZERO
  }

  /** Enough to part two spreads that differ in the twelfth digit. */
  private static final int SQUARINGS = 48;

  private final Snapshot state;
  private final MoveOptions options;
  private final PointIndex index;

  public PointEdits(Snapshot state, MoveOptions options, PointIndex index) {
    if (state.selection().points().isEmpty()) {
      throw new EditException("Select some control points first.");
    }
    this.state = state;
    this.options = options;
    this.index = index;
  }

  /** Moves each point along the surface normal beneath it; at a crease, along the mean of both. */
  public Snapshot alongNormal(double distance) {
    Document document = state.document();
    if (state.selection().shapes().stream().allMatch(shape -> document.shape(shape).isCurve())) {
      throw new EditException("A curve has no normal. Select points of a patch.");
    }
    return state.with(
        move()
            .applyEach(
                (point, position) -> {
                  Vec3 own = normal(document, point);
                  Vec3 sum = Vec3.ZERO;
                  for (PointRef other :
                      options.moveCoincident()
                          ? index.update(document).at(position)
                          : List.of(point)) {
                    sum = sum.plus(normal(document, other));
                  }
                  // Neighbours that face opposite ways cancel.
                  return position.plus((sum.length() < 0.5 ? own : sum.unit()).times(distance));
                }));
  }

  /** Slides each point along the net's leg toward its next neighbour, or its last if negative. */
  public Snapshot alongNet(Direction direction, double distance) {
    return state.with(
        move()
            .applyEach(
                (point, position) ->
                    position.plus(
                        leg(state.document(), point, direction, distance >= 0).times(distance))));
  }

  /** Gives all points the same coordinate on axis 0, 1 or 2. */
  public Snapshot align(int axis, Alignment alignment) {
    Box box = positions().stream().reduce(Box.EMPTY, Box::including, Box::union);
    Vec3 anchor =
        switch (alignment) {
          case MIN -> box.min();
          case CENTRE -> box.center();
          case MAX -> box.max();
          case ZERO -> Vec3.ZERO;
        };
    return state.with(move().apply(position -> position.with(axis, anchor.get(axis))));
  }

  /** Projects the points onto the plane that fits them best. */
  public Snapshot flatten() {
    List<Vec3> points = positions();
    if (points.size() < 4) {
      throw new EditException("Select at least four points to flatten.");
    }
    Vec3 centre = points.stream().reduce(Vec3.ZERO, Vec3::plus).dividedBy(points.size());
    Vec3 normal = thinnestDirection(points.stream().map(point -> point.minus(centre)).toList());
    return state.with(
        move().apply(position -> position.minus(normal.times(position.minus(centre).dot(normal)))));
  }

  /** The unit normal of the surface where a control point has the most say; zero on a curve. */
  public static Vec3 normal(Document document, PointRef point) {
    return normal(document.shape(point.shape()).patch(), point.i(), point.j());
  }

  static Vec3 normal(Patch patch, int i, int j) {
    return patch.normalAt(
        i / Math.max(1.0, patch.uOrder() - 1), j / Math.max(1.0, patch.vOrder() - 1));
  }

  /** The unit direction of the net's leg after or before a point, always toward rising indices. */
  public static Vec3 leg(Document document, PointRef point, Direction direction, boolean after) {
    Patch patch = direction.asU(document.shape(point.shape()).patch());
    int i = direction == Direction.U ? point.i() : point.j();
    int j = direction == Direction.U ? point.j() : point.i();
    int from = Math.max(0, Math.min(patch.uOrder() - 2, after ? i : i - 1));
    return patch.uOrder() == 1
        ? Vec3.ZERO
        : patch.position(from + 1, j).minus(patch.position(from, j)).unit();
  }

  /**
   * The covariance's least eigenvector: squaring (trace - covariance) again and again leaves only
   * it.
   */
  private static Vec3 thinnestDirection(List<Vec3> offsets) {
    Vec3[] rows = {Vec3.ZERO, Vec3.ZERO, Vec3.ZERO};
    for (Vec3 offset : offsets) {
      Arrays.setAll(
          rows,
          axis ->
              rows[axis]
                  .plus(Vec3.ZERO.with(axis, offset.dot(offset)))
                  .minus(offset.times(offset.get(axis))));
    }
    for (int n = 0; n < SQUARINGS; n++) {
      double trace = rows[0].x() + rows[1].y() + rows[2].z();
      Vec3[] m = Arrays.stream(rows).map(row -> row.dividedBy(trace)).toArray(Vec3[]::new);
      Arrays.setAll(
          rows, axis -> new Vec3(m[axis].dot(m[0]), m[axis].dot(m[1]), m[axis].dot(m[2])));
    }
    return Collections.max(List.of(rows), Comparator.comparingDouble(Vec3::length)).unit();
  }

  private List<Vec3> positions() {
    return state.selection().points().stream()
        .map(point -> state.document().point(point).position())
        .distinct()
        .toList();
  }

  private Move move() {
    return new Move(state.document(), state.selection().points(), options, index);
  }
}
