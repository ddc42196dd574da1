package org.patchbench.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.Document;
import org.patchbench.model.PointRef;
import org.patchbench.model.Shape;
import org.patchbench.model.internal.PointIndex;

/**
 * Boundary points that were near each other, brought to one position.
 *
 * @param joined how many groups of points were merged
 */
public record Weld(Snapshot snapshot, int joined) {
  private record Cell(long x, long y, long z) {
    static Cell of(Vec3 position, double width) {
      return new Cell(
          (long) Math.floor(position.x() / width),
          (long) Math.floor(position.y() / width),
          (long) Math.floor(position.z() / width));
    }
  }

  /**
   * Welds the selected boundary points, or all of them if nothing is selected. A group meets at its
   * mean, or at a locked shape's point if it has one.
   */
  public static Weld of(Snapshot state, double tolerance) {
    Create.requirePositive("tolerance", tolerance);
    Document document = state.document();
    List<List<PointRef>> groups = groups(document, candidates(state), tolerance);
    PointChanges changes = new PointChanges(document);
    PointIndex index = new PointIndex().update(document);
    int joined = 0;
    for (List<PointRef> group : groups) {
      List<Vec3> positions =
          group.stream()
              .map(point -> document.point(point).position().plus(Vec3.ZERO))
              .distinct()
              .toList();
      if (positions.size() > 1) {
        joined++;
        Vec3 target =
            group.stream()
                .filter(point -> document.shape(point.shape()).locked())
                .findFirst()
                .map(point -> document.point(point).position())
                .orElse(
                    positions.stream().reduce(Vec3.ZERO, Vec3::plus).dividedBy(positions.size()));
        positions.forEach(
            position -> index.at(position).forEach(point -> changes.move(point, target)));
      }
    }
    return new Weld(state.with(changes.document()), joined);
  }

  private static List<PointRef> candidates(Snapshot state) {
    Document document = state.document();
    List<PointRef> points = new ArrayList<>();
    for (int n = 0; n < document.shapes().size(); n++) {
      Shape shape = document.shape(n);
      Patch patch = shape.patch();
      for (int k = 0; !shape.hidden() && k < patch.pointCount(); k++) {
        PointRef point = new PointRef(n, k / patch.vOrder(), k % patch.vOrder());
        boolean boundary =
            point.i() == 0
                || point.i() == patch.uOrder() - 1
                || (!shape.isCurve() && (point.j() == 0 || point.j() == patch.vOrder() - 1));
        if (boundary
            && (shape.locked()
                || state.selection().isEmpty()
                || state.selection().points().contains(point))) {
          points.add(point);
        }
      }
    }
    return points;
  }

  /** A point joins the nearest group whose first point is in reach, so groups do not chain on. */
  private static List<List<PointRef>> groups(
      Document document, List<PointRef> points, double tolerance) {
    Map<Cell, List<List<PointRef>>> cells = new HashMap<>();
    List<List<PointRef>> groups = new ArrayList<>();
    for (PointRef point : points) {
      Vec3 position = document.point(point).position();
      Cell cell = Cell.of(position, tolerance);
      List<PointRef> nearest = null;
      double reach = tolerance;
      for (int n = 0; n < 27; n++) {
        for (List<PointRef> group :
            cells.getOrDefault(
                new Cell(cell.x() + n % 3 - 1, cell.y() + n / 3 % 3 - 1, cell.z() + n / 9 - 1),
                List.of())) {
          double distance = document.point(group.get(0)).position().distanceTo(position);
          if (distance <= reach) {
            reach = distance;
            nearest = group;
          }
        }
      }
      if (nearest == null) {
        nearest = new ArrayList<>();
        groups.add(nearest);
        cells.computeIfAbsent(cell, key -> new ArrayList<>()).add(nearest);
      }
      nearest.add(point);
    }
    return groups;
  }
}
