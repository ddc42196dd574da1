package org.patchbench.ui.files;

import java.awt.Window;
import java.util.Objects;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.model.Document;
import org.patchbench.model.PointRef;
import org.patchbench.model.Sample;
import org.patchbench.ui.User;
import org.patchbench.ui.window.Workbench;

/** A user's dealings with the dialogs about files. */
record Answers(User user) {
  static final PointRef PEAK = new PointRef(0, 2, 2);
  static final Document WAVE = Sample.WAVE.document();

  static Document raised(double height) {
    return WAVE.withPoint(PEAK, ControlPoint.of(0.5, 0.5, height));
  }

  /** Waits for the dialog with that button to have the focus, and returns what it says. */
  String read(String button) {
    Window dialog = dialogOf(button);
    return user.ask(
        () ->
            User.descendants(dialog)
                .map(
                    part ->
                        part instanceof JLabel label
                            ? label.getText()
                            : part instanceof JTextArea area ? area.getText() : null)
                .filter(Objects::nonNull)
                .collect(Collectors.joining("\n")));
  }

  Window dialogOf(String control) {
    Window dialog = SwingUtilities.getWindowAncestor(user.find(JComponent.class, control));
    user.until("the focus on " + control, dialog::isFocused);
    return dialog;
  }

  /** Clicks the button, and returns what its dialog said. */
  String give(String button) {
    String said = read(button);
    Window dialog = dialogOf(button);
    user.click(button);
    user.until("the dialog to close", () -> !dialog.isShowing());
    return said;
  }

  /** A shortcut, once the window has the focus back from any dialog. */
  void shortcut(Workbench bench, int... keys) {
    user.until("the window's focus", bench.frame()::isFocused);
    user.keys(keys);
  }

  void awaitStatus(String part) {
    JLabel status = user.find(JLabel.class, "status");
    user.until("the status " + part, () -> status.getText().contains(part));
  }
}
