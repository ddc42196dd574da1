package org.patchbench.geometry.internal;

import java.util.List;
import java.util.PriorityQueue;
import org.patchbench.geometry.Box;
import org.patchbench.geometry.Halves;
import org.patchbench.geometry.Net;
import org.patchbench.geometry.Patch;

/**
 * Tight bounds by branch and bound: a piece is split only while its net reaches past the best
 * point.
 */
public final class Extent {
  /** How far a bound may fall short, as a fraction of a patch's extent along that axis. */
  private static final double ACCURACY = 1e-13;

  /**
   * Ends the search along a level ridge that runs askew, where every piece is as good as the next.
   */
  private static final int MAX_SPLITS = 2000;

  /** One coordinate as tuples wx, w, and its largest control value. */
  private record Piece(Net net, double reach) {}

  private Extent() {}

  public static Box of(List<Patch> patches) {
    Box box = Box.EMPTY;
    for (Patch patch : patches) {
      box =
          box.including(patch.position(0, 0))
              .including(patch.position(patch.uOrder() - 1, patch.vOrder() - 1));
    }
    for (Patch patch : patches) {
      Box net = patch.netBounds();
      for (int axis = 0; axis < 3; axis++) {
        double slack = ACCURACY * (net.max().get(axis) - net.min().get(axis));
        if (net.max().get(axis) > box.max().get(axis)) {
          box =
              new Box(
                  box.min(),
                  box.max().with(axis, highest(patch, axis, 1, box.max().get(axis), slack)));
        }
        if (net.min().get(axis) < box.min().get(axis)) {
          box =
              new Box(
                  box.min().with(axis, -highest(patch, axis, -1, -box.min().get(axis), slack)),
                  box.max());
        }
      }
    }
    return box;
  }

  private static double highest(Patch patch, int axis, int sign, double known, double slack) {
    PriorityQueue<Piece> open = new PriorityQueue<>((a, b) -> Double.compare(b.reach(), a.reach()));
    open.add(
        piece(
            Net.of(
                patch.uOrder(),
                patch.vOrder(),
                2,
                (i, j, k) ->
                    patch.weight(i, j) * (k == 0 ? sign * patch.position(i, j).get(axis) : 1))));
    double best = known;
    for (int splits = 0; splits < MAX_SPLITS; splits++) {
      Piece top = open.remove();
      Net net = top.net();
      for (int corner = 0; corner < 4; corner++) {
        best =
            Math.max(
                best, value(net, corner / 2 * (net.uOrder() - 1), corner % 2 * (net.vOrder() - 1)));
      }
      if (top.reach() <= best + slack + 4 * Math.ulp(best)) {
        break;
      }
      Net turned = net.transposed();
      Halves<Net> halves = (bendU(net) >= bendU(turned) ? net : turned).splitU(0.5);
      open.add(piece(halves.before()));
      open.add(piece(halves.after()));
    }
    return best;
  }

  private static Piece piece(Net net) {
    double reach = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < net.uOrder(); i++) {
      for (int j = 0; j < net.vOrder(); j++) {
        reach = Math.max(reach, value(net, i, j));
      }
    }
    return new Piece(net, reach);
  }

  private static double bendU(Net net) {
    double bend = 0;
    for (int i = 2; i < net.uOrder(); i++) {
      for (int j = 0; j < net.vOrder(); j++) {
        bend =
            Math.max(
                bend, Math.abs(value(net, i, j) - 2 * value(net, i - 1, j) + value(net, i - 2, j)));
      }
    }
    return bend;
  }

  private static double value(Net net, int i, int j) {
    return net.get(i, j, 0) / net.get(i, j, 1);
  }
}
