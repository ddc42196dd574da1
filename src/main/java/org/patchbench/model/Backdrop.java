package org.patchbench.model;

import java.nio.file.Path;
import org.patchbench.geometry.Vec3;

/**
 * A reference picture that stands behind the model, facing one of the standard views.
 *
 * @param width in model units; the height follows from the picture
 */
public record Backdrop(Path file, Facing facing, Vec3 center, double width, double opacity) {

  /** FRONT lies in the xz plane, SIDE in yz and TOP in xy. */
  public enum Facing {
    FRONT,
    SIDE,
    TOP
  }

  public Backdrop {
    if (!(center.isFinite()
        && Double.isFinite(width)
        && width > 0
        && opacity >= 0
        && opacity <= 1)) {
      throw new IllegalArgumentException(
          "a backdrop needs a width above 0 and an opacity from 0 to 1");
    }
  }

  public Backdrop withFile(Path value) {
    return new Backdrop(value, facing, center, width, opacity);
  }

  public Backdrop withFacing(Facing value) {
    return new Backdrop(file, value, center, width, opacity);
  }

  public Backdrop withCenter(Vec3 value) {
    return new Backdrop(file, facing, value, width, opacity);
  }

  public Backdrop withWidth(double value) {
    return new Backdrop(file, facing, center, value, opacity);
  }

  public Backdrop withOpacity(double value) {
    return new Backdrop(file, facing, center, width, value);
  }
}
