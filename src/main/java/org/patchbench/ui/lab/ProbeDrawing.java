package org.patchbench.ui.lab;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.patchbench.geometry.Bernstein;
import org.patchbench.geometry.Derivatives;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.gl.Palette;
import org.patchbench.gl.Pane;
import org.patchbench.gl.Projection;
import org.patchbench.model.Domain;
import org.patchbench.ui.kit.Theme;
import org.patchbench.ui.viewport.Ink;

/**
 * The probe in the viewport: de Casteljau's nets, the control points' weights, tangents and normal.
 */
final class ProbeDrawing {
  /** More nets than this, or nets with more points, hide the surface and each other. */
  private static final int MAX_LEVELS = 8;

  private static final int MAX_LEVEL_POINTS = 36;

  /** Only this many of the largest weights are written out, and none that rounds to nothing. */
  private static final int MAX_LABELS = 16;

  private static final double LEAST_LABELLED = 0.005;

  /** In panel units. */
  private static final double ARROW = 58;

  private static final double FULL_WEIGHT_RADIUS = 26;

  /** In panel units: a smaller net has smaller discs and no room for their figures. */
  private static final double ROOMY_NET = 260;

  private final ProbePoint point;
  private final List<Patch> levels;
  private final double[][] weights;
  private final Derivatives derivatives;
  private final Vec3 normal;

  ProbeDrawing(ProbePoint point) {
    this.point = point;
    Patch patch = point.shape().patch();
    List<Patch> between =
        Bernstein.levels(patch, point.s(), point.t()).stream()
            .skip(1)
            .filter(level -> level.pointCount() > 1 && level.pointCount() <= MAX_LEVEL_POINTS)
            .toList();
    int stride = (between.size() + MAX_LEVELS - 1) / MAX_LEVELS;
    levels =
        IntStream.range(0, between.size())
            .filter(n -> (between.size() - 1 - n) % stride == 0)
            .mapToObj(between::get)
            .toList();
    weights = point.weights();
    derivatives = patch.derivativesAt(point.s(), point.t());
    normal = point.shape().isCurve() ? Vec3.ZERO : patch.normalAt(point.s(), point.t());
  }

  ProbePoint point() {
    return point;
  }

  void paint(Graphics2D g, Pane pane, boolean pinned) {
    Projection projection = pane.projection();
    Projection.Spot spot = projection.project(derivatives.position());
    if (!projection.isInFront(spot.depth())) {
      return;
    }
    g.setFont(LabInk.small().deriveFont(Font.BOLD));
    for (int n = 0; n < levels.size(); n++) {
      // From violet through pink to yellow, which neither the control net nor the axes use.
      float late = (n + 1f) / levels.size();
      paintNet(g, projection, levels.get(n), Color.getHSBColor(0.66f + 0.48f * late, 0.62f, 1));
    }
    List<Arrow> arrows = arrows(projection, spot);
    String place = Numerals.place(point.shape().isCurve(), point.u(), point.v());
    // Under or over the point, whichever the arrows leave freer.
    double side = arrows.stream().mapToDouble(arrow -> Math.pow(arrow.dy(), 3)).sum() > 0 ? -1 : 1;
    Rectangle2D placePlate = plate(g, place, spot.x(), spot.y() + 22 * side);
    List<Rectangle2D> taken =
        new ArrayList<>(List.of(placePlate, Ink.disc(spot.x(), spot.y(), 6).getBounds2D()));
    arrows.forEach(arrow -> taken.add(arrow.plate(g)));
    paintWeights(g, projection, taken);
    for (Arrow arrow : arrows) {
      Ink.edged(
          g,
          new Line2D.Double(spot.x(), spot.y(), arrow.tip().x(), arrow.tip().y()),
          arrow.color(),
          2.2);
      edged(
          g,
          Ink.arrowHead(arrow.tip().x(), arrow.tip().y(), arrow.dx(), arrow.dy(), 10),
          arrow.color());
      label(g, arrow.name(), arrow.plate(g), arrow.color());
    }
    Palette palette = Theme.current().palette();
    edged(g, Ink.disc(spot.x(), spot.y(), 4), pinned ? palette.selected() : Color.WHITE);
    label(g, place, placePlate, palette.ink());
  }

  private static void paintNet(Graphics2D g, Projection projection, Patch level, Color color) {
    Path2D lines = new Path2D.Double();
    for (Patch net : List.of(level, level.transposed())) {
      for (int row = 0; row < net.uOrder(); row++) {
        int i = row;
        lines.append(
            Ink.path(
                projection,
                IntStream.range(0, net.vOrder()).mapToObj(j -> net.position(i, j)).toList()),
            false);
      }
    }
    Ink.edged(g, lines, color, 1.6);
    for (int n = 0; n < level.pointCount(); n++) {
      Projection.Spot spot =
          projection.project(level.position(n / level.vOrder(), n % level.vOrder()));
      if (projection.isInFront(spot.depth())) {
        edged(g, Ink.disc(spot.x(), spot.y(), 2.5), color);
      }
    }
  }

