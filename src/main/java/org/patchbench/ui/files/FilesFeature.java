package org.patchbench.ui.files;

import com.formdev.flatlaf.util.SystemInfo;
import java.nio.file.Path;
import java.util.List;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.patchbench.model.Document;
import org.patchbench.ui.kit.Command;
import org.patchbench.ui.kit.Commands;
import org.patchbench.ui.kit.EntryField;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.window.Menu;
import org.patchbench.ui.window.Menus;
import org.patchbench.ui.window.Workbench;

/** The File and Samples menus, and all that keeps the user's work safe. */
public final class FilesFeature {
  private final Workbench bench;
  private final DocumentFile document;
  private final Autosave autosave;
  private final Recovery recovery;
  private @Nullable ExportDialog export;

  public FilesFeature(Workbench bench) {
    this.bench = bench;
    document = new DocumentFile(bench);
    autosave = new Autosave(bench, document);
    recovery = new Recovery(bench, document, autosave);
    addCommands();
    Samples.install(bench, document);
    bench.guardClose(document::mayLetGo);
    bench.workspace().addListener(change -> showTitle());
  }

  /** The window is showing its first document, which was read with these warnings. */
  public void started(List<String> warnings) {

    FileDrop drop = new FileDrop(bench, document);
    bench.frame().setTransferHandler(drop);
    Crashes.protect(bench, autosave);
    OutsideChanges.follow(bench, document);
    // Asking java.awt.Desktop costs a Linux start-up the loading of GTK, for no handler at all.
    if (SystemInfo.isMacOS) {
      DesktopRequests.answer(bench, drop::take);
    }
    SwingUtilities.invokeLater(
        () -> {
          document.showWarnings("files.open", document.origin().name(), warnings);
          recovery.offer();
          // A dialog that opens before the window has had the focus leaves it with no focus
          // owner, and so with no shortcuts.
          bench.viewport().requestFocusInWindow();
        });
  }

  private void addCommands() {
    Commands commands = bench.commands();
    Menus menus = bench.menus();
    Command open = commands.add("files.open", document::open);
    Command save = commands.add("files.save", document::save);
    menus.add(Menu.FILE, 10, commands.add("files.new", this::startNew), open);
    menus.addSubmenu(
        Menu.FILE,
        10,
        "files.recent",
        menu ->
            new RecentFiles(bench.settings())
                .fill(
                    menu,
                    file -> {
                      EntryField.commitFocused();
                      document.open(file);
                    }));
    menus.add(Menu.FILE, 10, commands.add("files.recover", this::recover));
    menus.add(Menu.FILE, 20, save, commands.add("files.saveAs", document::saveAs));
    menus.add(
        Menu.FILE,
        30,
        commands.add("files.import", document::importFile),
        commands.add("files.export", () -> showExport(false)),
        commands.add("files.picture", () -> showExport(true)));
    menus.add(
        Menu.FILE,
        90,
        commands.add("files.close", this::closeDocument),
        commands.add("files.quit", bench::close));
    bench.toolStrip().add(10, open, save);
  }

  private void recover() {
    if (!recovery.offer()) {
      bench.status().inform(Text.of("recovery.nothing"));
    }
  }

  private void startNew() {
    if (closeDocument()) {
      bench.status().inform(Text.of("files.new.done"));
    }
  }

  private boolean closeDocument() {
    return document.start(Document.EMPTY);
  }

  private void showExport(boolean picture) {
    if (export == null) {
      export = new ExportDialog(bench, document);
    }
    export.show(picture);
  }

  private void showTitle() {
    boolean modified = bench.workspace().isModified();
    Origin origin = document.origin();
    // macOS has a place of its own for the mark, in the close button.
    String title =
        Text.of(
            modified && !SystemInfo.isMacOS ? "files.title.modified" : "files.title",
            origin.name());
    JFrame frame = bench.frame();
    if (!title.equals(frame.getTitle())) {
      frame.setTitle(title);
    }
    if (SystemInfo.isMacOS) {
      frame.getRootPane().putClientProperty("Window.documentModified", modified);
      frame
          .getRootPane()
          .putClientProperty(
              "Window.documentFile", bench.workspace().file().map(Path::toFile).orElse(null));
    }
  }
}
