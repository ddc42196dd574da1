package org.patchbench.geometry;

import java.util.ArrayList;
import java.util.List;

/** A B-spline or NURBS surface or curve, which knot insertion turns exactly into Bezier patches. */
public final class BSpline {
  /** One Bezier patch and the knot intervals that it covers. */
  public record Piece(Patch patch, double u1, double u2, double v1, double v2) {}

  private final Knots uKnots;
  private final Knots vKnots;

  /** For each u index, a row of tuples wx, wy, wz, w. */
  private final double[][] rows;

  private BSpline(Knots uKnots, Knots vKnots, Patch.Points points) {
    this.uKnots = uKnots;
    this.vKnots = vKnots;
    rows = new double[uKnots.pointCount()][4 * vKnots.pointCount()];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < vKnots.pointCount(); j++) {
        ControlPoint point = points.at(i, j);
        for (int k = 0; k < 4; k++) {
          rows[i][4 * j + k] = point.weight() * (k < 3 ? point.position().get(k) : 1);
        }
      }
    }
  }

  /**
   * Each direction needs count + degree + 1 knots that never fall; they need not be clamped.
   *
   * @throws IllegalArgumentException saying what is wrong with the knots, a degree or a count
   */
  public static BSpline surface(
      int uDegree,
      int vDegree,
      int uCount,
      int vCount,
      double[] uKnots,
      double[] vKnots,
      Patch.Points points) {
    return new BSpline(
        new Knots("u", uDegree, uCount, uKnots), new Knots("v", vDegree, vCount, vKnots), points);
  }

  /** Its pieces have order 1 in v, and v runs from 0 to 1. */
  public static BSpline curve(int degree, double[] knots, List<ControlPoint> points) {
    return surface(
        degree, 0, points.size(), 1, knots, new double[] {0, 1}, (i, j) -> points.get(i));
  }

  /** One piece for each pair of knot spans, with the v span fastest. */
  public List<Piece> pieces() {
    return pieces(uKnots.start(), uKnots.end(), vKnots.start(), vKnots.end());
  }

  /**
   * The pieces over a part of the parameter range.
   *
   * @throws IllegalArgumentException if a range is empty or leaves the knots by more than rounding
   */
  public List<Piece> pieces(double u1, double u2, double v1, double v2) {
    List<Piece> pieces = new ArrayList<>();
    for (Knots.Span strip : uKnots.spans(rows, u1, u2)) {
      int uOrder = strip.rows().length;
      double[][] columns = new double[vKnots.pointCount()][4 * uOrder];
      for (int j = 0; j < columns.length; j++) {
        for (int i = 0; i < uOrder; i++) {
          System.arraycopy(strip.rows()[i], 4 * j, columns[j], 4 * i, 4);
        }
      }
      for (Knots.Span cell : vKnots.spans(columns, v1, v2)) {
        Net net = Net.of(uOrder, cell.rows().length, 4, (i, j, k) -> cell.rows()[j][4 * i + k]);
        pieces.add(
            new Piece(Patch.ofHomogeneous(net), strip.from(), strip.to(), cell.from(), cell.to()));
      }
    }
    return pieces;
  }
}
