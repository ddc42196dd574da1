package org.patchbench.ui.modelling;

import org.patchbench.edit.Direction;
import org.patchbench.edit.PointEdits;
import org.patchbench.edit.Snapshot;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.Document;
import org.patchbench.model.PointRef;

/**
 * The directions that a control point has of its own: the surface's normal, and the legs of the
 * net.
 */
enum Track {
  NORMAL,
  U,
  V;

  /** A unit vector, or zero where there is no such direction. */
  Vec3 at(Document document, PointRef point) {
    return this == NORMAL
        ? PointEdits.normal(document, point)
        : PointEdits.leg(document, point, direction(), true);
  }

  Snapshot slide(PointEdits edits, double distance) {
    return this == NORMAL ? edits.alongNormal(distance) : edits.alongNet(direction(), distance);
  }

  /** Also the key that chooses it. */
  char letter() {
    return name().charAt(0);
  }

  private Direction direction() {
    return this == U ? Direction.U : Direction.V;
  }
}
