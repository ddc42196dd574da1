package org.patchbench.edit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.patchbench.geometry.BSpline;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Net;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Primitives;
import org.patchbench.geometry.Vec3;
import org.patchbench.geometry.internal.Sweeps;
import org.patchbench.model.Attribute;
import org.patchbench.model.Domain;
import org.patchbench.model.Shape;

/** Adds new shapes and selects them. Solids stand on the z axis, with their normals outward. */
public final class Create {
  /** What clicked points mean to a new curve. */
  public enum CurveStyle {
    /** Cubic pieces, curvature continuous, that pass through the points. */
    THROUGH_POINTS,
    /** The control points of one Bezier curve. */
    BEZIER,
    /** The control points of a cubic B-spline that starts and ends on them. */
    B_SPLINE,
    POLYLINE
  }

  private Create() {}

  /** A flat patch about the origin, facing up z. */
  public static Snapshot plane(Snapshot state, int uOrder, int vOrder, double width, double depth) {
    requirePositive("width and depth", width, depth);
    requireOrders(uOrder, vOrder);
    return patches(
        state,
        List.of(
            Patch.of(
                uOrder,
                vOrder,
                (i, j) ->
                    ControlPoint.of(width * centred(i, uOrder), depth * centred(j, vOrder), 0))));
  }

  public static Snapshot cylinder(Snapshot state, double radius, double height, boolean capped) {
    requirePositive("radius and height", radius, height);
    List<Vec3> outline =
        List.of(
            Vec3.ZERO, new Vec3(radius, 0, 0), new Vec3(radius, 0, height), new Vec3(0, 0, height));
    return turned(state, capped ? outline : outline.subList(1, 3));
  }

  public static Snapshot cone(Snapshot state, double radius, double height, boolean capped) {
    requirePositive("radius and height", radius, height);
    List<Vec3> outline = List.of(Vec3.ZERO, new Vec3(radius, 0, 0), new Vec3(0, 0, height));
    return turned(state, capped ? outline : outline.subList(1, 3));
  }

  public static Snapshot sphere(Snapshot state, double radius) {
    requirePositive("radius", radius);
    return patches(state, Primitives.sphere(radius));
  }

  public static Snapshot torus(Snapshot state, double ringRadius, double tubeRadius) {
    requirePositive("radii", ringRadius, tubeRadius);
    return patches(state, Primitives.torus(ringRadius, tubeRadius));
  }

  /**
   * One curve or a chain of them. A point clicked twice in a row counts once, except in a Bezier
   * curve.
   */
  public static Snapshot curve(Snapshot state, List<Vec3> clicked, CurveStyle style) {
    List<Vec3> points =
        IntStream.range(0, clicked.size())
            .filter(n -> n == 0 || clicked.get(n).distanceTo(clicked.get(n - 1)) > 0)
            .mapToObj(clicked::get)
            .toList();
    if (points.size() < 2) {
      throw new EditException("A curve needs at least two different points.");
    }
    if (style == CurveStyle.BEZIER && clicked.size() > Net.MAX_ORDER) {
      throw new EditException("One Bezier curve holds at most " + Net.MAX_ORDER + " points.");
    }
    List<Patch> pieces =
        switch (style) {
          case THROUGH_POINTS -> through(points);
          case BEZIER -> List.of(Curves.of(clicked));
          case B_SPLINE -> {
            int degree = Math.min(3, points.size() - 1);
            yield BSpline.curve(
                    degree,
                    clampedKnots(degree, points.size()),
                    points.stream().map(ControlPoint::of).toList())
                .pieces()
                .stream()
                .map(BSpline.Piece::patch)
                .toList();
          }
          case POLYLINE -> polyline(points);
        };
    return Shapes.add(state, pieces.stream().map(Shape::curve).toList());
  }

  /** Its exact Bezier pieces, each with its knot interval as its domain, under one texture. */
  public static Snapshot bSpline(Snapshot state, BSpline spline) {
    List<BSpline.Piece> pieces = spline.pieces();
    BSpline.Piece last = pieces.get(pieces.size() - 1);
    Domain whole = new Domain(pieces.get(0).u1(), last.u2(), pieces.get(0).v1(), last.v2());
    return Shapes.add(
        state,
        pieces.stream()
            .map(
                piece -> {
                  Domain domain = new Domain(piece.u1(), piece.u2(), piece.v1(), piece.v2());
                  if (piece.patch().vOrder() == 1) {
                    return Shape.curve(piece.patch()).withDomain(domain);
                  }
                  Net texture =
                      Net.of(
                          2,
                          2,
                          2,
                          (i, j, k) ->
                              k == 0 ? whole.toUnitU(domain.uAt(i)) : whole.toUnitV(domain.vAt(j)));
                  return Shape.surface(piece.patch())
                      .withDomain(domain)
                      .withMap(Attribute.TEXTURE_COORD_2, texture);
                })
            .toList());
  }

  /**
   * The knots 0, 1, 2 and so on, with both ends repeated so that the spline reaches its end points.
   */
  public static double[] clampedKnots(int degree, int count) {
    return IntStream.rangeClosed(-degree, count)
        .mapToDouble(n -> Math.max(0, Math.min(count - degree, n)))
        .toArray();
  }

  static Snapshot patches(Snapshot state, List<Patch> patches) {
    return Shapes.add(state, patches.stream().map(Shape::surface).toList());
  }

  static void requireOrders(int uOrder, int vOrder) {
    if (Math.min(uOrder, vOrder) < 1 || Math.max(uOrder, vOrder) > Net.MAX_ORDER) {
      throw new EditException("Orders must be from 1 to " + Net.MAX_ORDER + ".");
    }
  }

  static void requirePositive(String name, double... values) {
    if (!Arrays.stream(values).allMatch(value -> value > 0 && Double.isFinite(value))) {
      throw new EditException("The " + name + " must be above 0.");
    }
  }

  /** Spaces the knots by the root of the distance, which keeps uneven clicks from making loops. */
  private static List<Patch> through(List<Vec3> points) {
    double[] spans = new double[points.size() - 1];
    Arrays.setAll(spans, n -> Math.sqrt(points.get(n).distanceTo(points.get(n + 1))));
    double[][] bezier =
        Curves.interpolate(
            points.stream().map(p -> new double[] {p.x(), p.y(), p.z()}).toArray(double[][]::new),
            spans);
    return IntStream.range(0, spans.length)
        .mapToObj(n -> Patch.of(4, 1, (i, j) -> ControlPoint.of(Vec3.of(bezier[3 * n + i], 0))))
        .toList();
  }

  private static List<Patch> polyline(List<Vec3> points) {
    return IntStream.range(1, points.size())
        .mapToObj(n -> Curves.of(points.subList(n - 1, n + 1)))
        .toList();
  }

  private static Snapshot turned(Snapshot state, List<Vec3> outline) {
    return patches(
        state, polyline(outline).stream().flatMap(line -> Sweeps.revolve(line).stream()).toList());
  }

  private static double centred(int index, int order) {
    return order == 1 ? 0 : (index - (order - 1) / 2.0) / (order - 1);
  }
}
