package org.patchbench.gl;

import java.awt.Rectangle;

/**
 * One picture of the scene, in panel units.
 *
 * @param bounds what the camera's view fills
 * @param visible the part of that which is drawn: less than all on either side of a wipe
 */
public record Pane(Side side, Camera camera, Rectangle bounds, Rectangle visible) {
  /** Which evaluator makes the picture. */
  public enum Side {
    NATIVE,
    JAVA
  }

  public Pane(Side side, Camera camera, Rectangle bounds) {
    this(side, camera, bounds, bounds);
  }

  public Projection projection() {
    return new Projection(camera, bounds);
  }
}
