package org.patchbench.ui.viewport;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.patchbench.gl.Palette;
import org.patchbench.gl.Pane;
import org.patchbench.gl.ViewMode;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.kit.Theme;

/** The divider of the wipe view. */
final class WipeHandle implements Control {
  private static final int REACH = 5;
  private static final int KNOB = 13;

  private final ViewState view;

  WipeHandle(ViewState view) {
    this.view = view;
  }

  private double place(Pane pane) {
    return Math.round(view.wipe() * pane.bounds().width);
  }

  @Override
  public Optional<String> hover(@Nullable Pointer pointer) {
    if (pointer == null || view.mode() != ViewMode.WIPE) {
      return Optional.empty();
    }
    double dx = Math.abs(pointer.x() - place(pointer.pane()));
    boolean over = dx <= REACH || Math.hypot(dx, pointer.y() - knobY(pointer.pane())) <= KNOB;
    return over ? Optional.of(Text.of("view.wiping")) : Optional.empty();
  }

  private static double knobY(Pane pane) {
    return pane.bounds().height - 3.0 * KNOB;
  }

  @Override
  public Gesture press(Pointer start) {
    double before = view.wipe();
    return new Gesture() {
      @Override
      public void update(Pointer now) {
        view.setWipe(before + (now.x() - start.x()) / start.pane().bounds().width);
      }

      @Override
      public void cancel() {
        view.setWipe(before);
      }

      @Override
      public String hint() {
        return Text.of("view.wiping");
      }
    };
  }

  @Override
  public void paint(Graphics2D g, Pane pane) {
    if (view.mode() != ViewMode.WIPE) {
      return;
    }
    Palette palette = Theme.current().palette();
    double x = place(pane);
    double y = knobY(pane);
    g.setColor(palette.ink());
    g.fill(new Rectangle2D.Double(x - 1, 0, 2, pane.bounds().height));
    g.fill(Ink.disc(x, y, KNOB));
    g.setColor(palette.background());
    g.fill(Ink.arrowHead(x + 3, y, 1, 0, 6));
    g.fill(Ink.arrowHead(x - 3, y, -1, 0, 6));
  }
}
