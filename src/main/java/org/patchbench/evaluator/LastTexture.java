package org.patchbench.evaluator;

import java.util.Arrays;

/**
 * The texture coordinates of the last grid. Most shapes of a model have the same texture map, and
 * then the next grid's are a copy.
 */
final class LastTexture {
  /** A megabyte for each thread. */
  private static final int MAX_VALUES = 1 << 18;

  private double[] key = new double[0];
  private double[] points = new double[0];
  private float[] values = new float[0];

  /** False, with nothing written, unless the map and the grid are the last ones. */
  boolean copyTo(GridTile grid, BezierMap map, Channel out) {
    if (!Arrays.equals(points, map.points) || !Arrays.equals(key, key(grid, map, out))) {
      return false;
    }
    System.arraycopy(
        values,
        0,
        out.values(),
        out.size() * grid.first(),
        out.size() * grid.rows() * grid.columns());
    return true;
  }

  void remember(GridTile grid, BezierMap map, Channel out) {
    int count = out.size() * grid.rows() * grid.columns();
    if (count <= MAX_VALUES) {
      values = values.length < count ? new float[count] : values;
      System.arraycopy(out.values(), out.size() * grid.first(), values, 0, count);
      points = map.points;
      key = key(grid, map, out);
    }
  }

  private static double[] key(GridTile grid, BezierMap map, Channel out) {
    GridAxis u = grid.set().uGrid;
    GridAxis v = grid.set().vGrid;
    return new double[] {
      out.size(),
      map.uOrder,
      map.vOrder,
      grid.i1(),
      grid.columns(),
      grid.j1(),
      grid.rows(),
      u.segments(),
      v.segments(),
      map.uDomain.toUnit(u.domain().start()),
      map.uDomain.toUnit(u.domain().end()),
      map.vDomain.toUnit(v.domain().start()),
      map.vDomain.toUnit(v.domain().end())
    };
  }
}
