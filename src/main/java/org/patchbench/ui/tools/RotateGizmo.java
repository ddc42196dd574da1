package org.patchbench.ui.tools;

import java.awt.geom.Path2D;
import java.math.BigDecimal;
import java.util.Map;
import java.util.TreeMap;
import org.patchbench.geometry.Vec3;
import org.patchbench.gl.Camera;
import org.patchbench.gl.Pane;
import org.patchbench.gl.Projection.Spot;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.viewport.Pointer;

/** A ring around each axis, and an outer one that turns about the line of sight. */
final class RotateGizmo implements Gizmo {
  private static final BigDecimal SNAP_DEGREES = BigDecimal.valueOf(15);

  @Override
  public String key() {
    return "tools.rotate";
  }

  @Override
  public Map<Integer, Path2D> handles(Pane pane, Vec3 center) {
    Map<Integer, Path2D> rings = new TreeMap<>();
    for (int axis = 0; axis < 3; axis++) {
      if (Math.abs(pane.camera().back().get(axis)) > 0.1) {
        rings.put(
            axis,
            Gizmo.circle(
                pane,
                center,
                Vec3.ZERO.with((axis + 1) % 3, 1),
                Vec3.ZERO.with((axis + 2) % 3, 1),
                SIZE));
      }
    }
    rings.put(
        FREE, Gizmo.circle(pane, center, pane.camera().right(), pane.camera().up(), 1.25 * SIZE));
    return rings;
  }

  @Override
  public Handling grab(Pointer start, Vec3 center) {
    Spot spot = start.projection().project(center);
    Camera camera = start.pane().camera();
    return (pointer, handle) -> {
      int axis = handle == FREE ? camera.viewAxis().orElse(FREE) : handle;
      Vec3 about = axis == FREE ? camera.back() : Vec3.ZERO.with(axis, 1);
      double swept =
          Math.atan2(spot.y() - pointer.y(), pointer.x() - spot.x())
              - Math.atan2(spot.y() - start.y(), start.x() - spot.x());
      double free =
          Math.IEEEremainder(Math.toDegrees(about.dot(camera.back()) < 0 ? -swept : swept), 360);
      double degrees = pointer.control() ? Transforms.snapped(free, SNAP_DEGREES) : free;
      return new Step(
          Transforms.rotation(center, about, degrees), Text.of("tools.rotate.step", degrees));
    };
  }
}
