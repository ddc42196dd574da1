package org.patchbench.ui.modelling;

import org.patchbench.edit.Direction;
import org.patchbench.edit.Loops;
import org.patchbench.edit.Selection;
import org.patchbench.edit.Selections;
import org.patchbench.edit.Snapshot;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.window.Workbench;

/** The commands of the Select menu. */
enum SelectCommand {
  ALL,
  NONE,
  INVERT,
  ROW,
  COLUMN,
  BOUNDARY,
  ROW_LOOP,
  COLUMN_LOOP,
  SHAPES,
  CONNECTED;

  String key() {
    return Text.key("modelling.select", this);
  }

  void run(Workbench bench) {
    Snapshot state = bench.workspace().snapshot();
    ModellingFeature.requireSelection(bench, key());
    bench
        .workspace()
        .select(
            switch (this) {
              case ALL -> Selections.all(state.document());
              case NONE -> Selection.NONE;
              case INVERT -> Selections.invert(state);
              case ROW -> Selections.rows(state);
              case COLUMN -> Selections.columns(state);
              case BOUNDARY -> Selections.boundaries(state);
              case ROW_LOOP -> Loops.through(state, Direction.V, bench.pointIndex());
              case COLUMN_LOOP -> Loops.through(state, Direction.U, bench.pointIndex());
              case SHAPES -> Selections.wholeShapes(state);
              case CONNECTED -> Selections.connected(state, bench.pointIndex());
            });
  }
}
