package org.patchbench.ui.viewport;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.patchbench.geometry.Box;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.Document;

/**
 * A tree of boxes over the visible shapes' control nets, so that hovering costs about the same on
 * any model. An edit refits only the branches above the shapes that it changed.
 */
final class ShapeTree {
  /** Decides which boxes to open, and takes the shapes found. */
  interface Search {
    /** A lower bound on the score of anything in the box; infinite to pass it by. */
    double bound(Box box);

    /** Boxes that cannot score below this are passed by. */
    double best();

    void visit(int shape);
  }

  private Document document = Document.EMPTY;

  /**
   * A binary heap: node n has children 2n and 2n + 1, and the second half are the leaves. Its boxes
   * lie end to end, since chasing objects made a deep search wait for memory.
   */
  private double[] corners = {};

  private int leaves;

  private int[] shapeOfLeaf = {};
  private int[] leafOfShape = {};

  ShapeTree() {
    rebuild();
  }

  private Box box(int node) {
    return new Box(Vec3.of(corners, 6 * node), Vec3.of(corners, 6 * node + 3));
  }

  private void put(int node, Box box) {
    for (int axis = 0; axis < 3; axis++) {
      corners[6 * node + axis] = box.min().get(axis);
      corners[6 * node + 3 + axis] = box.max().get(axis);
    }
  }

  private void refit(int node) {
    put(node, box(2 * node).union(box(2 * node + 1)));
  }

  ShapeTree update(Document next) {
    int[] changed = next.changedSince(document);
    boolean rebuild =
        next.shapes().size() != document.shapes().size()
            || changed.length > Math.max(64, next.shapes().size() / 2);
    document = next;
    if (rebuild) {
      rebuild();
    } else {
      for (int shape : changed) {
        int node = leaves + leafOfShape[shape];
        put(node, boxOf(shape));
        for (node /= 2; node > 0; node /= 2) {
          refit(node);
        }
      }
    }
    return this;
  }

  Box bounds() {
    return box(1);
  }

  private Box boxOf(int shape) {
    return document.shape(shape).hidden() ? Box.EMPTY : document.shape(shape).patch().netBounds();
  }

  private void rebuild() {
    int count = document.shapes().size();
    leaves = Math.max(1, Integer.highestOneBit(Math.max(0, 2 * count - 1)));
    Box[] own = IntStream.range(0, count).mapToObj(this::boxOf).toArray(Box[]::new);
    Vec3[] centers = Arrays.stream(own).map(Box::center).toArray(Vec3[]::new);
    Integer[] order = IntStream.range(0, count).boxed().toArray(Integer[]::new);
    sortSpatially(order, centers, 0, leaves);
    shapeOfLeaf = Arrays.stream(order).mapToInt(Integer::intValue).toArray();
    leafOfShape = new int[count];
    corners = new double[12 * leaves];
    IntStream.range(leaves + count, 2 * leaves).forEach(node -> put(node, Box.EMPTY));
    for (int leaf = 0; leaf < count; leaf++) {
      leafOfShape[shapeOfLeaf[leaf]] = leaf;
      put(leaves + leaf, own[shapeOfLeaf[leaf]]);
    }
    for (int node = leaves - 1; node > 0; node--) {
      refit(node);
    }
  }

  /** Orders a run of leaves along the axis on which they spread most, then each half likewise. */
  private static void sortSpatially(Integer[] order, Vec3[] centers, int from, int width) {
    int to = Math.min(order.length, from + width);
    if (to - from <= 2) {
      return;
    }
    Box spread = Box.EMPTY;
    for (int n = from; n < to; n++) {
      spread = spread.including(centers[order[n]]);
    }
    Vec3 size = spread.max().minus(spread.min());
    int axis = size.x() >= Math.max(size.y(), size.z()) ? 0 : size.y() >= size.z() ? 1 : 2;
    Arrays.sort(order, from, to, Comparator.comparingDouble(shape -> centers[shape].get(axis)));
    sortSpatially(order, centers, from, width / 2);
    sortSpatially(order, centers, from + width / 2, width / 2);
  }

  /**
   * Visits the shapes whose boxes could beat the search's best, the more promising branch first.
   */
  void search(Search search) {
    descend(1, bound(1, search), search);
  }

  private double bound(int node, Search search) {
    Box box = box(node);
    return box.isEmpty() ? Double.POSITIVE_INFINITY : search.bound(box);
  }

  private void descend(int node, double bound, Search search) {
    if (bound == Double.POSITIVE_INFINITY || bound > search.best()) {
      return;
    }
    if (node >= leaves) {
      search.visit(shapeOfLeaf[node - leaves]);
      return;
    }
    double left = bound(2 * node, search);
    double right = bound(2 * node + 1, search);
    int first = left <= right ? 2 * node : 2 * node + 1;
    descend(first, Math.min(left, right), search);
    descend(first ^ 1, Math.max(left, right), search);
  }
}
