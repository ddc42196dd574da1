package org.patchbench.ui.files;

import static java.awt.event.KeyEvent.VK_CONTROL;
import static java.awt.event.KeyEvent.VK_ENTER;
import static java.awt.event.KeyEvent.VK_ESCAPE;
import static java.awt.event.KeyEvent.VK_S;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.patchbench.ui.files.Answers.WAVE;
import static org.patchbench.ui.files.Answers.raised;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.patchbench.io.Formats;
import org.patchbench.io.Loaded;
import org.patchbench.ui.Editor;
import org.patchbench.ui.User;
import org.patchbench.ui.window.Settings;
import org.patchbench.ui.window.Workbench;

/** Real windows, but at one scale only, since nothing here depends on it. */
@Timeout(value = 3, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RecoveryTest {
  @RegisterExtension final User user = new User();
  private final Answers answers = new Answers(user);
  @TempDir Path home;
  @TempDir Path folder;
  private Path file;
  private Process victim;

  @BeforeEach
  void writeTheFile() throws IOException {
    file = folder.resolve("wave.patchbench");
    Formats.write(WAVE, file);
  }

  @AfterEach
  void endTheVictim() throws InterruptedException {
    if (victim != null) {
      victim.destroyForcibly().waitFor();
    }
  }

  private List<Path> copies() {
    File[] windows = home.resolve("recovery").toFile().listFiles();
    return Stream.ofNullable(windows)
        .flatMap(Stream::of)
        .map(window -> window.toPath().resolve("document.patchbench"))
        .filter(Files::exists)
        .toList();
  }

  private void runRecover(Workbench bench) {
    SwingUtilities.invokeLater(bench.commands().get("files.recover")::run);
  }

  @Test
  void aKilledWindowsWorkIsOfferedBackAndALiveOnesIsLeftAlone() throws Exception {
    victim = Victim.start(List.of(), "edit", file, home);
    assertEquals("edited", Victim.firstLine(victim));
    Workbench bench = user.open(home, WAVE);
    user.until("the other window's autosave", () -> copies().size() == 1);
    List<Path> others = copies();
    user.act(() -> bench.workspace().apply("Raise", raised(9)));
    user.until("this window's autosave", () -> copies().size() == 2);
    runRecover(bench);
    answers.awaitStatus("no unsaved work");
    user.act(bench.workspace()::undo);
    user.until("this window's autosave to go", () -> copies().equals(others));

    assertEquals(128 + 9, victim.destroyForcibly().waitFor());
    runRecover(bench);
    answers.read("recovery.later");
    user.keys(VK_ESCAPE);
    answers.awaitStatus("is kept");
    runRecover(bench);
    answers.give("recovery.delete");
    answers.read("recovery.confirm");
    user.keys(VK_ENTER);
    answers.give("recovery.later");
    user.act(bench::dispose);
    assertEquals(others, copies());

    Workbench next =
        user.ask(() -> Editor.open(new Settings(home), new Loaded(WAVE, List.of()), null));
    try {
      answers.give("recovery.recover");
      user.until("the recovery", () -> next.frame().getTitle().startsWith("*wave.patchbench"));
      assertEquals(raised(3).shapes(), user.ask(() -> next.workspace().document().shapes()));
      assertEquals(others, copies());
      answers.shortcut(next, VK_CONTROL, VK_S);
      user.until("the autosave to go", () -> copies().isEmpty());
      assertEquals(raised(3).shapes(), Formats.read(file).document().shapes());
    } finally {
      user.act(next::dispose);
    }
  }

  @Test
  void runningOutOfMemoryAndThenLoggingOutLosesNothing() throws Exception {
    victim = Victim.start(List.of(), "exhaust", file, home);
    assertEquals("told", Victim.firstLine(victim));
    victim.toHandle().destroy();
    assertEquals(128 + 15, victim.waitFor());
    assertTrue(Files.readString(home.resolve("errors.log")).contains("OutOfMemoryError"));
    assertEquals(raised(3).shapes(), Formats.read(copies().get(0)).document().shapes());
  }

  @Test
  void aFaultInEveryPaintShowsOneDialogAndLeavesTheDocumentSaveable() throws IOException {
    Workbench bench = user.open(home, WAVE);
    Crashes.install(bench.settings());
    AtomicInteger throwings = new AtomicInteger();
    user.act(
        () -> {
          bench
              .viewport()
              .addOverlay(
                  (g, pane) -> {
                    throw new IllegalStateException("<html>fault " + throwings.incrementAndGet());
                  });
          bench.workspace().apply("Raise", raised(3));
        });
    assertTrue(answers.give("files.answer.saveAs").contains("<html>fault 1"));
    user.chooseFile(folder.resolve("rescued"));
    user.until("the save", () -> !bench.workspace().isModified());
    assertEquals(
        raised(3).shapes(), Formats.read(folder.resolve("rescued.patchbench")).document().shapes());
    int before = throwings.get();
    user.until(
        "more faults",
        () -> {
          bench.viewport().repaint();
          return throwings.get() > before + 3;
        });
    assertFalse(user.ask(Messages::isAsking));

    new Thread(
            () -> {
              throw new ArithmeticException("elsewhere");
            },
            "worker")
        .start();
    assertTrue(
        answers.give("recovery.crash.continue").contains(home.resolve("errors.log").toString()));
    List<String> log = Files.readAllLines(home.resolve("errors.log"));
    assertEquals(
        List.of(
            "java.lang.IllegalStateException: <html>fault 1",
            "java.lang.ArithmeticException: elsewhere"),
        log.stream().filter(line -> line.startsWith("java.")).toList());
    user.act(bench::dispose);
    user.settle();
  }
}
