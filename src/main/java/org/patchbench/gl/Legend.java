package org.patchbench.gl;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.LinearGradientPaint;
import java.awt.RenderingHints;

/** The key to a field's colours, in the bottom right corner of the picture. */
public final class Legend {
  private static final int BAR_WIDTH = 210;
  private static final int PADDING = 10;
  private static final int HEIGHT = 64;

  private Legend() {}

  /** Paints nothing unless the scene shows a field. */
  public static void paint(Graphics2D g, Scene scene) {
    Pane pane = scene.panes().get(scene.panes().size() - 1);
    if (!(scene.shading() instanceof Shading.Field field) || pane.side() != Pane.Side.JAVA) {
      return;
    }
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setFont(g.getFont().deriveFont(Font.PLAIN, 11.5f));
    FontMetrics metrics = g.getFontMetrics();
    int width = Math.max(BAR_WIDTH, metrics.stringWidth(field.title()));
    int x = (int) pane.bounds().getMaxX() - width - 2 * PADDING;
    int y = (int) pane.bounds().getMaxY() - HEIGHT - PADDING;
    g.setColor(Palette.faded(scene.palette().background(), 0.85));
    g.fillRoundRect(x - PADDING, y, width + 2 * PADDING, HEIGHT, 10, 10);

    float[] stops = new float[ColorRamp.STOPS];
    for (int n = 0; n < stops.length; n++) {
      stops[n] = n / (stops.length - 1f);
    }
    g.setPaint(
        new LinearGradientPaint(
            x, 0, x + width, 0, stops, field.ramp().colors().toArray(Color[]::new)));
    g.fillRoundRect(x, y + 25, width, 12, 4, 4);
    g.setColor(scene.palette().ink());
    g.drawString(field.title(), x, y + 18);
    for (int tick = 0; tick <= 2; tick++) {
      double value = field.low() + (field.high() - field.low()) * tick / 2;
      String label = value == 0 ? "0" : String.format("%.3g", value);
      g.drawString(label, x + (width - metrics.stringWidth(label)) * tick / 2, y + 53);
    }
  }
}
