package org.patchbench.edit;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.patchbench.model.Document;

/** The open document with its selection, its history and its file. For use from one thread. */
public final class Workspace {
  /** What happened, as listeners hear of it. */
  public enum Change {
    /** Another document took the place of this one. */
    OPENED,
    /** The document changed, and the selection may have. */
    EDITED,
    SELECTED,
    /** Only the history or the saved state changed. */
    RECORDED
  }

  @FunctionalInterface
  public interface Listener {
    void changed(Change change);
  }

  private record Step(String label, Snapshot snapshot) {}

  private final List<Listener> listeners = new CopyOnWriteArrayList<>();
  private final Deque<Step> undoable = new ArrayDeque<>();
  private final Deque<Step> redoable = new ArrayDeque<>();
  private Snapshot current = new Snapshot(Document.EMPTY, Selection.NONE);
  private @Nullable Document saved = Document.EMPTY;
  private @Nullable Path file;
  private @Nullable Draft draft;

  public Snapshot snapshot() {
    return current;
  }

  public Document document() {
    return current.document();
  }

  public Selection selection() {
    return current.selection();
  }

  /** The file that the document came from or was last saved to. */
  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  @SuppressWarnings("ReferenceEquality") // Undo brings the saved object itself back.
  public boolean isModified() {
    return document() != saved;
  }

  /** Whether a gesture or a preview is showing a document that is not in the history yet. */
  public boolean isDrafting() {
    return draft != null;
  }

  public void addListener(Listener listener) {
    listeners.add(listener);
  }

  public void removeListener(Listener listener) {
    listeners.remove(listener);
  }

  /** Starts afresh on a document, with no history. */
  public void open(Document document, @Nullable Path source) {
    draft = null;
    undoable.clear();
    redoable.clear();
    file = source;
    saved = document;
    show(new Snapshot(document, Selection.NONE), Change.OPENED);
  }

  /** Notes which document the file now holds: null when that is none in the history. */
  public void markSaved(@Nullable Document document, @Nullable Path target) {
    saved = document;
    file = target;
    show(current, Change.RECORDED);
  }

  public void select(Selection selection) {
    if (!selection.equals(selection())) {
      show(new Snapshot(document(), selection), Change.SELECTED);
    }
  }

  /** Makes one undo step, or none if nothing changed. */
  public void apply(String label, Document document) {
    apply(label, current.with(document));
  }

  public void apply(String label, Snapshot result) {
    Draft step = begin(label);
    step.update(result);
    step.commit();
  }

  /** Starts a gesture or a preview. One that is still open is committed first. */
  public Draft begin(String label) {
    if (draft != null) {
      draft.commit();
    }
    draft = new Draft(label, current);
    return draft;
  }

  public Optional<String> undoLabel() {
    return Optional.ofNullable(undoable.peek()).map(Step::label);
  }

  public Optional<String> redoLabel() {
    return Optional.ofNullable(redoable.peek()).map(Step::label);
  }

  /** Takes back the last step; during a draft, takes back the draft. */
  public void undo() {
    travel(undoable, redoable);
  }

  public void redo() {
    travel(redoable, undoable);
  }

  private void travel(Deque<Step> from, Deque<Step> to) {
    if (draft != null) {
      draft.cancel();
    } else if (!from.isEmpty()) {
      Step step = from.pop();
      to.push(new Step(step.label(), current));
      show(step.snapshot(), Change.EDITED);
    }
  }

  private void show(Snapshot snapshot, Change change) {
    current = snapshot;
    listeners.forEach(listener -> listener.changed(change));
  }

  /**
   * An edit in progress. Every update is shown at once, and together they become one undo step, or
   * none if cancelled. Once it is over, for whatever reason, its methods do nothing.
   */
  public final class Draft {
    private final String label;
    private final Snapshot base;

    private Draft(String label, Snapshot base) {
      this.label = label;
      this.base = base;
    }

    /** The state before the edit, which each update should be computed from. */
    public Snapshot base() {
      return base;
    }

    public boolean isOpen() {
      return draft == this;
    }

    public void update(Document document) {
      update(base.with(document));
    }

    public void update(Snapshot snapshot) {
      if (isOpen()) {
        show(snapshot, Change.EDITED);
      }
    }

    public void commit() {
      if (!isOpen()) {
        return;
      }
      draft = null;
      if (document().equals(base.document())) {
        show(current.with(base.document()), Change.EDITED);
      } else {
        undoable.push(new Step(label, base));
        redoable.clear();
        show(current, Change.RECORDED);
      }
    }

    public void cancel() {
      if (isOpen()) {
        draft = null;
        show(base, Change.EDITED);
      }
    }
  }
}
