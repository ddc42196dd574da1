package org.patchbench.gl;

import java.util.function.Predicate;
import org.patchbench.compare.Quantity;
import org.patchbench.compare.Report;
import org.patchbench.compare.ShapeResult;
import org.patchbench.model.Document;
import org.patchbench.model.Domain;
import org.patchbench.model.Meshing;
import org.patchbench.model.Shape;

/** The Diff view's colours: each vertex of Java's surface by its distance from the driver's. */
public final class DiffShading {
  private DiffShading() {}

  /**
   * The document with the vertices that the Java side draws. That is the document itself, unless it
   * is too large to draw in full. Comparing this one gives an error for each vertex on screen.
   */
  public static Document asDrawn(Document document) {
    Detail detail = Detail.ofJavaSide(document);
    Predicate<Shape> admission = detail.admission(document);
    Document drawn = detail.coarsened() ? document.withMeshing(detail.meshing()) : document;
    for (int n = 0; n < document.shapes().size(); n++) {
      Shape shape = document.shape(n);
      if (shape.hidden() || shape.evaluation().range() == null) {
        continue;
      }
      if (!admission.test(shape)) {
        drawn = drawn.withShape(n, shape.withHidden(true));
      } else if (detail.coarsened()) {
        drawn = drawn.withShape(n, keepingSteps(shape, document.meshing(), detail.meshing()));
      }
    }
    return drawn;
  }

  /**
   * An index range counts steps of the full grid, so fewer segments must span less of the domain.
   */
  private static Shape keepingSteps(Shape shape, Meshing full, Meshing coarse) {
    Domain grid = shape.gridDomain();
    double u2 = grid.uAt((double) coarse.uSegments() / full.uSegments());
    double v2 = grid.vAt((double) coarse.vSegments() / full.vSegments());
    return u2 == grid.u1() || v2 == grid.v1()
        ? shape
        : shape.withEvaluation(
            shape.evaluation().withGridDomain(new Domain(grid.u1(), u2, grid.v1(), v2)));
  }

  /** From no error to the largest. The report must keep every vertex's errors. */
  public static Shading.Field of(Report report, Quantity quantity) {
    return new Shading.Field(
        title(quantity),
        report.document().meshing(),
        shape -> {
          ShapeResult result = report.shapes().get(shape);
          return result == null ? null : result.perVertex(quantity);
        },
        0,
        report.total().errors(quantity).max(),
        ColorRamp.SEQUENTIAL);
  }

  private static String title(Quantity quantity) {
    return switch (quantity) {
      case POSITION -> "Position error, in model units";
      case NORMAL -> "Normal error, in degrees";
      case COLOR -> "Colour error, in RGBA from 0 to 1";
      case TEX_COORD -> "Texture error, in image widths";
    };
  }
}
