package org.patchbench.ui.lab;

import com.formdev.flatlaf.util.UIScale;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JPanel;
import org.patchbench.edit.Selection;
import org.patchbench.edit.Workspace;
import org.patchbench.gl.Palette;
import org.patchbench.model.PointRef;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.kit.Theme;
import org.patchbench.ui.viewport.Ink;

/**
 * Each control point's weight at the probe, with u to the right and v up. A click selects the
 * point.
 */
@SuppressWarnings("serial")
final class WeightGrid extends JPanel {
  private final Workspace workspace;
  private Optional<ProbePoint> point = Optional.empty();
  private double[][] weights = {};

  WeightGrid(Workspace workspace) {
    this.workspace = workspace;
    Widgets.named("lab.weights", this);
    setToolTipText(Widgets.tooltip(Text.of("lab.weights.tip")));
    addMouseListener(
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            under(event)
                .ifPresent(
                    ref ->
                        workspace.select(
                            Selection.ofPoints(List.of(ref)).within(workspace.document())));
          }
        });
  }

  void show(Optional<ProbePoint> shown) {
    point = shown;
    weights = shown.map(ProbePoint::weights).orElse(new double[0][]);
    repaint();
  }

  private Stream<PointRef> points() {
    return point.stream()
        .flatMap(
            at ->
                IntStream.range(0, at.shape().patch().pointCount())
                    .mapToObj(
                        n ->
                            new PointRef(
                                at.index(), n / weights[0].length, n % weights[0].length)));
  }

  private Rectangle2D cell(PointRef ref) {
    int top = UIScale.scale(24);
    double width = (getWidth() - 8.0) / weights.length;
    double height = Math.min(width, (getHeight() - top - 6.0) / weights[0].length);
    return new Rectangle2D.Double(
        ref.i() * width, top + (weights[0].length - 1 - ref.j()) * height, width, height);
  }

  private Optional<PointRef> under(MouseEvent event) {
    return points().filter(ref -> cell(ref).contains(event.getPoint())).findFirst();
  }

  @Override
  public String getToolTipText(MouseEvent event) {
    return under(event)
        .map(
            ref ->
                Text.of(
                    "lab.weights.point", ref.i(), ref.j(), Text.number(weights[ref.i()][ref.j()])))
        .orElseGet(this::getToolTipText);
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    if (point.isEmpty()) {
      return;
    }
    Graphics2D g = LabInk.smooth(graphics, getFont());
    g.setColor(LabInk.quiet());
    g.drawString(
        Text.of(weights[0].length == 1 ? "lab.weights" : "lab.weights.title"),
        1,
        UIScale.scale(17));
    g.setFont(LabInk.small());
    double most = Arrays.stream(weights).flatMapToDouble(Arrays::stream).max().orElseThrow();
    points().forEach(ref -> paintCell(g, ref, most));
    g.dispose();
  }

  private void paintCell(Graphics2D g, PointRef ref, double most) {
    Palette palette = Theme.current().palette();
    Rectangle2D cell = cell(ref);
    double weight = weights[ref.i()][ref.j()];
    double gap = cell.getHeight() > 10 ? 1 : 0;
    RoundRectangle2D face =
        new RoundRectangle2D.Double(
            cell.getX() + gap,
            cell.getY() + gap,
            cell.getWidth() - 2 * gap,
            cell.getHeight() - 2 * gap,
            4 * gap,
            4 * gap);
    g.setColor(Palette.faded(palette.curve(), 0.07 + (weight > 0 ? 0.48 * weight / most : 0)));
    g.fill(face);
    if (workspace.selection().points().contains(ref)) {
      g.setColor(palette.selected());
      g.setStroke(Ink.pen(1.5));
      g.draw(face);
    }
    FontMetrics metrics = g.getFontMetrics();
    IntStream.of(3, 2)
        .mapToObj(digits -> String.format("%." + digits + "f", weight))
        .filter(
            text ->
                cell.getHeight() >= metrics.getAscent()
                    && metrics.stringWidth(text) < face.getWidth())
        .findFirst()
        .ifPresent(
            text -> {
              g.setColor(LabInk.text());
              Ink.centered(g, text, cell.getCenterX(), cell.getCenterY());
            });
  }
}
