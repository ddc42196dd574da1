package org.patchbench.ui.tools;

import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.Map;
import org.patchbench.geometry.Vec3;
import org.patchbench.gl.Pane;
import org.patchbench.gl.Projection.Spot;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.viewport.Pointer;

/** A handle along each axis, and a ring that scales along all three. */
final class ScaleGizmo implements Gizmo {
  private static final BigDecimal SNAP_FACTOR = new BigDecimal("0.1");

  @Override
  public String key() {
    return "tools.scale";
  }

  @Override
  public Map<Integer, Path2D> handles(Pane pane, Vec3 center) {
    Map<Integer, Path2D> handles = Gizmo.arms(pane, center);
    handles.put(
        FREE, Gizmo.circle(pane, center, pane.camera().right(), pane.camera().up(), 1.25 * SIZE));
    return handles;
  }

  @Override
  public void paintTip(Graphics2D g, Point2D tip, Point2D direction) {
    g.fill(new Rectangle2D.Double(tip.getX() - 4.5, tip.getY() - 4.5, 9, 9));
  }

  @Override
  public Handling grab(Pointer start, Vec3 center) {
    Spot spot = start.projection().project(center);
    double dx = start.x() - spot.x();
    double dy = start.y() - spot.y();
    return (pointer, axis) -> {
      double free =
          ((pointer.x() - spot.x()) * dx + (pointer.y() - spot.y()) * dy)
              / Math.max(1, dx * dx + dy * dy);
      double factor = pointer.control() ? Transforms.snapped(free, SNAP_FACTOR) : free;
      Vec3 factors =
          axis == FREE ? new Vec3(factor, factor, factor) : new Vec3(1, 1, 1).with(axis, factor);
      return new Step(Transforms.scaling(center, factors), Text.of("tools.scale.step", factor));
    };
  }
}
