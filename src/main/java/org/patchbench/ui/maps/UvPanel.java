package org.patchbench.ui.maps;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JScrollPane;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.patchbench.edit.Workspace;
import org.patchbench.geometry.Net;
import org.patchbench.gl.Palette;
import org.patchbench.model.Attribute;
import org.patchbench.model.Texture;
import org.patchbench.ui.kit.Theme;
import org.patchbench.ui.viewport.Ink;
import org.patchbench.ui.window.Workbench;

/** A texture map's control points over the image, where they are dragged. */
@SuppressWarnings("serial")
final class UvPanel extends MapControl {
  /** In panel units: how near a press must be to take a point. */
  private static final double REACH = 9;

  /** In panel units: how far the mouse may move in a click. */
  private static final double WOBBLE = 3;

  // In texture coordinates.
  private static final double NUDGE = 0.01;
  private static final double SNAP = 1.0 / 16;

  private static final int CURVE_STEPS = 32;
  private static final int MOST_OUTLINES = 64;

  private final Workspace workspace;
  private final UvImage image;
  private UvView view = new UvView(0.5, 0.5, 1);

  /** Until the user pans or zooms, the view keeps every point in sight. */
  private boolean fitting = true;

  private Consumer<MouseEvent> gesture = event -> {};
  private @Nullable Rectangle box;

  /** Where the button went down, until the mouse has moved further than a click wobbles. */
  private @Nullable Point resting;

  private Runnable click = () -> {};

  UvPanel(Workbench bench, MapCursor cursor) {
    super("maps.uv", cursor);
    workspace = bench.workspace();
    image = new UvImage(bench, this::repaint);
    setPreferredSize(new Dimension(100, 264));
    setMinimumSize(getPreferredSize());
    bindArrows("", (dx, dy) -> move(dx * NUDGE, dy * NUDGE));
    bindArrows("shift", (dx, dy) -> move(10 * dx * NUDGE, 10 * dy * NUDGE));
    bindArrows("menu", (dx, dy) -> cursor.step(dx, dy, false));
    bindArrows("menu shift", (dx, dy) -> cursor.step(dx, dy, true));
    bind("menu A", cursor::selectAll);
    bind("HOME", this::fit);
    addMouseWheelListener(this::wheel);
  }

  void refresh() {
    image.follow(texture());
    if (fitting && !cursor.isDragging()) {
      view = UvView.around(cursor.net());
    }
    repaint();
  }

  void fit() {
    fitting = true;
    refresh();
  }

  private Texture texture() {
    return workspace.document().appearance().texture();
  }

  private void look(UvView next) {
    fitting = false;
    view = next;
    repaint();
  }

  /** Without the focus the wheel scrolls the page, which is what someone passing over expects. */
  private void wheel(MouseWheelEvent event) {
    if (hasFocus()) {
      look(
          view.zoomed(
              Math.pow(1.15, event.getPreciseWheelRotation()), event.getPoint(), getSize()));
    } else if (SwingUtilities.getAncestorOfClass(JScrollPane.class, this)
        instanceof JScrollPane page) {
      page.dispatchEvent(SwingUtilities.convertMouseEvent(this, event, page));
    }
  }

  private List<Point2D> spots() {
    AffineTransform toPanel = view.toPanel(getSize());
    return UvView.places(cursor.net()).stream()
        .map(place -> toPanel.transform(place, null))
        .toList();
  }

  @Override
  void press(MouseEvent event) {
    Point start = event.getPoint();
    resting = start;
    double scale = view.pixelsPerUnit(getSize());
    List<Point2D> spots = spots();
    Set<Integer> chosen = cursor.points();
    // Of points that coincide a chosen one comes first, so that the keyboard can pick among them.
    Optional<Integer> hit =
        Stream.concat(chosen.stream(), IntStream.range(0, spots.size()).boxed())
            .filter(n -> spots.get(n).distance(start) <= REACH)
            .min(Comparator.comparingDouble(n -> spots.get(n).distance(start)));
    if (!SwingUtilities.isLeftMouseButton(event)) {
      UvView from = view;
      gesture =
          to -> look(from.shifted((start.x - to.getX()) / scale, (to.getY() - start.y) / scale));
    } else if (hit.isEmpty()) {
      Set<Integer> kept = event.isShiftDown() ? chosen : Set.of();
      gesture = to -> selectBox(start, to.getPoint(), kept);
    } else if (event.isShiftDown()) {
      cursor.toggle(hit.get());
    } else {
      cursor.select(chosen.contains(hit.get()) ? chosen : Set.of(hit.get()));
      Point2D from = UvView.places(cursor.net()).get(hit.get());
      click = () -> cursor.select(Set.of(hit.get()));
      cursor.beginDrag();
      gesture =
          to ->
              move(
                  travel(from.getX(), (to.getX() - start.x) / scale, to),
                  travel(from.getY(), (start.y - to.getY()) / scale, to));
    }
  }

