package org.patchbench.geometry;

/**
 * How a surface bends at a point. It counts as positive toward the normal, so a sphere with outward
 * normals has a negative mean. A value is NaN where it has no finite limit, as at a cone's tip.
 */
public record Curvature(double gaussian, double mean) {
  static final Curvature UNDEFINED = new Curvature(Double.NaN, Double.NaN);

  /** The larger principal curvature. */
  public double max() {
    return mean + halfDifference();
  }

  /** The smaller principal curvature. */
  public double min() {
    return mean - halfDifference();
  }

  private double halfDifference() {
    return Math.sqrt(Math.max(0, mean * mean - gaussian));
  }
}
