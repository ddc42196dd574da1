package org.patchbench.evaluator;

import java.util.Arrays;
import org.patchbench.geometry.Net;

/**
 * The fast way to a grid's automatic normals; {@link AutoNormals} is the plain one.
 *
 * <p>Down a column, dP/du x dP/dv is a polynomial in v. It is multiplied out once, for all columns
 * together, so that a row needs only Horner's rule and a normalisation. Polynomials are kept as
 * coefficients of t^k (1 - t)^(n - k), in which a product is a convolution and nothing cancels.
 */
final class GridNormals {
  /** Rows are normalised this many vertices at a time: a long loop, yet within the first cache. */
  private static final int BLOCK = 2 * GridTile.SIZE;

  /** A polynomial in v for each component and column, as [component][term][column]. */
  private static final class Columns {
    final double[][][] values = new double[4][0][];
    int terms;

    Columns withTerms(int count) {
      terms = count;
      for (int k = 0; k < values.length; k++) {
        values[k] = values[k].length < count ? new double[count][GridTile.SIZE] : values[k];
      }
      return this;
    }
  }

  private final Columns points = new Columns();
  private final Columns uSlopes = new Columns();
  private final Columns vSlopes = new Columns();
  private final Columns uTangents = new Columns();
  private final Columns vTangents = new Columns();
  private final Columns cross = new Columns();

  /** The cross product's terms with x, y and z end to end, so that one loop does all three. */
  private double[][] joined = new double[0][];

  private final double[] coefficients = new double[Net.MAX_ORDER];
  private final double[] row = new double[3 * GridTile.SIZE];
  private final double[][] block = new double[3][BLOCK];
  private final double[] scales = new double[BLOCK];
  private final double[] limit = new double[3];

  void fill(GridTile tile, BezierMap map, AutoNormals auto, Channel out) {
    BasisTable u = tile.uBasis(map, map.uOrder);
    double[] v = tile.vBasis(map, map.vOrder).parameters;
    int count = tile.columns();
    multiplyOut(map, auto, u, tile.uBasis(map, map.uOrder - 1));
    int rowsPerBlock = BLOCK / count;
    for (int start = 0; start < tile.rows(); start += rowsPerBlock) {
      int rows = Math.min(rowsPerBlock, tile.rows() - start);
      for (int r = 0; r < rows; r++) {
        evaluateRow(v[start + r], auto, count);
        for (int k = 0; k < 3; k++) {
          System.arraycopy(row, k * count, block[k], r * count, count);
        }
      }
      RowLoops.inverseLengths(block[0], block[1], block[2], scales, rows * count);
      for (int r = 0; r < rows; r++) {
        storeRow(u.parameters, v[start + r], auto, r * count, out, tile.firstOf(start + r));
      }
    }
  }

  private void multiplyOut(BezierMap map, AutoNormals auto, BasisTable u, BasisTable uLower) {
    int count = u.count;
    runAlongU(map, 1, 0, uLower, uSlopes);
    runAlongU(map, 0, 1, u, vSlopes);
    for (int n = 0; (auto.collapsedAtU(0) || auto.collapsedAtU(1)) && n < count; n++) {
      if (auto.collapsedAtU(u.parameters[n])) {
        putTwist(map, n, u.parameters[n] == 0);
      }
    }
    Columns du = uSlopes;
    Columns dv = vSlopes;
    if (map.size == 4) {
      runAlongU(map, 0, 0, u, points);
      du = project(uSlopes, uTangents, count);
      dv = project(vSlopes, vTangents, count);
    }
    cross.withTerms(du.terms + dv.terms - 1);
    joined = joined.length < cross.terms ? new double[cross.terms][3 * GridTile.SIZE] : joined;
    for (int k = 0; k < 3; k++) {
      determinant(du, dv, (k + 1) % 3, (k + 2) % 3, cross.values[k], count);
      for (int term = 0; term < cross.terms; term++) {
        System.arraycopy(cross.values[k][term], 0, joined[term], k * count, count);
      }
    }
  }

