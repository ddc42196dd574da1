package org.patchbench.evaluator;

import org.jspecify.annotations.Nullable;

/** The fast way to evaluate a grid, tile by tile, with working memory kept for each thread. */
final class GridKernel {
  private static final ThreadLocal<GridKernel> OWN = ThreadLocal.withInitial(GridKernel::new);

  private final RowBlend blend = new RowBlend();
  private final GridNormals normals = new GridNormals();
  private final TangentNormals tangentNormals = new TangentNormals();
  private final LastTexture lastTexture = new LastTexture();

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
    OWN.get().fill(new GridTile(set, i1, columns, j1, rows, first, columns), maps, current, out);
    out.join(mode, first, columns, rows);
  }

  private void fill(GridTile grid, ActiveMaps maps, Vertex current, VertexBuffers out) {
    BezierMap vertex = maps.vertex();
    BezierMap texCoord = maps.texCoord();
    AutoNormals auto = maps.autoNormals();
    boolean copied = texCoord != null && lastTexture.copyTo(grid, texCoord, out.texCoord);
    boolean multiplied = auto != null && !auto.hasNone() && normals.load(grid, vertex, auto);
    for (int j = 0; j < grid.rows(); j += GridTile.HEIGHT) {
      for (int i = 0; i < grid.columns(); i += GridTile.WIDTH) {
        GridTile tile = grid.tileAt(i, j);
        blend.fill(tile, vertex, out.position);
        if (auto == null) {
          attribute(tile, maps.normal(), current.normal, out.normal);
        } else if (auto.hasNone()) {
          attribute(tile, null, new double[3], out.normal);
        } else if (!multiplied || !normals.fill(tile, vertex, auto, out.normal)) {
          tangentNormals.fill(tile, vertex, auto, out.normal);
        }
        if (!copied) {
          attribute(tile, texCoord, current.texCoord, out.texCoord);
        }
        attribute(tile, maps.color(), current.color, out.color);
      }
    }
    if (texCoord != null && !copied) {
      lastTexture.remember(grid, texCoord, out.texCoord);
    }
  }

  private void attribute(GridTile tile, @Nullable BezierMap map, double[] current, Channel out) {
    if (map != null) {
      blend.fill(tile, map, out);
    } else if (out.size() > 0) {
      for (int row = 0; row < tile.rows(); row++) {
        for (int n = 0; n < tile.columns(); n++) {
          out.set(tile.firstOf(row) + n, current);
        }
      }
    }
  }
}
