package org.patchbench.mesh.internal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.patchbench.geometry.Vec3;

/**
 * Repairs the triangles of one sheet that stray too far or face the wrong way: by flipping an edge
 * where that helps, and otherwise by halving one.
 */
final class Refinement {
  /** What a sheet cannot do alone. */
  interface Model {
    /** Halves a chord of an arc in every sheet along its seam. */
    void splitSeam(Arc arc, int chord);

    void vertexAdded();
  }

  /** A flip must lower the worse of two triangles to this share, so that flipping ends. */
  private static final double FLIP_GAIN = 0.99;

  /** Splits allowed for triangles that only face the wrong way; at a true fold none would help. */
  private static final int FOLD_SPLITS = 48;

  /** A triangle that fills less than this share of its box in the unit square is a sliver. */
  private static final double SLIVER = 0.01;

  final Sheet sheet;
  private final double tolerance;
  private final Model model;
  private final Gauge gauge;
  private final Edges edges;
  private final Deque<Integer> pending = new ArrayDeque<>();

  /** The vertex count past which flips and splits are taken to be undoing each other. */
  private final long patience;

  private int foldSplits = FOLD_SPLITS;

  /** The gauge's bound for each triangle; NaN until it is asked for. */
  private double[] bounds;

  Refinement(Sheet sheet, double tolerance, Model model) {
    this.sheet = sheet;
    this.tolerance = tolerance;
    this.model = model;
    gauge = new Gauge(sheet);
    patience = 4L * sheet.vertexCount + 2000;
    bounds = new double[sheet.corners.length / 3];
    Arrays.fill(bounds, Double.NaN);
    edges = new Edges(sheet, this::changed);
    // All flips come first, since they cost no triangles.
    for (int triangle = 0; triangle < sheet.triangleCount; triangle++) {
      Limits.checkInterrupt();
      if (fault(triangle) > tolerance && !flip(triangle)) {
        pending.add(triangle);
      }
    }
  }

  private void changed(int triangle) {
    if (triangle >= bounds.length) {
      bounds = Arrays.copyOf(bounds, sheet.corners.length / 3);
    }
    bounds[triangle] = Double.NaN;
    pending.add(triangle);
  }

  /** Works until every triangle is good. A split seam leaves work for the neighbours. */
  void run() {
    while (!pending.isEmpty()) {
      Limits.checkInterrupt();
      int triangle = pending.remove();
      if (sheet.vertexCount > patience) {
        bisect(triangle);
      } else if (fault(triangle) > tolerance && !flip(triangle)) {
        split(triangle);
      }
    }
  }

  /** The larger of {@code worst} and the furthest that this sheet strays. */
  double deviation(double worst) {
    int furthest = 0;
    for (int triangle = 0; triangle < sheet.triangleCount; triangle++) {
      furthest = bounds[triangle] > bounds[furthest] ? triangle : furthest;
    }
    worst = gauge.raise(worst, furthest, bounds[furthest]);
    for (int triangle = 0; triangle < sheet.triangleCount; triangle++) {
      worst = gauge.raise(worst, triangle, bounds[triangle]);
    }
    return worst;
  }

  /** The triangle's bound, and past the tolerance if it faces the wrong way. */
  private double fault(int triangle) {
    int a = edges.start(3 * triangle), b = edges.end(3 * triangle), c = edges.apex(3 * triangle);
    if (Double.isNaN(bounds[triangle])) {
      bounds[triangle] = gauge.bound(a, b, c, tolerance, Double.POSITIVE_INFINITY);
    }
    return bounds[triangle] + foldPenalty(a, b, c);
  }

  private double foldPenalty(int a, int b, int c) {
    Vec3 face = sheet.areaVector(a, b, c);
    boolean folded =
        face.dot(sheet.normal(a)) < 0
            || face.dot(sheet.normal(b)) < 0
            || face.dot(sheet.normal(c)) < 0
            || !sheet.hasArea(a, b, c);
    return folded && !sheet.isCollapsed(a, b, c) ? 2 * tolerance : 0;
  }

