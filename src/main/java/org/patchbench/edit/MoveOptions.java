package org.patchbench.edit;

/**
 * What else moves when points are moved.
 *
 * @param keepSmooth whether seams keep their tangent continuity; needs {@code moveCoincident}
 * @param mirrorX whether the points opposite across the plane x = 0 follow
 * @param softRadius how far around the selection points follow in part, in model units; 0 for off
 */
public record MoveOptions(
    boolean moveCoincident,
    boolean keepSmooth,
    boolean mirrorX,
    boolean mirrorY,
    boolean mirrorZ,
    double softRadius,
    Falloff falloff) {
  public static final MoveOptions DEFAULT =
      new MoveOptions(true, false, false, false, false, 0, Falloff.SMOOTH);

  /** How a soft selection fades with distance. */
  public enum Falloff {
    SMOOTH,
    LINEAR,
    SHARP,
    ROUND;

    /** The share of the move at a fraction of the radius: 1 at the centre, 0 from the rim on. */
    double weightAt(double fraction) {
      double near = Math.max(0, 1 - fraction);
      return switch (this) {
        case SMOOTH -> near * near * (3 - 2 * near);
        case LINEAR -> near;
        case SHARP -> near * near;
        case ROUND -> Math.sqrt(near * (2 - near));
      };
    }
  }

  public MoveOptions {
    if (!(softRadius >= 0 && Double.isFinite(softRadius))) {
      throw new EditException("The soft selection radius must be 0 or more.");
    }
  }

  /** Whether symmetry is on for axis 0, 1 or 2. */
  public boolean mirrors(int axis) {
    return axis == 0 ? mirrorX : axis == 1 ? mirrorY : mirrorZ;
  }

  public MoveOptions withMoveCoincident(boolean value) {
    return new MoveOptions(value, keepSmooth, mirrorX, mirrorY, mirrorZ, softRadius, falloff);
  }

  public MoveOptions withKeepSmooth(boolean value) {
    return new MoveOptions(moveCoincident, value, mirrorX, mirrorY, mirrorZ, softRadius, falloff);
  }

  public MoveOptions withMirror(int axis, boolean value) {
    return new MoveOptions(
        moveCoincident,
        keepSmooth,
        axis == 0 ? value : mirrorX,
        axis == 1 ? value : mirrorY,
        axis == 2 ? value : mirrorZ,
        softRadius,
        falloff);
  }

  public MoveOptions withSoftRadius(double value) {
    return new MoveOptions(moveCoincident, keepSmooth, mirrorX, mirrorY, mirrorZ, value, falloff);
  }

  public MoveOptions withFalloff(Falloff value) {
    return new MoveOptions(
        moveCoincident, keepSmooth, mirrorX, mirrorY, mirrorZ, softRadius, value);
  }
}
