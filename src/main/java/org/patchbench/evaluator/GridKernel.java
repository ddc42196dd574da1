package org.patchbench.evaluator;

import java.util.stream.IntStream;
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

  private static final int[] NO_COLUMNS = {};
  private static final ThreadLocal<GridKernel> OWN = ThreadLocal.withInitial(GridKernel::new);

  /** The control points of each column's curve, as [component][j][column]; and of its slopes. */
  private final double[][][] curves = new double[4][Net.MAX_ORDER][TILE];

  private final double[][][] uSlopes = new double[4][Net.MAX_ORDER][TILE];
  private final double[][][] vSlopes = new double[4][Net.MAX_ORDER][TILE];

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
  private record Tile(MapSet set, int i1, int columns, int j1, int rows, int first, int rowStep) {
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
        kernel.evaluate(tile, maps.vertex(), out.position);
        AutoNormals auto = maps.autoNormals();
        if (auto == null) {
          kernel.attribute(tile, maps.normal(), current.normal, out.normal);
        } else if (auto.hasNone()) {
          kernel.attribute(tile, null, new double[3], out.normal);
        } else {
          kernel.autoNormals(tile, maps.vertex(), auto, out.normal);
        }
        kernel.attribute(tile, texCoord, current.texCoord, out.texCoord);
        kernel.attribute(tile, maps.color(), current.color, out.color);
      }
    }
    out.join(mode, first, columns, rows);
  }

  private void attribute(Tile tile, @Nullable BezierMap map, double[] current, Channel out) {
    if (map != null) {
      evaluate(tile, map, out);
    } else if (out.size() > 0) {
      for (int row = 0; row < tile.rows(); row++) {
        for (int n = 0; n < tile.columns(); n++) {
          out.set(tile.firstOf(row) + n, current);
        }
      }
    }
  }

  private void evaluate(Tile tile, BezierMap map, Channel out) {
    BasisTable u = tile.uBasis(map, map.uOrder);
    BasisTable v = tile.vBasis(map, map.vOrder);
    int size = out.size();
    for (int j = 0; j < map.vOrder; j++) {
      for (int k = 0; k < size; k++) {
        double omitted = k == 3 ? 1 : 0;
        for (int i = 0; i < map.uOrder; i++) {
          coefficients[i] = k < map.size ? map.get(i, j, k) : omitted;
        }
        RowLoops.combine(u.values, coefficients, map.uOrder, curves[k][j], u.count);
        RowLoops.interleave(curves[k][j], packedCurves[j], k, size, u.count);
      }
    }
    for (int row = 0; row < v.count; row++) {
      RowLoops.combine(packedCurves, v.valuesAt[row], map.vOrder, packed, size * u.count);
      RowLoops.narrow(packed, out.values(), size * tile.firstOf(row), size * u.count);
    }
  }

  /** Follows the evaluation of the vertex map, whose curves it reads. */
  private void autoNormals(Tile tile, BezierMap map, AutoNormals auto, Channel out) {
    BasisTable u = tile.uBasis(map, map.uOrder);
    BasisTable v = tile.vBasis(map, map.vOrder);
    BasisTable uLower = tile.uBasis(map, map.uOrder - 1);
    BasisTable vLower = tile.vBasis(map, map.vOrder - 1);
    for (int k = 0; k < map.size; k++) {
      for (int j = 0; j < map.vOrder; j++) {
        for (int i = 1; i < map.uOrder; i++) {
          coefficients[i - 1] = (map.uOrder - 1) * (map.get(i, j, k) - map.get(i - 1, j, k));
        }
        RowLoops.combine(uLower.values, coefficients, map.uOrder - 1, uSlopes[k][j], u.count);
        if (j > 0) {
          RowLoops.difference(
              curves[k][j], curves[k][j - 1], map.vOrder - 1, vSlopes[k][j - 1], u.count);
        }
      }
    }
    int[] poles =
        auto.collapsedAtU(0) || auto.collapsedAtU(1)
            ? IntStream.range(0, u.count).filter(n -> auto.collapsedAtU(u.parameters[n])).toArray()
            : NO_COLUMNS;
    for (int row = 0; row < v.count; row++) {
      double t = v.parameters[row];
      double[] lowerBasis = vLower.valuesAt[row];
      for (int k = 0; k < map.size; k++) {
        RowLoops.combine(uSlopes[k], v.valuesAt[row], map.vOrder, du[k], u.count);
        RowLoops.combine(vSlopes[k], lowerBasis, map.vOrder - 1, dv[k], u.count);
      }
      for (int n : poles) {
        putTwist(map, lowerBasis, n, 1 - 2 * u.parameters[n], dv);
      }
      for (int n = 0; auto.collapsedAtV(t) && n < u.count; n++) {
        putTwist(map, lowerBasis, n, 1 - 2 * t, du);
      }
      if (map.size == 4) {
        project(map, v.valuesAt[row], u.count);
      }
      normals(auto, u, t, out, tile.firstOf(row));
    }
  }

  /**
   * On a collapsed edge the twist stands in for the tangent that vanishes, as in {@link
   * AutoNormals}.
   */
  private void putTwist(
      BezierMap map, double[] lowerBasis, int column, double sign, double[][] tangent) {
    for (int k = 0; k < map.size; k++) {
      double sum = 0;
      for (int j = 1; j < map.vOrder; j++) {
        sum += lowerBasis[j - 1] * (uSlopes[k][j][column] - uSlopes[k][j - 1][column]);
      }
      tangent[k][column] = sign * (map.vOrder - 1) * sum;
    }
  }

  /** Turns a rational map's slopes into X'w - Xw', which point along its tangents. */
  private void project(BezierMap map, double[] basis, int count) {
    RowLoops.combine(curves[3], basis, map.vOrder, weights, count);
    for (int k = 0; k < 3; k++) {
      RowLoops.combine(curves[k], basis, map.vOrder, component, count);
      RowLoops.determinant(du[k], weights, component, du[3], du[k], count);
      RowLoops.determinant(dv[k], weights, component, dv[3], dv[k], count);
    }
  }

  private void normals(AutoNormals auto, BasisTable u, double t, Channel out, int first) {
    int count = u.count;
    RowLoops.determinant(du[1], dv[2], du[2], dv[1], cross[0], count);
    RowLoops.determinant(du[2], dv[0], du[0], dv[2], cross[1], count);
    RowLoops.determinant(du[0], dv[1], du[1], dv[0], cross[2], count);
    RowLoops.inverseLengths(cross[0], cross[1], cross[2], scales, count);
    double most = 1 / auto.leastLength();
    if (!RowLoops.scaleAndNarrow(
        cross[0], cross[1], cross[2], scales, most, out.values(), 3 * first, count)) {
      for (int n = 0; n < count; n++) {
        if (!(scales[n] < most)) {
          auto.at(u.parameters[n], t, limit);
          out.set(first + n, limit);
        }
      }
    }
  }
}
