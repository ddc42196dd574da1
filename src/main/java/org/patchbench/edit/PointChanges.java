package org.patchbench.edit;

import java.util.HashMap;
import java.util.Map;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.Document;
import org.patchbench.model.PointRef;
import org.patchbench.model.Shape;

/** Collects new control points, then rebuilds once each shape that they change. */
final class PointChanges {
  private final Document base;
  private final Map<Integer, ControlPoint[]> changed = new HashMap<>();

  PointChanges(Document base) {
    this.base = base;
  }

  void move(PointRef ref, Vec3 position) {
    if (!position.isFinite()) {
      throw new EditException("That would move a point beyond the range of numbers.");
    }
    set(ref, base.point(ref).at(position));
  }

  /** Does nothing to a locked shape. */
  void set(PointRef ref, ControlPoint point) {
    Shape shape = base.shape(ref.shape());
    if (!shape.locked() && !point.equals(base.point(ref))) {
      Patch patch = shape.patch();
      changed
              .computeIfAbsent(ref.shape(), key -> new ControlPoint[patch.pointCount()])[
              ref.i() * patch.vOrder() + ref.j()] =
          point;
    }
  }

  Document document() {
    Document result = base;
    for (Map.Entry<Integer, ControlPoint[]> entry : changed.entrySet()) {
      Shape shape = base.shape(entry.getKey());
      Patch old = shape.patch();
      Patch patch =
          Patch.of(
              old.uOrder(),
              old.vOrder(),
              (i, j) -> {
                ControlPoint point = entry.getValue()[i * old.vOrder() + j];
                return point == null ? old.point(i, j) : point;
              });
      result = result.withShape(entry.getKey(), shape.withPatch(patch));
    }
    return result;
  }
}
