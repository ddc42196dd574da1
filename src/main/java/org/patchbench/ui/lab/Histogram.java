package org.patchbench.ui.lab;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import org.patchbench.compare.Errors;
import org.patchbench.compare.Quantity;
import org.patchbench.ui.kit.Text;

/**
 * How many vertices have how large an error. Those with none at all stand apart, left of the scale.
 */
@SuppressWarnings("serial")
final class Histogram extends Chart {
  private static final int ZERO_ROOM = 36;
  private static final int ZERO_WIDTH = 10;

  private Quantity quantity = Quantity.POSITION;
  private Optional<Errors> errors = Optional.empty();

  Histogram() {
    super("lab.histogram");
  }

  void show(Quantity shownQuantity, Optional<Errors> shownErrors) {
    quantity = shownQuantity;
    errors = shownErrors;
    repaint();
  }

  @Override
  void paintChart(Graphics2D g) {
    errors.ifPresent(
        shown -> {
          if (shown.max() == 0) {
            paintMessage(
                g,
                shown.count() == 0
                    ? Text.of("lab.histogram.empty")
                    : Text.of("lab.histogram.equal", shown.count()));
          } else {
            paintBars(g, shown);
          }
        });
  }

  private void paintBars(Graphics2D g, Errors shown) {
    List<Errors.Bin> bins = shown.histogram();
    double most = Math.max(bins.get(bins.size() - 1).to(), shown.tolerance());
    double least =
        bins.stream().mapToDouble(Errors.Bin::from).filter(from -> from > 0).min().orElse(most);
    String key = Text.key("lab.quantity", quantity);
    Plot plot =
        paintAxes(
            g,
            ChartScale.decades(
                shown.tolerance() > 0 ? Math.min(least, shown.tolerance()) : least, most),
            Text.of("lab.histogram.across", Text.of(key), Text.of(key + ".unit")),
            ChartScale.counts(bins.stream().mapToLong(Errors.Bin::count).max().orElse(1)),
            Text.of("lab.histogram.up"),
            ZERO_ROOM);
    Rectangle area = plot.area();
    double zero = area.x - ZERO_ROOM + 3;
    paintTick(g, plot, zero + ZERO_WIDTH / 2.0, "0");
    for (Errors.Bin bin : bins) {
      boolean exact = bin.from() == 0;
      double x = exact ? zero : plot.x(bin.from());
      double width = exact ? ZERO_WIDTH : plot.x(bin.to()) - x;
      // A single bad vertex among a million must still show.
      double height = Math.max(2, area.getMaxY() - plot.y((double) bin.count()));
      g.setColor(
          exact
              ? LabInk.quiet()
              : shown.exceeding() > 0 && bin.to() > shown.tolerance()
                  ? LabInk.alarm()
                  : LabInk.accent());
      g.fill(new Rectangle2D.Double(x, area.getMaxY() - height, Math.max(1, width - 1), height));
      explain(
          new Rectangle2D.Double(x, area.y, width, area.height),
          exact
              ? Text.of("lab.histogram.exact", bin.count())
              : Text.of(
                  "lab.histogram.bin",
                  bin.count(),
                  Numerals.error(bin.from(), quantity),
                  Numerals.error(bin.to(), quantity)));
    }
    if (shown.tolerance() > 0) {
      double x = plot.x(shown.tolerance());
      String label = Text.of("lab.tolerance");
      int width = g.getFontMetrics().stringWidth(label);
      g.setColor(LabInk.alarm());
      g.setStroke(DASHED);
      g.draw(new Line2D.Double(x, area.y - 4, x, area.getMaxY()));
      g.drawString(label, (int) Math.min(x - width / 2.0, getWidth() - width - 4), area.y - 7);
    }
  }
}
