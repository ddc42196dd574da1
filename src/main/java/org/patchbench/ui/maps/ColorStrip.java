package org.patchbench.ui.maps;

import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.event.MouseEvent;
import java.awt.geom.Line2D;
import java.util.Arrays;
import javax.swing.SwingUtilities;
import org.patchbench.gl.Palette;
import org.patchbench.ui.viewport.Ink;

/** A slider for one component of the chosen points, painted in the colours that it leads to. */
@SuppressWarnings("serial")
final class ColorStrip extends MapControl {
  private static final int INSET = 5;

  private final int component;
  private final double last;
  private final double stepsPerUnit;

  ColorStrip(String key, MapCursor cursor, int component, double last, double step) {
    super(key, cursor);
    this.component = component;
    this.last = last;
    stepsPerUnit = Math.rint(1 / step);
    setName(key + ".strip");
    bindArrows("", (dx, dy) -> set(tuple()[component] + (dx + dy) * step));
    bindArrows("shift", (dx, dy) -> set(tuple()[component] + 10 * (dx + dy) * step));
  }

  private double[] tuple() {
    return Arrays.copyOf(MapCursor.tuple(cursor.net(), cursor.lead()), 4);
  }

  private void set(double value) {
    cursor.setComponent(
        component, Math.rint(Math.max(0, Math.min(last, value)) * stepsPerUnit) / stepsPerUnit);
  }

  @Override
  void press(MouseEvent event) {
    if (SwingUtilities.isLeftMouseButton(event)) {
      cursor.beginDrag();
      drag(event);
    }
  }

  @Override
  void drag(MouseEvent event) {
    if (cursor.isDragging()) {
      set(last * (event.getX() - INSET) / span());
    }
  }

  private int span() {
    return Math.max(1, getWidth() - 2 * INSET);
  }

  private Color colorAt(double value) {
    double[] tuple = tuple();
    tuple[component] = value;
    return Palette.faded(SwatchGrid.color(cursor.attribute(), tuple), component == 3 ? value : 1);
  }

  @Override
  void draw(Graphics2D g) {
    g.setPaint(new GradientPaint(INSET, 0, colorAt(0), INSET + span(), 0, colorAt(last)));
    g.fillRoundRect(0, 0, getWidth(), getHeight(), 6, 6);
    double x = INSET + span() * Math.max(0, Math.min(1, tuple()[component] / last));
    Ink.edged(g, new Line2D.Double(x, 5, x, getHeight() - 5), Color.WHITE, 3);
  }
}
