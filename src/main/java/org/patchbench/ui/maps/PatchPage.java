package org.patchbench.ui.maps;

import com.formdev.flatlaf.FlatClientProperties;
import java.util.DoubleSummaryStatistics;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import org.patchbench.edit.Deviation;
import org.patchbench.edit.Direction;
import org.patchbench.edit.EditException;
import org.patchbench.edit.Reparametrise;
import org.patchbench.geometry.Patch;
import org.patchbench.model.Domain;
import org.patchbench.model.IndexRange;
import org.patchbench.model.Meshing;
import org.patchbench.model.Shape;
import org.patchbench.ui.kit.Form;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.window.Tabs;
import org.patchbench.ui.window.Workbench;

/** The inspector's page for how shapes are handed to glMap and glEvalMesh. */
final class PatchPage {
  /** Equal weights cancel, so this makes a shape rational without moving it. */
  private static final double EVEN_WEIGHT = 2;

  /** Samples each way: few, since they are taken on the event thread. */
  private static final int DEVIATION_STEPS = 32;

  /** Four numbers that a shape holds as two intervals: in u, then in v. */
  private record Intervals(
      String key,
      double step,
      Function<Shape, double[]> get,
      BiFunction<Shape, double[], Shape> set) {}

  private final Workbench bench;
  private final Subjects subjects;

  private PatchPage(Workbench bench) {
    this.bench = bench;
    subjects = new Subjects(bench.workspace());
  }

  static Tabs.Page of(Workbench bench) {
    PatchPage page = new PatchPage(bench);
    Form form = new Form();
    form.note(page.subjects::summary);
    Form body = form.when(() -> !page.subjects.isEmpty());
    page.addMap(body);
    page.addGrid(body);
    return Tabs.Page.of(form);
  }

  private void addMap(Form form) {
    form.text(
        "maps.patch.name",
        () -> subjects.shapes().map(Shape::name).reduce((a, b) -> a.equals(b) ? a : "").orElse(""),
        name -> subjects.change("maps.patch.rename", shape -> shape.withName(name.strip())));
    form.section("maps.patch.map");
    form.when(subjects::hasPatch).numbers("maps.orders", 1, order(Direction.U), order(Direction.V));
    form.when(() -> !subjects.hasPatch()).numbers("maps.order", 1, order(Direction.U));
    addIntervals(
        form,
        new Intervals(
            "maps.patch.domain",
            0.1,
            shape -> ends(shape.domain()),
            (shape, ends) -> shape.withDomain(domain(ends))));
    addSwitch(
        form,
        "maps.patch.rational",
        subjects::shapes,
        shape -> shape.patch().isRational(),
        PatchPage::withRational);
    addSwitch(
        form.when(subjects::hasPatch),
        "maps.patch.autoNormal",
        () -> having(Direction.V),
        shape -> shape.evaluation().autoNormal(),
        (shape, on) ->
            shape.isCurve() ? shape : shape.withEvaluation(shape.evaluation().withAutoNormal(on)));
    addSwitch(
        form,
        "maps.patch.doubles",
        subjects::shapes,
        shape -> shape.evaluation().doubles(),
        (shape, on) -> shape.withEvaluation(shape.evaluation().withDoubles(on)));
    form.when(() -> subjects.indices().size() == 1).note(this::mapCall);
  }

  private void addGrid(Form form) {
    form.section("maps.patch.mesh");
    Predicate<Shape> ownGrid = shape -> shape.evaluation().gridDomain() != null;
    addSwitch(
        form,
        "maps.patch.ownGrid",
        subjects::shapes,
        ownGrid,
        (shape, on) ->
            shape.withEvaluation(
                shape.evaluation().withGridDomain(on ? shape.gridDomain() : null)));
    addIntervals(
        form.when(() -> subjects.shapes().anyMatch(ownGrid)),
        new Intervals(
            "maps.patch.grid",
            0.1,
            shape -> ends(shape.gridDomain()),
            (shape, ends) ->
                shape.withEvaluation(shape.evaluation().withGridDomain(domain(ends)))));
    Predicate<Shape> ownRange = shape -> shape.evaluation().range() != null;
    addSwitch(
        form,
        "maps.patch.ownRange",
        subjects::shapes,
        ownRange,
        (shape, on) ->
            shape.withEvaluation(shape.evaluation().withRange(on ? range(shape) : null)));
    addIntervals(
        form.when(() -> subjects.shapes().anyMatch(ownRange)),
        new Intervals(
            "maps.patch.range",
            1,
            shape -> ends(range(shape)),
            (shape, ends) -> shape.withEvaluation(shape.evaluation().withRange(indices(ends)))));
    form.note(this::gridNote);
  }

  private Stream<Shape> having(Direction direction) {
    return subjects.shapes().filter(shape -> direction == Direction.U || !shape.isCurve());
  }

