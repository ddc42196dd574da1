package org.patchbench.ui.files;

import java.awt.Dimension;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.patchbench.gl.NoOpenGlException;
import org.patchbench.gl.Scene;
import org.patchbench.gl.Still;
import org.patchbench.io.Format;
import org.patchbench.io.Formats;
import org.patchbench.io.WriteOptions;
import org.patchbench.io.internal.AtomicFile;
import org.patchbench.model.Document;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.window.FileDialogs;
import org.patchbench.ui.window.Workbench;

/** Asks where an export goes, and writes it there. */
record Export(Workbench bench, DocumentFile document, ExportSettings settings) {
  /** Tells whether the file was written. */
  boolean run() {
    FileDialogs.Kind kind = settings.type.kind();
    Optional<Path> chosen =
        FileDialogs.save(
            bench,
            Text.of("export.title"),
            document.origin().nameWith(kind.extensions().get(0)),
            List.of(kind));
    if (chosen.isEmpty()) {
      return false;
    }
    Path file = chosen.get();
    String name = Origin.of(file).name();
    Format format = settings.type.format();
    Optional<List<String>> warnings =
        Job.attempt(
            bench, "files.export", name, format == null ? picture(file) : model(file, format));
    warnings.ifPresent(
        all -> {
          settings.remember();
          bench.status().inform(Text.of("files.export.done", file));
          document.showWarnings("files.export", name, all);
        });
    return warnings.isPresent();
  }

  private Job.Work<List<String>> model(Path file, Format format) {
    Supplier<Document> source =
        settings.document(bench.workspace().snapshot().with(bench.viewport().documentWithCamera()));
    WriteOptions options = settings.options();
    return progress -> Formats.write(source.get(), file, format, options, progress);
  }

  /** The scale asked for, or the largest that can be drawn. */
  private double pictureScale() {
    return Math.min(
        settings.pictureScale,
        Still.MAX_SIDE
            / (double) Math.max(bench.viewport().getWidth(), bench.viewport().getHeight()));
  }

  String pictureSize() {
    return Text.of(
        "export.size.value",
        Math.round(bench.viewport().getWidth() * pictureScale()),
        Math.round(bench.viewport().getHeight() * pictureScale()));
  }

  private Job.Work<List<String>> picture(Path file) {
    Scene seen = bench.viewport().scene();
    Scene scene =
        settings.guides
            ? seen
            : new Scene(
                seen.document(),
                seen.bounds(),
                seen.panes(),
                seen.palette(),
                seen.shading(),
                false,
                false,
                List.of());
    Dimension size = bench.viewport().getSize();
    double scale = pictureScale();
    return progress -> {
      try {
        Still still = Still.of(scene, size, scale);
        AtomicFile.write(file, still::writePng);
        return still.notes();
      } catch (NoOpenGlException e) {
        throw new IOException(e.getMessage(), e);
      }
    };
  }
}
