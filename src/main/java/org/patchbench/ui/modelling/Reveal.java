package org.patchbench.ui.modelling;

import java.awt.Rectangle;
import java.util.List;
import org.patchbench.geometry.Box;
import org.patchbench.geometry.Vec3;
import org.patchbench.gl.Projection;
import org.patchbench.model.internal.Framing;
import org.patchbench.ui.viewport.Viewport;
import org.patchbench.ui.window.Workbench;

/** Brings new shapes into view. */
final class Reveal {
  /** In panel units: shapes that look smaller than this would be missed. */
  private static final double SPECK = 12;

  /** Shapes of at least this fraction of the model's size are framed together with it. */
  private static final double COMPARABLE = 0.2;

  private Reveal() {}

  /** Leaves the camera alone if all of the selection can be seen already. */
  static void selection(Workbench bench) {
    Viewport viewport = bench.viewport();
    List<Vec3> points = Selected.positions(bench.workspace().snapshot());
    if (points.isEmpty()) {
      return;
    }
    Rectangle bounds = viewport.panes().get(0).bounds();
    Projection projection = new Projection(viewport.view().destination(), bounds);
    Box box = Selected.boxAround(points);
    boolean inside =
        points.stream()
            .map(projection::project)
            .allMatch(
                spot -> projection.isInFront(spot.depth()) && bounds.contains(spot.x(), spot.y()));
    if (!inside
        || box.diagonal()
            < SPECK * projection.unitsPerPixel(projection.project(box.center()).depth())) {
      boolean comparable = box.diagonal() >= COMPARABLE * viewport.picker().bounds().diagonal();
      viewport.frame(comparable ? Framing.visiblePoints(bench.workspace().document()) : points);
    }
  }
}
