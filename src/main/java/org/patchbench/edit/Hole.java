package org.patchbench.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.Document;
import org.patchbench.model.Edge;
import org.patchbench.model.Seam;
import org.patchbench.model.Seams;

/** Finds a loop of three or four curves or open edges, and spans a Coons patch in it. */
final class Hole {
  private static final int ON_NO_PATCH = -1;

  /**
   * A possible side of the hole. An edge runs the way that a patch facing like its own would walk
   * it.
   */
  private record Rim(Patch curve, int shape, boolean selected, boolean backward) {
    Rim reversed() {
      return new Rim(curve.reversedU(), shape, selected, !backward);
    }
  }

  private final List<Rim> rims = new ArrayList<>();
  private final List<List<Rim>> loops = new ArrayList<>();
  private final double tolerance;

  private Hole(Snapshot state) {
    Document document = state.document();
    Set<Edge> selected = new HashSet<>(Selections.edges(state));
    for (Seam seam : new Seams().update(document).all()) {
      Edge edge = seam.first().edge();
      if (seam.second() == null && !document.shape(edge.shape()).hidden()) {
        Patch curve = edge.curve(document);
        rims.add(
            new Rim(
                edge.side().keepsNormal() ? curve : curve.reversedU(),
                edge.shape(),
                selected.contains(edge),
                false));
      }
    }
    for (int shape = document.patchCount(); shape < document.shapes().size(); shape++) {
      if (!document.shape(shape).hidden()) {
        rims.add(
            new Rim(
                document.shape(shape).patch(),
                ON_NO_PATCH,
                state.selection().shapes().contains(shape),
                false));
      }
    }
    tolerance = Curves.tolerance(rims.stream().map(Rim::curve).toList());
    boolean anySelected = rims.stream().anyMatch(Rim::selected);
    for (Rim rim : rims) {
      if (anySelected
          ? rim.selected()
          : (state.selection().isEmpty() || state.selection().shapes().contains(rim.shape()))) {
        close(List.of(rim));
      }
    }
  }

  static Patch filling(Snapshot state) {
    List<Rim> loop =
        new Hole(state)
            .loops.stream()
                .min(
                    Comparator.comparingLong(
                            (List<Rim> sides) -> -sides.stream().filter(Rim::selected).count())
                        .thenComparingDouble(
                            sides ->
                                sides.stream()
                                    .mapToDouble(rim -> rim.curve().netBounds().diagonal())
                                    .sum()))
                .orElseThrow(
                    () ->
                        new EditException(
                            "Found no loop of three or four curves or open edges. Select the sides of a hole; their ends must meet."));
    List<Patch> sides = loop.stream().map(rim -> Curves.standardised(rim.curve())).toList();
    boolean facesAway =
        loop.stream()
                .filter(rim -> rim.shape() != ON_NO_PATCH)
                .mapToInt(rim -> rim.backward() ? -1 : 1)
                .sum()
            < 0;
    return coons(facesAway ? Curves.reversed(sides) : sides);
  }

  private void close(List<Rim> path) {
    Vec3 tip = Curves.end(path.get(path.size() - 1).curve());
    if (tip.distanceTo(Curves.start(path.get(0).curve())) <= tolerance) {
      // The outline of a single patch is no hole.
      if (path.size() >= 3
          && path.stream()
              .anyMatch(rim -> rim.shape() == ON_NO_PATCH || rim.shape() != path.get(0).shape())) {
        loops.add(path);
      }
      return;
    }
    for (Rim rim : path.size() < 4 ? rims : List.<Rim>of()) {
      boolean forward = Curves.start(rim.curve()).distanceTo(tip) <= tolerance;
      if ((forward || Curves.end(rim.curve()).distanceTo(tip) <= tolerance)
          && !path.contains(rim)
          && !path.contains(rim.reversed())) {
        close(Stream.concat(path.stream(), Stream.of(forward ? rim : rim.reversed())).toList());
      }
    }
  }

  /** The bilinearly blended patch, whose net is the same blend of the sides' control points. */
  private static Patch coons(List<Patch> sides) {
    Patch fourth =
        sides.size() == 4 ? sides.get(3) : Curves.of(List.of(Curves.start(sides.get(0))));
    int n = Math.max(sides.get(0).uOrder(), sides.get(2).uOrder());
    int m = Math.max(sides.get(1).uOrder(), fourth.uOrder());
    Patch bottom = Curves.elevated(sides.get(0), n);
    Patch right = Curves.elevated(sides.get(1), m);
    Patch top = Curves.elevated(sides.get(2), n).reversedU();
    Patch left = Curves.elevated(fourth, m).reversedU();
    return Patch.of(
        n,
        m,
        (i, j) -> {
          if (j == 0 || j == m - 1) {
            return (j == 0 ? bottom : top).point(i, 0);
          }
          if (i == 0 || i == n - 1) {
            return (i == 0 ? left : right).point(j, 0);
          }
          double u = i / (n - 1.0);
          double v = j / (m - 1.0);
          Vec3 corners =
              Curves.start(bottom)
                  .lerp(Curves.end(bottom), u)
                  .lerp(Curves.start(top).lerp(Curves.end(top), u), v);
          Vec3 position =
              bottom
                  .position(i, 0)
                  .lerp(top.position(i, 0), v)
                  .plus(left.position(j, 0).lerp(right.position(j, 0), u))
                  .minus(corners);
          return new ControlPoint(
              position,
              between(bottom.weight(i, 0), top.weight(i, 0), v)
                  * between(left.weight(j, 0), right.weight(j, 0), u));
        });
  }

  private static double between(double a, double b, double t) {
    return a + (b - a) * t;
  }
}
