package org.patchbench.evaluator.internal;

import org.patchbench.geometry.Net;
import org.patchbench.model.Rgb;

/**
 * The colours that an INDEX map is shown in, since drivers no longer offer index mode: a straight
 * ramp from blue at 0 to amber at 255. Because it is straight, blending the colours of the control
 * points gives exactly the colour of the blended index.
 */
public final class IndexPalette {
  public static final int LAST_INDEX = 255;

  private static final double[] FIRST = {0.1, 0.25, 0.9, 1};
  private static final double[] LAST = {1, 0.75, 0.1, 1};

  private IndexPalette() {}

  /** Past its ends the ramp runs on until each component reaches 0 or 1. */
  public static Rgb color(double index) {
    return new Rgb(clamped(index, 0), clamped(index, 1), clamped(index, 2));
  }

  public static Net colors(Net indices) {
    return Net.of(
        indices.uOrder(), indices.vOrder(), 4, (i, j, k) -> component(indices.get(i, j, 0), k));
  }

  private static double clamped(double index, int k) {
    return Math.max(0, Math.min(1, component(index, k)));
  }

  private static double component(double index, int k) {
    return FIRST[k] + (LAST[k] - FIRST[k]) * index / LAST_INDEX;
  }
}
