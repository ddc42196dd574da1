package org.patchbench.evaluator;

/**
 * A tile's automatic normals from rows of both tangents. Slower than {@link GridNormals} on an
 * ordinary patch, but good for any map, and quicker at high orders.
 */
final class TangentNormals {
  private static final double[] UNUSED = {};

  private final RowBlend points = new RowBlend();
  private final RowBlend uSlopes = new RowBlend();
  private final RowBlend vSlopes = new RowBlend();
  private final RowBlend twists = new RowBlend();
  private final double[] normal = new double[3];

  void fill(GridTile tile, BezierMap map, AutoNormals auto, Channel out) {
    double[] u = tile.uBasis(map, map.uOrder).parameters;
    double[] v = tile.vBasis(map, map.vOrder).parameters;
    BezierMap inU = map.derivative(1, 0);
    uSlopes.load(tile, inU, map.size);
    vSlopes.load(tile, map.derivative(0, 1), map.size);
    if (auto.hasPole()) {
      twists.load(tile, inU.derivative(0, 1), map.size);
    }
    if (map.size == 4) {
      points.load(tile, map, map.size);
    }
    for (int row = 0; row < v.length; row++) {
      double[] du = uSlopes.row(row);
      double[] dv = vSlopes.row(row);
      double[] twist = auto.hasPole() ? twists.row(row) : UNUSED;
      if (map.size == 4) {
        double[] point = points.row(row);
        for (int at = 0; at < 4 * u.length; at += 4) {
          AutoNormals.project(point, du, at);
          AutoNormals.project(point, dv, at);
          if (auto.hasPole()) {
            AutoNormals.project(point, twist, at);
          }
        }
      }
      for (int n = 0; n < u.length; n++) {
        auto.fromTangents(u[n], v[row], du, dv, twist, n * map.size, normal);
        out.set(tile.firstOf(row) + n, normal);
      }
    }
  }
}
