package org.patchbench.ui.lab;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import javax.swing.UIManager;
import org.patchbench.gl.Palette;
import org.patchbench.gl.Pane;
import org.patchbench.ui.kit.Theme;

/** The colours, the font and the figures that the lab paints with. */
final class LabInk {
  private LabInk() {}

  static Color text() {
    return UIManager.getColor("Label.foreground");
  }

  static Color quiet() {
    return UIManager.getColor("TableHeader.foreground");
  }

  static Color accent() {
    return UIManager.getColor("Actions.Blue");
  }

  static Color alarm() {
    return new Color(Theme.current() == Theme.DARK ? 0xf47067 : 0xc9302c);
  }

  /** Graphics for a component that paints itself, with text as smooth as a label's. */
  static Graphics2D smooth(Graphics graphics, Font font) {
    Graphics2D g = (Graphics2D) graphics.create();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    g.setFont(font);
    return g;
  }

  static Font small() {
    Font font = UIManager.getFont("Label.font");
    return font.deriveFont(font.getSize2D() * 0.8f);
  }

  /** Text on a plate in the viewport, beside a place and inside the pane. */
  static void tag(Graphics2D g, Pane pane, String text, double x, double y) {
    Palette palette = Theme.current().palette();
    FontMetrics metrics = g.getFontMetrics();
    int width = metrics.stringWidth(text) + 12;
    int left =
        (int) Math.max(pane.bounds().x + 2, Math.min(x, pane.bounds().getMaxX() - width - 2));
    g.setColor(Palette.faded(palette.background(), 0.88));
    g.fillRoundRect(left, (int) y, width, metrics.getHeight() + 4, 8, 8);
    g.setColor(palette.ink());
    g.drawString(text, left + 6, (int) y + 2 + metrics.getAscent());
  }
}
