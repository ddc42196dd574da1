package org.patchbench.ui.lab;

import java.awt.BasicStroke;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Stroke;
import java.awt.event.MouseEvent;
import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.swing.JPanel;
import org.patchbench.gl.Palette;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.viewport.Ink;

/**
 * What the lab's charts share: titled axes, grid lines, and the figures of the mark under the
 * mouse.
 */
@SuppressWarnings("serial")
abstract class Chart extends JPanel {
  static final Stroke DASHED =
      new BasicStroke(1.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {4, 3}, 0);

  private final Map<Rectangle2D, String> tips = new LinkedHashMap<>();

  Chart(String key) {
    Widgets.named(key, this);
    setToolTipText(Widgets.tooltip(Text.of(key + ".tip")));
  }

  /** The area between the axes. */
  record Plot(Rectangle area, ChartScale across, ChartScale up) {
    double x(double value) {
      return area.x + area.width * across.fraction(value);
    }

    double y(double value) {
      return area.getMaxY() - area.height * up.fraction(value);
    }
  }

  abstract void paintChart(Graphics2D g);

  @Override
  protected final void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    tips.clear();
    Graphics2D g = LabInk.smooth(graphics, LabInk.small());
    paintChart(g);
    g.dispose();
  }

  /** Draws the axes, leaving {@code gutter} free between the upright one and the plot. */
  final Plot paintAxes(
      Graphics2D g,
      ChartScale across,
      String acrossTitle,
      ChartScale up,
      String upTitle,
      int gutter) {
    FontMetrics metrics = g.getFontMetrics();
    int line = metrics.getHeight();
    int left = metrics.stringWidth("1e-10") + 5;
    int top = line + 9;
    Plot plot =
        new Plot(
            new Rectangle(
                left + gutter,
                top,
                Math.max(1, getWidth() - left - gutter - 18),
                Math.max(1, getHeight() - top - 2 * line - 5)),
            across,
            up);
    Rectangle area = plot.area();
    for (ChartScale.Tick tick : up.ticks(1 + area.height / (line + 3))) {
      int y = (int) Math.round(plot.y(tick.value()));
      g.setColor(Palette.faded(LabInk.quiet(), 0.2));
      g.fillRect(left, y, area.width + gutter, 1);
      g.setColor(LabInk.quiet());
      g.drawString(
          tick.label(),
          left - 5 - metrics.stringWidth(tick.label()),
          y + metrics.getAscent() / 2 - 1);
    }
    int base = area.y + area.height;
    g.setColor(LabInk.quiet());
    g.fillRect(left, base, area.width + gutter, 1);
    for (ChartScale.Tick tick : across.ticks(1 + area.width / (left + 2))) {
      paintTick(g, plot, plot.x(tick.value()), tick.label());
    }
    g.drawString(
        acrossTitle,
        Math.max(0, left + (area.width + gutter - metrics.stringWidth(acrossTitle)) / 2),
        base + 2 + line + metrics.getAscent());
    g.setColor(LabInk.text());
    g.drawString(upTitle, 2, 2 + metrics.getAscent());
    return plot;
  }

  static void paintTick(Graphics2D g, Plot plot, double x, String label) {
    int base = plot.area().y + plot.area().height;
    g.setColor(LabInk.quiet());
    g.fillRect((int) x, base, 1, 3);
    g.drawString(
        label,
        (int) x - g.getFontMetrics().stringWidth(label) / 2,
        base + 3 + g.getFontMetrics().getAscent());
  }

  final void paintMessage(Graphics2D g, String message) {
    g.setColor(LabInk.quiet());
    Ink.centered(g, message, getWidth() / 2.0, getHeight() / 2.0);
  }

  /** Gives a part of what is being painted a tooltip. */
  final void explain(Rectangle2D part, String tip) {
    tips.put(part, tip);
  }

  @Override
  public final String getToolTipText(MouseEvent event) {
    return tips.entrySet().stream()
        .filter(tip -> tip.getKey().contains(event.getPoint()))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElseGet(this::getToolTipText);
  }
}
