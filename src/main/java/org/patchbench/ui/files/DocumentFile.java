package org.patchbench.ui.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.patchbench.edit.Shapes;
import org.patchbench.edit.Workspace;
import org.patchbench.io.Format;
import org.patchbench.io.Formats;
import org.patchbench.io.Loaded;
import org.patchbench.io.WriteOptions;
import org.patchbench.model.Document;
import org.patchbench.model.Shape;
import org.patchbench.model.internal.Framing;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.window.FileDialogs;
import org.patchbench.ui.window.Workbench;

/** Opens and saves the window's document, and asks before any of it would be lost. */
final class DocumentFile {
  private static final String SAVE = "files.answer.save";
  private static final String SAVE_AS = "files.answer.saveAs";
  private static final String DISCARD = "files.answer.discard";
  private static final String OVERWRITE = "files.answer.overwrite";

  private final Workbench bench;
  private final Workspace workspace;
  private final RecentFiles recent;
  private Origin origin = Origin.unsaved(Text.of("files.untitled"));

  /** The file as this window last wrote it, which is therefore known to be in our format. */
  private @Nullable Origin written;

  DocumentFile(Workbench bench) {
    this.bench = bench;
    workspace = bench.workspace();
    recent = new RecentFiles(bench.settings());
    workspace.addListener(
        change -> {
          if (change == Workspace.Change.OPENED) {
            opened();
          }
        });
  }

  Origin origin() {
    return origin;
  }

  /** Notes where the document is from, and which document that place holds, if any known one. */
  void settle(Origin place, @Nullable Document held) {
    origin = place;
    workspace.markSaved(held, place.file());
  }

  /** Whoever opened the document, it must never be saved to the file of the one before. */
  private void opened() {
    origin =
        workspace
            .file()
            .map(Origin::of)
            .orElseGet(() -> Origin.unsaved(Samples.nameOf(workspace.document())));
    workspace.file().ifPresent(recent::add);
  }

  /** Puts a document that has no file in the open one's place, if the user agrees. */
  boolean start(Document document) {
    boolean agreed = mayLetGo();
    if (agreed) {
      workspace.open(document, null);
    }
    return agreed;
  }

  void open() {
    FileDialogs.open(bench, Text.of("files.open.title"), FileKinds.readable())
        .ifPresent(this::open);
  }

  /** The file is read first, so that a bad one costs the user no question. */
  boolean open(Path file) {
    Origin place = Origin.of(file);
    Optional<Loaded> loaded = read("files.open", file);
    if (loaded.isEmpty() && !place.exists()) {
      recent.remove(file);
    }
    if (loaded.isEmpty() || !mayLetGo()) {
      return false;
    }
    if (!place.equals(place.now()) && place.now().equals(written)) {
      // The answer to the question was to save over this very file.
      return true;
    }
    workspace.open(loaded.get().document(), place.file());
    // As it was before the read, so that a change during the read is noticed.
    origin = place;
    showWarnings("files.open", place.name(), loaded.get().warnings());
    return true;
  }

  void importFile() {
    FileDialogs.open(bench, Text.of("files.import.title"), FileKinds.readable())
        .ifPresent(this::importFile);
  }

  void importFile(Path file) {
    read("files.import", file)
        .ifPresent(
            loaded -> {
              List<Shape> shapes = loaded.document().shapes();
              workspace.apply(
                  Text.of("files.import.title"), Shapes.add(workspace.snapshot(), shapes));
              bench.viewport().frame(Framing.visiblePoints(workspace.document()));
              bench
                  .status()
                  .inform(Text.of("files.import.done", file.getFileName(), shapes.size()));
              showWarnings("files.import", Origin.of(file).name(), loaded.warnings());
            });
  }

  private Optional<Loaded> read(String key, Path file) {
    return Job.attempt(
        bench, key, Origin.of(file).name(), progress -> Formats.read(file, null, progress));
  }

  void showWarnings(String key, String name, List<String> warnings) {
    Messages.warnings(bench.frame(), Text.of(key + ".warned", name), warnings);
  }

  /** Whether the open document may go: it is saved by now, or the user gave it up. */
  boolean mayLetGo() {
    if (!workspace.isModified()) {
      return true;
    }
    return switch (Messages.ask(
        bench.frame(),
        Text.of("files.unsaved", origin.name()),
        Text.of("files.unsaved.detail"),
        SAVE,
        DISCARD,
        Messages.CANCEL)) {
      case SAVE -> save();
      case DISCARD -> true;
      default -> false;
    };
  }

  /** Tells whether the document was saved. */
  boolean save() {
    Path file = origin.file();
    if (file == null || Formats.forWriting(file).orElse(null) != Format.DOCUMENT) {
      return saveAs();
    }
    Origin now = origin.now();
    if (now.exists() && !now.equals(origin)) {
      return switch (Messages.ask(
          bench.frame(),
          Text.of("files.changed", origin.name()),
          Text.of("files.changed.onSave"),
          SAVE_AS,
          OVERWRITE,
          Messages.CANCEL)) {
        case SAVE_AS -> saveAs();
        case OVERWRITE -> saveTo(file);
        default -> false;
      };
    }
    boolean replaceable = !now.exists() || now.equals(written) || holdsOurFormat(file);
    return replaceable ? saveTo(file) : saveAs();
  }

  /** The name does not tell: NURBS-Python's files end in .json too. */
  private boolean holdsOurFormat(Path file) {
    try {
      Job.run(
          bench,
          Text.of("files.save.doing", origin.name()),
          progress -> Formats.read(file, Format.DOCUMENT, progress));
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  boolean saveAs() {
    return FileDialogs.save(
            bench,
            Text.of("files.saveAs.title"),
            origin.nameWith(Format.DOCUMENT.extensions().get(0)),
            List.of(FileKinds.of(Format.DOCUMENT)))
        .map(this::saveTo)
        .orElse(false);
  }

  private boolean saveTo(Path file) {
    Document document = workspace.document();
    Document withCamera = bench.viewport().documentWithCamera();
    Optional<List<String>> warnings =
        Job.attempt(
            bench,
            "files.save",
            Origin.of(file).name(),
            progress ->
                Formats.write(withCamera, file, Format.DOCUMENT, WriteOptions.DEFAULT, progress));
    if (warnings.isEmpty()) {
      return false;
    }
    written = Origin.of(file);
    settle(written, document);
    recent.add(file);
    bench.status().inform(Text.of("files.save.done", file));
    showWarnings("files.save", origin.name(), warnings.get());
    return true;
  }
}
