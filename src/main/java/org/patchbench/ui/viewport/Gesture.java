package org.patchbench.ui.viewport;

import java.awt.Graphics2D;
import org.patchbench.gl.Pane;

/** One drag, from press to release. It becomes one undo step, or none if cancelled. */
public interface Gesture {
  /** Called once the mouse has moved further than a click wobbles, and when modifiers change. */
  void update(Pointer pointer);

  default void finish() {}

  default void cancel() {}

  /** A key pressed during the drag; {@link #update} follows. */
  default void key(int keyCode) {}

  /** For the status bar: what the drag is doing. */
  String hint();

  default void paint(Graphics2D g, Pane pane) {}
}
