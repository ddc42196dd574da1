package org.patchbench.ui.analysis;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Color;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JToggleButton;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;
import org.patchbench.gl.Palette;
import org.patchbench.ui.kit.Form;
import org.patchbench.ui.kit.Icons;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.window.Workbench;

/**
 * The card that floats over the view while an analysis is on, with its options, keys and figures.
 */
final class AnalysisPanel {
  private static final int WIDTH = 236;

  private record Card(JPanel panel, Form form) {}

  private final Workbench bench;
  private @Nullable Card card;

  AnalysisPanel(Workbench bench) {
    this.bench = bench;
  }

  /** Brings the card up to date, which may be to add or to remove it. */
  void show(Analysis analysis) {
    if (card == null && analysis.isOn()) {
      card = build(analysis);
      bench.viewport().addFloating(card.panel());
    } else if (card != null && !analysis.isOn()) {
      JPanel gone = card.panel();
      card = null;
      if (gone.isAncestorOf(bench.frame().getFocusOwner())) {
        bench.viewport().requestFocusInWindow();
      }
      bench.viewport().removeFloating(gone);
    }
    if (card != null) {
      card.form().refresh();
    }
  }

  private Card build(Analysis analysis) {
    Form form = new AnalysisForm(bench, analysis).form();
    JScrollPane body =
        new JScrollPane(form) {
          // The card takes its height from the form, so the form's changes must reach the viewport.
          @Override
          public boolean isValidateRoot() {
            return false;
          }
        };
    body.setBorder(BorderFactory.createEmptyBorder());
    JLabel title = new JLabel(Text.of("analysis.panel"));
    title.putClientProperty(FlatClientProperties.STYLE_CLASS, "section");
    JToggleButton fold = new JToggleButton(Icons.find("analysis.fold").orElseThrow());
    fold.setSelectedIcon(Icons.find("analysis.unfold").orElseThrow());
    fold.setName("analysis.fold");
    fold.setToolTipText(Text.of("analysis.fold"));
    fold.getAccessibleContext().setAccessibleName(Text.of("analysis.fold"));
    fold.putClientProperty(
        FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
    fold.setRequestFocusEnabled(false);
    fold.addActionListener(event -> body.setVisible(!fold.isSelected()));
    JPanel panel =
        new JPanel(new MigLayout("insets 0, gap 0, hidemode 3, fill", "[grow][][]", "[][grow]"));
    panel.setName("analysis.panel");
    panel.setBorder(BorderFactory.createLineBorder(Palette.faded(Color.GRAY, 0.5)));
    panel.add(title, "gapleft 10");
    panel.add(fold);
    panel.add(bench.commands().get("analysis.off").button(), "wrap");
    panel.add(body, "span, grow, hmin 0, w " + WIDTH + "!");
    return new Card(panel, form);
  }
}
