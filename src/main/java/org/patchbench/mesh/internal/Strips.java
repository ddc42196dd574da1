package org.patchbench.mesh.internal;

import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * Fills a patch with triangles: strips between its rows, and a frame of four strips between those
 * and the points on its seams. Each strip lies between parallel lines, so any spacing on either
 * line works.
 */
final class Strips {
  /** Parameters closer than this are a tie, which keeps the diagonals of a grid regular. */
  private static final double TIE = 1e-12;

  private final Sheet sheet;

  /** The vertices of each side, counter-clockwise, ends included. A pole has one. */
  private final int[][] sides = new int[4][];

  private Strips(Outline outline, Welder welder, int innerVertices) {
    int around = outline.arcs.stream().mapToInt(arc -> arc.stops.length).sum();
    sheet = new Sheet(outline, innerVertices + around);
    int[] starts = new int[4];
    for (int side = 0; side < 4; side++) {
      if (outline.isPole(side) || !outline.isPole(side + 3)) {
        double t = outline.isPole(side) ? Double.NaN : 0;
        starts[side] =
            sheet.addVertex(
                Border.u(side, t, 0), Border.v(side, t, 0), outline.corners[side], welder);
      }
    }
    for (int side = 0; side < 4; side++) {
      boolean afterPole = outline.isPole(side + 3) && !outline.isPole(side);
      sides[side] = new int[] {starts[afterPole ? (side + 3) % 4 : side]};
    }
    for (Arc arc : outline.arcs) {
      int side = arc.border.side();
      int last = arc.stops.length - 1;
      int known = sides[side].length - 1;
      int[] chain = Arrays.copyOf(sides[side], known + last + 1);
      for (int n = 1; n <= last; n++) {
        double t = arc.stops[n];
        chain[known + n] =
            n == last && arc.to == 1
                ? starts[(side + 1) % 4]
                : sheet.addVertex(arc.border.u(t), arc.border.v(t), arc.points[n], welder);
      }
      arc.vertices = Arrays.copyOfRange(chain, known, chain.length);
      sides[side] = chain;
    }
  }

  /** With the rows that {@code plan} gives for a least number of segments each way. */
  static Sheet fill(Outline outline, Welder welder, IntFunction<Rows> plan) {
    Rows rows = plan.apply(outline.fewestSegments);
    Strips strips = new Strips(outline, welder, rows.vertexCount());
    if (rows.levels.length > 0) {
      strips.fillAround(rows);
    } else if (!strips.span(rows.side)) {
      strips.sheet.triangleCount = 0;
      strips.fillAround(plan.apply(2));
    }
    return strips.sheet;
  }

  private void fillAround(Rows rows) {
    int count = rows.levels.length;
    int[] rowEnds = new int[count];
    int[] rowStarts = new int[count];
    int[] first = {};
    int[] previous = {};
    for (int level = 0; level < count; level++) {
      Limits.checkInterrupt();
      int[] row = new int[rows.stops[level].length];
      for (int n = 0; n < row.length; n++) {
        double along = rows.stops[level][n];
        row[n] =
            sheet.addVertex(
                Border.u(rows.side, along, rows.levels[level]),
                Border.v(rows.side, along, rows.levels[level]));
      }
      if (level == 0) {
        first = row;
      } else {
        zip(rows.side, previous, row);
      }
      rowStarts[level] = row[0];
      rowEnds[level] = row[row.length - 1];
      previous = row;
    }
    int[][] core = {first, rowEnds, reversed(previous), reversed(rowStarts)};
    for (int turn = 0; turn < 4; turn++) {
      int side = (rows.side + turn) % 4;
      int[] before = sides[(side + 3) % 4];
      // Two poles that meet are two vertices at one point.
      add(before[before.length - 1], sides[side][0], core[turn][0]);
      zip(side, sides[side], core[turn]);
    }
  }

  /** Joins a side straight to the opposite one, and tells whether every triangle is sound. */
  private boolean span(int side) {
    int[] near = sides[side];
    int[] far = sides[(side + 2) % 4];
    near = Arrays.copyOfRange(near, Math.min(1, near.length - 1), near.length);
    far = Arrays.copyOfRange(far, Math.min(1, far.length - 1), far.length);
    zip(side + 3, sides[(side + 3) % 4], new int[] {near[0]});
    zip(side, near, reversed(far));
    zip(side + 1, sides[(side + 1) % 4], new int[] {far[0]});
    int[] corners = sheet.corners;
    for (int n = 0; n < 3 * sheet.triangleCount; n += 3) {
      if (!sheet.turnsLeft(corners[n], corners[n + 1], corners[n + 2], TIE)
          || !sheet.hasArea(corners[n], corners[n + 1], corners[n + 2])) {
        return false;
      }
    }
    return sheet.triangleCount == sheet.vertexCount - 2 && sheet.triangleCount > 0;
  }

  /** A strip between two chains that run as a side does, the second further inward. */
  private void zip(int side, int[] outer, int[] inner) {
    int axis = side % 2;
    double direction = (side & 2) == 0 ? 1 : -1;
    double tie = axis == 0 ? TIE : -TIE;
    int i = 0;
    int j = 0;
    while (i < outer.length - 1 || j < inner.length - 1) {
      if (j == inner.length - 1
          || (i < outer.length - 1
              && direction
                      * (sheet.between(axis, outer[i], outer[i + 1])
                          - sheet.between(axis, inner[j], inner[j + 1]))
                  < tie)) {
        add(outer[i], outer[i + 1], inner[j]);
        i++;
      } else {
        add(outer[i], inner[j + 1], inner[j]);
        j++;
      }
    }
  }

  private void add(int a, int b, int c) {
    if (a != b && b != c && c != a) {
      sheet.addTriangle(a, b, c);
    }
  }

  private static int[] reversed(int[] chain) {
    int[] result = new int[chain.length];
    Arrays.setAll(result, n -> chain[chain.length - 1 - n]);
    return result;
  }
}
