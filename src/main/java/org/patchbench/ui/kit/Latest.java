package org.patchbench.ui.kit;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;

/**
 * Slow work that follows a changing input. It runs off the event thread, one job at a time, and
 * jobs that were overtaken while they waited are dropped.
 */
public final class Latest implements AutoCloseable {
  private final ThreadPoolExecutor thread;
  private int submitted;
  private int delivered;

  public Latest(String threadName) {
    thread =
        new ThreadPoolExecutor(
            1,
            1,
            0,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(1),
            job -> {
              Thread worker = new Thread(job, threadName);
              worker.setDaemon(true);
              return worker;
            },
            new ThreadPoolExecutor.DiscardOldestPolicy());
  }

  /** Call on the event thread, where the result is also delivered. */
  public <T> void submit(Supplier<T> work, Consumer<T> deliver) {
    int number = ++submitted;
    thread.execute(
        () -> {
          T result = work.get();
          SwingUtilities.invokeLater(
              () -> {
                delivered = number;
                if (!thread.isShutdown()) {
                  deliver.accept(result);
                }
              });
        });
  }

  /** Whether the result of the newest job is still to come. */
  public boolean isBehind() {
    return delivered != submitted;
  }

  @Override
  public void close() {
    thread.getQueue().clear();
    thread.shutdown();
  }
}
