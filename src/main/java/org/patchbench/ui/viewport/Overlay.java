package org.patchbench.ui.viewport;

import java.awt.Graphics2D;
import org.patchbench.gl.Pane;

/** Flat drawing on top of the scene. Repainting it does not draw the scene again. */
public interface Overlay {
  /** Called for each pane, anti-aliased and clipped to it, in panel units. */
  void paint(Graphics2D g, Pane pane);
}
