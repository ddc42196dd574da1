package org.patchbench.geometry.internal;

/**
 * The Bernstein polynomials and their slopes at the parameter last set, in arrays that are reused.
 * For inner loops; {@link Basis} also has the second derivatives.
 */
public final class BasisCursor {
  private static final double[] NONE = {};

  /** As long as the highest order that was set, like {@link #slopes}. */
  public double[] values = NONE;

  public double[] slopes = NONE;
  private int order;
  private double t;
  private double rest;

  public void set(int order, double t) {
    set(order, t, 1 - t);
  }

  /** {@code rest} is 1 - t, given apart so that swapping the two mirrors the values bit for bit. */
  public void set(int order, double t, double rest) {
    if (order == this.order && t == this.t && rest == this.rest) {
      return;
    }
    this.order = order;
    this.t = t;
    this.rest = rest;
    if (values.length < order) {
      values = new double[order];
      slopes = new double[order];
    }
    int degree = order - 1;
    values[0] = 1;
    slopes[0] = 0;
    for (int level = 1; level < degree; level++) {
      double carried = 0;
      for (int i = 0; i < level; i++) {
        double lower = values[i];
        values[i] = carried + rest * lower;
        carried = t * lower;
      }
      values[level] = carried;
    }
    double left = 0;
    for (int i = 0; degree > 0 && i <= degree; i++) {
      double right = i < degree ? values[i] : 0;
      values[i] = t * left + rest * right;
      slopes[i] = degree * (left - right);
      left = right;
    }
  }
}
