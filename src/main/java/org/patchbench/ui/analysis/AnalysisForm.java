package org.patchbench.ui.analysis;

import java.awt.GridLayout;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.SwingConstants;
import net.miginfocom.swing.MigLayout;
import org.patchbench.gl.Shading;
import org.patchbench.model.Continuity;
import org.patchbench.model.MeshMode;
import org.patchbench.ui.kit.Form;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.window.Workbench;

/** The rows of the floating card: a part for each analysis that is on. */
final class AnalysisForm {
  /** A scale slider's steps for each doubling of the length. */
  private static final int SCALE_STEPS = 8;

  private final Workbench bench;
  private final Analysis analysis;

  AnalysisForm(Workbench bench, Analysis analysis) {
    this.bench = bench;
    this.analysis = analysis;
  }

  Form form() {
    Form form = new Form();
    ((MigLayout) form.getLayout())
        .setLayoutConstraints("insets 2 10 3 10, fillx, hidemode 3, gap 8 3");
    addShading(form.when(() -> analysis.look() != Analysis.Look.DOCUMENT));
    addCombs(part(form, Analysis.Layer.COMBS));
    addBristles(part(form, Analysis.Layer.NORMALS), Analysis.Layer.NORMALS, 1, 24);
    addSeamKey(part(form, Analysis.Layer.SEAMS));
    addMeasures(part(form, Analysis.Layer.MEASURES));
    return form;
  }

  private Form part(Form form, Analysis.Layer layer) {
    Form part = form.when(() -> analysis.shows(layer));
    part.section(Text.key("analysis.layer", layer));
    return part;
  }

  private void addShading(Form form) {
    List<Analysis.Look> looks = List.of(Analysis.Look.values());
    form.choice("analysis.look", looks, analysis::look, analysis::setLook);
    form.when(analysis::isLookOutOfSight)
        .button("analysis.toJava", () -> analysis.setLook(analysis.look()));
    form.when(
            () ->
                !analysis.look().isCurvature()
                    && bench.workspace().document().meshing().mode() != MeshMode.FILL)
        .button("analysis.toFill", () -> bench.commands().get("look.mode.fill").run());
    Form zebra = form.when(() -> analysis.look() == Analysis.Look.ZEBRA);
    addSlider(
        zebra,
        "analysis.stripes",
        2,
        80,
        () -> analysis.stripes().count(),
        count -> analysis.setStripes(new Shading.Stripes(count, analysis.stripes().degrees())));
    addSlider(
        zebra,
        "analysis.stripes.turn",
        0,
        180,
        () -> analysis.stripes().degrees(),
        degrees -> analysis.setStripes(new Shading.Stripes(analysis.stripes().count(), degrees)));
    Form range = form.when(() -> analysis.look().isCurvature());
    range.numbers(
        "analysis.range",
        0.1,
        new Form.Cell(
            "analysis.range.low",
            () -> range().low(),
            low -> analysis.setRange(new CurvatureMap.Range(low, range().high()))),
        new Form.Cell(
            "analysis.range.high",
            () -> range().high(),
            high ->
                analysis.setRange(
                    // An even range stays even, which keeps white at 0.
                    new CurvatureMap.Range(
                        range().low() == -range().high() && high > 0 ? -high : range().low(),
                        high))));
    addContrast(range);
    range.check(
        "analysis.range.automatic",
        () -> analysis.range().isEmpty(),
        on -> analysis.setRange(on ? null : range()));
  }

  /** Narrows or widens the range that was there when the knob left the middle. */
  private void addContrast(Form form) {
    JSlider slider =
        form.row("analysis.range.width", new JSlider(-6 * SCALE_STEPS, 6 * SCALE_STEPS, 0));
    int[] applied = {0};
    slider.addChangeListener(
        event -> {
          int steps = slider.getValue() - applied[0];
          applied[0] = slider.getValue();
          if (steps != 0) {
            double factor = Math.pow(2, (double) -steps / SCALE_STEPS);
            bench
                .commands()
                .attempt(
                    () ->
                        analysis.setRange(
                            new CurvatureMap.Range(
                                range().low() * factor, range().high() * factor)));
          }
        });
    form.onRefresh(
        () -> {
          if (analysis.range().isEmpty() && !slider.getValueIsAdjusting()) {
            applied[0] = 0;
            slider.setValue(0);
          }
        });
  }

