package org.patchbench.ui.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.patchbench.compare.Comparison;
import org.patchbench.compare.Quantity;
import org.patchbench.compare.Report;
import org.patchbench.edit.Workspace;
import org.patchbench.gl.DiffShading;
import org.patchbench.model.Document;
import org.patchbench.ui.window.Workbench;

/**
 * The comparison of the open document, kept up to date from the first picture on. After each run it
 * rests for longer than it worked, so a small model's figures follow every step of a drag, and a
 * large model's never take much from it.
 */
@SuppressWarnings(
    "ReferenceEquality") // Comparing documents by value would cost as much as the model is large.
final class LiveComparison {
  private static final int REST_PER_WORK = 3;
  private static final int MAX_REST_MILLIS = 1000;

  /** Figures that are behind for less than this are not worth a flicker. */
  private static final int LAG_MILLIS = 400;

  /** A first comparison of no more vertices than this is timed several times. */
  private static final int FEW_VERTICES = 20_000;

  private static final int TIMINGS = 4;

  private final Workspace workspace;
  private final DriverThread driver;
  private final List<Runnable> listeners = new ArrayList<>();
  private final Timer rest = new Timer(0, event -> start());
  private final Timer lag = new Timer(LAG_MILLIS, event -> setLagging());
  private volatile Document wanted = Document.EMPTY;
  private volatile @Nullable Document compared;
  private @Nullable Report report;
  private @Nullable String failure;
  private Quantity quantity = Quantity.POSITION;
  private int opened;
  private boolean pictureIsUp;
  private boolean running;

  private boolean lagging;

  LiveComparison(Workbench bench, DriverThread driver) {
    this.workspace = bench.workspace();
    this.driver = driver;
    rest.setRepeats(false);
    lag.setRepeats(false);
    workspace.addListener(this::follow);
    bench
        .viewport()
        .addOverlay(
            (g, pane) -> {
              driver.noteFrame();
              if (!pictureIsUp) {
                pictureIsUp = true;
                SwingUtilities.invokeLater(this::start);
              }
            });
    addListener(bench.commands()::refresh);
    bench.onClosed(
        () -> {
          rest.stop();
          lag.stop();
        });
  }

  /** Hears of new figures, of their falling behind, and of another quantity. */
  void addListener(Runnable listener) {
    listeners.add(listener);
  }

  /** The newest figures for this file, which may be behind its edits. */
  Optional<Report> report() {
    return Optional.ofNullable(report);
  }

  /** Why there are no figures, where that is not a matter of waiting. */
  Optional<String> failure() {
    return Optional.ofNullable(failure);
  }

  /** May be asked on any thread. */
  boolean isBehind() {
    return compared != wanted;
  }

  /** Whether the figures have been behind for long enough to say so. */
  boolean isLagging() {
    return lagging;
  }

  /** Whether the figures are for less than the document, which is too large to be drawn in full. */
  boolean isReduced() {
    return report != null && report.document() != compared;
  }

  /** The one that the Diff view, the charts and the worst vertex are about. */
  Quantity quantity() {
    return quantity;
  }

  void setQuantity(Quantity value) {
    if (value != quantity) {
      quantity = value;
      changed();
    }
  }

  private void follow(Workspace.Change change) {
    if (change == Workspace.Change.OPENED) {
      opened++;
      report = null;
      compared = null;
      changed();
    } else if (workspace.document() == wanted) {
      return;
    }
    wanted = workspace.document();
    lag.start();
    if (!rest.isRunning()) {
      start();
    }
  }

  private void start() {
    if (lagging && !isBehind()) {
      // An undo brought the compared document back.
      lagging = false;
      changed();
    }
    if (running || !pictureIsUp || !isBehind()) {
      return;
    }
    running = true;
    Document document = wanted;
    int file = opened;
    boolean first = report == null;
    long began = System.nanoTime();
    driver.work(
        comparison -> compare(comparison, DiffShading.asDrawn(document), first),
        () -> wanted != document,
        end -> {
          running = false;
          long millis = (System.nanoTime() - began) / 1_000_000;
          if (file == opened && !(end instanceof DriverThread.Overtaken<Report>)) {
            take(document, end, millis);
          }
          rest.setInitialDelay((int) Math.min(MAX_REST_MILLIS, REST_PER_WORK * millis));
          rest.restart();
          if (isBehind()) {
            lag.start();
          }
        });
  }

  /**
   * A file's first figures stay until it is edited, and one run amid its opening times mostly that.
   */
  private static Report compare(Comparison comparison, Document document, boolean first) {
    Report best = comparison.compare(document);
    for (int run = 1; first && run < TIMINGS && best.total().vertices() <= FEW_VERTICES; run++) {
      // It remembers only the last document.
      comparison.compare(Document.EMPTY);
      Report again = comparison.compare(document);
      best = nanos(again) < nanos(best) ? again : best;
    }
    return best;
  }

  private static long nanos(Report report) {
    return report.total().nativeNanos() + report.total().javaNanos();
  }

  private void take(Document document, DriverThread.End<Report> end, long millis) {
    report = end instanceof DriverThread.Done<Report> done ? done.result() : null;
    failure = end instanceof DriverThread.Failed<Report> failed ? failed.reason() : null;
    compared = document;
    if (!isBehind() || (1 + REST_PER_WORK) * millis < LAG_MILLIS) {
      lagging = false;
      lag.stop();
    }
    changed();
  }

  private void setLagging() {
    if (isBehind() && !lagging) {
      lagging = true;
      changed();
    }
  }

  private void changed() {
    listeners.forEach(Runnable::run);
  }
}
