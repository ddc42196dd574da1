package org.patchbench.ui.kit;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Component;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.Timer;
import net.miginfocom.swing.MigLayout;

/** The window's last line: what the mouse would do now, or a passing message, then readings. */
@SuppressWarnings("serial")
public final class StatusBar extends JPanel {
  private static final int MESSAGE_MILLIS = 7000;

  private final JLabel text = Text.plain(new JLabel(" "));
  private final Timer messageTimer = new Timer(MESSAGE_MILLIS, event -> clearMessage());
  private String hint = " ";

  public StatusBar() {
    super(new MigLayout("insets 3 10 4 10, hidemode 3, gapx 16, aligny center"));
    text.setName("status");
    add(text, "pushx, growx, width 80:80:, hmin 18");
    messageTimer.setRepeats(false);
    clearMessage();
  }

  /** The status bar of the window that holds a component, or that owns its dialog. */
  static Optional<StatusBar> of(Component component) {
    for (Component at = component; at != null; at = at.getParent()) {
      if (at instanceof JFrame frame
          && frame.getRootPane().getClientProperty(StatusBar.class) instanceof StatusBar status) {
        return Optional.of(status);
      }
    }
    return Optional.empty();
  }

  @Override
  public void addNotify() {
    super.addNotify();
    getRootPane().putClientProperty(StatusBar.class, this);
  }

  /** Adds a reading at the right end. */
  public void addReading(JComponent reading) {
    add(reading, "wmin 0");
  }

  public void hint(String whatTheMouseWouldDo) {
    hint = whatTheMouseWouldDo;
    if (!messageTimer.isRunning()) {
      text.setText(hint);
    }
  }

  /** Tells of something done. */
  public void inform(String message) {
    show(message, "window.done");
  }

  /** Tells why something was not done. */
  public void warn(String message) {
    show(message, "window.warning");
  }

  private void show(String message, String icon) {
    String line = message.replace('\n', ' ');
    text.setText(line.isEmpty() ? line : Character.toUpperCase(line.charAt(0)) + line.substring(1));
    text.setToolTipText("<html>" + Text.escapeHtml(line));
    text.setIcon(Icons.find(icon).orElseThrow());
    text.putClientProperty(FlatClientProperties.STYLE_CLASS, null);
    messageTimer.restart();
  }

  public void clearMessage() {
    messageTimer.stop();
    text.setText(hint);
    text.setToolTipText(null);
    text.setIcon(null);
    text.putClientProperty(FlatClientProperties.STYLE_CLASS, "quiet");
  }
}
