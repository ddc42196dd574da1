package org.patchbench.model;

import java.util.List;
import org.patchbench.geometry.Patch;

/** Names one boundary of one patch in a document. */
public record Edge(int shape, Side side) implements Comparable<Edge> {
  /** The four edges of a patch. */
  public static List<Edge> of(int shape) {
    return List.of(
        new Edge(shape, Side.U0),
        new Edge(shape, Side.U1),
        new Edge(shape, Side.V0),
        new Edge(shape, Side.V1));
  }

  /** Control point {@code along} of the row that lies {@code inward} rows from the edge. */
  public PointRef point(Document document, int inward, int along) {
    int across = side.isFar() ? side.depth(document.shape(shape).patch()) - 1 - inward : inward;
    return side.isRow() ? new PointRef(shape, across, along) : new PointRef(shape, along, across);
  }

  public Patch curve(Document document) {
    Patch patch = document.shape(shape).patch();
    int across = side.isFar() ? side.depth(patch) - 1 : 0;
    return Patch.of(
        side.order(patch),
        1,
        (i, j) -> side.isRow() ? patch.point(across, i) : patch.point(i, across));
  }

  @Override
  public int compareTo(Edge other) {
    return shape == other.shape ? side.compareTo(other.side) : Integer.compare(shape, other.shape);
  }
}
