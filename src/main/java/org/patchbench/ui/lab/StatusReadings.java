package org.patchbench.ui.lab;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Optional;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import net.miginfocom.swing.MigLayout;
import org.patchbench.compare.Outcome;
import org.patchbench.compare.Quantity;
import org.patchbench.compare.Report;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.window.Workbench;

/**
 * The comparison in the status bar. Each reading has a fixed width, so that none of them jitters.
 */
final class StatusReadings {
  private final LiveComparison live;
  private final JLabel verdict = reading("lab.status.verdict", 102);
  private final JLabel largest = reading("lab.status.largest", 72);
  private final JLabel nativeTime = reading("lab.status.native", 108);
  private final JLabel javaTime = reading("lab.status.java", 96);
  private final JLabel renderer = reading("lab.status.renderer", 104);

  /** Stands in place of the four before it when there are no figures. */
  private final JLabel reason = reading("lab.status.reason", 398);

  private StatusReadings(LiveComparison live) {
    this.live = live;
  }

  static void install(Workbench bench, LiveComparison live) {
    StatusReadings readings = new StatusReadings(live);
    JPanel row = new JPanel(new MigLayout("insets 0, gapx 6, hidemode 3"));
    MouseAdapter opener =
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            bench.dock().open(ComparisonPage.KEY);
          }
        };
    for (JLabel label :
        List.of(
            readings.verdict,
            readings.largest,
            readings.nativeTime,
            readings.javaTime,
            readings.renderer,
            readings.reason)) {
      label.addMouseListener(opener);
      row.add(label, "w pref!");
    }
    row.setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
    readings.verdict.putClientProperty(FlatClientProperties.STYLE_CLASS, null);
    readings.renderer.setHorizontalAlignment(SwingConstants.TRAILING);
    readings.reason.setVisible(false);
    bench.status().addReading(row);
    live.addListener(readings::refresh);
  }

  private static JLabel reading(String name, int width) {
    JLabel label = Widgets.quietLabel(name);
    label.setPreferredSize(UIScale.scale(new Dimension(width, 18)));
    return label;
  }

  private void refresh() {
    Verdict state = Verdict.of(live);
    state.show(verdict);
    verdict.setToolTipText(
        Widgets.tooltip(
            live.failure().orElse(state.explanation()), Findings.reduction(live).orElse("")));
    List.of(largest, nativeTime, javaTime, renderer)
        .forEach(label -> label.setVisible(live.failure().isEmpty()));
    reason.setVisible(live.failure().isPresent());
    reason.setText(live.failure().orElse(""));
    reason.setToolTipText(verdict.getToolTipText());
    Optional<Outcome> total =
        live.report().map(Report::total).filter(outcome -> outcome.vertices() > 0);
    show(largest, total.map(outcome -> Numerals.error(outcome.errors(Quantity.POSITION).max())));
    show(nativeTime, total.map(outcome -> Numerals.millis(outcome.nativeNanos())));
    show(javaTime, total.map(outcome -> Numerals.millis(outcome.javaNanos())));
    live.report()
        .map(Report::driver)
        .ifPresent(
            info -> {
              renderer.setText(shortName(info.renderer()));
              renderer.setToolTipText(
                  Widgets.tooltip(
                      info.renderer(),
                      info.vendor(),
                      Text.of("lab.status.version", info.version(), info.capture())));
            });
  }

  private void show(JLabel label, Optional<String> figure) {
    label.setText(figure.map(text -> Text.of(label.getName(), text)).orElse(""));
    label.setToolTipText(
        figure.isEmpty() ? null : Widgets.tooltip(Text.of(label.getName() + ".tip")));
    label.setEnabled(!live.isLagging());
  }

  /** Without the maker, the bus and the details in brackets. */
  static String shortName(String renderer) {
    String name =
        renderer
            .replaceAll("\\((R|TM)\\)", "")
            .replaceFirst(" ?[(/].*| OpenGL Engine", "")
            .replaceFirst("^(Mesa )?(DRI )?(NVIDIA GeForce|NVIDIA|AMD Radeon|AMD|Intel)? *", "");
    return name.isBlank() ? renderer : name;
  }
}
