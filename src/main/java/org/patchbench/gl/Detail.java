package org.patchbench.gl;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.patchbench.evaluator.internal.Walk;
import org.patchbench.model.Document;
import org.patchbench.model.MeshMode;
import org.patchbench.model.Meshing;
import org.patchbench.model.Shape;

/**
 * The grid that one side draws a document on: the document's own, or a coarser one where that has
 * more vertices than the side can draw in reasonable time and memory.
 */
public record Detail(Meshing meshing, boolean coarsened, long budget) {
  /** About 250 MB of vertex and index buffers. */
  static final long JAVA_BUDGET = 4_500_000;

  /** The grid of the Java side's buffers, which a {@link Shading.Field} must give values for. */
  public static Detail ofJavaSide(Document document) {
    return within(JAVA_BUDGET, document.meshing(), document.shapes().size());
  }

  static Detail within(long budget, Meshing full, int shapes) {
    Meshing grid = full;
    while (shapes * verticesPerPatch(grid) > budget
        && Math.max(grid.uSegments(), grid.vSegments()) > 1) {
      grid = grid.withGrid(coarser(grid.uSegments()), coarser(grid.vSegments()));
    }
    return new Detail(grid, !grid.equals(full), budget);
  }

  private static int coarser(int segments) {
    return Math.max(1, segments * 9 / 10);
  }

  static double verticesPerPatch(Meshing grid) {
    boolean strips = grid.mode() == MeshMode.LINE && grid.lineSegments() > 0;
    return strips
        ? (grid.uSegments() + grid.vSegments() + 2.0) * (grid.lineSegments() + 1)
        : (grid.uSegments() + 1.0) * (grid.vSegments() + 1);
  }

  /** A shape with an index range of its own stays on the full grid, which its indices refer to. */
  Document documentFor(Document document, Shape shape) {
    return coarsened && shape.evaluation().range() == null
        ? document.withMeshing(meshing)
        : document;
  }

  /** Admits shapes one by one, until index ranges have used up the budget a second time. */
  Predicate<Shape> admission(Document document) {
    double[] left = {(double) budget};
    return shape -> {
      double needed =
          shape.evaluation().range() == null ? 0 : Walk.of(shape, document.meshing()).vertexCount();
      boolean fits = needed <= left[0];
      left[0] -= fits ? needed : 0;
      return fits;
    };
  }

  List<String> notes(int leftOut) {
    List<String> notes = new ArrayList<>();
    if (coarsened) {
      notes.add(
          "Coarsened to "
              + meshing.uSegments()
              + " × "
              + meshing.vSegments()
              + " segments to stay fluid.");
    }
    if (leftOut > 0) {
      notes.add(
          "Not drawn, because the index range is too large: "
              + leftOut
              + (leftOut == 1 ? " shape." : " shapes."));
    }
    return notes;
  }
}
