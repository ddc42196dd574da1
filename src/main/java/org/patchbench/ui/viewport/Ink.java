package org.patchbench.ui.viewport;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.patchbench.geometry.Vec3;
import org.patchbench.gl.Palette;
import org.patchbench.gl.Pane;
import org.patchbench.gl.Projection;
import org.patchbench.gl.Projection.Spot;

/** The figures that overlays are drawn from. */
public final class Ink {
  private Ink() {}

  public static Stroke pen(double width) {
    return new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
  }

  public static Ellipse2D disc(double x, double y, double radius) {
    return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  /** A triangle that stands on (x, y) and points along the unit vector (dx, dy). */
  public static Path2D arrowHead(double x, double y, double dx, double dy, double length) {
    double half = Math.min(5, length * 0.7);
    Path2D head = new Path2D.Double();
    head.moveTo(x + dx * length, y + dy * length);
    head.lineTo(x - dy * half, y + dx * half);
    head.lineTo(x + dy * half, y - dx * half);
    head.closePath();
    return head;
  }

  /** Points joined in order, leaving out what is behind the eye. */
  public static Path2D path(Projection projection, List<Vec3> points) {
    Path2D path = new Path2D.Double();
    boolean drawing = false;
    for (Vec3 point : points) {
      Spot spot = projection.project(point);
      boolean visible = projection.isInFront(spot.depth());
      if (visible && drawing) {
        path.lineTo(spot.x(), spot.y());
      } else if (visible) {
        path.moveTo(spot.x(), spot.y());
      }
      drawing = visible;
    }
    return path;
  }

  /** A line with a dark edge, so that it shows on any surface. */
  public static void edged(Graphics2D g, java.awt.Shape line, Color color, double width) {
    g.setColor(Palette.faded(Color.BLACK, 0.55));
    g.setStroke(pen(width + 2));
    g.draw(line);
    g.setColor(color);
    g.setStroke(pen(width));
    g.draw(line);
  }

  public static void ring(Graphics2D g, Pane pane, Vec3 point, Color color) {
    Spot spot = pane.projection().project(point);
    edged(g, disc(spot.x(), spot.y(), 8), color, 2);
  }

  public static void centered(Graphics2D g, String text, double x, double y) {
    Rectangle2D size =
        g.getFont().createGlyphVector(g.getFontRenderContext(), text).getVisualBounds();
    g.drawString(text, (float) (x - size.getCenterX()), (float) (y - size.getCenterY()));
  }

  public static String axisName(int axis) {
    return "XYZ".substring(axis, axis + 1);
  }
}
