package org.patchbench.evaluator;

/** Part of a grid, and where it goes: its first vertex, and the step from row to row. */
record GridTile(MapSet set, int i1, int columns, int j1, int rows, int first, int rowStep) {
  /** Grids are done in tiles no larger than this each way, which bounds the scratch arrays. */
  static final int SIZE = 264;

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
