package org.patchbench.ui;

import java.awt.GraphicsEnvironment;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;
import javax.swing.JOptionPane;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.patchbench.gl.NoOpenGlException;
import org.patchbench.gl.Renderer;
import org.patchbench.gl.driver.Profiles;
import org.patchbench.io.Loaded;
import org.patchbench.ui.files.Crashes;
import org.patchbench.ui.kit.Icons;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.window.Settings;

/** Starts the editor as a process of its own. */
public final class Startup {
  private Startup() {}

  /**
   * Shows a window and returns when it has closed.
   *
   * @throws NoOpenGlException when there is no display or no OpenGL
   */
  public static void run(Loaded loaded, @Nullable Path file) throws InterruptedException {
    System.setProperty("apple.laf.useScreenMenuBar", "true");
    System.setProperty("apple.awt.application.name", "Patchbench");
    System.setProperty("apple.awt.application.appearance", "system");
    System.setProperty("apple.awt.UIElement", "false");
    // On this thread and before any other: X11 names the application after the thread's first
    // class, by which the desktop matches window and menu entry, and macOS starts AppKit here.
    Profiles.requireWindows();
    Settings settings = Settings.ofUser();
    Crashes.install(settings);
    // Finding the driver and styling Swing each take a good part of the start, so they overlap.
    CompletableFuture<Void> styled =
        CompletableFuture.runAsync(
            () -> ViewFeature.savedTheme(settings).apply(),
            task -> new Thread(task, "theme").start());
    // While the window is put together, another core paints what it will show.
    var unused =
        styled.thenRunAsync(
            () -> {
              Icons.application();
              Renderer.prepare(loaded.document());
            },
            task -> new Thread(task, "pictures").start());
    try {
      Profiles.best();
    } catch (NoOpenGlException problem) {
      tellDesktopUser(problem);
      throw problem;
    }
    CountDownLatch closed = new CountDownLatch(1);
    try {
      styled
          .thenRunAsync(
              () -> Editor.open(settings, loaded, file).onClosed(closed::countDown),
              SwingUtilities::invokeLater)
          .join();
    } catch (CompletionException e) {
      tellDesktopUser(e);
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
    closed.await();
  }

  /** Started from a menu entry or by a double click, the user sees no standard error. */
  public static void tellDesktopUser(Exception problem) {
    if (Boolean.getBoolean("patchbench.desktop") && !GraphicsEnvironment.isHeadless()) {
      String html =
          "<html><body style='width:380px'>"
              + Text.escapeHtml(String.valueOf(problem.getMessage()));
      JOptionPane.showMessageDialog(null, html, "Patchbench", JOptionPane.ERROR_MESSAGE);
    }
  }
}
