package org.patchbench.ui.files;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.function.Supplier;
import org.patchbench.edit.Shapes;
import org.patchbench.edit.Snapshot;
import org.patchbench.io.Format;
import org.patchbench.io.WriteOptions;
import org.patchbench.model.Document;
import org.patchbench.model.MeshMode;
import org.patchbench.model.Meshing;
import org.patchbench.ui.window.Settings;

/** What the export dialog is set to. None of it changes the document. */
final class ExportSettings {
  enum Scope {
    ALL,
    SELECTION
  }

  enum Method {
    GRID,
    TOLERANCE
  }

  /** The first tolerance offered, as a fraction of the model's size: about a pixel on a screen. */
  private static final double USUAL_TOLERANCE = 1e-3;

  ExportType type;
  Scope scope = Scope.ALL;
  Method method = Method.GRID;
  Meshing meshing = Meshing.DEFAULT;
  double tolerance = USUAL_TOLERANCE;
  int pictureScale = 1;
  boolean guides;

  private final Settings memory;

  ExportSettings(Settings memory) {
    this.memory = memory;
    String last = memory.get("export.type").orElse("");
    type =
        ExportType.all().stream()
            .filter(one -> one.id().equals(last))
            .findFirst()
            .orElse(ExportType.all().get(0));
    method = memory.getBoolean("export.adaptive", false) ? Method.TOLERANCE : Method.GRID;
  }

  void remember() {
    if (type.format() != null) {
      memory.putAll(
          Map.of("export.type", type.id(), "export.adaptive", method == Method.TOLERANCE));
    }
  }

  void suggestTolerance(Document document) {
    double usual =
        USUAL_TOLERANCE * (document.shapes().isEmpty() ? 1 : document.netBounds().diagonal());
    if (usual > 0 && Double.isFinite(usual)) {
      tolerance = BigDecimal.valueOf(usual).round(new MathContext(1)).doubleValue();
    }
  }

  boolean holdsOnlyTriangles() {
    return type.format() == Format.STL;
  }

  boolean writesTriangles() {
    return type.isMesh() && (holdsOnlyTriangles() || meshing.mode() == MeshMode.FILL);
  }

  /** The document to write. The supplier holds no part of these settings, so any thread may ask. */
  Supplier<Document> document(Snapshot state) {
    boolean all = scope == Scope.ALL;
    Meshing grid =
        !type.isMesh()
            ? state.document().meshing()
            : writesTriangles() ? meshing.withMode(MeshMode.FILL) : meshing;
    return () -> (all ? state.document() : Shapes.extract(state)).withMeshing(grid);
  }

  WriteOptions options() {
    WriteOptions options = WriteOptions.DEFAULT.withFreeform(type.freeform());
    return type.isMesh() && method == Method.TOLERANCE ? options.withTolerance(tolerance) : options;
  }
}
