package org.patchbench.mesh.internal;

import java.util.Arrays;

/** The inner vertices of a patch, in rows parallel to one of its sides. */
final class Rows {
  final int side;

  /** How far inward from that side each row lies, ascending. */
  final double[] levels;

  /** Where along each row its vertices lie. All rows share their first and their last value. */
  final double[][] stops;

  Rows(int side, double[] levels, double[][] stops) {
    this.side = side;
    this.levels = levels;
    this.stops = stops;
  }

  /** The inner points of a grid with at least {@code fewest} segments each way. */
  static Rows grid(int uSegments, int vSegments, int fewest) {
    int along = Math.max(uSegments, fewest);
    int across = Math.max(vSegments, fewest);
    if (along == 1) {
      return new Rows(1, new double[0], new double[0][]);
    }
    double[][] stops = new double[across - 1][];
    Arrays.fill(stops, Spacing.inner(Spacing.even(along)));
    return new Rows(0, Spacing.inner(Spacing.even(across)), stops);
  }

  int vertexCount() {
    return Arrays.stream(stops).mapToInt(row -> row.length).sum();
  }
}