  private boolean flip(int triangle) {
    for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      int twin = edges.twin(edge);
      if (twin != Edges.NONE && tryFlip(edge, twin)) {
        return true;
      }
    }
    return false;
  }

  private boolean tryFlip(int edge, int twin) {
    int a = edges.start(edge), b = edges.end(edge), c = edges.apex(edge), d = edges.apex(twin);
    // Next to a patch that meets us on two sides, an edge from outline to outline may exist twice.
    boolean across = sheet.point(c) != Sheet.INNER && sheet.point(d) != Sheet.INNER;
    if ((across && sheet.outline.fewestSegments > 1)
        || !sheet.turnsLeft(c, a, d, SLIVER / 10)
        || !sheet.turnsLeft(d, b, c, SLIVER / 10)
        || sheet.isCollapsed(c, a, d)
        || sheet.isCollapsed(d, b, c)) {
      return false;
    }
    double ceiling = FLIP_GAIN * Math.max(fault(edge / 3), fault(twin / 3));
    // Undoing a fold must not cost accuracy, or flips and splits could undo each other for ever.
    double furthest = Math.max(tolerance, Math.max(bounds[edge / 3], bounds[twin / 3]));
    double first = boundBelow(Math.min(furthest, ceiling - foldPenalty(c, a, d)), c, a, d);
    double second =
        Double.isNaN(first)
            ? first
            : boundBelow(Math.min(furthest, ceiling - foldPenalty(d, b, c)), d, b, c);
    if (Double.isNaN(second)) {
      return false;
    }
    edges.flip(edge);
    bounds[edge / 3] = first;
    bounds[twin / 3] = second;
    return true;
  }

  /** The bound of a triangle if it is below {@code room}, and otherwise NaN. */
  private double boundBelow(double room, int a, int b, int c) {
    double bound = room > 0 ? gauge.bound(a, b, c, tolerance, room) : 0;
    return bound < room ? bound : Double.NaN;
  }

  /** Halving the longest edge in the unit square wastes triangles, but always shrinks them. */
  private void bisect(int triangle) {
    fault(triangle);
    if (bounds[triangle] > tolerance) {
      int longest = 3 * triangle;
      for (int edge = longest + 1; edge < 3 * triangle + 3; edge++) {
        longest = parameterLength(edge) > parameterLength(longest) ? edge : longest;
      }
      halve(longest);
    }
  }

  private double parameterLength(int edge) {
    int a = edges.start(edge), b = edges.end(edge);
    return Math.hypot(
        sheet.parameter(Sheet.U, a, b, b) - sheet.parameter(Sheet.U, b, a, a),
        sheet.parameter(Sheet.V, a, b, b) - sheet.parameter(Sheet.V, b, a, a));
  }

  private void split(int triangle) {
    int first = 3 * triangle;
    double bound =
        gauge.bound(
            edges.start(first),
            edges.end(first),
            edges.apex(first),
            tolerance,
            Double.POSITIVE_INFINITY);
    int worst = first;
    int longest = first;
    for (int edge = first + 1; edge < first + 3; edge++) {
      worst = gauge.edges[edge - first] > gauge.edges[worst - first] ? edge : worst;
      longest = squaredLength(edge) > squaredLength(longest) ? edge : longest;
    }
    if (bound > tolerance) {
      // On a quadratic surface the worst edge has at least three quarters of the triangle's error.
      halve(gauge.edges[worst - first] > bound / 2 ? worst : longest);
    } else if (foldSplits > 0
        && squaredLength(longest) > tolerance * tolerance
        && hasRoom(longest)) {
      foldSplits--;
      halve(longest);
    }
  }

  /** Whether the middle of an edge is clear of the corners opposite, so no sliver comes of it. */
  private boolean hasRoom(int edge) {
    int a = edges.start(edge), b = edges.end(edge), twin = edges.twin(edge);
    return sheet.turnsLeft(a, b, edges.apex(edge), SLIVER)
        && (twin == Edges.NONE || sheet.turnsLeft(b, a, edges.apex(twin), SLIVER));
  }

  private double squaredLength(int edge) {
    return sheet.squaredLength(edges.start(edge), edges.end(edge));
  }

  private void halve(int edge) {
    int a = edges.start(edge), b = edges.end(edge);
    double u = sheet.between(Sheet.U, a, b);
    double v = sheet.between(Sheet.V, a, b);
    if (parameterLength(edge) < Limits.SMALLEST_STEP) {
      throw new IllegalArgumentException(
          "patch "
              + sheet.outline.index
              + " cannot be meshed to a tolerance of "
              + tolerance
              + ": its weights differ too much");
    }
    model.vertexAdded();
    if (edges.twin(edge) != Edges.NONE) {
      edges.split(edge, sheet.addVertex(u, v));
      return;
    }
    for (Arc arc : sheet.outline.arcs) {
      for (int chord = 0; chord < arc.vertices.length - 1; chord++) {
        if (arc.vertices[chord] == a) {
          model.splitSeam(arc, chord);
          return;
        }
      }
    }
  }

  /** Takes in a new point of a seam, which lies on a chord of one of this sheet's arcs. */
  void insert(Arc arc, int chord, double t, int point, Welder welder) {
    int vertex = sheet.addVertex(arc.border.u(t), arc.border.v(t), point, welder);
    edges.split(edges.leaving(arc.vertices[chord]), vertex);
    arc.insert(chord + 1, t, point, vertex);
  }
}
