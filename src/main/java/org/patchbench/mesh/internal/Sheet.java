package org.patchbench.mesh.internal;

import java.util.Arrays;
import org.patchbench.geometry.Vec3;

/**
 * The triangles of one patch, counter-clockwise in its unit square.
 *
 * <p>A pole is a single vertex with NaN for the parameter that runs along it. Within a triangle
 * that parameter is the mean of the other two corners', so no triangle at a pole is degenerate.
 */
final class Sheet {
  static final int U = 0;
  static final int V = 1;
  static final int INNER = -1;
  private static final int POSITION = 2;
  private static final int NORMAL = 5;
  private static final int WEIGHT = 8;
  private static final int STRIDE = 9;

  /** A triangle whose height is below this fraction of its longest edge has no area. */
  private static final double FLAT = 1e-10;

  final Outline outline;
  final Surface surface;
  int vertexCount;
  int triangleCount;

  /** Three vertices for each triangle. */
  int[] corners;

  /** The furthest that welding moved a vertex off this patch. */
  double gap;

  private double[] data;
  private int[] shared;

  Sheet(Outline outline, int vertices) {
    this.outline = outline;
    surface = outline.surface;
    data = new double[STRIDE * vertices];
    shared = new int[vertices];
    corners = new int[6 * vertices];
  }

  int addVertex(double u, double v) {
    if (vertexCount == shared.length) {
      shared = Arrays.copyOf(shared, grown(vertexCount));
      data = Arrays.copyOf(data, STRIDE * shared.length);
    }
    boolean pole = Double.isNaN(u + v);
    surface.moveTo(Double.isNaN(u) ? 0.5 : u, Double.isNaN(v) ? 0.5 : v);
    Vec3 normal = surface.normal();
    int at = STRIDE * vertexCount;
    data[at + U] = u;
    data[at + V] = v;
    put(at + POSITION, surface.x, surface.y, surface.z);
    if (!pole) {
      put(at + NORMAL, normal.x(), normal.y(), normal.z());
    }
    data[at + WEIGHT] = surface.w;
    shared[vertexCount] = INNER;
    return vertexCount++;
  }

  /** A vertex on the outline, placed at a point that neighbours use too. */
  int addVertex(double u, double v, int point, Welder welder) {
    int vertex = addVertex(u, v);
    Vec3 position = welder.point(point);
    gap = Math.max(gap, position.distanceTo(position(vertex)));
    put(STRIDE * vertex + POSITION, position.x(), position.y(), position.z());
    shared[vertex] = point;
    return vertex;
  }

  private void put(int at, double x, double y, double z) {
    data[at] = x;
    data[at + 1] = y;
    data[at + 2] = z;
  }

  int addTriangle(int a, int b, int c) {
    if (3 * triangleCount == corners.length) {
      corners = Arrays.copyOf(corners, 3 * grown(triangleCount));
    }
    setTriangle(triangleCount, a, b, c);
    return triangleCount++;
  }

  void setTriangle(int triangle, int a, int b, int c) {
    corners[3 * triangle] = a;
    corners[3 * triangle + 1] = b;
    corners[3 * triangle + 2] = c;
  }

  private static int grown(int size) {
    return size + size / 4 + 8;
  }

  Vec3 position(int vertex) {
    return Vec3.of(data, STRIDE * vertex + POSITION);
  }

  /** Zero at a pole, and wherever else the tangents give none. */
  Vec3 normal(int vertex) {
    return Vec3.of(data, STRIDE * vertex + NORMAL);
  }

  double weight(int vertex) {
    return data[STRIDE * vertex + WEIGHT];
  }

  /** The welder's number for a vertex on the outline, and {@link #INNER} for others. */
  int point(int vertex) {
    return shared[vertex];
  }

  double parameter(int axis, int vertex) {
    return data[STRIDE * vertex + axis];
  }

  /** A parameter of a vertex as the corner of a triangle with two others. */
  double parameter(int axis, int vertex, int second, int third) {
    double own = parameter(axis, vertex);
    return Double.isNaN(own) ? between(axis, second, third) : own;
  }

  /** A parameter of the middle of an edge. */
  double between(int axis, int a, int b) {
    double first = parameter(axis, a);
    double second = parameter(axis, b);
    if (Double.isNaN(first)) {
      return Double.isNaN(second) ? 0.5 : second;
    }
    return Double.isNaN(second) ? first : (first + second) / 2;
  }

  /** Whether a triangle is counter-clockwise in the unit square and fills a share of its box. */
  boolean turnsLeft(int a, int b, int c, double share) {
    double bu = parameter(U, b, c, a) - parameter(U, a, b, c);
    double bv = parameter(V, b, c, a) - parameter(V, a, b, c);
    double cu = parameter(U, c, a, b) - parameter(U, a, b, c);
    double cv = parameter(V, c, a, b) - parameter(V, a, b, c);
    return bu * cv - bv * cu > 2 * share * extent(bu, cu) * extent(bv, cv);
  }

  private static double extent(double first, double second) {
    return Math.max(Math.abs(first - second), Math.max(Math.abs(first), Math.abs(second)))
        + Limits.SMALLEST_STEP;
  }

  /** Twice the triangle's area, along its normal. */
  Vec3 areaVector(int a, int b, int c) {
    Vec3 start = position(a);
    return position(b).minus(start).cross(position(c).minus(start));
  }

  double squaredLength(int a, int b) {
    Vec3 edge = position(b).minus(position(a));
    return edge.dot(edge);
  }

  boolean hasArea(int a, int b, int c) {
    Vec3 area = areaVector(a, b, c);
    double scale = FLAT * (squaredLength(a, b) + squaredLength(a, c));
    return area.dot(area) > scale * scale;
  }

  /** Whether welding made two of the corners one, which leaves no hole when the triangle goes. */
  boolean isCollapsed(int a, int b, int c) {
    return (shared[a] != INNER && (shared[a] == shared[b] || shared[a] == shared[c]))
        || (shared[b] != INNER && shared[b] == shared[c]);
  }
}
