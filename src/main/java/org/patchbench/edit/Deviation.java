package org.patchbench.edit;

import org.patchbench.geometry.Patch;
import org.patchbench.geometry.internal.Sampler;

/** The largest sampled distance between two patches' points at the same u and v. */
public final class Deviation {
  /** Samples per control point, in each direction. */
  private static final int SAMPLES = 16;

  private Deviation() {}

  static double between(Patch a, Patch b) {
    return between(a, b, SAMPLES * a.uOrder(), Math.max(1, SAMPLES * (a.vOrder() - 1)));
  }

  public static double between(Patch a, Patch b, int uSteps, int vSteps) {
    Sampler first = new Sampler(a);
    Sampler second = new Sampler(b);
    double worst = 0;
    for (int i = 0; i <= uSteps; i++) {
      for (int j = 0; j <= vSteps; j++) {
        double u = (double) i / uSteps;
        double v = (double) j / vSteps;
        worst = Math.max(worst, first.at(u, v).position().distanceTo(second.at(u, v).position()));
      }
    }
    return worst;
  }
}
