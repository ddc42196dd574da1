package org.patchbench.mesh.internal;

import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * Which triangles of a sheet are neighbours, with the two changes that refinement makes. Half-edge
 * 3 t + k runs from corner k of triangle t to its next corner.
 */
final class Edges {
  static final int NONE = -1;

  private final Sheet sheet;
  private final IntConsumer changed;
  private int[] twins;

  /** For a vertex on the outline, the half-edge that leaves it along the outline. */
  private int[] leaving;

  /** Tells {@code changed} of each triangle that is new or has new corners. */
  Edges(Sheet sheet, IntConsumer changed) {
    this.sheet = sheet;
    this.changed = changed;
    int count = 3 * sheet.triangleCount;
    twins = new int[sheet.corners.length];
    leaving = new int[sheet.vertexCount];
    int[] last = new int[sheet.vertexCount];
    int[] earlier = new int[count];
    Arrays.fill(last, NONE);
    for (int edge = 0; edge < count; edge++) {
      earlier[edge] = last[start(edge)];
      last[start(edge)] = edge;
    }
    for (int edge = 0; edge < count; edge++) {
      int twin = last[end(edge)];
      while (twin != NONE && end(twin) != start(edge)) {
        twin = earlier[twin];
      }
      link(edge, twin);
    }
  }

  private static int next(int edge) {
    return edge % 3 == 2 ? edge - 2 : edge + 1;
  }

  int start(int edge) {
    return sheet.corners[edge];
  }

  int end(int edge) {
    return sheet.corners[next(edge)];
  }

  int apex(int edge) {
    return end(next(edge));
  }

  int twin(int edge) {
    return twins[edge];
  }

  int leaving(int vertex) {
    return leaving[vertex];
  }

  /**
   * Swaps the diagonal of two triangles. The edge's becomes (apex, start, other apex), and the
   * twin's (other apex, end, apex).
   */
  void flip(int edge) {
    int twin = twins[edge];
    int a = start(edge), b = end(edge), c = apex(edge), d = apex(twin);
    int bc = twins[next(edge)], ca = twins[next(next(edge))];
    int ad = twins[next(twin)], db = twins[next(next(twin))];
    int own = edge / 3, other = twin / 3;
    sheet.setTriangle(own, c, a, d);
    sheet.setTriangle(other, d, b, c);
    link(3 * own, ca);
    link(3 * own + 1, ad);
    link(3 * other, db);
    link(3 * other + 1, bc);
    link(3 * own + 2, 3 * other + 2);
    changed.accept(own);
    changed.accept(other);
  }

  /** Puts a vertex on an edge, halving the triangles on both sides. */
  void split(int edge, int vertex) {
    int twin = twins[edge];
    int second = halve(edge, vertex);
    link(edge, twin == NONE ? NONE : halve(twin, vertex));
    link(second, twin);
  }

  /** Ends a half-edge at the vertex, and returns the new one that goes on from there. */
  private int halve(int edge, int vertex) {
    int added = sheet.addTriangle(vertex, end(edge), apex(edge));
    if (twins.length < sheet.corners.length) {
      twins = Arrays.copyOf(twins, sheet.corners.length);
    }
    if (leaving.length <= vertex) {
      leaving = Arrays.copyOf(leaving, 2 * vertex);
    }
    sheet.corners[next(edge)] = vertex;
    link(3 * added + 1, twins[next(edge)]);
    link(3 * added + 2, next(edge));
    changed.accept(edge / 3);
    changed.accept(added);
    return 3 * added;
  }

  private void link(int edge, int twin) {
    twins[edge] = twin;
    if (twin == NONE) {
      leaving[start(edge)] = edge;
    } else {
      twins[twin] = edge;
    }
  }
}
