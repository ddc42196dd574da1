package org.patchbench.ui.files;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Point;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.JRootPane;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;
import org.patchbench.edit.EditException;
import org.patchbench.edit.Snapshot;
import org.patchbench.edit.Workspace;
import org.patchbench.io.mesh.internal.Exported;
import org.patchbench.model.Document;
import org.patchbench.model.MeshMode;
import org.patchbench.model.Meshing;
import org.patchbench.ui.kit.EntryField;
import org.patchbench.ui.kit.Form;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.window.Workbench;

/** The options of an export. It is not modal: the user may orbit, select and edit beside it. */
final class ExportDialog {
  private static final int MAX_PICTURE_SCALE = 4;

  private final Workbench bench;
  private final ExportSettings settings;
  private final Export export;
  private final MeshPreview preview = new MeshPreview(this::refresh);
  private final Form form = new Form();
  private final JDialog dialog;
  private final JButton confirm = Messages.button("export.confirm", this::confirm);
  private ExportType lastModelType;
  private boolean showsEdges = true;
  private boolean otherDocument = true;
  private @Nullable Meshing documentMeshing;

  ExportDialog(Workbench bench, DocumentFile document) {
    this.bench = bench;
    settings = new ExportSettings(bench.settings());
    lastModelType = settings.type;
    export = new Export(bench, document, settings);
    dialog = new JDialog(bench.frame(), Text.of("export.title"));
    addFormat();
    addMesh(section("export.mesh", () -> settings.type.isMesh()));
    addPicture(section("export.picture", this::isPicture));
    JPanel buttons = new JPanel(new MigLayout("insets 0 12 0 12, nogrid, fillx"));
    buttons.add(confirm, "tag ok");
    buttons.add(Messages.button("export.cancel", this::close), "tag cancel");
    JPanel content = new JPanel(new MigLayout("insets 2 0 12 0, wrap, gap 0", "[300!, fill]"));
    content.add(form);
    content.add(buttons);
    dialog.setContentPane(content);
    dialog.getRootPane().setDefaultButton(confirm);
    dialog.setResizable(false);
    Messages.onEscape(dialog, this::close);
    bench
        .viewport()
        .addMarks(
            () ->
                figures()
                    .filter(any -> showsEdges)
                    .map(MeshPreview.Figures::edges)
                    .orElse(List.of()));
    bench.workspace().addListener(this::follow);
    bench.onClosed(preview::clear);
  }

  void show(boolean picture) {
    settings.type = picture ? ExportType.PICTURE : lastModelType;
    if (otherDocument) {
      settings.suggestTolerance(bench.workspace().document());
      settings.scope = ExportSettings.Scope.ALL;
      otherDocument = false;
    }
    changed();
    if (!dialog.isVisible()) {
      dialog.pack();
      // Over the inspector, so that the preview stays in sight.
      JRootPane window = bench.frame().getRootPane();
      Point corner = window.getLocationOnScreen();
      dialog.setLocation(
          corner.x + window.getWidth() - dialog.getWidth(), corner.y + UIScale.scale(70));
    }
    dialog.setVisible(true);
  }

  private void follow(Workspace.Change change) {
    if (change == Workspace.Change.OPENED) {
      otherDocument = true;
      close();
    } else if (dialog.isVisible()
        && (change == Workspace.Change.EDITED
            || (change == Workspace.Change.SELECTED
                && settings.scope == ExportSettings.Scope.SELECTION))) {
      changed();
    }
  }

  private void addFormat() {
    List<ExportType> types = ExportType.all();
    JComboBox<String> list =
        form.row(
            "export.format",
            new JComboBox<>(types.stream().map(ExportType::label).toArray(String[]::new)));
    list.setMaximumRowCount(types.size());
    list.addActionListener(
        event -> {
          ExportType chosen = types.get(list.getSelectedIndex());
          if (!chosen.equals(settings.type)) {
            settings.type = chosen;
            lastModelType = isPicture() ? lastModelType : chosen;
            changed();
          }
        });
    form.onRefresh(() -> list.setSelectedIndex(types.indexOf(settings.type)));
    form.when(() -> !isPicture())
        .choice(
            "export.scope",
            List.of(ExportSettings.Scope.values()),
            () -> settings.scope,
            scope -> set(() -> settings.scope = scope));
    form.note(() -> obstacle().orElse(settings.type.note()));
  }

  private Form section(String key, BooleanSupplier shown) {
    Form section = form.when(shown);
    section.setBorder(BorderFactory.createEmptyBorder(UIScale.scale(8), 0, 0, 0));
    section.section(key);
    return section;
  }

