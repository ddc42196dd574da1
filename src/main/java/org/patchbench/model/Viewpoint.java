package org.patchbench.model;

import org.patchbench.geometry.Vec3;

/**
 * A camera. The scene is moved so that the target is at the origin, turned as by {@code
 * glRotate(degrees, axis)}, and seen down the negative z axis. The world's z is up.
 *
 * @param extent half of what the shorter side of the view shows at the target's depth
 */
public record Viewpoint(
    Vec3 target, Vec3 axis, double degrees, double extent, boolean perspective) {

  public Viewpoint {
    if (!(target.isFinite()
        && axis.isFinite()
        && Double.isFinite(degrees + extent)
        && axis.length() > 0
        && extent > 0)) {
      throw new IllegalArgumentException(
          "a camera needs finite numbers, an axis and an extent above 0");
    }
  }
}
