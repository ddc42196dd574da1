package org.patchbench.evaluator;

import org.jspecify.annotations.Nullable;
import org.patchbench.geometry.Net;

/**
 * The fast way to evaluate a grid: two matrix products per component. Each column of control points
 * is first run down all rows of the grid; each row is then a Bezier curve in u.
 */
final class GridKernel {
  /** Grids are done in tiles no larger than this each way, which bounds the scratch arrays. */
  private static final int TILE = 264;

  private static final ThreadLocal<GridKernel> OWN = ThreadLocal.withInitial(GridKernel::new);

  /** The control points of each row's curve, as [component][i][row]; and of its slope in v. */
  private final double[][][] curves = new double[4][Net.MAX_ORDER][TILE];

  private final double[][][] curveSlopes = new double[4][Net.MAX_ORDER][TILE];

  private final double[] coefficients = new double[Net.MAX_ORDER];
  private final double[][] value = new double[4][TILE];
  private final double[][] du = new double[4][TILE];
  private final double[][] dv = new double[4][TILE];
  private final double[][] normal = new double[3][TILE];
  private final double[] squares = new double[TILE];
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
    for (int k = 0; k < map.size; k++) {
      for (int i = 0; i < map.uOrder; i++) {
        for (int j = 0; j < map.vOrder; j++) {
          coefficients[j] = map.get(i, j, k);
        }
        RowLoops.combine(v.values, coefficients, curves[k][i], v.count);
        if (auto != null) {
          RowLoops.combine(v.slopes, coefficients, curveSlopes[k][i], v.count);
        }
      }
    }
    for (int row = 0; row < v.count; row++) {
      int first = tile.first() + row * tile.rowStep();
      for (int k = 0; k < map.size; k++) {
        RowLoops.combine(u.values, gather(curves[k], map.uOrder, row), value[k], u.count);
        if (auto != null) {
          RowLoops.combine(u.slopes, coefficients, du[k], u.count);
          RowLoops.combine(u.values, gather(curveSlopes[k], map.uOrder, row), dv[k], u.count);
        }
      }
      out.setRow(first, u.count, value, map.size);
      if (auto != null) {
        normals(map, auto, u, v.parameters[row], normals, first);
      }
    }
  }

  private double[] gather(double[][] columns, int order, int row) {
    for (int i = 0; i < order; i++) {
      coefficients[i] = columns[i][row];
    }
    return coefficients;
  }

  private void normals(
      BezierMap map, AutoNormals auto, BasisTable u, double t, Channel out, int first) {
    int count = u.count;
    if (map.size == 4) {
      for (int k = 0; k < 3; k++) {
        RowLoops.determinant(du[k], value[3], value[k], du[3], du[k], count);
        RowLoops.determinant(dv[k], value[3], value[k], dv[3], dv[k], count);
      }
    }
    for (int k = 0; k < 3; k++) {
      int a = (k + 1) % 3;
      int b = (k + 2) % 3;
      RowLoops.determinant(du[a], dv[b], du[b], dv[a], normal[k], count);
    }
    RowLoops.normalize(normal[0], normal[1], normal[2], squares, count);
    out.setRow(first, count, normal, 3);
    boolean wholeRow = auto.collapsedAtV(t);
    double least = auto.leastSquare();
    for (int n = 0; n < count; n++) {
      if (wholeRow || !(squares[n] > least) || auto.collapsedAtU(u.parameters[n])) {
        auto.at(u.parameters[n], t, limit);
        out.set(first + n, limit);
      }
    }
  }
}
