package org.patchbench.ui.analysis;

import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.patchbench.ui.kit.Latest;
import org.patchbench.ui.window.Workbench;

/**
 * Keeps a result up to date with an input, off the event thread. The worker may remember earlier
 * inputs, so as to redo only what changed; {@link #stop} lets it go.
 */
final class Follower<I, R> {
  /** A result this quick is waited for, so that it is drawn in the same frame as its cause. */
  private static final long PATIENCE_MILLIS = 10;

  private static final class Run<I, R> {
    final Function<I, R> worker;
    volatile Optional<R> newest = Optional.empty();
    @Nullable I asked;

    Run(Function<I, R> worker) {
      this.worker = worker;
    }
  }

  private final Runnable onResult;
  private final Supplier<Function<I, R>> workers;
  private final Latest thread;
  private @Nullable Run<I, R> run;
  private boolean closed;

  Follower(Workbench bench, String name, Runnable onResult, Supplier<Function<I, R>> workers) {
    this.onResult = onResult;
    this.workers = workers;
    thread = new Latest(name);
    bench.onClosed(
        () -> {
          closed = true;
          thread.close();
        });
  }

  /** The newest result, which may be for an earlier input; {@code onResult} tells of more. */
  Optional<R> of(I input) {
    Run<I, R> current = run == null ? new Run<>(workers.get()) : run;
    run = current;
    if (!closed && !input.equals(current.asked)) {
      current.asked = input;
      boolean idle = !thread.isBehind();
      CountDownLatch done = new CountDownLatch(1);
      thread.submit(
          () -> {
            current.newest = Optional.of(current.worker.apply(input));
            done.countDown();
            return current;
          },
          finished -> onResult.run());
      if (idle) {
        awaitBriefly(done);
      }
    }
    return current.newest;
  }

  void stop() {
    run = null;
  }

  private static void awaitBriefly(CountDownLatch done) {
    try {
      done.await(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
