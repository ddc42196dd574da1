package org.patchbench.ui.files;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import javax.swing.JOptionPane;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.window.Settings;
import org.patchbench.ui.window.Workbench;

/**
 * Meets exceptions that nothing caught, on any thread: logs them, tells the user, and offers to
 * save. A fault that keeps coming back, as one in painting does, is logged and shown once.
 */
public final class Crashes implements Thread.UncaughtExceptionHandler {
  /** After this many, further faults go to the log and the status bar only. */
  private static final int MAX_DIALOGS = 3;

  private static final int MAX_FAULTS = 200;
  private static final int MAX_MESSAGE = 400;
  private static final int RESERVE_BYTES = 8 << 20;
  private static final String SAVE_AS = "files.answer.saveAs";

  private record Protected(Workbench bench, Autosave autosave) {}

  private static final List<Protected> WINDOWS = new CopyOnWriteArrayList<>();

  private final ErrorLog log;
  private final Set<String> faults = new HashSet<>();
  private final AtomicBoolean rescuing = new AtomicBoolean();

  /** Memory that is given up when there is no other, so that a save and a dialog still fit. */
  private final AtomicReference<byte @Nullable []> reserve =
      new AtomicReference<>(new byte[RESERVE_BYTES]);

  private int dialogs;
  private boolean showing;

  Crashes(Settings settings) {
    log = new ErrorLog(settings.folder().resolve("errors.log"));
  }

  /** For the start of the real application; it replaces the default handler of every thread. */
  public static void install(Settings settings) {
    Thread.setDefaultUncaughtExceptionHandler(new Crashes(settings));
  }

  static void protect(Workbench bench, Autosave autosave) {
    Protected window = new Protected(bench, autosave);
    WINDOWS.add(window);
    bench.onClosed(() -> WINDOWS.remove(window));
  }

  @Override
  public void uncaughtException(Thread thread, Throwable failure) {
    Throwable root = rootOf(failure);
    if (root instanceof OutOfMemoryError) {
      reserve.set(null);
    }
    // A listener that threw may have kept an edit from reaching the autosave.
    if (rescuing.compareAndSet(false, true)) {
      SwingUtilities.invokeLater(
          () -> {
            WINDOWS.forEach(window -> window.autosave().follow());
            rescuing.set(false);
          });
    }
    boolean logged;
    synchronized (faults) {
      if (faults.size() >= MAX_FAULTS || !faults.add(signature(root))) {
        return;
      }
      logged = log.add(thread, failure);
    }
    SwingUtilities.invokeLater(() -> tell(root, logged));
  }

  private static Throwable rootOf(Throwable failure) {
    // The limit ends a chain of causes that runs in a circle.
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .limit(20)
        .reduce(failure, (outer, inner) -> inner);
  }

  /** The kind and the place, but not the message, which may differ each time. */
  private static String signature(Throwable failure) {
    return failure.getClass().getName()
        + Stream.of(failure.getStackTrace())
            .filter(frame -> frame.getClassName().startsWith("org.patchbench"))
            .findFirst();
  }

  private void tell(Throwable failure, boolean logged) {
    Optional<Workbench> bench = WINDOWS.stream().map(Protected::bench).findFirst();
    String where =
        Text.of(logged ? "recovery.crash.logged" : "recovery.crash.notLogged", log.file());
    if (showing || dialogs == MAX_DIALOGS || bench.isEmpty()) {
      bench.ifPresent(window -> window.status().warn(Text.of("recovery.crash.again", where)));
      return;
    }
    dialogs++;
    showing = true;
    try {
      String cause = failure.toString();
      String detail =
          failure instanceof OutOfMemoryError
              ? Text.of("recovery.crash.memory", Runtime.getRuntime().maxMemory() >> 20, where)
              : Text.of(
                  "recovery.crash.detail",
                  cause.substring(0, Math.min(cause.length(), MAX_MESSAGE)),
                  where);
      String answer =
          Messages.ask(
              bench.get().frame(),
              JOptionPane.ERROR_MESSAGE,
              Text.of("recovery.crash"),
              Messages.text(detail),
              SAVE_AS,
              "recovery.crash.continue");
      if (answer.equals(SAVE_AS)) {
        bench.get().commands().get("files.saveAs").run();
      }
    } finally {
      showing = false;
    }
  }
}
