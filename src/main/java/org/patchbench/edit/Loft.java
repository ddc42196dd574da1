package org.patchbench.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.patchbench.geometry.Box;
import org.patchbench.geometry.Halves;
import org.patchbench.geometry.Net;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;

/**
 * Skins a row of sections. It puts them in order, turns them the same way and gives them equal
 * pieces.
 */
final class Loft {
  private Loft() {}

  static List<Patch> through(List<Patch> curves, boolean smooth) {
    List<List<Patch>> chains = Curves.chains(curves);
    if (chains.size() == 1) {
      chains = curves.stream().map(List::of).toList();
    }
    if (chains.size() < 2) {
      throw new EditException("Select at least two curves or edges to loft between.");
    }
    int pieces = chains.stream().mapToInt(List::size).max().orElse(1);
    double tolerance = Curves.tolerance(curves);
    List<List<Patch>> sections = new ArrayList<>();
    for (List<Patch> chain : inOrder(chains)) {
      List<Patch> section = divided(chain, pieces);
      sections.add(
          sections.isEmpty()
              ? section
              : untwisted(section, sections.get(sections.size() - 1), tolerance));
    }
    double[] spans = new double[sections.size() - 1];
    Arrays.setAll(
        spans, n -> Math.sqrt(Math.max(tolerance, distance(sections.get(n), sections.get(n + 1)))));
    List<Patch> patches = new ArrayList<>();
    for (int piece = 0; piece < pieces; piece++) {
      int which = piece;
      patches.addAll(
          strip(
              sections.stream().map(section -> Curves.standardised(section.get(which))).toList(),
              spans,
              smooth));
    }
    return patches;
  }

  private static List<Patch> strip(List<Patch> curves, double[] spans, boolean smooth) {
    int order = curves.stream().mapToInt(Patch::uOrder).max().orElse(1);
    List<Patch> ribs = curves.stream().map(curve -> Curves.elevated(curve, order)).toList();
    double[][] bezier =
        Curves.interpolate(
            ribs.stream().map(rib -> rib.homogeneous().toArray()).toArray(double[][]::new), spans);
    return IntStream.range(0, spans.length)
        .mapToObj(
            n -> {
              if (!smooth) {
                return Patch.of(order, 2, (i, j) -> ribs.get(n + j).point(i, 0));
              }
              Patch skin =
                  Continuation.patchOf(
                          Net.of(order, 4, 4, (i, j, k) -> bezier[3 * n + j][4 * i + k]))
                      .orElseThrow(
                          () ->
                              new EditException(
                                  "The sections' weights differ too much for a smooth loft. Try a straight one."));
              return Patch.of(
                  order,
                  4,
                  (i, j) -> j % 3 == 0 ? ribs.get(n + j / 3).point(i, 0) : skin.point(i, j));
            })
        .toList();
  }

  /**
   * From an outermost section, always on to the nearest. Sections about one centre keep their
   * order.
   */
  private static List<List<Patch>> inOrder(List<List<Patch>> chains) {
    List<List<Patch>> left = new ArrayList<>(chains);
    List<List<Patch>> ordered = new ArrayList<>();
    List<Patch> far = Collections.max(left, byDistanceFrom(chains.get(0)));
    ordered.add(left.remove(left.indexOf(Collections.max(left, byDistanceFrom(far)))));
    while (!left.isEmpty()) {
      ordered.add(
          left.remove(
              left.indexOf(
                  Collections.min(left, byDistanceFrom(ordered.get(ordered.size() - 1))))));
    }
    return ordered;
  }

  private static Comparator<List<Patch>> byDistanceFrom(List<Patch> chain) {
    Vec3 from = centre(chain);
    return Comparator.comparingDouble(other -> centre(other).distanceTo(from));
  }

  private static Vec3 centre(List<Patch> chain) {
    return chain.stream().map(Patch::netBounds).reduce(Box.EMPTY, Box::union).center();
  }

  private static List<Patch> divided(List<Patch> chain, int pieces) {
    List<Patch> result = new ArrayList<>(chain);
    while (result.size() < pieces) {
      int longest =
          result.indexOf(
              Collections.max(
                  result, Comparator.comparingDouble(curve -> curve.netBounds().diagonal())));
      Halves<Patch> halves = result.remove(longest).splitU(0.5);
      result.addAll(longest, List.of(halves.before(), halves.after()));
    }
    return result;
  }

  /** The direction, and for a loop the starting piece, that lies nearest to the section before. */
  private static List<Patch> untwisted(
      List<Patch> section, List<Patch> previous, double tolerance) {
    boolean loop =
        Curves.start(section.get(0)).distanceTo(Curves.end(section.get(section.size() - 1)))
            <= tolerance;
    List<List<Patch>> choices = new ArrayList<>();
    for (int shift = 0; shift < (loop ? section.size() : 1); shift++) {
      List<Patch> shifted = new ArrayList<>(section);
      Collections.rotate(shifted, shift);
      choices.add(shifted);
      choices.add(Curves.reversed(shifted));
    }
    return Collections.min(
        choices, Comparator.comparingDouble(choice -> distance(choice, previous)));
  }

  private static double distance(List<Patch> a, List<Patch> b) {
    double sum = 0;
    for (int n = 0; n < a.size(); n++) {
      for (double t : new double[] {0, 0.25, 0.75, 1}) {
        sum += a.get(n).pointAt(t, 0).distanceTo(b.get(n).pointAt(t, 0));
      }
    }
    return sum;
  }
}
