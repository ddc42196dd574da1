package org.patchbench.ui.files;

import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.patchbench.edit.Workspace;
import org.patchbench.io.Format;
import org.patchbench.io.Formats;
import org.patchbench.io.Loaded;
import org.patchbench.model.Document;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.window.Workbench;

/** Follows what other programs do to the open file: reloads it, or asks if there are edits here. */
final class OutsideChanges {
  /** The file must have been still for this long, so that it is not read half written. */
  private static final int STILL_MILLIS = 300;

  private static final String KEEP = "files.answer.keep";
  private static final String RELOAD = "files.answer.reload";

  private final Workbench bench;
  private final Workspace workspace;
  private final DocumentFile document;
  private final Timer still = new Timer(STILL_MILLIS, event -> check());
  private Optional<Path> watched = Optional.empty();
  private @Nullable FileWatch watch;

  /** The state of the file that was dealt with last, so that each is dealt with once. */
  private @Nullable Origin seen;

  /** A document that counts as modified only because its file has gone or gone bad. */
  private @Nullable Document orphan;

  private OutsideChanges(Workbench bench, DocumentFile document) {
    this.bench = bench;
    this.document = document;
    workspace = bench.workspace();
    still.setRepeats(false);
  }

  static void follow(Workbench bench, DocumentFile document) {
    OutsideChanges changes = new OutsideChanges(bench, document);
    bench.workspace().addListener(change -> changes.watch(bench.workspace().file()));
    bench
        .frame()
        .addWindowListener(
            new WindowAdapter() {
              @Override
              public void windowActivated(WindowEvent event) {
                changes.lookSoon();
              }
            });
    bench.onClosed(() -> changes.watch(Optional.empty()));
    changes.watch(bench.workspace().file());
  }

  private void watch(Optional<Path> file) {
    if (!file.equals(watched)) {
      if (watch != null) {
        watch.close();
      }
      watched = file;
      watch =
          file.map(
                  path ->
                      new FileWatch(
                          path.toAbsolutePath(), () -> SwingUtilities.invokeLater(this::lookSoon)))
              .orElse(null);
    }
  }

  private void lookSoon() {
    if (watched.isPresent()) {
      still.restart();
    }
  }

  @SuppressWarnings("ReferenceEquality") // As in Workspace.isModified.
  private void check() {
    Origin known = document.origin();
    Origin now = known.now();
    if (now.equals(known) && workspace.document() != orphan) {
      seen = now;
    }
    if (watched.isEmpty() || now.equals(seen)) {
      return;
    }
    if (Messages.isAsking() || (workspace.isDrafting() && !bench.frame().isActive())) {
      // The window is activated when the dialog closes or the user comes back.
      return;
    }
    if (workspace.isDrafting()) {
      lookSoon();
      return;
    }
    seen = now;
    boolean edited = workspace.isModified() && workspace.document() != orphan;
    if (!now.exists()) {
      holdOn(edited, Text.of("files.changed.gone", now.name()));
    } else if (!edited || asksToReload(now)) {
      reload(edited);
    } else {
      document.settle(known, null);
    }
  }

  private boolean asksToReload(Origin now) {
    return Messages.ask(
            bench.frame(),
            Text.of("files.changed", now.name()),
            Text.of("files.changed.detail"),
            KEEP,
            RELOAD)
        .equals(RELOAD);
  }

  /** As an undo step, so that a reload can never cost anything. */
  private void reload(boolean edited) {
    Origin now = document.origin().now();
    Path file = Objects.requireNonNull(now.file());
    try {
      Loaded loaded =
          Job.run(
              bench,
              Text.of("files.open.doing", now.name()),
              progress -> Formats.read(file, null, progress));
      // Other formats hold no looks, so those chosen here stay.
      Document fresh =
          Formats.forWriting(file).orElse(null) == Format.DOCUMENT
              ? loaded.document()
              : workspace.document().withShapes(loaded.document().shapes());
      workspace.apply(Text.of("files.answer.reload"), fresh);
      orphan = null;
      document.settle(now, workspace.document());
      bench.status().inform(Text.of("files.changed.reloaded", now.name()));
      document.showWarnings("files.open", now.name(), loaded.warnings());
    } catch (InterruptedIOException e) {
      holdOn(edited, Text.of("files.cancelled"));
    } catch (IOException e) {
      holdOn(edited, Text.of("files.changed.bad", String.valueOf(e.getMessage())));
    }
  }

  /** The window now has the only copy, so it counts as unsaved. */
  private void holdOn(boolean edited, String reason) {
    orphan = edited ? null : workspace.document();
    document.settle(document.origin(), null);
    bench.status().warn(reason);
  }
}
