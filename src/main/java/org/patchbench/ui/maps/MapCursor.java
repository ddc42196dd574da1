package org.patchbench.ui.maps;

import java.util.Collection;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.edit.EditException;
import org.patchbench.edit.Workspace;
import org.patchbench.geometry.Net;
import org.patchbench.model.Attribute;
import org.patchbench.model.Shape;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.window.Workbench;

/**
 * The map that is being edited, and which of its control points. The first subject with that map is
 * shown; edits reach every subject whose map has the same orders.
 */
final class MapCursor {
  private final Workbench bench;
  private final Subjects subjects;
  private Attribute wanted = Attribute.TEXTURE_COORD_2;
  private Set<Integer> points = Set.of(0);
  private List<Object> layout = List.of();
  private Workspace.@Nullable Draft drag;

  MapCursor(Workbench bench) {
    this.bench = bench;
    subjects = new Subjects(bench.workspace());
  }

  Subjects subjects() {
    return subjects;
  }

  Stream<Shape> holders(Attribute attribute) {
    return subjects.shapes().filter(shape -> shape.maps().containsKey(attribute));
  }

  boolean has(Attribute attribute) {
    return holders(attribute).findAny().isPresent();
  }

  /** The chosen map, which gives way to another when no subject has it. */
  Attribute attribute() {
    if (!has(wanted)) {
      wanted = Stream.of(Attribute.values()).filter(this::has).findFirst().orElse(wanted);
    }
    return wanted;
  }

  void choose(Attribute attribute) {
    wanted = attribute;
    bench.refresh();
  }

  Optional<Shape> shape() {
    return holders(attribute()).findFirst();
  }

  /**
   * A single point of zeros while there is no map, since a hidden editor may still get an event.
   */
  Net net() {
    Attribute attribute = attribute();
    return shape()
        .map(shape -> shape.maps().get(attribute))
        .orElseGet(() -> Net.of(1, 1, 4, (i, j, k) -> 0));
  }

  /** The chosen control points, numbered with v fastest. Never empty. */
  Set<Integer> points() {
    Net net = net();
    List<Object> now = List.of(attribute(), net.uOrder(), net.vOrder());
    if (!now.equals(layout)) {
      layout = now;
      points = Set.of(0);
    }
    return points;
  }

  /** The first of the chosen points in the order given, which the keyboard moves on from. */
  int lead() {
    return points().iterator().next();
  }

  void select(Collection<Integer> chosen) {
    int count = net().uOrder() * net().vOrder();
    // An undo in the middle of a gesture may have taken the points away.
    if (!chosen.isEmpty()
        && Collections.max(chosen) < count
        && !List.copyOf(chosen).equals(List.copyOf(points()))) {
      points = Collections.unmodifiableSet(new LinkedHashSet<>(chosen));
      bench.refresh();
    }
  }

  void toggle(int point) {
    Set<Integer> chosen = new LinkedHashSet<>(List.of(point));
    chosen.addAll(points());
    if (points().contains(point)) {
      chosen.remove(point);
    }
    select(chosen);
  }

  void selectAll() {
    select(IntStream.range(0, net().uOrder() * net().vOrder()).boxed().toList());
  }

  /** Chooses the neighbour of the lead point, alone or as well. */
  void step(int di, int dj, boolean extend) {
    Net net = net();
    int i = Math.max(0, Math.min(net.uOrder() - 1, lead() / net.vOrder() + di));
    int j = Math.max(0, Math.min(net.vOrder() - 1, lead() % net.vOrder() + dj));
    select(
        Stream.concat(Stream.of(i * net.vOrder() + j), extend ? points().stream() : Stream.empty())
            .toList());
  }

  static double[] tuple(Net net, int point) {
    return IntStream.range(0, net.dimension())
        .mapToDouble(k -> net.get(point / net.vOrder(), point % net.vOrder(), k))
        .toArray();
  }

  /** The component that all chosen points have, or NaN. */
  double component(int k) {
    Net net = net();
    DoubleSummaryStatistics all =
        points().stream()
            .filter(point -> k < net.dimension())
            .mapToDouble(point -> tuple(net, point)[k])
            .summaryStatistics();
    return all.getMin() == all.getMax() ? all.getMin() : Double.NaN;
  }

  void setComponent(int k, double value) {
    edit(
        tuple -> {
          if (k < tuple.length) {
            tuple[k] = value;
          }
        });
  }

  /**
   * Changes the tuple of each chosen point in place. During a drag, that is the tuple before it.
   */
  void edit(Consumer<double[]> change) {
    edit(points()::contains, change);
  }

  void editAll(Consumer<double[]> change) {
    edit(point -> true, change);
  }

  private void edit(IntPredicate chosen, Consumer<double[]> change) {
    Attribute attribute = attribute();
    Net shown = net();
    UnaryOperator<Shape> edit =
        shape -> {
          Net net = shape.maps().get(attribute);
          return net == null || !sameOrders(net, shown)
              ? shape
              : shape.withMap(attribute, edited(net, chosen, change));
        };
    if (drag == null) {
      subjects.change("maps.edit", edit);
    } else if (drag.isOpen()) {
      drag.update(subjects.changed(drag.base().document(), edit));
    }
  }

  static boolean sameOrders(Net a, Net b) {
    return a.uOrder() == b.uOrder() && a.vOrder() == b.vOrder();
  }

  private static Net edited(Net net, IntPredicate chosen, Consumer<double[]> change) {
    double[] values = net.toArray();
    IntStream.range(0, net.uOrder() * net.vOrder())
        .filter(chosen)
        .forEach(
            point -> {
              double[] tuple = tuple(net, point);
              change.accept(tuple);
              if (!DoubleStream.of(tuple).allMatch(Double::isFinite)) {
                throw new EditException(Text.of("maps.tooLarge"));
              }
              System.arraycopy(tuple, 0, values, point * tuple.length, tuple.length);
            });
    return Net.of(net.uOrder(), net.vOrder(), net.dimension(), values);
  }

  /** Until {@link #endDrag}, edits replace one another and make one undo step. */
  void beginDrag() {
    drag = bench.workspace().begin(Text.of("maps.edit"));
  }

  void endDrag() {
    Workspace.Draft ended = drag;
    drag = null;
    if (ended != null) {
      ended.commit();
    }
  }

  /** Takes the drag back; the rest of it does nothing. */
  void cancelDrag() {
    if (drag != null) {
      drag.cancel();
    }
  }

  boolean isDragging() {
    return drag != null;
  }

  /** Runs an edit; if it refuses, the user is told why. */
  void attempt(Runnable edit) {
    bench.commands().attempt(edit);
  }
}
