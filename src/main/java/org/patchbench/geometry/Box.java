package org.patchbench.geometry;

/** An axis-aligned box. */
public record Box(Vec3 min, Vec3 max) {
  private static final double FAR = Double.POSITIVE_INFINITY;

  /** Holds nothing, and leaves any box it is joined with unchanged. */
  public static final Box EMPTY = new Box(new Vec3(FAR, FAR, FAR), new Vec3(-FAR, -FAR, -FAR));

  public boolean isEmpty() {
    return min.x() > max.x();
  }

  public Box including(Vec3 point) {
    return union(new Box(point, point));
  }

  public Box union(Box other) {
    return new Box(
        new Vec3(
            Math.min(min.x(), other.min.x()),
            Math.min(min.y(), other.min.y()),
            Math.min(min.z(), other.min.z())),
        new Vec3(
            Math.max(max.x(), other.max.x()),
            Math.max(max.y(), other.max.y()),
            Math.max(max.z(), other.max.z())));
  }

  /** Whether the boxes overlap, or are at most {@code slack} apart along every axis. */
  public boolean touches(Box other, double slack) {
    for (int axis = 0; axis < 3; axis++) {
      if (min.get(axis) > other.max.get(axis) + slack
          || other.min.get(axis) > max.get(axis) + slack) {
        return false;
      }
    }
    return true;
  }

  /** The middle; the origin for an empty box. */
  public Vec3 center() {
    return isEmpty() ? Vec3.ZERO : min.lerp(max, 0.5);
  }

  /** The length from corner to corner, which tolerances take as a model's size. */
  public double diagonal() {
    return isEmpty() ? 0 : min.distanceTo(max);
  }
}
