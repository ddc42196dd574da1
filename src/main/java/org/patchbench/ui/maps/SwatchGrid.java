package org.patchbench.ui.maps;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.patchbench.evaluator.internal.IndexPalette;
import org.patchbench.geometry.Net;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.Attribute;
import org.patchbench.model.Rgb;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.viewport.Ink;

/** A map's control points as coloured cells, with u to the right and v upward. */
@SuppressWarnings("serial")
final class SwatchGrid extends MapControl {
  private static final int INSET = 4;
  private static final int TALLEST_CELL = 44;
  private static final int TALLEST_GRID = 180;

  private final Runnable open;
  private @Nullable Point anchor;

  /** {@code open} is what a double click or Enter does. */
  SwatchGrid(MapCursor cursor, Runnable open) {
    super("maps.swatches", cursor);
    this.open = open;
    bindArrows("", (dx, dy) -> cursor.step(dx, dy, false));
    bindArrows("shift", (dx, dy) -> cursor.step(dx, dy, true));
    bind("menu A", cursor::selectAll);
    bind("ENTER", open);
  }

  /** A normal takes the colour that it has in a normal map. */
  static Color color(Attribute attribute, double[] tuple) {
    Rgb index = IndexPalette.color(tuple[0]);
    Vec3 rgb =
        attribute == Attribute.COLOR_4
            ? Vec3.of(tuple, 0)
            : attribute == Attribute.NORMAL
                ? Vec3.of(tuple, 0).unit().lerp(new Vec3(1, 1, 1), 0.5)
                : new Vec3(index.red(), index.green(), index.blue());
    return new Color(clamped(rgb.x()), clamped(rgb.y()), clamped(rgb.z()));
  }

  private static float clamped(double component) {
    return component > 0 ? (float) Math.min(1, component) : 0;
  }

  void refresh() {
    Dimension size =
        new Dimension(
            100, 2 * INSET + Math.min(TALLEST_GRID, cursor.net().vOrder() * TALLEST_CELL));
    if (!size.equals(getPreferredSize())) {
      setPreferredSize(size);
      setMinimumSize(size);
      revalidate();
    }
    repaint();
  }

  private Rectangle2D cell(Net net, int point) {
    double width = (getWidth() - 2.0 * INSET) / net.uOrder();
    double height = (getHeight() - 2.0 * INSET) / net.vOrder();
    double gap = Math.min(width, height) > 16 ? 2 : 0.5;
    int column = point / net.vOrder();
    return new Rectangle2D.Double(
        INSET + column * width + gap / 2,
        getHeight() - INSET - (point % net.vOrder() + 1) * height + gap / 2,
        width - gap,
        height - gap);
  }

  private Point indicesAt(MouseEvent event) {
    Net net = cursor.net();
    int i = (int) ((event.getX() - INSET) / (getWidth() - 2.0 * INSET) * net.uOrder());
    int j =
        (int) ((getHeight() - INSET - event.getY()) / (getHeight() - 2.0 * INSET) * net.vOrder());
    return new Point(
        Math.max(0, Math.min(net.uOrder() - 1, i)), Math.max(0, Math.min(net.vOrder() - 1, j)));
  }

  @Override
  void press(MouseEvent event) {
    Point at = indicesAt(event);
    if (event.isShiftDown()) {
      cursor.toggle(at.x * cursor.net().vOrder() + at.y);
    } else if (event.getClickCount() == 2) {
      open.run();
    } else {
      anchor = at;
      drag(event);
    }
  }

  @Override
  void drag(MouseEvent event) {
    if (anchor != null) {
      Rectangle block = new Rectangle(anchor);
      block.add(indicesAt(event));
      block.setSize(block.width + 1, block.height + 1);
      Net net = cursor.net();
      cursor.select(
          IntStream.range(0, net.uOrder() * net.vOrder())
              .filter(n -> block.contains(n / net.vOrder(), n % net.vOrder()))
              .boxed()
              .toList());
    }
  }

  @Override
  void release() {
    anchor = null;
  }

  @Override
  void draw(Graphics2D g) {
    Net net = cursor.net();
    Attribute attribute = cursor.attribute();
    g.setFont(g.getFont().deriveFont(g.getFont().getSize2D() - 2));
    for (int point = 0; point < net.uOrder() * net.vOrder(); point++) {
      double[] tuple = MapCursor.tuple(net, point);
      Rectangle2D cell = cell(net, point);
      Color color = color(attribute, tuple);
      g.setColor(color);
      g.fill(cell);
      if (cell.getHeight() > 16 && cell.getWidth() > 30) {
        g.setColor(
            3 * color.getRed() + 6 * color.getGreen() + color.getBlue() > 1300
                ? Color.BLACK
                : Color.WHITE);
        label(g, attribute, tuple, cell);
      }
    }
    Set<Integer> chosen = cursor.points();
    for (int point : chosen) {
      Ink.edged(g, cell(net, point), Color.WHITE, cell(net, point).getWidth() > 16 ? 2 : 0.8);
    }
  }

  private static void label(Graphics2D g, Attribute attribute, double[] tuple, Rectangle2D cell) {
    double x = cell.getCenterX();
    double y = cell.getCenterY();
    if (attribute == Attribute.INDEX) {
      Ink.centered(g, Text.number(Math.rint(tuple[0])), x, y);
    } else if (attribute == Attribute.NORMAL) {
      Vec3 lean = Vec3.of(tuple, 0).unit().times(0.4 * Math.min(cell.getWidth(), cell.getHeight()));
      g.fill(Ink.disc(x, y, 2));
      g.draw(new Line2D.Double(x, y, x + lean.x(), y - lean.y()));
    }
  }
}
