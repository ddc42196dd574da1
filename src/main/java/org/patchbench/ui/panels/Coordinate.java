package org.patchbench.ui.panels;

import java.util.Collection;
import org.patchbench.edit.EditException;
import org.patchbench.edit.Move;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.model.Document;
import org.patchbench.model.PointRef;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.window.Workbench;

/** The four numbers of a control point, as the table and the inspector show and edit them. */
enum Coordinate {
  X,
  Y,
  Z,
  WEIGHT;

  String key() {
    return Text.key("panels.point", this);
  }

  double of(ControlPoint point) {
    return this == WEIGHT ? point.weight() : point.position().get(ordinal());
  }

  /** Gives all the points this value, as one undo step. */
  void set(Workbench bench, Collection<PointRef> points, double value) {
    if (this == WEIGHT && !(value > 0)) {
      throw new EditException(Text.of("panels.point.badWeight"));
    }
    Move move = bench.move(points);
    Document changed =
        this == WEIGHT
            ? move.withWeight(value)
            : move.apply(position -> position.with(ordinal(), value));
    bench.workspace().apply(Text.of("panels.point.set", Text.of(key())), changed);
  }
}
