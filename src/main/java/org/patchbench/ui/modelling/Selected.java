package org.patchbench.ui.modelling;

import java.util.List;
import org.patchbench.edit.Snapshot;
import org.patchbench.geometry.Box;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.Shape;

/** What the selection holds, and where it lies. */
final class Selected {
  private Selected() {}

  static List<Shape> shapes(Snapshot state) {
    return state.selection().shapes().stream().map(state.document()::shape).toList();
  }

  static List<Vec3> positions(Snapshot state) {
    return state.selection().points().stream()
        .map(point -> state.document().point(point).position())
        .toList();
  }

  /** Around the selected points, or around the selected shapes if those are locked or hidden. */
  static Box box(Snapshot state) {
    return state.selection().points().isEmpty()
        ? state.selection().shapes().stream()
            .map(n -> state.document().shape(n).patch().netBounds())
            .reduce(Box.EMPTY, Box::union)
        : boxAround(positions(state));
  }

  static Box boxAround(List<Vec3> points) {
    return points.stream().reduce(Box.EMPTY, Box::including, Box::union);
  }
}
