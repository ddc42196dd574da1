package org.patchbench.model;

import org.jspecify.annotations.Nullable;
import org.patchbench.geometry.Vec3;

/**
 * Where two patches meet, or an open edge, with the worst figures along it.
 *
 * @param second null for an open edge, whose figures are 0
 * @param gap in model units
 * @param angleDegrees between the normals, whichever way each patch faces
 * @param curvatureJump the difference in normal curvature across the seam, per model unit
 */
public record Seam(
    Stretch first,
    @Nullable Stretch second,
    Continuity continuity,
    double gap,
    double angleDegrees,
    double curvatureJump) {
  /** A part of an edge by its parameter, usually 0 to 1; falling where it runs against the seam. */
  public record Stretch(Edge edge, double from, double to) {
    /** The edge's parameter at a fraction of the way along the seam. */
    public double at(double fraction) {
      return (1 - fraction) * from + fraction * to;
    }

    public boolean isWhole() {
      return Math.abs(to - from) == 1;
    }
  }

  /** The point at a fraction of the way along the seam, for drawing it. */
  public Vec3 pointAt(Document document, double fraction) {
    return first.edge().curve(document).pointAt(first.at(fraction), 0);
  }
}
