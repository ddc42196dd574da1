package org.patchbench.evaluator;

/** A grid or a part of one, and where it goes: its first vertex, and the step from row to row. */
record GridTile(MapSet set, int i1, int columns, int j1, int rows, int first, int rowStep) {
  /** The most columns: whole vectors of 8 doubles, and few enough to stay in the first cache. */
  static final int WIDTH = 72;

  /** The most rows, which bounds the basis tables. */
  static final int HEIGHT = 1025;

  /** The largest tile that starts at this column and row. */
  GridTile tileAt(int i, int j) {
    int width = Math.min(WIDTH, columns - i);
    int height = Math.min(HEIGHT, rows - j);
    return new GridTile(set, i1 + i, width, j1 + j, height, firstOf(j) + i, rowStep);
  }

  int firstOf(int row) {
    return first + row * rowStep;
  }

  BasisTable uBasis(BezierMap map, int order) {
    return BasisTable.of(order, map.uDomain, set.uGrid, i1, columns);
  }

  BasisTable vBasis(BezierMap map, int order) {
    return BasisTable.of(order, map.vDomain, set.vGrid, j1, rows);
  }
}
