package org.patchbench.evaluator;

import org.jspecify.annotations.Nullable;
import org.patchbench.geometry.Net;

/**
 * The fast way to evaluate a grid: two matrix products per component. The map is first run along u,
 * which leaves a Bezier curve in v for each column; a row is then one blend of those curves'
 * points.
 */
final class GridKernel {
  /** Grids are done in tiles no larger than this each way, which bounds the scratch arrays. */
  private static final int TILE = 264;

  private static final ThreadLocal<GridKernel> OWN = ThreadLocal.withInitial(GridKernel::new);

  /**
   * The control points of each column's curve, as [component][j][column]; and their slopes in u.
   */
  private final double[][][] curves = new double[4][Net.MAX_ORDER][TILE];

  private final double[][][] curveSlopes = new double[4][Net.MAX_ORDER][TILE];

  /**
   * The same points with components side by side, so that one long loop gives a row as it is
   * stored.
   */
  private final double[][] packedCurves = new double[Net.MAX_ORDER][4 * TILE];

  private final double[] packed = new double[4 * TILE];
  private final double[] coefficients = new double[Net.MAX_ORDER];
  private final double[] component = new double[TILE];
  private final double[] weights = new double[TILE];
  private final double[][] du = new double[4][TILE];
  private final double[][] dv = new double[4][TILE];
  private final double[][] cross = new double[3][TILE];
  private final double[] scales = new double[TILE];
  private final double[] limit = new double[3];

  /** Part of a grid, and where it goes: its first vertex, and the step from row to row. */
  private record Tile(MapSet set, int i1, int columns, int j1, int rows, int first, int rowStep) {}

  private GridKernel() {}

  static void fill(
      MapSet set,
      ActiveMaps maps,
      Vertex current,
      int mode,
      int i1,
      int i2,
      int j1,
      int j2,
      VertexBuffers out) {
    BezierMap texCoord = maps.texCoord();
    int first =
        out.reserve(
            (i2 + 1.0 - i1) * (j2 + 1.0 - j1),
            maps.vertex().size,
            texCoord == null ? out.texCoord.sizeFor(current.texCoord) : texCoord.size,
            maps.color() != null || current.colored);
    int columns = i2 - i1 + 1;
    int rows = j2 - j1 + 1;
    GridKernel kernel = OWN.get();
    for (int j = 0; j < rows; j += TILE) {
      for (int i = 0; i < columns; i += TILE) {
        Tile tile =
            new Tile(
                set,
                i1 + i,
                Math.min(TILE, columns - i),
                j1 + j,
                Math.min(TILE, rows - j),
                first + j * columns + i,
                columns);
        kernel.evaluate(tile, maps.vertex(), out.position, maps.autoNormals(), out.normal);
        if (maps.autoNormals() == null) {
          kernel.attribute(tile, maps.normal(), current.normal, out.normal);
        }
        kernel.attribute(tile, texCoord, current.texCoord, out.texCoord);
        kernel.attribute(tile, maps.color(), current.color, out.color);
      }
    }
    out.join(mode, first, columns, rows);
  }

  private void attribute(Tile tile, @Nullable BezierMap map, double[] current, Channel out) {
    if (map != null) {
      evaluate(tile, map, out, null, out);
    } else if (out.size() > 0) {
      for (int row = 0; row < tile.rows(); row++) {
        for (int n = 0; n < tile.columns(); n++) {
          out.set(tile.first() + row * tile.rowStep() + n, current);
        }
      }
    }
  }

  private void evaluate(
      Tile tile, BezierMap map, Channel out, @Nullable AutoNormals auto, Channel normals) {
    BasisTable u =
        BasisTable.of(map.uOrder, map.uDomain, tile.set().uGrid, tile.i1(), tile.columns());
    BasisTable v = BasisTable.of(map.vOrder, map.vDomain, tile.set().vGrid, tile.j1(), tile.rows());
    int size = out.size();
    for (int j = 0; j < map.vOrder; j++) {
      for (int k = 0; k < size; k++) {
        double omitted = k == 3 ? 1 : 0;
        for (int i = 0; i < map.uOrder; i++) {
          coefficients[i] = k < map.size ? map.get(i, j, k) : omitted;
        }
        RowLoops.combine(u.values, coefficients, map.uOrder, curves[k][j], u.count);
        RowLoops.interleave(curves[k][j], packedCurves[j], k, size, u.count);
        if (auto != null) {
          RowLoops.combine(u.slopes, coefficients, map.uOrder, curveSlopes[k][j], u.count);
        }
      }
    }
    for (int row = 0; row < v.count; row++) {
      int first = tile.first() + row * tile.rowStep();
      RowLoops.combine(packedCurves, v.valuesAt[row], map.vOrder, packed, size * u.count);
      RowLoops.narrow(packed, out.values(), size * first, size * u.count);
      if (auto != null) {
        tangents(map, v.valuesAt[row], v.slopesAt[row], u.count);
        normals(auto, u, v.parameters[row], normals, first);
      }
    }
  }

  /** Those of a rational map are X'w - Xw', which have the right directions. */
  private void tangents(BezierMap map, double[] values, double[] slopes, int count) {
    for (int k = 0; k < map.size; k++) {
      RowLoops.combine(curveSlopes[k], values, map.vOrder, du[k], count);
      RowLoops.combine(curves[k], slopes, map.vOrder, dv[k], count);
    }
    if (map.size == 4) {
      RowLoops.combine(curves[3], values, map.vOrder, weights, count);
      for (int k = 0; k < 3; k++) {
        RowLoops.combine(curves[k], values, map.vOrder, component, count);
        RowLoops.determinant(du[k], weights, component, du[3], du[k], count);
        RowLoops.determinant(dv[k], weights, component, dv[3], dv[k], count);
      }
    }
  }

  private void normals(AutoNormals auto, BasisTable u, double t, Channel out, int first) {
    int count = u.count;
    RowLoops.determinant(du[1], dv[2], du[2], dv[1], cross[0], count);
    RowLoops.determinant(du[2], dv[0], du[0], dv[2], cross[1], count);
    RowLoops.determinant(du[0], dv[1], du[1], dv[0], cross[2], count);
    RowLoops.inverseLengths(cross[0], cross[1], cross[2], scales, count);
    double most = auto.collapsedAtV(t) ? 0 : 1 / Math.sqrt(auto.leastSquare());
    boolean sound =
        RowLoops.scaleAndNarrow(
            cross[0], cross[1], cross[2], scales, most, out.values(), 3 * first, count);
    if (!sound || auto.collapsedAtU(0) || auto.collapsedAtU(1)) {
      for (int n = 0; n < count; n++) {
        if (!(scales[n] < most) || auto.collapsedAtU(u.parameters[n])) {
          auto.at(u.parameters[n], t, limit);
          out.set(first + n, limit);
        }
      }
    }
  }
}
