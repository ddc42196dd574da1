package org.patchbench.ui.lab;

import java.util.Arrays;
import org.patchbench.geometry.Bernstein;
import org.patchbench.geometry.Patch;
import org.patchbench.model.Shape;

/** A place on a shape, with s and t in the unit square. On a curve t is 0. */
record ProbePoint(int index, Shape shape, double s, double t) {
  /** In the shape's domain, as glEvalCoord takes it. */
  double u() {
    return shape.domain().uAt(s);
  }

  double v() {
    return shape.domain().vAt(t);
  }

  ProbePoint at(double newS, double newT) {
    return new ProbePoint(
        index,
        shape,
        Math.max(0, Math.min(1, newS)),
        shape.isCurve() ? 0 : Math.max(0, Math.min(1, newT)));
  }

  /**
   * Each control point's share of this point, by [i][j], rational weights included. They sum to 1.
   */
  double[][] weights() {
    Patch patch = shape.patch();
    double[] alongU = Bernstein.values(patch.uOrder(), s);
    double[] alongV = Bernstein.values(patch.vOrder(), t);
    double[][] weights = new double[alongU.length][alongV.length];
    for (int i = 0; i < alongU.length; i++) {
      for (int j = 0; j < alongV.length; j++) {
        weights[i][j] = alongU[i] * alongV[j] * patch.weight(i, j);
      }
    }
    double sum = Arrays.stream(weights).flatMapToDouble(Arrays::stream).sum();
    for (double[] row : weights) {
      Arrays.setAll(row, j -> row[j] / sum);
    }
    return weights;
  }
}
