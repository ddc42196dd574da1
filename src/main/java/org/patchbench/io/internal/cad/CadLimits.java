package org.patchbench.io.internal.cad;

import org.patchbench.io.internal.Target;
import org.patchbench.io.internal.Words;
import org.patchbench.model.Document;

/** What the programs that read IGES and STEP expect of a model. */
final class CadLimits {
  /** Open CASCADE, and so FreeCAD, builds no surface of a higher degree. */
  private static final int MAX_DEGREE = 25;

  /** As a fraction of the model's size: the distance below which a reader may merge points. */
  private static final double RESOLUTION = 1e-8;

  private CadLimits() {}

  static double resolution(Document document) {
    double size = document.netBounds().diagonal();
    return RESOLUTION * (size > 0 && Double.isFinite(size) ? size : 1);
  }

  static void warnOfHighDegrees(Document document, Target target) {
    long count =
        document.patches().stream()
            .filter(
                shape -> Math.max(shape.patch().uOrder(), shape.patch().vOrder()) > MAX_DEGREE + 1)
            .count();
    if (count > 0) {
      target.warn(
          Words.count(count, "patch|es")
              + " of a degree above "
              + MAX_DEGREE
              + ", which some CAD programs cannot open");
    }
  }
}
