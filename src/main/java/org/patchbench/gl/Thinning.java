package org.patchbench.gl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.patchbench.evaluator.DocumentCalls;
import org.patchbench.evaluator.VertexBuffers;
import org.patchbench.evaluator.internal.Walk;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Patch;
import org.patchbench.model.Document;
import org.patchbench.model.Meshing;
import org.patchbench.model.Shape;

/**
 * Indices that draw a coarser grid from a patch's vertices, so that none is evaluated or uploaded
 * anew.
 */
final class Thinning {
  private static final Shape ANY_PATCH =
      Shape.surface(Patch.of(2, 2, (i, j) -> ControlPoint.of(i, j, 0)));

  private final Meshing grid;
  private final int[] indices;

  private Thinning(Meshing full, Meshing grid) {
    this.grid = grid;
    VertexBuffers coarse = new VertexBuffers();
    DocumentCalls.of(Document.EMPTY.withMeshing(grid), ANY_PATCH).fill(coarse);
    int columns = grid.uSegments() + 1;
    indices =
        Arrays.stream(coarse.indices(coarse.primitive()), 0, coarse.indexCount(coarse.primitive()))
            .map(
                n ->
                    line(n / columns, grid.vSegments(), full.vSegments()) * (full.uSegments() + 1)
                        + line(n % columns, grid.uSegments(), full.uSegments()))
            .toArray();
  }

  /** Rounded toward the nearer end, so that both sides of a seam keep the same grid lines. */
  private static int line(int n, int coarse, int full) {
    return 2 * n <= coarse ? n * full / coarse : full - (coarse - n) * full / coarse;
  }

  /** Ever coarser, by halves. Lines drawn through glEvalCoord are no grid, and have none. */
  static List<Thinning> of(Meshing full) {
    List<Thinning> levels = new ArrayList<>();
    Meshing grid = full;
    while (!Walk.of(ANY_PATCH, full).usesEvalCoord()
        && Math.max(grid.uSegments(), grid.vSegments()) > 1) {
      grid = grid.withGrid(Math.max(1, grid.uSegments() / 2), Math.max(1, grid.vSegments() / 2));
      levels.add(new Thinning(full, grid));
    }
    return levels;
  }

  static boolean appliesTo(Shape shape) {
    return !shape.isCurve() && shape.evaluation().range() == null;
  }

  Meshing grid() {
    return grid;
  }

  int[] indices() {
    return indices;
  }
}
