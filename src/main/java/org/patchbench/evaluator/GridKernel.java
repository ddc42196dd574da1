package org.patchbench.evaluator;

import org.jspecify.annotations.Nullable;
import org.patchbench.geometry.Net;

/**
 * The fast way to evaluate a grid: two matrix products per component. The map is first run along u,
 * which leaves a Bezier curve in v for each column; a row is then one blend of those curves'
 * points.
 */
final class GridKernel {
  private static final int TILE = GridTile.SIZE;
  private static final ThreadLocal<GridKernel> OWN = ThreadLocal.withInitial(GridKernel::new);

  /**
   * The control points of each column's curve, with components side by side, so that one long loop
   * gives a row as it is stored.
   */
  private final double[][] packedCurves = new double[Net.MAX_ORDER][4 * TILE];

  private final double[] packed = new double[4 * TILE];
  private final double[] coefficients = new double[Net.MAX_ORDER];
  private final double[] component = new double[TILE];
  private final GridNormals normals = new GridNormals();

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
        GridTile tile =
            new GridTile(
                set,
                i1 + i,
                Math.min(TILE, columns - i),
                j1 + j,
                Math.min(TILE, rows - j),
                first + j * columns + i,
                columns);
        kernel.evaluate(tile, maps.vertex(), out.position, tile.rows());
        AutoNormals auto = maps.autoNormals();
        if (auto == null) {
          kernel.attribute(tile, maps.normal(), current.normal, out.normal);
        } else if (auto.hasNone()) {
          kernel.attribute(tile, null, new double[3], out.normal);
        } else {
          kernel.normals.fill(tile, maps.vertex(), auto, out.normal);
        }
        kernel.attribute(tile, texCoord, current.texCoord, out.texCoord);
        kernel.attribute(tile, maps.color(), current.color, out.color);
      }
    }
    out.join(mode, first, columns, rows);
  }

  private void attribute(GridTile tile, @Nullable BezierMap map, double[] current, Channel out) {
    if (map != null && map.isSeparable()) {
      evaluateSeparable(tile, map, out);
    } else if (map != null) {
      evaluate(tile, map, out, tile.rows());
    } else if (out.size() > 0) {
      for (int row = 0; row < tile.rows(); row++) {
        for (int n = 0; n < tile.columns(); n++) {
          out.set(tile.firstOf(row) + n, current);
        }
      }
    }
  }

  private void evaluate(GridTile tile, BezierMap map, Channel out, int rows) {
    BasisTable u = tile.uBasis(map, map.uOrder);
    BasisTable v = tile.vBasis(map, map.vOrder);
    int size = out.size();
    for (int j = 0; j < map.vOrder; j++) {
      for (int k = 0; k < size; k++) {
        double omitted = k == 3 ? 1 : 0;
        for (int i = 0; i < map.uOrder; i++) {
          coefficients[i] = k < map.size ? map.get(i, j, k) : omitted;
        }
        RowLoops.combine(u.values, coefficients, map.uOrder, component, u.count);
        RowLoops.interleave(component, packedCurves[j], k, size, u.count);
      }
    }
    for (int row = 0; row < rows; row++) {
      RowLoops.combine(packedCurves, v.valuesAt[row], map.vOrder, packed, size * u.count);
      RowLoops.narrow(packed, out.values(), size * tile.firstOf(row), size * u.count);
    }
  }

  /**
   * For maps like the usual texture map, each of whose components changes in one direction only: a
   * row is a copy of the first, with the components that follow v written over it.
   */
  private void evaluateSeparable(GridTile tile, BezierMap map, Channel out) {
    evaluate(tile, map, out, 1);
    BasisTable v = tile.vBasis(map, map.vOrder);
    int size = out.size();
    float[] values = out.values();
    for (int row = 1; row < tile.rows(); row++) {
      System.arraycopy(
          values, size * tile.first(), values, size * tile.firstOf(row), size * tile.columns());
    }
    for (int k = 0; k < map.size; k++) {
      int rows = map.changes(k, 0, 1) ? tile.rows() : 0;
      for (int row = 1; row < rows; row++) {
        double sum = 0;
        for (int j = 0; j < map.vOrder; j++) {
          sum += v.valuesAt[row][j] * map.get(0, j, k);
        }
        RowLoops.repeat((float) sum, values, size * tile.firstOf(row) + k, size, tile.columns());
      }
    }
  }
}
