package org.patchbench.mesh.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.patchbench.geometry.Box;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;

/** Numbers points, giving one number to those that lie within a tolerance of each other. */
final class Welder {
  /** As a fraction of the model's size: closes the gaps that files with seven digits leave. */
  private static final double WELD = 1e-6;

  /** As a fraction of the smallest patch, which must not melt away in a large model. */
  private static final double DETAIL = 1e-3;

  /** As a fraction of the largest coordinate: a few roundings. */
  private static final double ROUNDING = 1e-14;

  /** Areas are squared on the way to a normal, and must stay within the range of doubles. */
  private static final double LARGEST = 1e60;

  /** Cells are this many tolerances wide, so that most searches look into only one. */
  private static final double CELL = 16;

  private record Cell(long x, long y, long z) {}

  private record Entry(int number, @Nullable Entry next) {}

  final double tolerance;
  private final List<Vec3> points = new ArrayList<>();
  private final Map<Cell, Entry> cells = new HashMap<>();

  /** With the tolerance that suits a model, but no more than {@code widest}. */
  Welder(List<Patch> patches, double widest) {
    Box all = Box.EMPTY;
    double smallest = Double.POSITIVE_INFINITY;
    double noise = ROUNDING * reach(patches);
    for (Patch patch : patches) {
      Box box = patch.netBounds();
      all = all.union(box);
      smallest = box.diagonal() * DETAIL > noise ? Math.min(smallest, box.diagonal()) : smallest;
    }
    tolerance =
        Math.max(
            noise + Double.MIN_NORMAL,
            Math.min(widest, Math.min(WELD * all.diagonal(), DETAIL * smallest)));
  }

  /** The largest coordinate of any control point. */
  static double reach(List<Patch> patches) {
    double reach = 0;
    for (Patch patch : patches) {
      Box box = patch.netBounds();
      for (int axis = 0; axis < 3; axis++) {
        reach = Math.max(reach, Math.max(-box.min().get(axis), box.max().get(axis)));
      }
    }
    if (reach > LARGEST) {
      throw new IllegalArgumentException(
          "a coordinate of " + reach + " is past the limit of " + LARGEST + " for meshes");
    }
    return reach;
  }

  int weld(Vec3 point) {
    for (long x = cell(point.x() - tolerance); x <= cell(point.x() + tolerance); x++) {
      for (long y = cell(point.y() - tolerance); y <= cell(point.y() + tolerance); y++) {
        for (long z = cell(point.z() - tolerance); z <= cell(point.z() + tolerance); z++) {
          for (Entry entry = cells.get(new Cell(x, y, z)); entry != null; entry = entry.next) {
            if (points.get(entry.number).distanceTo(point) <= tolerance) {
              return entry.number;
            }
          }
        }
      }
    }
    int number = add(point);
    cells.compute(
        new Cell(cell(point.x()), cell(point.y()), cell(point.z())),
        (cell, next) -> new Entry(number, next));
    return number;
  }

  /** Numbers a point that nothing will be welded to. */
  int add(Vec3 point) {
    points.add(point);
    return points.size() - 1;
  }

  Vec3 point(int number) {
    return points.get(number);
  }

  int size() {
    return points.size();
  }

  private long cell(double coordinate) {
    return Math.round(coordinate / (CELL * tolerance));
  }
}
