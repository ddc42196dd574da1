package org.patchbench.ui.kit;

import java.math.BigDecimal;
import java.util.function.DoubleConsumer;
import javax.swing.KeyStroke;
import org.patchbench.edit.EditException;

/** A field for one number, in the user's notation. The up and down keys step it. */
@SuppressWarnings("serial")
public final class NumberField extends EntryField {
  private double value = Double.NaN;

  public NumberField(double step, DoubleConsumer commit) {
    super(text -> commit.accept(parse(text)));
    setColumns(4);
    registerKeyboardAction(event -> step(step), KeyStroke.getKeyStroke("UP"), WHEN_FOCUSED);
    registerKeyboardAction(event -> step(-step), KeyStroke.getKeyStroke("DOWN"), WHEN_FOCUSED);
  }

  /** The number in a text, or an EditException that says it holds none. */
  public static double parse(String text) {
    return Text.parseNumber(text)
        .orElseThrow(() -> new EditException(Text.of("window.notANumber", text)));
  }

  /** NaN shows an empty field, for a selection whose values differ. */
  public void display(double number) {
    value = number;
    display(Double.isNaN(number) ? "" : Text.number(number));
  }

  private void step(double by) {
    if (commitTyped() && !Double.isNaN(value)) {
      enter(BigDecimal.valueOf(value).add(BigDecimal.valueOf(by)).toString());
    }
  }
}