  /** A check box that shows a dash where the shapes differ. */
  private void addSwitch(
      Form form,
      String key,
      Supplier<Stream<Shape>> shapes,
      Predicate<Shape> isOn,
      BiFunction<Shape, Boolean, Shape> set) {
    form.check(
        key,
        () -> shapes.get().allMatch(isOn),
        on -> subjects.change(key, shape -> set.apply(shape, on)));
    JCheckBox box = (JCheckBox) form.getComponent(form.getComponentCount() - 1);
    form.onRefresh(
        () ->
            box.putClientProperty(
                FlatClientProperties.SELECTED_STATE,
                !box.isSelected() && shapes.get().anyMatch(isOn)
                    ? FlatClientProperties.SELECTED_STATE_INDETERMINATE
                    : null));
  }

  private void addIntervals(Form form, Intervals intervals) {
    form.numbers(intervals.key() + ".u", intervals.step(), end(intervals, 0), end(intervals, 1));
    form.when(subjects::hasPatch)
        .numbers(intervals.key() + ".v", intervals.step(), end(intervals, 2), end(intervals, 3));
  }

  private Form.Cell end(Intervals intervals, int end) {
    Direction direction = end < 2 ? Direction.U : Direction.V;
    return new Form.Cell(
        intervals.key() + (end < 2 ? ".u" : ".v") + (end % 2 + 1),
        () -> Subjects.shared(having(direction), shape -> intervals.get().apply(shape)[end]),
        value ->
            subjects.change(
                intervals.key(),
                shape -> {
                  if (direction == Direction.V && shape.isCurve()) {
                    return shape;
                  }
                  double[] ends = intervals.get().apply(shape);
                  // A domain's ends may not meet, so one could not be reversed field by field.
                  if (value == ends[end ^ 1] && intervals.step() < 1) {
                    ends[end ^ 1] = ends[end];
                  }
                  ends[end] = value;
                  return intervals.set().apply(shape, ends);
                }));
  }

  private static double[] ends(Domain domain) {
    return new double[] {domain.u1(), domain.u2(), domain.v1(), domain.v2()};
  }

  private static double[] ends(IndexRange range) {
    return new double[] {range.i1(), range.i2(), range.j1(), range.j2()};
  }

  private static Domain domain(double[] ends) {
    return new Domain(ends[0], ends[1], ends[2], ends[3]);
  }

  private static IndexRange indices(double[] ends) {
    if (DoubleStream.of(ends).anyMatch(end -> end != (int) end)) {
      throw new EditException(Text.of("maps.patch.badIndex"));
    }
    return new IndexRange((int) ends[0], (int) ends[1], (int) ends[2], (int) ends[3]);
  }

  private IndexRange range(Shape shape) {
    return shape.evaluation().rangeOn(bench.workspace().document().meshing());
  }

  private static Shape withRational(Shape shape, boolean rational) {
    Patch patch = shape.patch();
    return patch.isRational() == rational
        ? shape
        : shape.withPatch(
            Patch.of(
                patch.uOrder(),
                patch.vOrder(),
                (i, j) -> patch.point(i, j).weighted(rational ? EVEN_WEIGHT : 1)));
  }

  private Form.Cell order(Direction direction) {
    return new Form.Cell(
        Text.key("maps.orders", direction),
        () -> Subjects.shared(having(direction), shape -> direction.asU(shape.patch()).uOrder()),
        typed -> setOrder(direction, Subjects.order(typed)));
  }

  private void setOrder(Direction direction, int order) {
    DoubleSummaryStatistics deviations = new DoubleSummaryStatistics();
    subjects.change(
        "maps.patch.reorder",
        shape -> {
          if (direction == Direction.V && shape.isCurve()) {
            return shape;
          }
          Patch before = direction.asU(shape.patch());
          Patch after = Reparametrise.withUOrder(before, order);
          if (order < before.uOrder()) {
            deviations.accept(Deviation.between(before, after, DEVIATION_STEPS, DEVIATION_STEPS));
          }
          return shape.withPatch(direction.asU(after));
        });
    if (deviations.getCount() > 0) {
      bench.status().inform(Text.of("maps.patch.lowered", deviations.getMax()));
    }
  }

  private String mapCall() {
    Shape shape = subjects.shapes().findFirst().orElseThrow();
    return Text.of(
        "maps.patch.call",
        shape.isCurve() ? 1 : 2,
        shape.evaluation().doubles() ? "d" : "f",
        shape.patch().isRational() ? 4 : 3);
  }

  private String gridNote() {
    Meshing meshing = bench.workspace().document().meshing();
    if (subjects
        .shapes()
        .anyMatch(
            shape ->
                range(shape).i1() > range(shape).i2()
                    || (!shape.isCurve() && range(shape).j1() > range(shape).j2()))) {
      return Text.of("maps.patch.emptyRange");
    }
    return Text.of(
        "maps.patch.segments",
        meshing.uSegments() + (subjects.hasPatch() ? " × " + meshing.vSegments() : ""));
  }
}