  private CurvatureMap.Range range() {
    return analysis
        .range()
        .or(() -> analysis.field().map(field -> new CurvatureMap.Range(field.low(), field.high())))
        .orElseGet(() -> new CurvatureMap.Range(-1, 1));
  }

  private void addCombs(Form form) {
    Analysis.Layer layer = Analysis.Layer.COMBS;
    Form patches = form.when(() -> bench.workspace().document().patchCount() > 0);
    patches.choice(
        "analysis.combs.along",
        List.of(Bristles.Along.values()),
        () -> analysis.style(layer).along(),
        along -> analysis.setStyle(layer, analysis.style(layer).withAlong(along)));
    addSlider(
        patches,
        "analysis.combs.isocurves",
        1,
        12,
        () -> analysis.style(layer).isocurves(),
        count -> analysis.setStyle(layer, analysis.style(layer).withIsocurves(count)));
    addBristles(form, layer, 4, 100);
  }

  private void addBristles(Form form, Analysis.Layer layer, int sparsest, int densest) {
    String key = Text.key("analysis", layer);
    Supplier<Bristles.Style> style = () -> analysis.style(layer);
    addSlider(
        form,
        key + ".density",
        sparsest,
        densest,
        () -> style.get().density(),
        density -> analysis.setStyle(layer, style.get().withDensity(density)));
    addSlider(
        form,
        key + ".scale",
        -4 * SCALE_STEPS,
        4 * SCALE_STEPS,
        () -> (int) (style.get().scale() * SCALE_STEPS),
        steps -> analysis.setStyle(layer, style.get().withScale((double) steps / SCALE_STEPS)));
    form.check(
        key + ".selected",
        () -> style.get().selectedOnly(),
        on -> analysis.setStyle(layer, style.get().withSelectedOnly(on)));
  }

  private static void addSlider(
      Form form, String key, int min, int max, IntSupplier get, IntConsumer set) {
    JSlider slider = form.row(key, new JSlider(min, max, get.getAsInt()));
    slider.addChangeListener(event -> set.accept(slider.getValue()));
  }

  private void addSeamKey(Form form) {
    JPanel key = form.wide(new JPanel(new GridLayout(2, 2, 4, 4)));
    for (Continuity continuity : Continuity.values()) {
      SeamStyle style = new SeamStyle(continuity);
      JLabel entry = new JLabel(style, SwingConstants.LEADING);
      entry.setName(Text.key("analysis.key", continuity));
      entry.setToolTipText(Text.of(Text.key("analysis.class", continuity) + ".tip"));
      key.add(entry);
      form.onRefresh(() -> entry.setText(SeamsPage.counted(style, analysis.seams())));
    }
  }

  private void addMeasures(Form form) {
    addFigures(form, "analysis.model", Measuring.Result::model);
    Form selected =
        form.when(
            () ->
                analysis
                    .measures()
                    .filter(
                        result ->
                            result.selection().patches() > 0
                                && result.selection().patches() < result.model().patches())
                    .isPresent());
    selected.reading(
        "analysis.selection",
        () ->
            analysis
                .measures()
                .map(
                    result ->
                        Text.of(
                            "analysis.selection.count",
                            result.selection().patches(),
                            result.model().patches()))
                .orElse(""));
    addFigures(selected, "analysis.selection", Measuring.Result::selection);
  }

  private void addFigures(
      Form form, String key, Function<Measuring.Result, Measuring.Figures> which) {
    String waiting = Text.of("analysis.waiting");
    form.reading(
        key + ".area",
        () ->
            analysis
                .measures()
                .map(which)
                .map(figures -> Text.number(figures.area()))
                .orElse(waiting));
    form.reading(
        key + ".volume",
        () -> analysis.measures().map(which).map(AnalysisForm::volume).orElse(waiting));
  }

  private static String volume(Measuring.Figures figures) {
    if (figures.volume().isEmpty()) {
      return Text.of(
          figures.openEdges() > 0 ? "analysis.volume.open" : "analysis.volume.none",
          figures.openEdges());
    }
    double volume = figures.volume().getAsDouble();
    return Double.isNaN(volume) ? Text.of("analysis.waiting") : Text.number(volume);
  }
}
