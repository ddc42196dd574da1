package org.patchbench.gl;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.patchbench.model.Meshing;

/** How the Java side colours the surface. The native side always shows the document's own look. */
public sealed interface Shading {
  enum Style implements Shading {
    DOCUMENT,
    REFLECTION
  }

  /**
   * Zebra stripes, mirrored in the surface.
   *
   * @param count how many dark stripes cross a ball
   * @param degrees how far they are turned from the horizontal
   */
  record Stripes(int count, int degrees) implements Shading {}

  /**
   * A number at each vertex, shown through a colour ramp from {@code low} to {@code high}. Where it
   * is NaN or missing the surface is grey.
   *
   * @param title heads the legend, with the unit
   * @param values gives, for a shape's index, a number for each vertex that the Java evaluator
   *     emits on {@code meshing}, or null. New numbers need a new field; of its arrays, only those
   *     that are other objects than before are uploaded.
   */
  record Field(
      String title,
      Meshing meshing,
      IntFunction<float @Nullable []> values,
      double low,
      double high,
      ColorRamp ramp)
      implements Shading {}
}
