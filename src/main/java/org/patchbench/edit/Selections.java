package org.patchbench.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.Document;
import org.patchbench.model.Edge;
import org.patchbench.model.PointRef;
import org.patchbench.model.internal.ContactSearch;
import org.patchbench.model.internal.PointIndex;

/** Ways to grow a selection, and what a selection means to the operations. */
public final class Selections {
  private Selections() {}

  /** Every shape that is neither hidden nor locked. */
  public static Selection all(Document document) {
    return Selection.ofShapes(
        document,
        IntStream.range(0, document.shapes().size())
            .filter(n -> document.shape(n).isEditable())
            .boxed()
            .toList());
  }

  public static Selection invert(Snapshot state) {
    Set<PointRef> points = new TreeSet<>(all(state.document()).points());
    points.removeAll(state.selection().points());
    return Selection.ofPoints(points);
  }

  /** All points of the shapes that hold a selected point. */
  public static Selection wholeShapes(Snapshot state) {
    return Selection.ofShapes(state.document(), state.selection().shapes());
  }

  /** The rows (same u index) through the selected points. */
  public static Selection rows(Snapshot state) {
    return lines(state, (point, patch) -> List.of(Direction.V), "Select a point first.");
  }

  /** The columns (same v index) through the selected points. */
  public static Selection columns(Snapshot state) {
    return lines(state, (point, patch) -> List.of(Direction.U), "Select a point first.");
  }

  /** The boundaries through the selected points; a corner stands for both of its own. */
  public static Selection boundaries(Snapshot state) {
    return lines(
        state,
        (point, patch) -> {
          List<Direction> along = new ArrayList<>();
          if (point.i() == 0 || point.i() == patch.uOrder() - 1) {
            along.add(Direction.V);
          }
          if (point.j() == 0 || point.j() == patch.vOrder() - 1) {
            along.add(Direction.U);
          }
          return along;
        },
        "Select a point on the boundary of a patch first.");
  }

  /** All shapes that the selected ones reach through shared corners. */
  public static Selection connected(Snapshot state, PointIndex index) {
    ContactSearch search = new ContactSearch(index.update(state.document()));
    List<Integer> reached = new ArrayList<>(shapes(state));
    Set<Integer> seen = new HashSet<>(reached);
    for (int n = 0; n < reached.size(); n++) {
      for (int neighbour : search.neighbours(reached.get(n))) {
        if (state.document().shape(neighbour).isEditable() && seen.add(neighbour)) {
          reached.add(neighbour);
        }
      }
    }
    return Selection.ofShapes(state.document(), reached);
  }

  /** The control points of the given edges, as for showing a seam. */
  public static Selection ofEdges(Document document, Collection<Edge> edges) {
    return Selection.ofPoints(edges.stream().flatMap(edge -> points(document, edge)).toList());
  }

  /**
   * The edges whose control points are all selected, poles left out. Of points that coincide, any
   * one stands for all, since a click takes only one.
   */
  static List<Edge> edges(Snapshot state) {
    Document document = state.document();
    Set<Vec3> selected = new HashSet<>();
    state
        .selection()
        .points()
        .forEach(point -> selected.add(document.point(point).position().plus(Vec3.ZERO)));
    return state.selection().shapes().stream()
        .filter(shape -> !document.shape(shape).isCurve())
        .flatMap(shape -> Edge.of(shape).stream())
        .filter(edge -> !Curves.isPoint(edge.curve(document)))
        .filter(
            edge ->
                points(document, edge)
                    .allMatch(
                        point ->
                            selected.contains(document.point(point).position().plus(Vec3.ZERO))))
        .toList();
  }

  static List<Integer> shapes(Snapshot state) {
    if (state.selection().isEmpty()) {
      throw new EditException("Select a patch or a curve first.");
    }
    return List.copyOf(state.selection().shapes());
  }

  static List<Integer> unlockedShapes(Snapshot state) {
    List<Integer> shapes =
        shapes(state).stream().filter(shape -> !state.document().shape(shape).locked()).toList();
    if (shapes.isEmpty()) {
      throw new EditException("The selection is locked. Unlock it first.");
    }
    return shapes;
  }

  private static Stream<PointRef> points(Document document, Edge edge) {
    return IntStream.range(0, edge.side().order(document.shape(edge.shape()).patch()))
        .mapToObj(n -> edge.point(document, 0, n));
  }

  private static Selection lines(
      Snapshot state, BiFunction<PointRef, Patch, List<Direction>> directions, String need) {
    Set<PointRef> points = new TreeSet<>();
    for (PointRef point : state.selection().points()) {
      Patch patch = state.document().shape(point.shape()).patch();
      for (Direction direction : directions.apply(point, patch)) {
        boolean alongU = direction == Direction.U;
        for (int n = 0; n < (alongU ? patch.uOrder() : patch.vOrder()); n++) {
          points.add(new PointRef(point.shape(), alongU ? n : point.i(), alongU ? point.j() : n));
        }
      }
    }
    if (points.isEmpty()) {
      throw new EditException(need);
    }
    return Selection.ofPoints(points);
  }
}
