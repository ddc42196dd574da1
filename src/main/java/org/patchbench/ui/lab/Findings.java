package org.patchbench.ui.lab;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.JTextPane;
import javax.swing.text.BadLocationException;
import javax.swing.text.DefaultCaret;
import javax.swing.text.DefaultStyledDocument;
import javax.swing.text.SimpleAttributeSet;
import javax.swing.text.StyleConstants;
import javax.swing.text.StyledDocument;
import org.patchbench.compare.Outcome;
import org.patchbench.compare.Report;
import org.patchbench.ui.kit.Text;

/**
 * In words: what could not be compared, the quirks that this document shows, and the driver's
 * others.
 */
@SuppressWarnings("serial")
final class Findings extends JTextPane {
  /** A model may have thousands of shapes with one problem; the exported report has them all. */
  private static final int MAX_PROBLEMS = 12;

  private record Finding(String name, String text, Color color) {}

  private List<Finding> shown = List.of();

  Findings() {
    Widgets.named("lab.findings", this);
    setEditable(false);
    putClientProperty(
        FlatClientProperties.STYLE, "margin: 3,8,6,8; inactiveBackground: $Panel.background");
    ((DefaultCaret) getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
  }

  /** Says so where the figures are for less than the whole document. */
  static Optional<String> reduction(LiveComparison live) {
    return live.report()
        .filter(report -> live.isReduced())
        .map(report -> report.document().meshing())
        .map(grid -> Text.of("lab.reduced", grid.uSegments(), grid.vSegments()));
  }

  void show(LiveComparison live) {
    List<Finding> findings = new ArrayList<>();
    live.failure().ifPresent(reason -> findings.add(new Finding("", reason, LabInk.text())));
    reduction(live).ifPresent(note -> findings.add(new Finding("", note, LabInk.text())));
    live.report().ifPresent(report -> list(report, findings));
    if (!findings.equals(shown)) {
      shown = findings;
      setDocument(typeset(findings));
    }
  }

  private static void list(Report report, List<Finding> findings) {
    Outcome total = report.total();
    total.problems().stream()
        .limit(MAX_PROBLEMS)
        .forEach(
            problem ->
                findings.add(
                    new Finding(
                        "", problem, report.shapes().isEmpty() ? LabInk.text() : LabInk.alarm())));
    if (total.problems().size() > MAX_PROBLEMS) {
      findings.add(
          new Finding(
              "",
              Text.of("lab.findings.more", total.problems().size() - MAX_PROBLEMS),
              LabInk.alarm()));
    }
    total
        .quirks()
        .forEach(
            (quirk, vertices) ->
                findings.add(
                    new Finding(
                        Text.of("lab.findings.quirk", quirk.id(), vertices),
                        quirk.explanation(),
                        LabInk.text())));
    findings.add(
        new Finding(
            "",
            Text.of(total.quirks().isEmpty() ? "lab.findings.none" : "lab.findings.others"),
            LabInk.quiet()));
    report.driverQuirks().stream()
        .filter(quirk -> !total.quirks().containsKey(quirk))
        .sorted()
        .forEach(
            quirk -> findings.add(new Finding(quirk.id(), quirk.explanation(), LabInk.quiet())));
  }

  private StyledDocument typeset(List<Finding> findings) {
    StyledDocument text = new DefaultStyledDocument();
    SimpleAttributeSet style = new SimpleAttributeSet();
    StyleConstants.setSpaceBelow(style, 5);
    text.setParagraphAttributes(0, 1, style, false);
    StyleConstants.setFontFamily(style, getFont().getFamily());
    StyleConstants.setFontSize(style, getFont().getSize() - 1);
    try {
      for (Finding finding : findings) {
        StyleConstants.setForeground(style, finding.color());
        StyleConstants.setBold(style, true);
        text.insertString(
            text.getLength(),
            (text.getLength() == 0 ? "" : "\n")
                + (finding.name().isEmpty() ? "" : finding.name() + ":  "),
            style);
        StyleConstants.setBold(style, false);
        text.insertString(text.getLength(), finding.text(), style);
      }
    } catch (BadLocationException e) {
      throw new IllegalStateException(e);
    }
    return text;
  }
}
