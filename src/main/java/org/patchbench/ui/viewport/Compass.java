package org.patchbench.ui.viewport;

import java.awt.Color;
import java.awt.Component;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.patchbench.geometry.Vec3;
import org.patchbench.gl.Camera.Direction;
import org.patchbench.gl.Palette;
import org.patchbench.gl.Pane;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.kit.Theme;

/** The axes in a pane's corner. Clicking one looks along it, and clicking again from behind. */
final class Compass implements Control {
  private static final double ARM = 27;
  private static final double KNOB = 8.5;
  private static final double INSET = 48;

  private record End(int axis, boolean positive, Direction view) {
    Vec3 direction() {
      return Vec3.ZERO.with(axis, positive ? 1 : -1);
    }
  }

  private static final List<End> ENDS =
      List.of(
          new End(0, true, Direction.SIDE), new End(0, false, Direction.LEFT),
          new End(1, true, Direction.BACK), new End(1, false, Direction.FRONT),
          new End(2, true, Direction.TOP), new End(2, false, Direction.BOTTOM));

  private final ViewState view;
  private final Component canvas;
  private @Nullable End hovered;

  Compass(ViewState view, Component canvas) {
    this.view = view;
    this.canvas = canvas;
  }

  /** Only the top right pane has one, and in every layout that pane shows the free camera. */
  private boolean isIn(Pane pane) {
    return pane.visible().y == 0 && pane.visible().getMaxX() >= canvas.getWidth();
  }

  private static List<End> farthestFirst(Pane pane) {
    Vec3 back = pane.camera().back();
    return ENDS.stream()
        .sorted(Comparator.comparingDouble(end -> end.direction().dot(back)))
        .toList();
  }

  private static Point2D place(Pane pane, Vec3 direction) {
    return new Point2D.Double(
        pane.bounds().getMaxX() - INSET + ARM * direction.dot(pane.camera().right()),
        INSET - ARM * direction.dot(pane.camera().up()));
  }

  @Override
  public Optional<String> hover(@Nullable Pointer pointer) {
    End under = null;
    if (pointer != null && isIn(pointer.pane())) {
      for (End end : farthestFirst(pointer.pane())) {
        under =
            place(pointer.pane(), end.direction()).distance(pointer.x(), pointer.y()) <= KNOB + 1
                ? end
                : under;
      }
    }
    if (!Objects.equals(under, hovered)) {
      hovered = under;
      canvas.repaint();
    }
    return Optional.ofNullable(under)
        .map(end -> Text.of(Text.key("view.from", end.view()) + ".tip"));
  }

  @Override
  public @Nullable Gesture press(Pointer pointer) {
    End end = Objects.requireNonNull(hovered);
    boolean facing = view.camera().back().dot(end.direction()) > 1 - 1e-9;
    view.flyTo(view.destination().from((facing ? ENDS.get(ENDS.indexOf(end) ^ 1) : end).view()));
    return null;
  }

  @Override
  public void paint(Graphics2D g, Pane pane) {
    if (!isIn(pane)) {
      return;
    }
    Palette palette = Theme.current().palette();
    g.setFont(g.getFont().deriveFont(Font.BOLD, 10f));
    for (End end : farthestFirst(pane)) {
      Point2D tip = place(pane, end.direction());
      Ellipse2D knob = Ink.disc(tip.getX(), tip.getY(), end.positive() ? KNOB : KNOB - 2.5);
      g.setColor(Palette.axis(end.axis()));
      g.setStroke(Ink.pen(2));
      if (end.positive()) {
        g.draw(new Line2D.Double(place(pane, Vec3.ZERO), tip));
        g.fill(knob);
        g.setColor(Color.WHITE);
        Ink.centered(g, Ink.axisName(end.axis()), tip.getX(), tip.getY());
      } else {
        g.setColor(Palette.faded(Palette.axis(end.axis()), 0.45));
        g.fill(knob);
      }
      if (end.equals(hovered)) {
        g.setColor(palette.ink());
        g.draw(knob);
      }
    }
  }
}
