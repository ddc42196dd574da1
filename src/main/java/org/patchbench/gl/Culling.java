package org.patchbench.gl;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.patchbench.geometry.Box;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.Document;
import org.patchbench.model.Shape;

/** Finds the shapes that a pane may show, so that a close look at a large model costs little. */
final class Culling {
  /** In panel units: dots and wide lines reach this far beyond their vertices. */
  private static final double MARGIN = 12;

  private Document document = Document.EMPTY;

  /** For each shape, the centre and radius of a ball around it. A hidden one's radius is NaN. */
  private double[] balls = {};

  void update(Document next) {
    balls =
        balls.length == 4 * next.shapes().size()
            ? balls
            : Arrays.copyOf(balls, 4 * next.shapes().size());
    for (int index : next.changedSince(document)) {
      Shape shape = next.shape(index);
      Box box = shape.patch().netBounds();
      Vec3 center = box.center();
      for (int axis = 0; axis < 3; axis++) {
        balls[4 * index + axis] = center.get(axis);
      }
      // A grid that leaves the map's domain also leaves the control net.
      boolean inNet = shape.evaluation().range() == null && shape.evaluation().gridDomain() == null;
      balls[4 * index + 3] =
          shape.hidden() ? Double.NaN : inNet ? box.diagonal() / 2 : Double.POSITIVE_INFINITY;
    }
    document = next;
  }

  /** Ascending. */
  int[] shapesIn(Pane pane) {
    Projection projection = pane.projection();
    return IntStream.range(0, balls.length / 4)
        .filter(
            n ->
                !Double.isNaN(balls[4 * n + 3])
                    && projection.mayShow(
                        new Vec3(balls[4 * n], balls[4 * n + 1], balls[4 * n + 2]),
                        balls[4 * n + 3],
                        MARGIN))
        .toArray();
  }
}