  /** A disc on each control point, with an area in proportion to its weight. */
  private void paintWeights(Graphics2D g, Projection projection, List<Rectangle2D> taken) {
    Palette palette = Theme.current().palette();
    Patch patch = point.shape().patch();
    int columns = patch.vOrder();
    List<Integer> heaviest =
        IntStream.range(0, patch.pointCount())
            .filter(n -> weights[n / columns][n % columns] >= LEAST_LABELLED)
            .boxed()
            .sorted(Comparator.comparingDouble(n -> -weights[n / columns][n % columns]))
            .toList();
    Projection.Spot probe = projection.project(derivatives.position());
    double room =
        Math.min(
            1, patch.netBounds().diagonal() / projection.unitsPerPixel(probe.depth()) / ROOMY_NET);
    int labels = 0;
    for (int n : heaviest) {
      double weight = weights[n / columns][n % columns];
      Projection.Spot spot = projection.project(patch.position(n / columns, n % columns));
      if (!projection.isInFront(spot.depth())) {
        continue;
      }
      double radius = room * FULL_WEIGHT_RADIUS * Math.sqrt(weight);
      g.setColor(Palette.faded(palette.curve(), 0.3));
      g.fill(Ink.disc(spot.x(), spot.y(), radius));
      g.setColor(palette.curve());
      g.setStroke(Ink.pen(1.2));
      g.draw(Ink.disc(spot.x(), spot.y(), radius));
      String text = String.format("%.0f%%", 100 * weight);
      double offset = Math.max(4, radius) + 9;
      Rectangle2D over = plate(g, text, spot.x(), spot.y() - offset);
      Rectangle2D plate =
          taken.stream().anyMatch(over::intersects)
              ? plate(g, text, spot.x(), spot.y() + offset)
              : over;
      if (room == 1
          && patch.pointCount() <= MAX_LEVEL_POINTS
          && labels < MAX_LABELS
          && taken.stream().noneMatch(plate::intersects)) {
        labels++;
        taken.add(plate);
        label(g, text, plate, palette.curve());
      }
    }
  }

  /** On the panel, ending at {@code tip} and running along the unit vector (dx, dy). */
  private record Arrow(String name, Color color, Projection.Spot tip, double dx, double dy) {
    Rectangle2D plate(Graphics2D g) {
      return ProbeDrawing.plate(g, name, tip.x() + 20 * dx, tip.y() + 20 * dy);
    }
  }

  /** The tangents and the normal, except one that vanishes or points at the eye. */
  private List<Arrow> arrows(Projection projection, Projection.Spot from) {
    Domain domain = point.shape().domain();
    List<Vec3> directions =
        List.of(
            derivatives.du().times(Math.signum(domain.u2() - domain.u1())),
            derivatives.dv().times(Math.signum(domain.v2() - domain.v1())),
            normal);
    List<Arrow> arrows = new ArrayList<>();
    for (int n = 0; n < directions.size(); n++) {
      Vec3 direction = directions.get(n);
      Projection.Spot tip =
          projection.project(
              derivatives
                  .position()
                  .plus(
                      direction.times(
                          ARROW * projection.unitsPerPixel(from.depth()) / direction.length())));
      double length = from.distanceTo(tip.x(), tip.y());
      if (direction.length() > 0 && length > 4) {
        arrows.add(
            new Arrow(
                "uvn".substring(n, n + 1),
                Palette.axis(n),
                tip,
                (tip.x() - from.x()) / length,
                (tip.y() - from.y()) / length));
      }
    }
    return arrows;
  }

  private static Rectangle2D plate(Graphics2D g, String text, double x, double y) {
    double width = g.getFontMetrics().stringWidth(text) + 6;
    double height = g.getFontMetrics().getHeight();
    return new Rectangle2D.Double(x - width / 2, y - height / 2, width, height);
  }

  private static void label(Graphics2D g, String text, Rectangle2D plate, Color color) {
    g.setColor(Palette.faded(Theme.current().palette().background(), 0.85));
    g.fill(
        new RoundRectangle2D.Double(
            plate.getX(), plate.getY(), plate.getWidth(), plate.getHeight(), 6, 6));
    g.setColor(color);
    Ink.centered(g, text, plate.getCenterX(), plate.getCenterY());
  }

  /** With a dark edge, so that it shows on any surface. */
  private static void edged(Graphics2D g, java.awt.Shape figure, Color color) {
    Ink.edged(g, figure, color, 0.5);
    g.fill(figure);
  }
}
