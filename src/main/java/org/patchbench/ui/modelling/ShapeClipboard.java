package org.patchbench.ui.modelling;

import java.awt.Toolkit;
import java.awt.datatransfer.Clipboard;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.StringSelection;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.patchbench.edit.EditException;
import org.patchbench.edit.Shapes;
import org.patchbench.edit.Snapshot;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.io.Format;
import org.patchbench.io.Formats;
import org.patchbench.io.Loaded;
import org.patchbench.io.WriteOptions;
import org.patchbench.model.Document;
import org.patchbench.model.Shape;
import org.patchbench.ui.kit.Latest;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.window.Workbench;

/**
 * Cut, copy and paste. Shapes leave as document JSON, and come in as any text that can be opened.
 */
final class ShapeClipboard implements AutoCloseable {
  private static final String NAME = "clipboard";

  @FunctionalInterface
  private interface Transfer {
    /** Runs off the event thread, and returns what is left to do on it. */
    Runnable run(Clipboard clipboard) throws IOException, UnsupportedFlavorException;
  }

  private final Workbench bench;
  private final Latest worker = new Latest(NAME);

  ShapeClipboard(Workbench bench) {
    this.bench = bench;
  }

  void copy() {
    put(
        copied ->
            bench
                .status()
                .inform(Text.of("modelling.copy.done", Counts.of(Selected.shapes(copied)))));
  }

  /**
   * Deletes only once the clipboard has the shapes, and only if they are still what is selected.
   */
  void cut() {
    put(
        copied -> {
          if (bench.workspace().snapshot().equals(copied)) {
            bench.workspace().apply(Text.of("modelling.cut"), Shapes.delete(copied));
          }
        });
  }

  private void put(Consumer<Snapshot> then) {
    Snapshot state = bench.workspace().snapshot();
    Document extract = Shapes.extract(state);
    start(
        clipboard -> {
          ByteArrayOutputStream json = new ByteArrayOutputStream();
          Formats.write(extract, json, NAME, Format.DOCUMENT, WriteOptions.DEFAULT);
          clipboard.setContents(new StringSelection(json.toString(StandardCharsets.UTF_8)), null);
          return () -> then.accept(state);
        });
  }

  void paste() {
    start(
        clipboard -> {
          Loaded loaded = Formats.read((String) clipboard.getData(DataFlavor.stringFlavor), NAME);
          return () -> add(loaded);
        });
  }

  private void add(Loaded loaded) {
    List<Shape> shapes =
        loaded.document().shapes().stream()
            .map(shape -> shape.withHidden(false).withLocked(false))
            .toList();
    if (shapes.isEmpty()) {
      throw new EditException(Text.of("modelling.paste.nothing"));
    }
    // A copy right on its original would be joined to it at every point, and never come away.
    Set<Patch> present =
        bench.workspace().document().shapes().stream()
            .map(Shape::patch)
            .collect(Collectors.toSet());
    Vec3 step = new Vec3(1, -1, 0).times(Sizes.ofModel(bench, 0.06));
    String done = "modelling.paste.done";
    for (int n = 0;
        n < present.size() && shapes.stream().map(Shape::patch).anyMatch(present::contains);
        n++) {
      shapes =
          shapes.stream()
              .map(shape -> shape.withPatch(shape.patch().transformed(step::plus)))
              .toList();
      done = "modelling.paste.beside";
    }
    bench
        .workspace()
        .apply(Text.of("modelling.paste"), Shapes.add(bench.workspace().snapshot(), shapes));
    Reveal.selection(bench);
    if (loaded.warnings().isEmpty()) {
      bench.status().inform(Text.of(done, Counts.of(shapes)));
    } else {
      bench.status().warn(String.join(" ", loaded.warnings()));
    }
  }

  private void start(Transfer transfer) {
    worker.<Runnable>submit(
        () -> {
          try {
            return transfer.run(Toolkit.getDefaultToolkit().getSystemClipboard());
          } catch (UnsupportedFlavorException e) {
            return () -> bench.status().warn(Text.of("modelling.paste.nothing"));
          } catch (IOException | IllegalStateException e) {
            return () -> bench.status().warn(String.valueOf(e.getMessage()));
          }
        },
        bench.commands()::attempt);
  }

  @Override
  public void close() {
    worker.close();
  }
}
