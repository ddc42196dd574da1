package org.patchbench.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.patchbench.geometry.Box;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.Document;
import org.patchbench.model.Shape;

/** Small steps on curves, which are patches of order 1 in v, and on chains of them. */
final class Curves {
  /** Ends this close are joined, as a fraction of the size of all the curves at hand. */
  private static final double JOINED = 1e-5;

  /** A curve this small against its distance from the origin is a point with rounding on it. */
  private static final double ROUNDING = 1e-12;

  private Curves() {}

  static Patch of(List<Vec3> points) {
    return Patch.of(points.size(), 1, (i, j) -> ControlPoint.of(points.get(i)));
  }

  static Vec3 start(Patch curve) {
    return curve.position(0, 0);
  }

  static Vec3 end(Patch curve) {
    return curve.position(curve.uOrder() - 1, 0);
  }

  static boolean isPoint(Patch curve) {
    return curve.netBounds().diagonal() <= ROUNDING * start(curve).length();
  }

  static double tolerance(List<Patch> curves) {
    return JOINED * curves.stream().map(Patch::netBounds).reduce(Box.EMPTY, Box::union).diagonal();
  }

  /** Raises the order in u to at least {@code order}. */
  static Patch elevated(Patch patch, int order) {
    return patch.uOrder() >= order ? patch : elevated(patch.elevatedU(), order);
  }

  /** The same curve with weight 1 at both ends. */
  static Patch standardised(Patch curve) {
    int degree = curve.uOrder() - 1;
    double first = curve.weight(0, 0);
    double ratio = first / curve.weight(degree, 0);
    return Patch.of(
        degree + 1,
        1,
        (i, j) ->
            curve
                .point(i, 0)
                .weighted(
                    i == 0 || i == degree
                        ? 1
                        : curve.weight(i, 0) / first * Math.pow(ratio, (double) i / degree)));
  }

  static List<Patch> reversed(List<Patch> chain) {
    List<Patch> result = new ArrayList<>(chain);
    Collections.reverse(result);
    result.replaceAll(Patch::reversedU);
    return result;
  }

  /** The selected curves and edges; an edge that two patches share comes once. */
  static List<Patch> selected(Snapshot state) {
    Document document = state.document();
    List<Patch> curves = new ArrayList<>();
    state.selection().shapes().stream()
        .map(document::shape)
        .filter(Shape::isCurve)
        .forEach(shape -> curves.add(shape.patch()));
    Selections.edges(state).forEach(edge -> curves.add(edge.curve(document)));
    Set<Patch> seen = new HashSet<>();
    curves.removeIf(
        curve -> isPoint(curve) || seen.contains(curve.reversedU()) || !seen.add(curve));
    if (curves.isEmpty()) {
      throw new EditException("Select a curve, or all the control points of a patch's edge.");
    }
    return curves;
  }

  /** Sorts curves into chains, turned so that each curve starts where the one before it ends. */
  static List<List<Patch>> chains(List<Patch> curves) {
    double tolerance = tolerance(curves);
    List<Patch> left = new ArrayList<>(curves);
    List<List<Patch>> chains = new ArrayList<>();
    while (!left.isEmpty()) {
      List<Patch> chain = new ArrayList<>(List.of(left.remove(0)));
      for (int pass = 0; pass < 2; pass++) {
        grow(chain, left, tolerance);
        chain = reversed(chain);
      }
      chains.add(chain);
    }
    return chains;
  }

  private static void grow(List<Patch> chain, List<Patch> left, double tolerance) {
    for (int n = 0; n < left.size(); ) {
      Vec3 tip = end(chain.get(chain.size() - 1));
      boolean forward = start(left.get(n)).distanceTo(tip) <= tolerance;
      if (forward || end(left.get(n)).distanceTo(tip) <= tolerance) {
        chain.add(forward ? left.remove(n) : left.remove(n).reversedU());
        n = 0;
      } else {
        n++;
      }
    }
  }

  /**
   * The natural cubic spline through tuples, as the 3n + 1 Bezier tuples of its n pieces.
   *
   * @param spans the parameter length of each piece
   */
  static double[][] interpolate(double[][] points, double[] spans) {
    int count = spans.length;
    double[][] bezier = new double[3 * count + 1][points[0].length];
    for (int k = 0; k < points[0].length; k++) {
      // Thomas's algorithm on the tridiagonal system for the slopes.
      double[] diagonal = new double[count + 1];
      double[] slope = new double[count + 1];
      for (int n = 0; n < count; n++) {
        double stiffness = 1 / spans[n];
        double pull = 3 * (points[n + 1][k] - points[n][k]) * stiffness * stiffness;
        diagonal[n] += 2 * stiffness;
        slope[n] += pull;
        diagonal[n + 1] = 2 * stiffness - stiffness * stiffness / diagonal[n];
        slope[n + 1] = pull - stiffness * slope[n] / diagonal[n];
      }
      slope[count] /= diagonal[count];
      bezier[3 * count][k] = points[count][k];
      for (int n = count - 1; n >= 0; n--) {
        slope[n] = (slope[n] - slope[n + 1] / spans[n]) / diagonal[n];
        bezier[3 * n][k] = points[n][k];
        bezier[3 * n + 1][k] = points[n][k] + slope[n] * spans[n] / 3;
        bezier[3 * n + 2][k] = points[n + 1][k] - slope[n + 1] * spans[n] / 3;
      }
    }
    return bezier;
  }
}
