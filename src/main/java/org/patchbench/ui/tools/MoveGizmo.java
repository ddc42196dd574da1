package org.patchbench.ui.tools;

import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.Map;
import java.util.Optional;
import org.patchbench.geometry.Box;
import org.patchbench.geometry.Vec3;
import org.patchbench.gl.Ground;
import org.patchbench.gl.Pane;
import org.patchbench.gl.Projection;
import org.patchbench.gl.Projection.Ray;
import org.patchbench.gl.Projection.Spot;
import org.patchbench.model.Document;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.viewport.Ink;
import org.patchbench.ui.viewport.Pointer;
import org.patchbench.ui.window.Workbench;

/**
 * Arrows along the axes. Dragging a point itself is the same move, with that point as the anchor.
 */
final class MoveGizmo implements Gizmo {
  private final Workbench bench;

  MoveGizmo(Workbench bench) {
    this.bench = bench;
  }

  @Override
  public String key() {
    return "tools.move";
  }

  @Override
  public Map<Integer, Path2D> handles(Pane pane, Vec3 center) {
    return Gizmo.arms(pane, center);
  }

  @Override
  public void paintTip(Graphics2D g, Point2D tip, Point2D direction) {
    g.fill(
        Ink.arrowHead(
            tip.getX() - 6 * direction.getX(),
            tip.getY() - 6 * direction.getY(),
            direction.getX(),
            direction.getY(),
            13));
  }

  @Override
  public Handling grab(Pointer start, Vec3 anchor) {
    Document before = bench.workspace().document();
    Projection projection = start.projection();
    Spot spot = projection.project(anchor);
    return (pointer, axis) -> {
      Vec3 free =
          axis == FREE
              ? projection.unproject(
                  spot.x() + pointer.x() - start.x(), spot.y() + pointer.y() - start.y(), anchor)
              : anchor.with(
                  axis,
                  anchor.get(axis) + along(axis, anchor, pointer) - along(axis, anchor, start));
      Vec3 goal = pointer.control() ? snap(free, anchor, axis, pointer, before) : free;
      Vec3 shift = goal.minus(anchor);
      return new Step(
          point -> moved(point, anchor, goal),
          Text.of(
              "tools.move.step",
              Text.number(shift.x()),
              Text.number(shift.y()),
              Text.number(shift.z())));
    };
  }

  /** Coordinates shared with the anchor land on the goal's exactly, which a sum would round. */
  static Vec3 moved(Vec3 point, Vec3 anchor, Vec3 goal) {
    Vec3 result = point.plus(goal.minus(anchor));
    for (int axis = 0; axis < 3; axis++) {
      result = point.get(axis) == anchor.get(axis) ? result.with(axis, goal.get(axis)) : result;
    }
    return result;
  }

  /** How far from the anchor the axis passes under the cursor's foot on its picture. */
  private static double along(int axis, Vec3 anchor, Pointer pointer) {
    Projection projection = pointer.projection();
    Spot from = projection.project(anchor);
    Vec3 unit = Vec3.ZERO.with(axis, 1);
    Spot to = projection.project(anchor.plus(unit.times(projection.unitsPerPixel(from.depth()))));
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    double squared = dx * dx + dy * dy;
    // Seen nearly end on, a pixel would throw the point far away.
    if (squared < 0.003) {
      return 0;
    }
    double t = ((pointer.x() - from.x()) * dx + (pointer.y() - from.y()) * dy) / squared;
    Ray ray = projection.ray(from.x() + t * dx, from.y() + t * dy, Box.EMPTY);
    Vec3 across = unit.cross(ray.direction());
    double distance =
        ray.origin().minus(anchor).cross(ray.direction()).dot(across) / across.dot(across);
    return Double.isFinite(distance) ? distance : 0;
  }

  /** To a control point near the cursor that is not moving itself, or else to the grid. */
  private Vec3 snap(Vec3 free, Vec3 anchor, int axis, Pointer pointer, Document before) {
    Document now = bench.workspace().document();
    Optional<Vec3> target =
        bench
            .viewport()
            .picker()
            .pointNear(
                pointer,
                point ->
                    now.point(point).equals(before.point(point))
                        && !bench.workspace().selection().points().contains(point))
            .map(point -> now.point(point).position())
            .filter(position -> !position.equals(anchor));
    if (target.isPresent()) {
      return axis == FREE ? target.get() : anchor.with(axis, target.get().get(axis));
    }
    Vec3 onGrid = free;
    for (int n = 0; n < 3; n++) {
      if (axis == FREE ? pointer.pane().camera().viewAxis().orElse(FREE) != n : axis == n) {
        onGrid =
            onGrid.with(
                n, Transforms.snapped(free.get(n), Ground.spacing(pointer.pane().camera())));
      }
    }
    return onGrid;
  }
}
