package org.patchbench.ui.lab;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.Optional;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JToggleButton;
import javax.swing.KeyStroke;
import org.patchbench.compare.Outcome;
import org.patchbench.compare.Quantity;
import org.patchbench.compare.Report;
import org.patchbench.model.Meshing;
import org.patchbench.ui.kit.Command;
import org.patchbench.ui.kit.Icons;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.window.Tabs;
import org.patchbench.ui.window.Workbench;

/** The Comparison tab: the errors of each quantity, and beside them the charts or the quirks. */
final class ComparisonPage {
  static final String KEY = "lab.comparison";

  private final LiveComparison live;
  private final JLabel verdict = new JLabel();
  private final JLabel summary = Widgets.quietLabel("lab.summary");
  private final TextTable table = new TextTable("lab.errors", 72, 72, 70, 86);
  private final JToggleButton showQuirks =
      Widgets.flat("lab.quirks", new JToggleButton(Icons.find("lab.quirks").orElseThrow()));
  private final Histogram histogram = new Histogram();
  private final GridPlot plot = new GridPlot();
  private final Findings findings = new Findings();
  private final JScrollPane findingsPane = Tabs.scrolling(findings);
  private final GridSweep sweep;
  private final JPanel page;

  private ComparisonPage(Workbench bench, LiveComparison live, DriverThread driver) {
    this.live = live;
    sweep = new GridSweep(live, driver, this::refresh);
    Command worst = bench.commands().get(WorstVertex.KEY);
    verdict.putClientProperty(FlatClientProperties.STYLE_CLASS, "section");
    JPanel heading = Widgets.heading();
    heading.add(verdict, "wmin pref");
    heading.add(summary, "gapleft 8, pushx, growx, wmin 0");
    heading.add(showQuirks, "wmin pref");
    heading.add(Widgets.labelled(worst), "wmin pref");
    heading.add(
        Widgets.menuButton(Exports.REPORT, bench.commands(), Exports.ReportFormat.values()),
        "wmin pref");
    page = Widgets.page("[300!][grow, fill, sg chart][grow, fill, sg chart]", heading);
    page.add(Tabs.scrolling(table), "grow, h 0:0:");
    page.add(histogram, "w 0:0:, h 0:0:");
    page.add(plot, "w 0:0:, h 0:0:");
    page.add(findingsPane, "span, w 0:0:, h 0:0:");

    showQuirks.addActionListener(event -> refresh());
    plot.addHierarchyListener(event -> sweep.setWatched(plot.isShowing()));
    table
        .getSelectionModel()
        .addListSelectionListener(
            event -> {
              if (table.getSelectedRow() >= 0) {
                live.setQuantity(Quantity.values()[table.getSelectedRow()]);
              }
            });
    table.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            if (event.getClickCount() == 2) {
              worst.run();
            }
          }
        });
    table.getInputMap().put(KeyStroke.getKeyStroke("ENTER"), worst.key());
    table.getActionMap().put(worst.key(), worst);
    live.addListener(
        () -> {
          if (page.isShowing()) {
            refresh();
          }
        });
  }

  static Tabs.Page of(Workbench bench, LiveComparison live, DriverThread driver) {
    ComparisonPage page = new ComparisonPage(bench, live, driver);
    return new Tabs.Page(page.page, page::refresh);
  }

  private void refresh() {
    Verdict state = Verdict.of(live);
    state.show(verdict);
    verdict.setToolTipText(Widgets.tooltip(state.explanation()));
    Optional<Outcome> total = live.report().map(Report::total);
    summary.setText(
        live.report()
            .filter(report -> report.total().vertices() > 0)
            .map(this::summary)
            .orElse(""));
    summary.setToolTipText(Findings.reduction(live).map(Widgets::tooltip).orElse(null));
    table.show(Arrays.stream(Quantity.values()).map(quantity -> row(quantity, total)).toList());
    int chosen = live.quantity().ordinal();
    table.setRowSelectionInterval(chosen, chosen);
    showQuirks.setText(
        Text.of(
            "lab.quirks.count",
            total
                .map(
                    outcome ->
                        outcome.quirks().size()
                            + (state == Verdict.EMPTY ? 0 : outcome.problems().size()))
                .orElse(0)));

    boolean words =
        showQuirks.isSelected()
            || state == Verdict.UNAVAILABLE
            || total.filter(outcome -> outcome.vertices() == 0).isPresent();
    findingsPane.setVisible(words);
    histogram.setVisible(!words);
    plot.setVisible(!words);
    if (words) {
      findings.show(live);
    } else {
      histogram.show(live.quantity(), total.map(outcome -> outcome.errors(live.quantity())));
      sweep.advance();
      plot.show(live.quantity(), sweep.subject(), sweep.outcomes());
    }
  }

  private String summary(Report report) {
    Outcome total = report.total();
    Meshing grid = report.document().meshing();
    return Text.of(
        live.isReduced() ? "lab.summary.reduced" : "lab.summary",
        total.vertices(),
        Numerals.millis(total.nativeNanos()),
        Numerals.millis(total.javaNanos()),
        grid.uSegments(),
        grid.vSegments());
  }

  private static TextTable.Row row(Quantity quantity, Optional<Outcome> total) {
    String key = Text.key("lab.quantity", quantity);
    return total
        .map(outcome -> outcome.errors(quantity))
        .filter(errors -> errors.count() > 0)
        .map(
            errors ->
                new TextTable.Row(
                    errors.exceeding() > 0 ? TextTable.Tone.ALARM : TextTable.Tone.PLAIN,
                    Text.of(
                        "lab.errors.tip",
                        Text.of(key + ".unit"),
                        errors.exceeding(),
                        errors.count()),
                    Text.of(key),
                    Numerals.error(errors.max(), quantity),
                    Numerals.error(errors.rms(), quantity),
                    Numerals.error(errors.tolerance(), quantity)))
        .orElseGet(() -> new TextTable.Row(TextTable.Tone.PLAIN, "", Text.of(key), "–", "–", "–"));
  }
}
