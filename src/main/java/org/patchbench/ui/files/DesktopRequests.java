package org.patchbench.ui.files;

import java.awt.Desktop;
import java.awt.desktop.QuitResponse;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import org.patchbench.ui.window.Workbench;

/** Answers what macOS asks of an application: open these files, quit, and show About. */
final class DesktopRequests {
  private DesktopRequests() {}

  static void answer(Workbench bench, Consumer<List<Path>> open) {
    if (!Desktop.isDesktopSupported()) {
      return;
    }
    Desktop desktop = Desktop.getDesktop();
    if (desktop.isSupported(Desktop.Action.APP_OPEN_FILE)) {
      desktop.setOpenFileHandler(
          event ->
              SwingUtilities.invokeLater(
                  () -> open.accept(event.getFiles().stream().map(File::toPath).toList())));
    }
    if (desktop.isSupported(Desktop.Action.APP_QUIT_HANDLER)) {
      desktop.setQuitHandler(
          (event, response) -> SwingUtilities.invokeLater(() -> quit(bench, response)));
    }
    if (desktop.isSupported(Desktop.Action.APP_ABOUT)) {
      desktop.setAboutHandler(
          event -> SwingUtilities.invokeLater(() -> bench.commands().get("help.about").run()));
    }
  }

  /** The system waits for one answer or the other, also when it is logging the user out. */
  static void quit(Workbench bench, QuitResponse response) {
    if (!Messages.isAsking() && bench.close()) {
      response.performQuit();
    } else {
      response.cancelQuit();
    }
  }
}
