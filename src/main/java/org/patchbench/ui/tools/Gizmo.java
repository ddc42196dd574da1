package org.patchbench.ui.tools;

import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.patchbench.geometry.Vec3;
import org.patchbench.gl.Pane;
import org.patchbench.gl.Projection;
import org.patchbench.ui.viewport.Ink;
import org.patchbench.ui.viewport.Pointer;

/** The handles around the selection's centre, and what dragging one of them does. */
interface Gizmo {
  /** In panel units. */
  double SIZE = 64;

  /** In panel units: how close the cursor must come to a handle. */
  double REACH = 6;

  /** The handle that belongs to no axis. */
  int FREE = 3;

  /** One step of a drag, and how the status bar describes it. */
  record Step(UnaryOperator<Vec3> transform, String description) {}

  /** Follows the mouse from where a handle was grabbed. */
  @FunctionalInterface
  interface Handling {
    /** {@code axis} is 0, 1, 2 or {@link #FREE}; the keys X, Y and Z change it during the drag. */
    Step at(Pointer pointer, int axis);
  }

  /** The key of the tool's command and texts. */
  String key();

  /** The lines that can be grabbed, by handle. Axes seen end on have none. */
  Map<Integer, Path2D> handles(Pane pane, Vec3 center);

  /** Draws what stands at the end of a handle's line. */
  default void paintTip(Graphics2D g, Point2D tip, Point2D direction) {}

  Handling grab(Pointer start, Vec3 center);

  /** One line along each axis, clear of the centre so that a point there can still be grabbed. */
  static Map<Integer, Path2D> arms(Pane pane, Vec3 center) {
    Projection projection = pane.projection();
    double length = SIZE * projection.unitsPerPixel(projection.project(center).depth());
    Map<Integer, Path2D> arms = new TreeMap<>();
    for (int axis = 0; axis < 3; axis++) {
      Vec3 arm = Vec3.ZERO.with(axis, length);
      Path2D line = Ink.path(projection, List.of(center.plus(arm.times(0.24)), center.plus(arm)));
      if (Math.hypot(line.getBounds2D().getWidth(), line.getBounds2D().getHeight()) > SIZE / 5) {
        arms.put(axis, line);
      }
    }
    return arms;
  }

  /** A circle around the centre, in the plane of two unit vectors, sized in panel units. */
  static Path2D circle(Pane pane, Vec3 center, Vec3 a, Vec3 b, double size) {
    Projection projection = pane.projection();
    double radius = size * projection.unitsPerPixel(projection.project(center).depth());
    return Ink.path(
        projection,
        IntStream.rangeClosed(0, 64)
            .mapToObj(
                n ->
                    center
                        .plus(a.times(radius * Math.cos(n * Math.PI / 32)))
                        .plus(b.times(radius * Math.sin(n * Math.PI / 32))))
            .toList());
  }
}
