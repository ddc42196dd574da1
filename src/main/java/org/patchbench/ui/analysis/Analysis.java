package org.patchbench.ui.analysis;

import java.awt.Color;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.edit.Workspace;
import org.patchbench.gl.Marks;
import org.patchbench.gl.Palette;
import org.patchbench.gl.Shading;
import org.patchbench.gl.ViewMode;
import org.patchbench.model.Continuity;
import org.patchbench.ui.kit.Theme;
import org.patchbench.ui.window.Workbench;

/** What is being analysed in one window, with which options, and the newest results. */
final class Analysis {
  /** How the Java side is shaded. */
  enum Look {
    DOCUMENT,
    ZEBRA,
    REFLECTION,
    GAUSSIAN,
    MEAN;

    boolean isCurvature() {
      return this == GAUSSIAN || this == MEAN;
    }
  }

  /** What is shown besides, in any combination. */
  enum Layer {
    COMBS,
    NORMALS,
    SEAMS,
    MEASURES
  }

  private static final Color TEETH = new Color(0xc04fd0);
  private static final Color NORMALS = new Color(0x12b5a5);

  private final Workbench bench;
  private final Workspace workspace;
  private final Set<Layer> layers = EnumSet.noneOf(Layer.class);
  private final Map<Look, CurvatureMap.Range> ranges = new EnumMap<>(Look.class);
  private final Map<Layer, Bristles.Style> styles = new EnumMap<>(Layer.class);
  private final Follower<CurvatureMap.Input, Shading.Field> curvature;
  private final Follower<Bristles.Input, LineCache.Lines> combs;
  private final Follower<Bristles.Input, LineCache.Lines> normals;
  private final Follower<SeamSurvey.Input, SeamSurvey.Result> seams;
  private final Follower<Measuring.Input, Measuring.Result> measures;
  private final AnalysisPanel panel;
  private Look look = Look.DOCUMENT;
  private Shading.Stripes stripes = new Shading.Stripes(20, 0);
  private SeamSurvey.Listing listing =
      new SeamSurvey.Listing(EnumSet.allOf(Continuity.class), SeamColumn.CLASS, false);

  Analysis(Workbench bench) {
    this.bench = bench;
    workspace = bench.workspace();
    curvature = new Follower<>(bench, "curvature", this::refresh, CurvatureMap::new);
    combs = new Follower<>(bench, "combs", this::refresh, () -> new Bristles(true));
    normals = new Follower<>(bench, "normals", this::refresh, () -> new Bristles(false));
    seams = new Follower<>(bench, "seams", this::refresh, SeamSurvey::new);
    measures = new Follower<>(bench, "measures", this::refresh, Measuring::new);
    styles.put(Layer.COMBS, new Bristles.Style(Bristles.Along.U, 2, 24, 0, false));
    styles.put(Layer.NORMALS, new Bristles.Style(Bristles.Along.BOTH, 0, 6, 0, false));
    panel = new AnalysisPanel(bench);
    bench.viewport().addShading(30, this::shading);
    bench.viewport().addMarks(this::marks);
    workspace.addListener(
        change -> {
          if (change == Workspace.Change.OPENED) {
            ranges.clear();
            Stream.of(curvature, combs, normals, seams, measures).forEach(Follower::stop);
          }
          changed();
        });
    bench.viewport().view().addListener(this::changed);
  }

  private void changed() {
    panel.show(this);
  }

  private void refresh() {
    changed();
    bench.refresh();
  }

  boolean isOn() {
    return look != Look.DOCUMENT || !layers.isEmpty();
  }

  Look look() {
    return look;
  }

  void setLook(Look value) {
    look = value;
    curvature.stop();
    if (isLookOutOfSight()) {
      bench.viewport().view().setMode(ViewMode.JAVA);
    }
    refresh();
  }

  /** A shading is on the Java side, where the Diff view has its own. */
  boolean isLookOutOfSight() {
    ViewMode mode = bench.viewport().view().mode();
    return look != Look.DOCUMENT && (mode == ViewMode.NATIVE || mode == ViewMode.DIFF);
  }

