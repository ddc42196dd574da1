package org.patchbench.ui.modelling;

import java.util.stream.IntStream;
import org.patchbench.edit.EditException;
import org.patchbench.edit.PointEdits;
import org.patchbench.edit.Reparametrise;
import org.patchbench.edit.Selection;
import org.patchbench.edit.Shapes;
import org.patchbench.edit.Snapshot;
import org.patchbench.model.Document;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.window.Workbench;

/** The edits without options, which apply at once. */
enum DirectEdit {
  DELETE,
  FLATTEN,
  FLIP,
  SWAP,
  HIDE,
  SHOW_ALL,
  LOCK,
  UNLOCK_ALL,
  REMOVE_BACKDROP;

  String key() {
    return Text.key("modelling", this);
  }

  void run(Workbench bench) {
    ModellingFeature.requireSelection(bench, key());
    Snapshot state = bench.workspace().snapshot();
    Document document = state.document();
    Snapshot result =
        switch (this) {
          case DELETE -> Shapes.delete(state);
          case FLATTEN -> new PointEdits(state, bench.moveOptions(), bench.pointIndex()).flatten();
          case FLIP -> Reparametrise.flip(state);
          case SWAP -> Reparametrise.swap(state);
          case HIDE ->
              new Snapshot(
                  Shapes.setHidden(state, state.selection().shapes(), true).document(),
                  Selection.NONE);
          case SHOW_ALL -> Shapes.showAll(state);
          case LOCK ->
              new Snapshot(
                  Shapes.setLocked(state, state.selection().shapes(), true).document(),
                  Selection.NONE);
          case UNLOCK_ALL ->
              Shapes.setLocked(
                  state, IntStream.range(0, document.shapes().size()).boxed().toList(), false);
          case REMOVE_BACKDROP -> state.with(document.withBackdrop(null));
        };
    if (result.document().equals(document)) {
      throw new EditException(Text.find(key() + ".nothing").orElse(Text.of("modelling.nothing")));
    }
    bench.workspace().apply(Text.of(key()), result);
    if (Text.find(key() + ".done").isPresent()) {
      bench
          .status()
          .inform(
              Text.of(
                  key() + ".done",
                  Counts.of(
                      Selected.shapes(state).stream()
                          .filter(shape -> this == HIDE || !shape.locked())
                          .toList())));
    }
  }
}
