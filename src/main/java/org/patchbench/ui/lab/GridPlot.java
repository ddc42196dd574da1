package org.patchbench.ui.lab;

import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.patchbench.compare.Errors;
import org.patchbench.compare.Outcome;
import org.patchbench.compare.Quantity;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.kit.Theme;
import org.patchbench.ui.viewport.Ink;

/** The largest error against the number of segments, on logarithmic axes, under its tolerance. */
@SuppressWarnings("serial")
final class GridPlot extends Chart {
  private static final ChartScale SEGMENTS = new ChartScale(1, 1000, true);

  private static final int KEY_ROOM = 76;

  private Quantity quantity = Quantity.POSITION;
  private String subject = "";
  private SortedMap<Integer, Outcome> outcomes = new TreeMap<>();

  GridPlot() {
    super("lab.plot");
  }

  void show(
      Quantity shownQuantity, String shownSubject, SortedMap<Integer, Outcome> shownOutcomes) {
    quantity = shownQuantity;
    subject = shownSubject;
    outcomes = shownOutcomes;
    getAccessibleContext()
        .setAccessibleDescription(
            outcomes.keySet().stream().map(this::describe).collect(Collectors.joining("; ")));
    repaint();
  }

  private Errors errors(int grid) {
    return Objects.requireNonNull(outcomes.get(grid)).errors(quantity);
  }

  private String describe(int grid) {
    return Text.of(
        "lab.plot.point",
        grid,
        Numerals.error(errors(grid).max(), quantity),
        Numerals.error(errors(grid).tolerance(), quantity));
  }

  private static boolean isPowerOfTwo(int grid) {
    return Integer.bitCount(grid) == 1;
  }

  @Override
  void paintChart(Graphics2D g) {
    // No error at all has no place on a logarithmic scale.
    List<Integer> grids =
        outcomes.keySet().stream().filter(grid -> errors(grid).max() > 0).toList();
    if (grids.isEmpty()) {
      if (!subject.isEmpty()) {
        paintMessage(
            g,
            outcomes.isEmpty()
                ? Text.of("lab.plot.waiting")
                : Text.of("lab.plot.equal", outcomes.lastKey()));
      }
      return;
    }
    DoubleSummaryStatistics range =
        grids.stream()
            .map(this::errors)
            .flatMapToDouble(errors -> DoubleStream.of(errors.max(), errors.tolerance()))
            .filter(value -> value > 0)
            .summaryStatistics();
    String title = Text.of("lab.plot.up", Text.of(Text.key("lab.quantity", quantity) + ".unit"));
    Plot plot =
        paintAxes(
            g,
            SEGMENTS,
            Text.of("lab.plot.across", subject),
            ChartScale.decades(range.getMin(), range.getMax()),
            title,
            0);
    List<Integer> exact = grids.stream().filter(GridPlot::isPowerOfTwo).toList();
    List<Integer> others = grids.stream().filter(grid -> !isPowerOfTwo(grid)).toList();
    g.setColor(LabInk.alarm());
    g.setStroke(DASHED);
    g.draw(line(plot, others, Errors::tolerance));
    paintSeries(g, plot, exact, Theme.current().palette().curve());
    paintSeries(g, plot, others, LabInk.accent());
    if (getWidth() > g.getFontMetrics().stringWidth(title) + KEY_ROOM) {
      int right = paintKey(g, getWidth() - 8, Text.of("lab.plot.others"), LabInk.accent());
      paintKey(g, right, Text.of("lab.plot.powers"), Theme.current().palette().curve());
    }
  }

  /** Returns where the next entry ends. */
  private static int paintKey(Graphics2D g, int right, String label, Color color) {
    FontMetrics metrics = g.getFontMetrics();
    int x = right - metrics.stringWidth(label);
    g.setColor(color);
    g.drawString(label, x, 2 + metrics.getAscent());
    g.fill(Ink.disc(x - 5, 2 + metrics.getHeight() / 2.0, 2.3));
    return x - 13;
  }

  private Path2D line(Plot plot, List<Integer> grids, ToDoubleFunction<Errors> value) {
    Path2D line = new Path2D.Double();
    for (int grid : grids) {
      double y = plot.y(value.applyAsDouble(errors(grid)));
      if (line.getCurrentPoint() == null) {
        line.moveTo(plot.x(grid), y);
      } else {
        line.lineTo(plot.x(grid), y);
      }
    }
    return line;
  }

  private void paintSeries(Graphics2D g, Plot plot, List<Integer> grids, Color color) {
    g.setColor(color);
    g.setStroke(Ink.pen(1.5));
    g.draw(line(plot, grids, Errors::max));
    for (int grid : grids) {
      double y = plot.y(errors(grid).max());
      g.fill(Ink.disc(plot.x(grid), y, 2.3));
      explain(Ink.disc(plot.x(grid), y, 6).getBounds2D(), describe(grid));
    }
  }
}