  boolean shows(Layer layer) {
    return layers.contains(layer);
  }

  void show(Layer layer, boolean on) {
    if (on) {
      layers.add(layer);
    } else {
      layers.remove(layer);
      (switch (layer) {
            case COMBS -> combs;
            case NORMALS -> normals;
            case SEAMS -> seams;
            case MEASURES -> measures;
          })
          .stop();
    }
    refresh();
  }

  void turnOff() {
    setLook(Look.DOCUMENT);
    List.copyOf(layers).forEach(layer -> show(layer, false));
  }

  Shading.Stripes stripes() {
    return stripes;
  }

  void setStripes(Shading.Stripes value) {
    stripes = value;
    refresh();
  }

  /** Empty while the range is automatic. */
  Optional<CurvatureMap.Range> range() {
    return Optional.ofNullable(ranges.get(look));
  }

  void setRange(CurvatureMap.@Nullable Range range) {
    ranges.compute(look, (key, old) -> range);
    refresh();
  }

  Bristles.Style style(Layer layer) {
    return Objects.requireNonNull(styles.get(layer));
  }

  void setStyle(Layer layer, Bristles.Style style) {
    styles.put(layer, style);
    refresh();
  }

  SeamSurvey.Listing listing() {
    return listing;
  }

  void setListing(SeamSurvey.Listing value) {
    listing = value;
    bench.refresh();
  }

  Optional<Shading.Field> field() {
    return look.isCurvature() && !isLookOutOfSight()
        ? curvature.of(
            new CurvatureMap.Input(
                workspace.document(), look == Look.GAUSSIAN, range(), workspace.isDrafting()))
        : Optional.empty();
  }

  Optional<SeamSurvey.Result> seams() {
    return seams.of(
        new SeamSurvey.Input(
            workspace.document(),
            shows(Layer.SEAMS),
            Optional.of(listing).filter(any -> bench.dock().isOpen(AnalysisFeature.SEAMS_TAB)),
            workspace.isDrafting()));
  }

  Optional<Measuring.Result> measures() {
    return measures.of(new Measuring.Input(workspace.snapshot(), workspace.isDrafting()));
  }

  private Optional<Shading> shading() {
    return switch (isLookOutOfSight() ? Look.DOCUMENT : look) {
      case DOCUMENT -> Optional.empty();
      case ZEBRA -> Optional.of(stripes);
      case REFLECTION -> Optional.of(Shading.Style.REFLECTION);
      case GAUSSIAN, MEAN -> field().map(Shading.class::cast);
    };
  }

  private List<Marks> marks() {
    Palette palette = Theme.current().palette();
    return Stream.of(
            bristles(Layer.COMBS, combs)
                .flatMap(
                    lines ->
                        Stream.of(
                                lines.marks(Bristles.CUT_TEETH, Palette.faded(TEETH, 0.2), 1, 0),
                                lines.marks(Bristles.TEETH, Palette.faded(TEETH, 0.8), 1, 0),
                                lines.marks(Bristles.ENVELOPE, TEETH, 1.8f, 0),
                                lines.marks(Bristles.ISOCURVE, palette.net(), 1.2f, 0))
                            .flatMap(part -> part)),
            bristles(Layer.NORMALS, normals)
                .flatMap(lines -> lines.marks(Bristles.TEETH, NORMALS, 1.5f, 0.15f)),
            shows(Layer.SEAMS)
                ? seams().stream().flatMap(result -> result.marks().stream())
                : Stream.<Marks>empty())
        .flatMap(part -> part)
        .toList();
  }

  private Stream<LineCache.Lines> bristles(
      Layer layer, Follower<Bristles.Input, LineCache.Lines> follower) {
    Bristles.Style style = style(layer);
    return shows(layer)
        ? follower
            .of(
                new Bristles.Input(
                    workspace.document(),
                    style,
                    style.selectedOnly() ? workspace.selection().shapes() : Set.of()))
            .stream()
        : Stream.empty();
  }
}
