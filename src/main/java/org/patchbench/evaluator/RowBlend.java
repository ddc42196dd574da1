package org.patchbench.evaluator;

import org.patchbench.geometry.Net;

/**
 * A map's values on a tile. The map is first run along u, which leaves a Bezier curve in v for each
 * column; a row is then one blend of those curves' points. {@link RowLoops} says why the loops look
 * as they do.
 */
final class RowBlend {
  private static final int SLOT = 4 * GridTile.WIDTH + 8;
  private static final int CUBIC = 4;
  private static final int ROW = CUBIC * SLOT;

  /** The points of each column's curve, with components side by side as a row stores them. */
  private final double[][] curves = new double[Net.MAX_ORDER][SLOT];

  /** A cubic's four {@link #curves}, and behind them a row. */
  private final double[] page = new double[(CUBIC + 1) * SLOT];

  private final double[] row = new double[SLOT];
  private final double[] coefficients = new double[Net.MAX_ORDER];
  private final double[] component = new double[GridTile.WIDTH];
  private double[][] weights = new double[0][];
  private int order;
  private int count;

  void fill(GridTile tile, BezierMap map, Channel out) {
    int size = out.size();
    load(tile, map, size);
    if (order != CUBIC) {
      for (int j = 0; j < tile.rows(); j++) {
        narrow(row(j), 0, out.values(), size * tile.firstOf(j), count);
      }
      return;
    }
    for (int j = 0; j < CUBIC; j++) {
      System.arraycopy(curves[j], 0, page, j * SLOT, count);
    }
    for (int j = 0; j < tile.rows(); j++) {
      double[] c = weights[j];
      blendCubic(page, c[0], c[1], c[2], c[3], count);
      narrow(page, ROW, out.values(), size * tile.firstOf(j), count);
    }
  }

  /** Runs the map along u, for rows of {@code size} components a vertex. */
  void load(GridTile tile, BezierMap map, int size) {
    BasisTable u = tile.uBasis(map, map.uOrder);
    weights = tile.vBasis(map, map.vOrder).valuesAt;
    order = map.vOrder;
    count = size * u.count;
    for (int j = 0; j < order; j++) {
      for (int k = 0; k < size; k++) {
        double omitted = k == 3 ? 1 : 0;
        for (int i = 0; i < map.uOrder; i++) {
          coefficients[i] = k < map.size ? map.get(i, j, k) : omitted;
        }
        RowLoops.combine(u.values, coefficients, map.uOrder, component, u.count);
        interleave(component, curves[j], k, size, u.count);
      }
    }
  }

  /** A row of the loaded tile, good until the next call. */
  double[] row(int j) {
    RowLoops.combine(curves, weights[j], order, row, count);
    return row;
  }

  /** The same bits as {@link RowLoops#combine}, in one pass. */
  private static void blendCubic(double[] page, double p, double q, double r, double s, int count) {
    for (int n = 0, end = RowLoops.padded(count); n < end; n++) {
      page[n + ROW] =
          (page[n] * p - page[n + 3 * SLOT] * -s) - (page[n + SLOT] * -q - page[n + 2 * SLOT] * r);
    }
  }

  /** Adding 0 turns -0 into 0, which the two sides of a seam could otherwise disagree on. */
  private static void interleave(double[] values, double[] out, int first, int step, int count) {
    for (int n = 0; n < count; n++) {
      out[first + n * step] = values[n] + 0.0;
    }
  }

  private static void narrow(double[] values, int from, float[] out, int first, int count) {
    for (int n = 0; n < count; n++) {
      out[first + n] = (float) values[from + n];
    }
  }
}
