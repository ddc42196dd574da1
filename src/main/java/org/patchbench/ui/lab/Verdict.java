package org.patchbench.ui.lab;

import javax.swing.JLabel;
import org.patchbench.compare.Outcome;
import org.patchbench.compare.Report;
import org.patchbench.ui.kit.Icons;
import org.patchbench.ui.kit.Text;

/** The state of the live comparison in a word and a mark. */
enum Verdict {
  AGREE,
  DIFFER,
  /** All that was compared agrees, but some shapes could not be. */
  PARTIAL,
  EMPTY,
  BEHIND,
  UNAVAILABLE;

  static Verdict of(LiveComparison live) {
    if (live.failure().isPresent()) {
      return UNAVAILABLE;
    }
    return live.report().filter(report -> !live.isLagging()).map(Verdict::of).orElse(BEHIND);
  }

  static Verdict of(Report report) {
    Outcome total = report.total();
    if (total.agree()) {
      return AGREE;
    }
    if (total.errors().values().stream().anyMatch(errors -> errors.exceeding() > 0)) {
      return DIFFER;
    }
    return report.shapes().isEmpty() ? EMPTY : PARTIAL;
  }

  String word() {
    return Text.of(key());
  }

  String explanation() {
    return Text.of(key() + ".tip");
  }

  /** Puts the word and the mark on a label. */
  void show(JLabel label) {
    if (!word().equals(label.getText())) {
      label.setText(word());
      label.setIcon(Icons.find(key()).orElseThrow());
    }
  }

  private String key() {
    return Text.key("lab.verdict", this);
  }
}