  /** The map, or its derivative in u or in v, as a polynomial in v at each column. */
  private void runAlongU(BezierMap map, int inU, int inV, BasisTable basis, Columns out) {
    int uTerms = map.uOrder - inU;
    out.withTerms(map.vOrder - inV);
    double factor = inU == 1 ? uTerms : inV == 1 ? out.terms : 1;
    for (int j = 0; j < out.terms; j++) {
      for (int k = 0; k < map.size; k++) {
        for (int i = 0; i < uTerms; i++) {
          coefficients[i] =
              factor * (map.get(i + inU, j + inV, k) - (inU + inV == 0 ? 0 : map.get(i, j, k)));
        }
        RowLoops.combine(basis.values, coefficients, uTerms, out.values[k][j], basis.count);
      }
      factor = factor * (out.terms - 1 - j) / (j + 1);
    }
  }

  /** On an edge collapsed at u = 0 or 1, the twist stands in for dP/dv, which vanishes. */
  private void putTwist(BezierMap map, int column, boolean atStart) {
    int edge = atStart ? 0 : map.uOrder - 1;
    int inner = atStart ? 1 : map.uOrder - 2;
    double factor = (map.uOrder - 1.0) * vSlopes.terms;
    for (int j = 0; j < vSlopes.terms; j++) {
      for (int k = 0; k < map.size; k++) {
        vSlopes.values[k][j][column] =
            factor
                * ((map.get(inner, j + 1, k) - map.get(edge, j + 1, k))
                    - (map.get(inner, j, k) - map.get(edge, j, k)));
      }
      factor = factor * (vSlopes.terms - 1 - j) / (j + 1);
    }
  }

  /** Turns a rational map's slopes into X'w - Xw', which point along its tangents. */
  private Columns project(Columns slopes, Columns out, int count) {
    out.withTerms(slopes.terms + points.terms - 1);
    for (int k = 0; k < 3; k++) {
      determinant(slopes, points, k, 3, out.values[k], count);
    }
    return out;
  }

  /** The polynomial a[p] b[q] - a[q] b[p]. */
  private static void determinant(Columns a, Columns b, int p, int q, double[][] out, int count) {
    for (int term = 0; term < a.terms + b.terms - 1; term++) {
      Arrays.fill(out[term], 0, count, 0);
    }
    for (int i = 0; i < a.terms; i++) {
      for (int j = 0; j < b.terms; j++) {
        RowLoops.addDeterminant(
            a.values[p][i], b.values[q][j], a.values[q][i], b.values[p][j], out[i + j], count);
      }
    }
  }

  /**
   * The cross product over the larger of t^n and (1 - t)^n, which leaves its direction. On an edge
   * collapsed at v = 0 or 1 the first term is zero, and the second is the limit.
   */
  private void evaluateRow(double t, AutoNormals auto, int count) {
    int last = cross.terms - 1;
    if (auto.collapsedAtV(t)) {
      System.arraycopy(joined[t == 0 ? 1 : last - 1], 0, row, 0, 3 * count);
    } else if (t <= 0.5) {
      RowLoops.horner(joined, last, -1, cross.terms, t / (1 - t), row, 3 * count);
    } else {
      RowLoops.horner(joined, 0, 1, cross.terms, (1 - t) / t, row, 3 * count);
    }
  }

  /** Where the product is too short to trust, or extrapolated in v, the plain way takes over. */
  private void storeRow(
      double[] u, double t, AutoNormals auto, int offset, Channel out, int first) {
    double dropped = 1;
    for (int term = 1; term < cross.terms; term++) {
      dropped *= t <= 0.5 ? 1 - t : t;
    }
    double most = t >= 0 && t <= 1 ? dropped / auto.leastLength() : 0;
    if (!RowLoops.scaleAndNarrow(
        block[0], block[1], block[2], scales, offset, most, out.values(), 3 * first, u.length)) {
      for (int n = 0; n < u.length; n++) {
        if (!(scales[offset + n] < most)) {
          auto.at(u[n], t, limit);
          out.set(first + n, limit);
        }
      }
    }
  }
}
