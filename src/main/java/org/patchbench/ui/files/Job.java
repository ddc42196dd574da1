package org.patchbench.ui.files;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.DoubleConsumer;
import javax.swing.JDialog;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.Timer;
import net.miginfocom.swing.MigLayout;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.window.Workbench;

/**
 * A read or a write on a thread of its own. To its caller on the event thread it is a plain call: a
 * slow one shows progress and Cancel in a modal dialog, so the document cannot change meanwhile.
 */
final class Job<T> {
  /** Work that ends within this time is not worth a dialog that flashes by. */
  private static final int QUIET_MILLIS = 250;

  /** A read from a dead network disk ignores interruption, and must not hold the window. */
  private static final int ABANDON_MILLIS = 3000;

  @FunctionalInterface
  interface Work<T> {
    T run(DoubleConsumer progress) throws IOException;
  }

  private final CompletableFuture<T> result = new CompletableFuture<>();
  private final Thread worker;
  private volatile double fraction;

  private Job(Work<T> work) {
    worker =
        new Thread(
            () -> {
              try {
                result.complete(work.run(done -> fraction = done));
              } catch (IOException | RuntimeException | Error failure) {
                result.completeExceptionally(failure);
              }
            },
            "files");
    worker.setDaemon(true);
  }

  /**
   * Empty if the work was cancelled or failed, which the user has then been told. The key gives the
   * words, with {@code KEY.doing} and {@code KEY.failed} taking the name.
   */
  static <T> Optional<T> attempt(Workbench bench, String key, Object name, Work<T> work) {
    try {
      return Optional.of(run(bench, Text.of(key + ".doing", name), work));
    } catch (InterruptedIOException e) {
      bench.status().warn(Text.of("files.cancelled"));
    } catch (IOException e) {
      Messages.error(bench.frame(), Text.of(key + ".failed", name), String.valueOf(e.getMessage()));
    }
    return Optional.empty();
  }

  /** Throws InterruptedIOException if the user cancels. */
  static <T> T run(Workbench bench, String doing, Work<T> work) throws IOException {
    Job<T> job = new Job<>(work);
    job.worker.start();
    try {
      job.worker.join(QUIET_MILLIS);
      if (!job.result.isDone()) {
        job.showProgress(bench.frame(), doing);
      }
      return job.result.get(0, TimeUnit.SECONDS);
    } catch (TimeoutException | InterruptedException e) {
      job.worker.interrupt();
      throw (InterruptedIOException) new InterruptedIOException().initCause(e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      }
      throw new IllegalStateException(doing, e.getCause());
    }
  }

  private void showProgress(JFrame owner, String doing) {
    JDialog dialog = new JDialog(owner, Text.of("files.application"), true);
    JLabel label = Text.plain(new JLabel());
    label.setText(doing);
    JProgressBar bar = new JProgressBar();
    bar.setName("files.progress");
    bar.getAccessibleContext().setAccessibleName(doing);
    Timer abandon = new Timer(ABANDON_MILLIS, event -> dialog.dispose());
    Runnable cancel =
        () -> {
          label.setText(Text.of("files.cancelling"));
          worker.interrupt();
          abandon.start();
        };
    Timer follow =
        new Timer(
            50,
            event -> {
              bar.setIndeterminate(fraction == 0);
              bar.setValue((int) (100 * fraction));
              if (result.isDone()) {
                dialog.dispose();
              }
            });
    JPanel content = new JPanel(new MigLayout("insets 16, wrap, gapy 12", "[360!]"));
    content.add(label, "wmin 0");
    content.add(bar, "growx");
    content.add(Messages.button("files.progress.cancel", cancel), "right");
    Messages.onEscape(dialog, cancel);
    dialog.setContentPane(content);
    dialog.setResizable(false);
    dialog.pack();
    dialog.setLocationRelativeTo(owner);
    follow.start();
    dialog.setVisible(true);
    follow.stop();
    abandon.stop();
  }
}
