package org.patchbench.ui.lab;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.patchbench.compare.Errors;
import org.patchbench.compare.Outcome;
import org.patchbench.compare.Report;
import org.patchbench.model.Document;

/**
 * Compares the shape that holds the worst vertex on ever finer grids, one at a time, while someone
 * watches and the live comparison has nothing to do.
 */
final class GridSweep {
  /** Powers of two are among them because their steps are exact in floats, and so do not drift. */
  private static final List<Integer> GRIDS =
      List.of(1, 2, 3, 4, 5, 8, 10, 16, 20, 32, 50, 64, 100, 128, 200, 256, 500, 512, 1000);

  /** The sweep ends before a grid that would keep the driver for longer than this. */
  private static final double MAX_DRIVER_NANOS = 1.5e9;

  /** On coarser grids the time is mostly overhead, and predicts nothing. */
  private static final int TIMED_FROM = 64;

  private final LiveComparison live;
  private final DriverThread driver;
  private final Runnable progressed;
  private final NavigableMap<Integer, Outcome> outcomes = new TreeMap<>();
  private volatile Document alone = Document.EMPTY;
  private volatile boolean watched;
  private String subject = "";
  private boolean running;
  private boolean failed;

  GridSweep(LiveComparison live, DriverThread driver, Runnable progressed) {
    this.live = live;
    this.driver = driver;
    this.progressed = progressed;
  }

  /** The name of the shape. */
  String subject() {
    return subject;
  }

  /** By the number of segments each way. */
  SortedMap<Integer, Outcome> outcomes() {
    return new TreeMap<>(outcomes);
  }

  void setWatched(boolean value) {
    watched = value;
    step();
  }

  /** Starts again if the shape is another, and goes on to the next grid. */
  void advance() {
    Document next = Document.EMPTY;
    Report report = live.report().orElse(null);
    Errors.Worst worst = report == null ? null : report.total().errors(live.quantity()).worst();
    subject = "";
    if (report != null && worst != null) {
      Document document = report.document();
      subject = document.label(worst.shape());
      next =
          Document.of(List.of(document.shape(worst.shape()))).withAppearance(document.appearance());
    }
    if (!next.equals(alone)) {
      alone = next;
      failed = false;
      outcomes.clear();
    }
    step();
  }

  private void step() {
    Document document = alone;
    if (running
        || failed
        || !watched
        || live.isBehind()
        || document.shapes().isEmpty()
        || isComplete()) {
      return;
    }
    running = true;
    int grid = GRIDS.get(outcomes.size());
    BooleanSupplier replaced = () -> !document.equals(alone);
    driver.work(
        comparison -> comparison.atGrid(document, grid),
        () -> !watched || live.isBehind() || replaced.getAsBoolean(),
        end -> {
          running = false;
          if (!replaced.getAsBoolean()) {
            failed = end instanceof DriverThread.Failed<Outcome>;
            if (end instanceof DriverThread.Done<Outcome> done
                && grid == GRIDS.get(outcomes.size())) {
              outcomes.put(grid, done.result());
            }
          }
          if (watched) {
            progressed.run();
          }
        });
  }

  private boolean isComplete() {
    if (outcomes.size() == GRIDS.size()) {
      return true;
    }
    Map.Entry<Integer, Outcome> last = outcomes.lastEntry();
    return last != null
        && last.getKey() >= TIMED_FROM
        && (double) last.getValue().nativeNanos()
                * Math.pow((double) GRIDS.get(outcomes.size()) / last.getKey(), 2)
            > MAX_DRIVER_NANOS;
  }
}