  private void addMesh(Form mesh) {

    mesh.when(() -> !settings.holdsOnlyTriangles())
        .choice(
            "export.elements",
            List.of(MeshMode.FILL, MeshMode.LINE, MeshMode.POINT),
            () -> settings.meshing.mode(),
            mode -> set(() -> settings.meshing = settings.meshing.withMode(mode)));
    mesh.choice(
        "export.method",
        List.of(ExportSettings.Method.values()),
        () -> settings.method,
        method -> set(() -> settings.method = method));
    Form grid = mesh.when(() -> settings.method == ExportSettings.Method.GRID);
    grid.integer(
        "export.u",
        1,
        Meshing.MAX_SEGMENTS,
        () -> settings.meshing.uSegments(),
        u -> setGrid(u, settings.meshing.vSegments()));
    grid.integer(
        "export.v",
        1,
        Meshing.MAX_SEGMENTS,
        () -> settings.meshing.vSegments(),
        v -> setGrid(settings.meshing.uSegments(), v));
    mesh.when(() -> settings.method == ExportSettings.Method.TOLERANCE)
        .number("export.tolerance", 0.001, () -> settings.tolerance, this::setTolerance);
    Form result = mesh.when(settings::writesTriangles);
    result.reading(
        "export.triangles",
        () -> figure(all -> Text.of("export.triangles.value", all.triangles())));
    result.reading(
        "export.deviation",
        () ->
            figure(
                all ->
                    Text.number(
                        BigDecimal.valueOf(all.deviation())
                            .round(new MathContext(3))
                            .doubleValue())));
    result.reading(
        "export.watertight", () -> figure(all -> Text.of("export.watertight." + all.watertight())));
    result.check(
        "export.edges",
        () -> showsEdges,
        on -> {
          showsEdges = on;
          refresh();
        });
    result
        .when(() -> showsEdges && figures().filter(all -> all.edges().isEmpty()).isPresent())
        .note(() -> Text.of("export.edges.tooMany", MeshPreview.MAX_DRAWN_TRIANGLES));
  }

  private void addPicture(Form picture) {

    picture.integer(
        "export.scale",
        1,
        MAX_PICTURE_SCALE,
        () -> settings.pictureScale,
        scale -> settings.pictureScale = scale);
    picture.reading("export.size", export::pictureSize);
    picture.check("export.guides", () -> settings.guides, on -> settings.guides = on);
  }

  private void setGrid(int u, int v) {
    set(() -> settings.meshing = settings.meshing.withGrid(u, v));
  }

  private void setTolerance(double tolerance) {
    if (tolerance <= 0) {
      throw new EditException(Text.of("export.tolerance.positive"));
    }
    set(() -> settings.tolerance = tolerance);
  }

  private boolean isPicture() {
    return settings.type.equals(ExportType.PICTURE);
  }

  private Optional<MeshPreview.Figures> figures() {
    return preview
        .result()
        .filter(MeshPreview.Figures.class::isInstance)
        .map(MeshPreview.Figures.class::cast);
  }

  private String figure(Function<MeshPreview.Figures, String> text) {
    return figures()
        .map(text)
        .orElse(Text.of(obstacle().isPresent() ? "export.none" : "export.working"));
  }

  /** Why nothing can be exported as things are set. */
  private Optional<String> obstacle() {
    if (!isPicture() && bench.workspace().document().shapes().isEmpty()) {
      return Optional.of(Text.of("export.empty"));
    }
    if (!isPicture()
        && settings.scope == ExportSettings.Scope.SELECTION
        && bench.workspace().selection().isEmpty()) {
      return Optional.of(Text.of("export.noSelection"));
    }
    return preview.result().orElse(null) instanceof MeshPreview.Refusal refusal
        ? Optional.of(Text.of("export.refused", refusal.reason()))
        : Optional.empty();
  }

  private void set(Runnable setting) {
    setting.run();
    changed();
  }

  private void changed() {
    Snapshot state = bench.workspace().snapshot();
    if (!state.document().meshing().equals(documentMeshing)) {
      documentMeshing = state.document().meshing();
      settings.meshing = documentMeshing;
    }
    preview.clear();
    if (settings.writesTriangles() && obstacle().isEmpty()) {
      Supplier<Document> document = settings.document(state);
      OptionalDouble tolerance = settings.options().tolerance();
      preview.request(() -> Exported.mesh(document.get(), tolerance));
    }
    refresh();
  }

  private void refresh() {
    form.refresh();
    confirm.setEnabled(obstacle().isEmpty());
    bench.viewport().repaint();
    // A note knows its height only once it has been given its width.
    dialog.validate();
    if (dialog.getContentPane().getPreferredSize().height != dialog.getContentPane().getHeight()) {
      dialog.pack();
      dialog.pack();
    }
  }

  private void confirm() {
    EntryField.commitFocused();
    if (export.run()) {
      close();
    }
  }

  private void close() {
    dialog.setVisible(false);
    preview.clear();
    bench.viewport().repaint();
  }
}
