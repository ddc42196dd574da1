package org.patchbench.mesh.internal;

import java.util.Arrays;

/**
 * Where a patch needs vertices to stay within a tolerance, predicted from its second fundamental
 * form (L, M, N): an edge that spans (a, b) in the parameters sags by (L a a + 2 M a b + N b b) /
 * 8. The rows follow the curvature across them, and each row is spaced on its own.
 */
final class Layout {
  /** The share of the tolerance to aim at. Higher, and repairs add more triangles than it saves. */
  static final double AIM = 0.96;

  /** Row spacings to try, as fractions of the widest that the curvature across allows. */
  private static final double[] ROW_SPACINGS = {1, 0.9, 0.8, 0.7, 0.55, 0.35, 0.2, 0.1, 0.03, 0.01};

  private final int side;
  private final int cells;

  /** For each band of cells along the side, the rows that it needs. */
  private final double[] rowNeeds;

  /** For each cell of each band, the segments that a row needs in it. */
  private final double[][] stopNeeds;

  private Layout(int side, Bending bending, double tolerance) {
    this.side = side;
    cells = bending.cells;
    rowNeeds = new double[cells];
    stopNeeds = new double[cells][];
    for (int band = 0; band < cells; band++) {
      planBand(band, bending.band(side, band), 8 * AIM * tolerance);
    }
  }

  /** With the rows in whichever direction takes fewer vertices. */
  static Layout of(Bending bending, double tolerance) {
    Layout alongU = new Layout(0, bending, tolerance);
    Layout alongV = new Layout(1, bending, tolerance);
    return alongV.vertexCount() < alongU.vertexCount() ? alongV : alongU;
  }

  private void planBand(int band, double[] forms, double limit) {
    double widest = 1;
    for (int cell = 0; cell < cells; cell++) {
      widest = Math.min(widest, Math.sqrt(limit / Math.abs(forms[3 * cell + 2])));
    }
    double fewest = Double.POSITIVE_INFINITY;
    for (double share : ROW_SPACINGS) {
      double spacing = share * widest;
      double[] needs = new double[cells];
      for (int cell = 0; cell < cells; cell++) {
        needs[cell] =
            density(
                    forms[3 * cell],
                    forms[3 * cell + 1] * spacing,
                    forms[3 * cell + 2] * spacing * spacing,
                    limit)
                / cells;
      }
      double vertices = (Math.max(1, Spacing.sum(needs)) + 1) * (1 / spacing + 1);
      if (vertices >= fewest && share < 1) {
        return;
      }
      fewest = vertices;
      stopNeeds[band] = needs;
      // A band that one row could span may leave the whole patch without rows.
      rowNeeds[band] = (spacing == 1 ? 0.999 : 1 / spacing) / cells;
    }
  }

  /** Segments per unit along a row, where m and n already hold the spacing of the rows. */
  private static double density(double l, double m, double n, double limit) {
    double along = Math.abs(l);
    double twist = Math.abs(m);
    double left = Math.max(limit - Math.abs(n), 1e-3 * limit);
    if (l * n > 0) {
      // A dome: the sags along and across add up in the middle of a triangle.
      return Math.max(Math.sqrt(along / left), 2 * twist / limit);
    }
    // A saddle: they cancel, and only the twist adds to the sag across.
    double excess = twist * twist - along * left;
    return Math.max(Math.sqrt(along / limit), excess > 0 ? (twist + Math.sqrt(excess)) / left : 0);
  }

  double vertexCount() {
    double rows = Spacing.sum(rowNeeds);
    double sum = 0;
    for (int band = 0; band < cells; band++) {
      sum += rowNeeds[band] * (Math.max(rows > 1 ? 2 : 1, Spacing.sum(stopNeeds[band])) + 1);
    }
    return sum * (1 + 1 / rows);
  }

  /** Segments per unit of t that a border needs at a parameter. */
  double density(Border border, double t) {
    int turn = (border.side() - side) & 3;
    double[] needs = turn % 2 == 1 ? rowNeeds : stopNeeds[turn == 0 ? 0 : cells - 1];
    return cells * needs[cell(turn < 2 ? t : 1 - t)];
  }

  private int cell(double parameter) {
    return Math.min(cells - 1, (int) (parameter * cells));
  }

  Rows rows(int fewest) {
    double[] levels = Spacing.following(rowNeeds, fewest);
    double[][] stops = new double[levels.length - 2][];
    double first = 0.5;
    double last = 0.5;
    double[][] needs = new double[stops.length][cells];
    for (int row = 0; row < stops.length; row++) {
      int low = cell((levels[row] + levels[row + 1]) / 2);
      int high = cell((levels[row + 1] + levels[row + 2]) / 2);
      for (int band = low; band <= high; band++) {
        for (int cell = 0; cell < cells; cell++) {
          needs[row][cell] = Math.max(needs[row][cell], stopNeeds[band][cell]);
        }
      }
      stops[row] = Spacing.inner(Spacing.following(needs[row], Math.max(2, fewest)));
      first = Math.min(first, stops[row][0]);
      last = Math.max(last, stops[row][stops[row].length - 1]);
    }
    boolean single = Arrays.stream(stops).allMatch(row -> row.length == 1);
    for (int row = 0; row < stops.length; row++) {
      stops[row] = single ? new double[] {0.5} : stretched(needs[row], first, last);
    }
    return new Rows(side, Spacing.inner(levels), stops);
  }

  /** A row from {@code first} to {@code last}, both included. */
  private double[] stretched(double[] needs, double first, double last) {
    double[] within = new double[cells];
    for (int part = 0; part < cells; part++) {
      within[part] = (last - first) * needs[cell(first + (last - first) * (part + 0.5) / cells)];
    }
    return Spacing.between(first, last, Spacing.following(within, 1));
  }
}