  private static double travel(double from, double by, MouseEvent event) {
    return event.isControlDown() || event.isMetaDown()
        ? Math.rint((from + by) / SNAP) * SNAP - from
        : by;
  }

  private void selectBox(Point start, Point end, Set<Integer> kept) {
    Rectangle area = new Rectangle(start);
    area.add(end);
    box = area;
    List<Point2D> spots = spots();
    cursor.select(
        IntStream.range(0, spots.size())
            .filter(n -> kept.contains(n) || area.contains(spots.get(n)))
            .boxed()
            .toList());
    repaint();
  }

  private void move(double ds, double dt) {
    cursor.edit(
        tuple -> {
          tuple[0] += ds * UvView.divisor(tuple);
          if (tuple.length > 1) {
            tuple[1] += dt * UvView.divisor(tuple);
          }
        });
  }

  @Override
  void drag(MouseEvent event) {
    if (resting == null || resting.distance(event.getPoint()) > WOBBLE) {
      resting = null;
      click = () -> {};
      gesture.accept(event);
    }
  }

  @Override
  void release() {
    click.run();
    click = () -> {};
    gesture = event -> {};
    box = null;
  }

  @Override
  void draw(Graphics2D g) {
    Net net = cursor.net();
    AffineTransform toPanel = view.toPanel(getSize());
    Palette palette = Theme.current().palette();
    g.clip(new RoundRectangle2D.Double(0, 0, getWidth(), getHeight(), 6, 6));
    image.paint(g, toPanel, getSize(), texture(), net.dimension() == 1);
    Path2D around = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    around.append(new Rectangle(getSize()), false);
    around.append(toPanel.createTransformedShape(new Rectangle(1, 1)), false);
    g.setColor(Palette.faded(palette.background(), 0.72));
    g.fill(around);
    Attribute attribute = cursor.attribute();
    cursor
        .holders(attribute)
        .limit(MOST_OUTLINES)
        .map(shape -> Objects.requireNonNull(shape.maps().get(attribute)))
        .distinct()
        .forEach(
            map ->
                Ink.edged(
                    g,
                    toPanel.createTransformedShape(boundary(map)),
                    Color.WHITE,
                    map.equals(net) ? 1.5 : 0.5));
    drawNet(g, net.vOrder(), palette);
    if (box != null) {
      Ink.edged(g, box, palette.selected(), 1);
    }
  }

  private void drawNet(Graphics2D g, int vOrder, Palette palette) {
    List<Point2D> spots = spots();
    boolean dense = spots.size() > 150;
    g.setColor(Palette.faded(Color.BLACK, dense ? 0.35 : 0.7));
    g.setStroke(Ink.pen(1));
    for (int n = 0; n < spots.size(); n++) {
      if (n % vOrder > 0) {
        g.draw(new Line2D.Double(spots.get(n - 1), spots.get(n)));
      }
      if (n >= vOrder) {
        g.draw(new Line2D.Double(spots.get(n - vOrder), spots.get(n)));
      }
    }
    spots.forEach(spot -> dot(g, spot, dense ? 1.5 : 4, Color.WHITE));
    cursor.points().forEach(n -> dot(g, spots.get(n), dense ? 2.2 : 5, palette.selected()));
  }

  private static void dot(Graphics2D g, Point2D spot, double radius, Color color) {
    g.setColor(Color.BLACK);
    g.fill(Ink.disc(spot.getX(), spot.getY(), radius * 1.35));
    g.setColor(color);
    g.fill(Ink.disc(spot.getX(), spot.getY(), radius));
  }

  /** The edge of the part of the image that the shape shows. */
  private static Path2D boundary(Net net) {
    Path2D path = new Path2D.Double();
    for (int side = 0; side < 4; side++) {
      boolean alongU = side < 2;
      int far = side % 2;
      Net turned = alongU ? net : net.transposed();
      Net edge =
          Net.of(
              turned.uOrder(),
              1,
              net.dimension(),
              (i, j, k) -> turned.get(i, far * (turned.vOrder() - 1), k));
      for (int step = 0; step <= CURVE_STEPS; step++) {
        double along = (double) step / CURVE_STEPS;
        Point2D place =
            UvView.place(edge.valueAt(along, 0), net.vOrder() == 1 ? 0.5 : alongU ? far : along);
        if (step == 0) {
          path.moveTo(place.getX(), place.getY());
        } else {
          path.lineTo(place.getX(), place.getY());
        }
      }
    }
    return path;
  }
}
