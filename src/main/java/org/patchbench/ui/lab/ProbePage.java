package org.patchbench.ui.lab;

import com.formdev.flatlaf.FlatClientProperties;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.Document;
import org.patchbench.ui.kit.NumberField;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.window.Tabs;
import org.patchbench.ui.window.Workbench;

/** The Probe tab: both sides' readings at the probe, and every control point's weight there. */
final class ProbePage {
  static final String KEY = "lab.probing";

  private record Sides(ProbePoint point, ProbeReading java, Optional<ProbeReading> driver) {}

  private final Workbench bench;
  private final ProbeTool probe;
  private final DriverThread driver;
  private final JLabel subject = Text.plain(new JLabel());
  private final JLabel note = Widgets.quietLabel("lab.probing.note");
  private final NumberField u =
      new NumberField(
          0.01, value -> move(point -> point.at(point.shape().domain().toUnitU(value), point.t())));
  private final NumberField v =
      new NumberField(
          0.01, value -> move(point -> point.at(point.s(), point.shape().domain().toUnitV(value))));
  private final TextTable readings =
      new TextTable("lab.readings", 62, 84, 84, 84, 84, 84, 84, 56).dense();
  private final WeightGrid weights;
  private final JPanel page;
  private Optional<ProbePoint> asked = Optional.empty();

  private ProbePage(Workbench bench, ProbeTool probe, DriverThread driver) {
    this.bench = bench;
    this.probe = probe;
    this.driver = driver;
    weights = new WeightGrid(bench.workspace());
    subject.putClientProperty(FlatClientProperties.STYLE_CLASS, "section");
    JPanel heading = Widgets.heading();
    heading.add(subject, "w 68:pref:160");
    for (NumberField field :
        List.of(Widgets.named("lab.probing.u", u), Widgets.named("lab.probing.v", v))) {
      JLabel label = new JLabel(Text.of(field.getName()));
      label.setLabelFor(field);
      heading.add(label, "gapleft 4, wmin pref");
      heading.add(field, "w 86!, h 24!");
    }
    heading.add(note, "gapleft 8, pushx, growx, wmin 0");
    heading.add(Widgets.labelled(bench.commands().get(BasisPaint.KEY)), "wmin pref");
    heading.add(Widgets.labelled(bench.commands().get("lab.unpin")), "wmin pref");
    page = Widgets.page("[grow 60, fill][grow 40, fill]", heading);
    page.add(Tabs.scrolling(readings), "w 0:620:, h 0:0:");
    page.add(weights, "w 120:170:, h 0:0:");
  }

  static Tabs.Page of(Workbench bench, ProbeTool probe, DriverThread driver) {
    ProbePage page = new ProbePage(bench, probe, driver);
    return new Tabs.Page(page.page, page::refresh);
  }

  private void move(UnaryOperator<ProbePoint> how) {
    probe.point().or(probe::middle).map(how).ifPresent(probe::pin);
  }

  private void refresh() {
    Document document = bench.workspace().document();
    Optional<ProbePoint> point = probe.point();
    subject.setText(point.map(at -> document.label(at.index())).orElse(Text.of(KEY)));
    u.display(point.map(ProbePoint::u).orElse(Double.NaN));
    v.display(point.filter(at -> !at.shape().isCurve()).map(ProbePoint::v).orElse(Double.NaN));
    v.setEnabled(point.filter(at -> at.shape().isCurve()).isEmpty());
    weights.show(point);
    if (point.isEmpty()) {
      setNote(probe.isChosen() ? "lab.probing.hover" : "lab.probing.choose");
      readings.show(List.of());
    } else if (!point.equals(asked)) {
      ProbePoint at = point.get();
      driver.ask(
          this,
          real ->
              new Sides(
                  at,
                  ProbeReading.inJava(document, at),
                  real.flatMap(gl -> ProbeReading.onDriver(gl, document, at))),
          this::show);
    }
    asked = point;
  }

  private void setNote(String key) {
    note.setText(Text.of(key));
    note.setToolTipText(Widgets.tooltip(Text.find(key + ".tip").orElse(Text.of(key))));
  }

  private void show(Sides sides) {
    if (asked.isEmpty()) {
      return;
    }
    setNote(sides.driver().isPresent() ? "lab.probing.tangents" : "lab.probing.javaOnly");
    List<TextTable.Row> rows =
        new ArrayList<>(
            List.of(
                row("position", sides, ProbeReading::position),
                row("du", sides, ProbeReading::du)));
    if (!sides.point().shape().isCurve()) {
      rows.add(row("dv", sides, ProbeReading::dv));
      rows.add(row("normal", sides, ProbeReading::normal));
    }
    readings.show(rows);
  }

  private static TextTable.Row row(String name, Sides sides, Function<ProbeReading, Vec3> vector) {
    Vec3 ours = vector.apply(sides.java());
    Optional<Vec3> theirs = sides.driver().map(vector);
    double size = ours.length();
    List<String> cells = new ArrayList<>(List.of(Text.of("lab.readings." + name)));
    for (Optional<Vec3> side : List.of(theirs, Optional.of(ours))) {
      IntStream.range(0, 3)
          .forEach(
              axis ->
                  cells.add(
                      side.map(value -> Numerals.coordinate(value.get(axis), size)).orElse("–")));
    }
    cells.add(theirs.map(value -> Numerals.error(value.distanceTo(ours))).orElse("–"));
    return new TextTable.Row(TextTable.Tone.PLAIN, Text.of("lab.readings." + name + ".tip"), cells);
  }
}
