package org.patchbench.evaluator;

/** The Bernstein basis at one parameter. Its arrays are reused from one parameter to the next. */
final class Bernstein {
  private static final double[] NONE = {};

  double[] values = NONE;
  double[] slopes = NONE;

  /** {@code rest} is 1 - t, given apart so that swapping the two mirrors the values bit for bit. */
  void set(int order, double t, double rest) {
    if (values.length < order) {
      values = new double[order];
      slopes = new double[order];
    }
    values[0] = 1;
    slopes[0] = 0;
    for (int degree = 1; degree < order; degree++) {
      double left = 0;
      for (int i = 0; i <= degree; i++) {
        double right = i < degree ? values[i] : 0;
        values[i] = t * left + rest * right;
        slopes[i] = degree * (left - right);
        left = right;
      }
    }
  }
}
