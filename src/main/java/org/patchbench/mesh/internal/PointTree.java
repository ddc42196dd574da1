package org.patchbench.mesh.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.patchbench.geometry.Box;
import org.patchbench.geometry.Vec3;

/** A k-d tree of distinct, numbered points, for finding those in a box. */
final class PointTree {
  private static final int LEAF_SIZE = 8;

  private final Box bounds;
  private final int[] leaf;
  private final List<PointTree> children;

  PointTree(int[] numbers, IntFunction<Vec3> points) {
    Box box = Box.EMPTY;
    for (int number : numbers) {
      box = box.including(points.apply(number));
    }
    bounds = box;
    if (numbers.length <= LEAF_SIZE) {
      leaf = numbers;
      children = List.of();
      return;
    }
    Vec3 extent = box.max().minus(box.min());
    int axis =
        extent.x() >= Math.max(extent.y(), extent.z()) ? 0 : extent.y() >= extent.z() ? 1 : 2;
    double middle = box.center().get(axis);
    IntPredicate below = number -> points.apply(number).get(axis) < middle;
    leaf = new int[0];
    children =
        List.of(
            new PointTree(Arrays.stream(numbers).filter(below).toArray(), points),
            new PointTree(Arrays.stream(numbers).filter(below.negate()).toArray(), points));
  }

  /** Visits every point within {@code margin} of the box, and a few of their neighbours. */
  void near(Box box, double margin, IntConsumer visitor) {
    if (bounds.touches(box, margin)) {
      for (int number : leaf) {
        visitor.accept(number);
      }
      for (PointTree child : children) {
        child.near(box, margin, visitor);
      }
    }
  }
}
