package org.patchbench.ui.modelling;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.patchbench.geometry.Box;
import org.patchbench.geometry.Vec3;
import org.patchbench.gl.Camera;
import org.patchbench.gl.Ground;
import org.patchbench.gl.Projection;
import org.patchbench.model.Document;
import org.patchbench.model.PointRef;
import org.patchbench.model.Shape;
import org.patchbench.ui.tools.Transforms;
import org.patchbench.ui.viewport.Picker;
import org.patchbench.ui.viewport.Pointer;
import org.patchbench.ui.window.Workbench;

/**
 * Where a click puts a point of a new curve.
 *
 * @param axis the coordinate axis that it snapped onto
 */
record CurveSnap(Vec3 position, @Nullable Axis axis) {
  /** What the user draws on. */
  enum Sheet {
    /** The coordinate plane that faces the view most, which keeps a profile fit for revolving. */
    AXES,
    VIEW
  }

  /** In panel units: how near an axis must be to take the point. */
  private static final double REACH = 7;

  /**
   * The sheet passes through the last point, or at first through the origin.
   *
   * @param earlierShapes how many shapes were there before this curve
   */
  static CurveSnap at(
      Workbench bench, Pointer pointer, Sheet sheet, List<Vec3> drawn, int earlierShapes) {
    Projection projection = pointer.projection();
    if (drawn.size() > 2
        && projection.project(drawn.get(0)).distanceTo(pointer.x(), pointer.y()) <= REACH) {
      return new CurveSnap(drawn.get(0), null);
    }
    Document document = bench.workspace().document();
    Vec3 free = onSheet(pointer, sheet, drawn.isEmpty() ? Vec3.ZERO : drawn.get(drawn.size() - 1));
    Picker picker = bench.viewport().picker();
    Predicate<PointRef> attracts =
        point ->
            point.shape() < earlierShapes && (pointer.control() || isCurveEnd(document, point));
    // In an axis view, points line up behind each other; the one in the sheet keeps the curve flat.
    int depth = Axis.nearest(pointer.pane().camera().back()).index();
    Optional<PointRef> taken =
        picker
            .pointNear(
                pointer,
                attracts.and(
                    point -> document.point(point).position().get(depth) == free.get(depth)))
            .or(() -> picker.pointNear(pointer, attracts));
    if (taken.isPresent()) {
      return new CurveSnap(document.point(taken.get()).position(), null);
    }
    double reach = REACH * projection.unitsPerPixel(projection.project(free).depth());
    if (free.length() <= reach) {
      return new CurveSnap(Vec3.ZERO, Axis.Z);
    }
    Axis axis = Axis.nearest(free);
    Vec3 foot = Vec3.ZERO.with(axis.index(), free.get(axis.index()));
    return foot.distanceTo(free) <= reach ? new CurveSnap(foot, axis) : new CurveSnap(free, null);
  }

  private static boolean isCurveEnd(Document document, PointRef point) {
    Shape shape = document.shape(point.shape());
    return shape.isCurve() && (point.i() == 0 || point.i() == shape.patch().uOrder() - 1);
  }

  private static Vec3 onSheet(Pointer pointer, Sheet sheet, Vec3 anchor) {
    Camera camera = pointer.pane().camera();
    Vec3 point = pointer.projection().unproject(pointer.x(), pointer.y(), anchor);
    int across =
        sheet == Sheet.AXES ? Axis.nearest(camera.back()).index() : camera.viewAxis().orElse(-1);
    if (across >= 0) {
      Vec3 sight = pointer.projection().ray(pointer.x(), pointer.y(), Box.EMPTY).direction();
      Vec3 met =
          point.plus(sight.times((anchor.get(across) - point.get(across)) / sight.get(across)));
      point = (met.isFinite() ? met : point).with(across, anchor.get(across));
    }
    for (int axis = 0; pointer.control() && axis < 3; axis++) {
      point =
          axis == across
              ? point
              : point.with(axis, Transforms.snapped(point.get(axis), Ground.spacing(camera)));
    }
    return point;
  }
}
