package org.patchbench.edit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.Document;
import org.patchbench.model.PointRef;
import org.patchbench.model.internal.PointIndex;

/** Rows and columns that run on through the seams, such as a ring around a revolved shape. */
public final class Loops {
  /** In radians: at a corner, where several lines meet, a sharper turn than this ends the loop. */
  private static final double MOST_TURN = Math.PI / 3;

  /** A line of one net, as its points in order. */
  private record Line(List<PointRef> points) {
    static Line through(Document document, PointRef point, Direction along) {
      return new Line(
          IntStream.range(0, along.asU(document.shape(point.shape()).patch()).uOrder())
              .mapToObj(
                  n ->
                      along == Direction.U
                          ? new PointRef(point.shape(), n, point.j())
                          : new PointRef(point.shape(), point.i(), n))
              .toList());
    }

    List<PointRef> ends() {
      return List.of(points.get(0), points.get(points.size() - 1));
    }

    /** The first leg from one of its ends that has a length; zero on a pole. */
    Vec3 inward(Document document, PointRef end) {
      return IntStream.range(0, points.size())
          .mapToObj(n -> points.get(end.equals(points.get(0)) ? n : points.size() - 1 - n))
          .map(point -> document.point(point).position().minus(document.point(end).position()))
          .filter(leg -> leg.length() > 0)
          .findFirst()
          .orElse(Vec3.ZERO);
    }
  }

  private record Onward(Line line, double turn) {}

  private Loops() {}

  /** The loops that leave the selected points along a direction of their own patches. */
  public static Selection through(Snapshot state, Direction along, PointIndex index) {
    if (state.selection().points().isEmpty()) {
      throw new EditException("Select a point first.");
    }
    Document document = state.document();
    index.update(document);
    Set<Line> found = new HashSet<>();
    Deque<Line> pending = new ArrayDeque<>();
    state.selection().points().forEach(point -> pending.add(Line.through(document, point, along)));
    while (!pending.isEmpty()) {
      Line line = pending.remove();
      if (found.add(line)) {
        line.ends().forEach(end -> onward(document, index, line, end).ifPresent(pending::add));
      }
    }
    return Selection.ofPoints(found.stream().flatMap(line -> line.points().stream()).toList());
  }

  /** Of the lines that start where this one ends, the one that carries on straightest. */
  private static Optional<Line> onward(
      Document document, PointIndex index, Line line, PointRef end) {
    Vec3 heading = line.inward(document, end).times(-1);
    List<Onward> choices = new ArrayList<>();
    for (PointRef other : index.at(document.point(end).position())) {
      for (Direction along : Direction.values()) {
        Line next = Line.through(document, other, along);
        Vec3 leg = next.inward(document, other);
        if (!other.equals(end)
            && document.shape(other.shape()).isEditable()
            && next.ends().contains(other)
            && leg.length() * heading.length() > 0) {
          choices.add(new Onward(next, heading.angleTo(leg)));
        }
      }
    }
    return choices.stream()
        .min(Comparator.comparingDouble(Onward::turn))
        .filter(best -> choices.size() == 1 || best.turn() <= MOST_TURN)
        .map(Onward::line);
  }
}
