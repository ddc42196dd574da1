package org.patchbench.model;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.patchbench.geometry.Box;
import org.patchbench.geometry.internal.Extent;
import org.patchbench.geometry.internal.Integrals;

/**
 * The size of a model.
 *
 * @param bounds tight, around the patches and the curves themselves
 * @param volume empty unless the model is closed
 */
public record Measurements(Box bounds, double area, OptionalDouble volume) {
  /** From this many patches on, the work is worth spreading over the cores. */
  private static final int PARALLEL_FROM = 500;

  /** Also brings {@code seams} up to date. */
  public static Measurements of(Document document, Seams seams) {
    List<Shape> patches = document.patches();
    double accuracy = Integrals.accuracyFor(patches.size());
    double[] areas = new double[patches.size()];
    IntToDoubleFunction area = n -> Integrals.area(patches.get(n).patch(), accuracy);
    if (areas.length < PARALLEL_FROM) {
      Arrays.setAll(areas, area);
    } else {
      Arrays.parallelSetAll(areas, area);
    }
    return new Measurements(
        Extent.of(document.shapes().stream().map(Shape::patch).toList()),
        Arrays.stream(areas).sum(),
        seams.update(document).volume());
  }
}
