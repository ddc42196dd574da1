package org.patchbench.ui.lab;

import com.jogamp.opengl.GLException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.patchbench.compare.Capture;
import org.patchbench.compare.Comparison;
import org.patchbench.compare.Driver;
import org.patchbench.evaluator.DocumentCalls;
import org.patchbench.evaluator.Evaluator;
import org.patchbench.evaluator.Primitive;
import org.patchbench.evaluator.VertexBuffers;
import org.patchbench.gl.NoOpenGlException;
import org.patchbench.gl.driver.CapturingDriver;
import org.patchbench.model.Document;
import org.patchbench.model.Sample;
import org.patchbench.ui.kit.Text;

/**
 * The one thread that talks to the lab's own OpenGL context, which it opens on first use. Long work
 * stops between captures to answer quick questions, to give way to the viewport, or for good when
 * it was overtaken. Methods are called, and results delivered, on the event thread.
 */
final class DriverThread {
  /** Work shorter than this always runs to its end, so a small model's figures follow a drag. */
  private static final long SLICE_NANOS = 40_000_000;

  /** A viewport that was painted this recently is taken to be in use. */
  private static final long IN_USE_NANOS = 250_000_000;

  /** Ample for the one capture that may be under way; only a hung driver takes longer. */
  private static final int CLOSING_SECONDS = 15;

  /** Enough evaluations for the JIT compiler, without which Java's first time says nothing. */
  private static final int WARM_UP_ROUNDS = 400;

  /** How a piece of work ended. */
  sealed interface End<T> {}

  record Done<T>(T result) implements End<T> {}

  record Overtaken<T>() implements End<T> {}

  record Failed<T>(String reason) implements End<T> {}

  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(
          job -> {
            Thread worker = new Thread(job, "driver");
            worker.setDaemon(true);
            return worker;
          });
  private final Map<Object, Runnable> questions = new ConcurrentHashMap<>();
  private volatile long lastFrame = System.nanoTime();
  private volatile boolean closed;

  // For the driver's thread only.
  private @Nullable CapturingDriver driver;
  private @Nullable Comparison comparison;
  private @Nullable String unavailable;
  private Runnable pause = () -> {};

  /** Tells that the viewport was painted. */
  void noteFrame() {
    lastFrame = System.nanoTime();
  }

  /** A quick question, to the driver if there is one. It replaces the same asker's waiting one. */
  <T> void ask(Object asker, Function<Optional<Driver>, T> question, Consumer<T> answer) {
    Runnable job = () -> deliver(question.apply(Optional.ofNullable(driver)), answer);
    if (!closed && questions.put(asker, job) == null) {
      thread.execute(
          () -> {
            open();
            answerQuestions();
          });
    }
  }

  /** {@code overtaken} is asked on the driver's thread. */
  <T> void work(Function<Comparison, T> job, BooleanSupplier overtaken, Consumer<End<T>> ended) {
    if (!closed) {
      thread.execute(() -> deliver(run(job, overtaken), ended));
    }
  }

  private <T> End<T> run(Function<Comparison, T> job, BooleanSupplier overtaken) {
    open();
    if (comparison == null) {
      return new Failed<>(Objects.requireNonNullElse(unavailable, ""));
    }
    pause = new Pause(overtaken);
    try {
      return new Done<>(job.apply(comparison));
    } catch (CancellationException e) {
      return new Overtaken<>();
    } catch (NoOpenGlException | GLException e) {
      return new Failed<>(String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      return new Failed<>(Text.of("lab.outOfMemory"));
    }
  }

  private <T> void deliver(T result, Consumer<T> receiver) {
    SwingUtilities.invokeLater(
        () -> {
          if (!closed) {
            receiver.accept(result);
          }
        });
  }

  private void answerQuestions() {
    for (Object asker : List.copyOf(questions.keySet())) {
      Objects.requireNonNull(questions.remove(asker)).run();
    }
  }

  private void open() {
    if (driver != null || unavailable != null || closed) {
      return;
    }
    try {
      driver = CapturingDriver.open(false);
      comparison = new Comparison(new Pausing(driver), Comparison.Options.PER_VERTEX);
      warmUp(comparison);
    } catch (NoOpenGlException | GLException e) {
      unavailable = String.valueOf(e.getMessage());
    }
  }

  /**
   * The driver compiles its shader for each kind of primitive, and the JVM compiles Java's loops.
   */
  private static void warmUp(Comparison comparison) {
    Document sample = Sample.WAVE.document();
    DocumentCalls calls = DocumentCalls.of(sample, sample.shape(0));
    VertexBuffers buffers = new VertexBuffers();
    for (int round = 0; round < WARM_UP_ROUNDS; round++) {
      calls.fill(buffers);
    }
    comparison.compare(sample.withMeshing(sample.meshing().withGrid(8, 8)));
  }

  /** Waits for the context to go, since JOGL complains about one that outlives the program. */
  void close() {
    closed = true;
    thread.execute(
        () -> {
          if (driver != null) {
            driver.close();
          }
        });
    thread.shutdown();
    try {
      thread.awaitTermination(CLOSING_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** What one piece of work does before each capture. */
  private final class Pause implements Runnable {
    private final BooleanSupplier overtaken;
    private long sliceStart = System.nanoTime();

    Pause(BooleanSupplier overtaken) {
      this.overtaken = overtaken;
    }

    @Override
    public void run() {
      if (closed) {
        throw new CancellationException();
      }
      answerQuestions();
      long now = System.nanoTime();
      if (now - sliceStart > SLICE_NANOS) {
        if (overtaken.getAsBoolean()) {
          throw new CancellationException();
        }
        if (now - lastFrame < IN_USE_NANOS) {
          LockSupport.parkNanos(Math.min(IN_USE_NANOS, 3 * (now - sliceStart)));
        }
        sliceStart = System.nanoTime();
      }
    }
  }

  private final class Pausing implements Driver {
    private final Driver real;

    Pausing(Driver real) {
      this.real = real;
    }

    @Override
    public Info info() {
      return real.info();
    }

    @Override
    public Capture capture(Primitive primitive, int expected, Consumer<Evaluator> calls) {
      pause.run();
      return real.capture(primitive, expected, calls);
    }

    @Override
    public <T> T query(Function<Evaluator, T> calls) {
      return real.query(calls);
    }
  }
}
