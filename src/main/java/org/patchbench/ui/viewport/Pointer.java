package org.patchbench.ui.viewport;

import java.awt.event.InputEvent;
import org.patchbench.gl.Pane;
import org.patchbench.gl.Projection;

/**
 * The mouse over a pane, in panel units.
 *
 * @param control Ctrl, or Cmd on macOS
 */
public record Pointer(Pane pane, double x, double y, boolean shift, boolean control) {
  static Pointer of(Pane pane, double x, double y, InputEvent keys) {
    return new Pointer(pane, x, y, keys.isShiftDown(), keys.isControlDown() || keys.isMetaDown());
  }

  public Projection projection() {
    return pane.projection();
  }
}
