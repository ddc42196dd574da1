package org.patchbench.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GLContext;
import java.awt.Window;
import java.awt.event.WindowEvent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JDialog;
import javax.swing.Timer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.patchbench.edit.Workspace;
import org.patchbench.gl.Marks;
import org.patchbench.gl.ViewMode;
import org.patchbench.model.Document;
import org.patchbench.model.Sample;
import org.patchbench.ui.window.Settings;
import org.patchbench.ui.window.Workbench;

/**
 * For a long run: {@code ./run-tests -Dtest=MonkeyTest -Dscale2.skip -Dmonkey.actions=10000
 * -Dmonkey.seed=7}.
 */
class MonkeyTest {
  private static final int ACTIONS = Integer.getInteger("monkey.actions", 400);
  private static final int ROUNDS = 4;

  @RegisterExtension final User user = new User();
  @TempDir Path home;

  private final Set<Integer> glErrors = new ConcurrentSkipListSet<>();
  private final Deque<String> lastActions = new ConcurrentLinkedDeque<>();

  @Test
  void randomActionsBreakNothingLeakNothingAndCanAllBeUndone() {
    new Settings(home).putAll(Map.of("window.width", 900, "window.height", 560));
    Workbench bench = user.open(home, Sample.WAVE.document());
    Workspace workspace = bench.workspace();
    AtomicReference<Document> first = new AtomicReference<>();
    Timer dismisser = new Timer(60, event -> dismissDialogs());
    user.act(
        () -> {
          workspace.addListener(
              change ->
                  first.updateAndGet(
                      old -> change == Workspace.Change.OPENED ? workspace.document() : old));
          dismisser.start();
        });
    Monkey monkey = user.ask(() -> new Monkey(bench, Long.getLong("monkey.seed", 1)));
    List<Integer> glObjects = new ArrayList<>();
    try {
      for (int round = 0; round < ROUNDS; round++) {
        Sample start =
            List.of(Sample.WAVE, Sample.SPHERE, Sample.MAPS, Sample.REDBOOK_WIRE).get(round);
        user.act(() -> workspace.open(start.document(), null));
        for (int n = 0; n < ACTIONS / ROUNDS; n++) {
          user.act(() -> monkey.act(this::log));
          user.act(() -> inContext(bench, gl -> glErrors.add(gl.glGetError())));
          user.failIfThrown();
        }
        user.act(
            () -> {
              while (workspace.isDrafting() || workspace.undoLabel().isPresent()) {
                workspace.undo();
              }
            });
        assertEquals(first.get(), user.document());
        glObjects.add(objectsAtRest(bench));
        System.gc();
        Runtime runtime = Runtime.getRuntime();
        System.out.printf(
            "monkey round %d: %d GL objects, %d MB of heap%n",
            round, glObjects.get(round), (runtime.totalMemory() - runtime.freeMemory()) >> 20);
      }
    } catch (AssertionError e) {
      throw new AssertionError("after " + lastActions, e);
    } finally {
      dismisser.stop();
    }
    assertEquals(Set.of(GL.GL_NO_ERROR), glErrors);
    assertEquals(Collections.nCopies(ROUNDS, glObjects.get(0)), glObjects);
  }

  private void log(String action) {
    lastActions.add(action);
    if (lastActions.size() > 12) {
      lastActions.remove();
    }
  }

  private static void dismissDialogs() {
    Stream.of(Window.getWindows())
        .filter(window -> window instanceof JDialog && window.isShowing())
        .forEach(
            dialog -> dialog.dispatchEvent(new WindowEvent(dialog, WindowEvent.WINDOW_CLOSING)));
  }

  /** The buffer objects that the driver itself reports, with a fixed scene on show. */
  private int objectsAtRest(Workbench bench) {
    AtomicInteger count = new AtomicInteger();
    user.act(
        () -> {
          bench.workspace().open(Document.EMPTY, null);
          bench.viewport().view().setMode(ViewMode.SPLIT);
          bench.viewport().view().setNet(true);
          bench.viewport().display();
          // Marks belong to whatever analysis the monkey left on, so they are counted out.
          count.addAndGet(
              -(int) bench.viewport().scene().marks().stream().map(Marks::xyz).distinct().count());
          inContext(
              bench,
              gl ->
                  count.addAndGet(
                      (int) IntStream.range(1, 100_000).filter(gl::glIsBuffer).count()));
        });
    return count.get();
  }

  private static void inContext(Workbench bench, Consumer<GL> work) {
    GLContext context = bench.viewport().getContext();
    context.makeCurrent();
    try {
      work.accept(context.getGL());
    } finally {
      context.release();
    }
  }
}
