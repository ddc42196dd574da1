package org.patchbench.ui.modelling;

import java.awt.Component;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.patchbench.edit.EditException;
import org.patchbench.edit.Snapshot;
import org.patchbench.edit.Workspace;
import org.patchbench.gl.Camera;
import org.patchbench.ui.kit.Latest;
import org.patchbench.ui.viewport.ViewState;
import org.patchbench.ui.window.Workbench;

/**
 * One use of an operation: its panel, and the draft that shows its result. It lasts exactly as long
 * as the draft, whatever ends that.
 */
final class Preview implements Workspace.Listener {
  /** The operation's result, or else the unchanged state with the reason as its figures. */
  private record Attempt(Operation.Result result, boolean refused) {}

  private final Workbench bench;
  private final Operation operation;
  private final Runnable whenOver;
  private final Workspace.Draft draft;
  private final Operation.Edit edit;
  private final OptionsPanel panel;
  private final Latest worker = new Latest("preview");
  private Snapshot base;
  private Attempt shown;
  private boolean stale;
  private boolean applying;
  private final Camera cameraBefore;
  private @Nullable Camera cameraRevealing;

  /** Begins the draft. {@code whenOver} runs once, after it was applied or cancelled. */
  Preview(Workbench bench, Operation operation, Runnable whenOver) {
    this.bench = bench;
    this.operation = operation;
    this.whenOver = whenOver;
    draft = bench.workspace().begin(OptionsPanel.title(operation.key()));
    base = draft.base();
    cameraBefore = bench.viewport().view().destination();
    shown = new Attempt(Operation.Result.of(base), true);
    Options options = new Options();
    edit = operation.prepare(bench, options);
    panel = new OptionsPanel(operation.key(), options.form(), this::apply, this::cancel);
    options.onChange(this::update);
  }

  /** Shows the panel and the first result. */
  void start() {
    bench.workspace().addListener(this);
    bench.viewport().addFloating(panel);
    bench.status().clearMessage();
    if (!panel.focusFirstField()) {
      bench.viewport().requestFocusInWindow();
    }
    update();
  }

  /** Waits for the present event to end, since replacing a field's text empties it on the way. */
  void update() {
    if (!stale) {
      stale = true;
      SwingUtilities.invokeLater(
          () -> {
            stale = false;
            Snapshot state = base;
            worker.submit(() -> attempt(state), this::show);
          });
    }
  }

  /** Applies the options as they are now, as soon as their result is there. */
  void apply() {
    applying = stale || worker.isBehind();
    if (!applying && !shown.refused() && draft.isOpen()) {
      draft.commit();
      reveal();
    }
  }

  /** Ends at once, keeping what is shown. */
  void finish() {
    draft.commit();
  }

  /** Also takes back the preview's own change of view, unless the user has moved on from it. */
  void cancel() {
    ViewState view = bench.viewport().view();
    if (operation.creates()
        && view.destination().equals(cameraRevealing)
        && !cameraBefore.equals(cameraRevealing)) {
      view.flyTo(cameraBefore);
    }
    draft.cancel();
  }

  private Attempt attempt(Snapshot state) {
    try {
      return new Attempt(edit.apply(state), false);
    } catch (EditException | IllegalArgumentException refusal) {
      return new Attempt(new Operation.Result(state, String.valueOf(refusal.getMessage())), true);
    }
  }

  private void show(Attempt attempt) {
    shown = attempt;
    draft.update(attempt.refused() ? base : attempt.result().snapshot());
    panel.say(attempt.result().figures(), attempt.refused());
    if (cameraRevealing == null && !attempt.refused()) {
      reveal();
      cameraRevealing = bench.viewport().view().destination();
    }
    if (applying) {
      apply();
    }
  }

  private void reveal() {
    if (operation.creates()) {
      Reveal.selection(bench);
    }
  }

  @Override
  public void changed(Workspace.Change change) {
    if (!draft.isOpen()) {
      close();
    } else if (change == Workspace.Change.SELECTED
        && bench.workspace().document().equals(base.document())) {
      // With nothing previewed, the user is putting the selection right.
      base = bench.workspace().snapshot();
      update();
    }
  }

  private void close() {
    bench.workspace().removeListener(this);
    worker.close();
    Component focused = bench.frame().getMostRecentFocusOwner();
    if (focused == null || SwingUtilities.isDescendingFrom(focused, panel)) {
      bench.viewport().requestFocusInWindow();
    }
    bench.viewport().removeFloating(panel);
    whenOver.run();
  }
}
