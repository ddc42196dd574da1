package org.patchbench.ui.files;

import java.io.IOException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.patchbench.edit.Workspace;
import org.patchbench.model.Document;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.window.Workbench;

/** Keeps a copy of the document on disk for as long as it has changes that are not saved. */
final class Autosave {
  /** From the first change to the copy. Later changes do not put it off. */
  private static final int DELAY_MILLIS = 1500;

  /** A huge document waits this many times as long as its copy took, to leave the cores free. */
  private static final int REST_FACTOR = 3;

  private static final int FAREWELL_SECONDS = 10;

  private record Unsaved(Document document, Origin origin) {}

  private final Workbench bench;
  private final DocumentFile file;
  private final Timer delay = new Timer(DELAY_MILLIS, event -> store());
  private final Thread onShutdown = new Thread(this::bringUpToDate, "last autosave");
  private final ExecutorService disk =
      Executors.newSingleThreadExecutor(
          job -> {
            Thread thread = new Thread(job, "autosave");
            thread.setDaemon(true);
            return thread;
          });

  /** What the disk should hold. */
  private volatile @Nullable Unsaved wanted;

  // Guarded by this object, which the event thread must not wait for.
  private @Nullable Unsaved stored;
  private @Nullable RecoveryFolder folder;

  Autosave(Workbench bench, DocumentFile file) {
    this.bench = bench;
    this.file = file;
    delay.setRepeats(false);
    bench
        .workspace()
        .addListener(
            change -> {
              if (change != Workspace.Change.SELECTED) {
                follow();
              }
            });
    // Logging out and Ctrl+C end the process with no question asked.
    Runtime.getRuntime().addShutdownHook(onShutdown);
    bench.onClosed(this::close);
  }

  /** Takes note of the document as it is now. */
  void follow() {
    if (disk.isShutdown()) {
      return;
    }
    if (bench.workspace().isModified()) {
      wanted = new Unsaved(bench.viewport().documentWithCamera(), file.origin());
      delay.start();
    } else if (wanted != null) {
      wanted = null;
      store();
    }
  }

  /** Carries on in the folder that the open document was recovered from, so it is never without. */
  void adopt(RecoveryFolder recovered) {
    disk.execute(
        () -> {
          synchronized (this) {
            forget();
            folder = recovered;
          }
        });
  }

  private void store() {
    delay.stop();
    disk.execute(
        () -> {
          long began = System.nanoTime();
          bringUpToDate();
          long rest = REST_FACTOR * TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - began);
          SwingUtilities.invokeLater(
              () -> delay.setInitialDelay((int) Math.max(DELAY_MILLIS, rest)));
        });
  }

  @SuppressWarnings("ReferenceEquality") // Comparing documents would take as long as writing one.
  private synchronized void bringUpToDate() {
    Unsaved now = wanted;
    try {
      if (now == null) {
        forget();
      } else if (now != stored) {
        if (folder == null || !folder.exists()) {
          forget();
          folder = RecoveryFolder.create(RecoveryFolder.root(bench.settings()));
        }
        folder.write(now.document(), now.origin());
        stored = now;
      }
    } catch (IOException e) {
      SwingUtilities.invokeLater(
          () ->
              bench
                  .status()
                  .warn(Text.of("recovery.autosave.failed", String.valueOf(e.getMessage()))));
    }
  }

  private synchronized void forget() {
    if (folder != null) {
      folder.delete();
    }
    folder = null;
    stored = null;
  }

  /** The window closes only once its document is saved or given up. */
  private void close() {
    wanted = null;
    store();
    disk.shutdown();
    try {
      disk.awaitTermination(FAREWELL_SECONDS, TimeUnit.SECONDS);
      Runtime.getRuntime().removeShutdownHook(onShutdown);
    } catch (InterruptedException | IllegalStateException e) {
      // The process is ending already, and the hook does the rest.
    }
  }
}
