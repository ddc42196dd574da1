package org.patchbench.geometry;

/** A control point: its Cartesian position (not multiplied by the weight) and a positive weight. */
public record ControlPoint(Vec3 position, double weight) {
  public ControlPoint {
    if (!position.isFinite()) {
      throw new IllegalArgumentException("a control point must be finite, found " + position);
    }
    if (!(weight > 0 && Double.isFinite(weight))) {
      throw new IllegalArgumentException("a weight must be above 0 and finite, found " + weight);
    }
  }

  public static ControlPoint of(double x, double y, double z) {
    return of(new Vec3(x, y, z));
  }

  public static ControlPoint of(Vec3 position) {
    return new ControlPoint(position, 1);
  }

  public ControlPoint at(Vec3 newPosition) {
    return new ControlPoint(newPosition, weight);
  }

  public ControlPoint weighted(double newWeight) {
    return new ControlPoint(position, newWeight);
  }
}
