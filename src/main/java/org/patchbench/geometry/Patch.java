package org.patchbench.geometry;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.patchbench.geometry.internal.Extent;
import org.patchbench.geometry.internal.Integrals;

/**
 * A tensor-product Bezier patch over the unit square, polynomial or rational. Immutable. A curve is
 * a patch of order 1 in v.
 */
public final class Patch {
  /** Gives the control point with u index {@code i} and v index {@code j}. */
  @FunctionalInterface
  public interface Points {
    ControlPoint at(int i, int j);
  }

  private static final int WEIGHT = 3;

  /** x, y, z, w with x, y, z Cartesian, so that what the user typed keeps its bits. */
  private final Net points;

  /** Kept once asked for. Threads that race for it compute equal, immutable boxes. */
  private @Nullable Box netBounds;

  private Patch(Net points) {
    this.points = points;
  }

  /** Asks {@code source} once for each point, row by row (v index fastest). */
  public static Patch of(int uOrder, int vOrder, Points source) {
    Net.checkOrders(uOrder, vOrder);
    double[] values = new double[uOrder * vOrder * 4];
    int next = 0;
    for (int i = 0; i < uOrder; i++) {
      for (int j = 0; j < vOrder; j++) {
        ControlPoint point = source.at(i, j);
        values[next++] = point.position().x();
        values[next++] = point.position().y();
        values[next++] = point.position().z();
        values[next++] = point.weight();
      }
    }
    return new Patch(Net.of(uOrder, vOrder, 4, values));
  }

  /** From tuples wx, wy, wz, w. */
  public static Patch ofHomogeneous(Net net) {
    return of(
        net.uOrder(),
        net.vOrder(),
        (i, j) -> {
          double w = net.get(i, j, WEIGHT);
          return new ControlPoint(
              new Vec3(net.get(i, j, 0) / w, net.get(i, j, 1) / w, net.get(i, j, 2) / w), w);
        });
  }

  public int uOrder() {
    return points.uOrder();
  }

  public int vOrder() {
    return points.vOrder();
  }

  public int pointCount() {
    return uOrder() * vOrder();
  }

  public ControlPoint point(int i, int j) {
    return new ControlPoint(position(i, j), weight(i, j));
  }

  public Vec3 position(int i, int j) {
    return new Vec3(points.get(i, j, 0), points.get(i, j, 1), points.get(i, j, 2));
  }

  public double weight(int i, int j) {
    return points.get(i, j, WEIGHT);
  }

  /** Whether any weight differs from 1. */
  public boolean isRational() {
    for (int i = 0; i < uOrder(); i++) {
      for (int j = 0; j < vOrder(); j++) {
        if (weight(i, j) != 1) {
          return true;
        }
      }
    }
    return false;
  }

  /** The control points as tuples wx, wy, wz, w. */
  public Net homogeneous() {
    return homogeneousAbout(Vec3.ZERO);
  }

  /** Seen from a point on the patch, differences lose no digits to the distance from the origin. */
  Net homogeneousAbout(Vec3 origin) {
    return Net.of(
        uOrder(),
        vOrder(),
        4,
        (i, j, k) ->
            k == WEIGHT ? weight(i, j) : (points.get(i, j, k) - origin.get(k)) * weight(i, j));
  }

  /** The box around the control points, which holds the surface. */
  public Box netBounds() {
    Box box = netBounds;
    if (box == null) {
      box = measureNet();
      netBounds = box;
    }
    return box;
  }

  private Box measureNet() {
    double[] range = new double[6];
    for (int axis = 0; axis < 3; axis++) {
      double min = points.get(0, 0, axis);
      double max = min;
      for (int i = 0; i < uOrder(); i++) {
        for (int j = 0; j < vOrder(); j++) {
          min = Math.min(min, points.get(i, j, axis));
          max = Math.max(max, points.get(i, j, axis));
        }
      }
      range[axis] = min;
      range[3 + axis] = max;
    }
    return new Box(Vec3.of(range, 0), Vec3.of(range, 3));
  }

  /** The smallest box around the surface itself. */
  public Box bounds() {
    return Extent.of(List.of(this));
  }

  /** The area, to about nine digits. */
  public double area() {
    return Integrals.area(this, Integrals.FINE);
  }

  public Vec3 pointAt(double u, double v) {
    double[] point = homogeneous().valueAt(u, v);
    return Vec3.of(point, 0).dividedBy(point[WEIGHT]);
  }

  public Derivatives derivativesAt(double u, double v) {
    return new Expansion(this, u, v).derivatives();
  }

  /**
   * The unit normal; on a collapsed edge, its limit from inside the patch. Zero where there is
   * none, as on a patch that is only a curve or a point.
   */
  public Vec3 normalAt(double u, double v) {
    return new Expansion(this, u, v).normal();
  }

  /** The curvature; on a collapsed edge, its limit from inside the patch. */
  public Curvature curvatureAt(double u, double v) {
    return CurvatureLimit.at(this, u, v);
  }

  public Patch with(int i, int j, ControlPoint point) {
    Vec3 position = point.position();
    return new Patch(points.with(i, j, position.x(), position.y(), position.z(), point.weight()));
  }

  /** Moves every control point, which for an affine function moves the surface exactly. */
  public Patch transformed(UnaryOperator<Vec3> function) {
    return of(
        uOrder(),
        vOrder(),
        (i, j) -> new ControlPoint(function.apply(position(i, j)), weight(i, j)));
  }

  public Patch transposed() {
    return new Patch(points.transposed());
  }

  public Patch reversedU() {
    return new Patch(points.reversedU());
  }

  public Halves<Patch> splitU(double u) {
    Halves<Net> halves = homogeneous().splitU(u);
    return new Halves<>(
        withOwnRows(halves.before(), true, false), withOwnRows(halves.after(), false, true));
  }

  /** The same surface with one more row in u. */
  public Patch elevatedU() {
    return withOwnRows(homogeneous().elevatedU(), true, true);
  }

  /**
   * Takes end rows from this patch, since the way through wx and back may change their last bit.
   */
  private Patch withOwnRows(Net net, boolean first, boolean last) {
    Patch computed = ofHomogeneous(net);
    return of(
        net.uOrder(),
        vOrder(),
        (i, j) ->
            first && i == 0
                ? point(0, j)
                : last && i == net.uOrder() - 1 ? point(uOrder() - 1, j) : computed.point(i, j));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Patch patch && points.equals(patch.points);
  }

  @Override
  public int hashCode() {
    return points.hashCode();
  }

  @Override
  public String toString() {
    return "Patch " + points;
  }
}
