package org.patchbench.ui.files;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Dialog;
import java.awt.Dimension;
import java.awt.Window;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.WindowConstants;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;
import org.patchbench.ui.kit.Text;

/** The questions and notices about files. Whatever they quote stays plain text. */
final class Messages {
  /** Also the answer of a dialog that was closed. */
  static final String CANCEL = "files.answer.cancel";

  private static final int WIDTH = 420;
  private static final int MAX_HEIGHT = 220;

  private Messages() {}

  static void error(@Nullable Component parent, String headline, String detail) {
    ask(parent, JOptionPane.ERROR_MESSAGE, headline, text(detail), "files.answer.ok");
  }

  /** Shows nothing if there are none. */
  static void warnings(Component parent, String headline, List<String> warnings) {
    if (!warnings.isEmpty()) {
      ask(
          parent,
          JOptionPane.WARNING_MESSAGE,
          headline,
          text(String.join("\n\n", warnings)),
          "files.answer.ok");
    }
  }

  static String ask(Component parent, String headline, String detail, String... answers) {
    return ask(parent, JOptionPane.WARNING_MESSAGE, headline, text(detail), answers);
  }

  /** Returns the key of the answer, or CANCEL. Enter gives the first, which must lose no work. */
  static String ask(
      @Nullable Component parent, int type, String headline, JComponent body, String... answers) {
    JLabel title = Text.plain(new JLabel());
    title.setText(headline);
    title.putClientProperty(FlatClientProperties.STYLE_CLASS, "section");
    JPanel content = new JPanel(new MigLayout("insets 0, wrap, gapy 8", "[" + WIDTH + "!, fill]"));
    content.add(title, "wmin 0");
    content.add(body, "wmin 0");
    JOptionPane pane = new JOptionPane(content, type);
    JButton[] buttons = new JButton[answers.length];
    for (int n = 0; n < answers.length; n++) {
      String answer = answers[n];
      buttons[n] = button(answer, () -> pane.setValue(answer));
    }
    pane.setOptions(buttons);
    pane.setInitialValue(buttons[0]);
    JDialog dialog = pane.createDialog(parent, Text.of("files.application"));
    dialog.getAccessibleContext().setAccessibleDescription(headline);
    dialog.setVisible(true);
    dialog.dispose();
    return pane.getValue() instanceof String answer ? answer : CANCEL;
  }

  static JButton button(String key, Runnable action) {
    JButton button = new JButton(Text.of(key));
    button.setName(key);
    Text.find(key + ".mnemonic").ifPresent(letter -> button.setMnemonic(letter.charAt(0)));
    button.addActionListener(event -> action.run());
    return button;
  }

  /** Text that wraps, can be copied, and scrolls if there is much of it. */
  static JComponent text(String detail) {
    JTextArea area = new JTextArea(detail);
    area.setName("files.message");
    area.getAccessibleContext().setAccessibleName(Text.of("files.message"));
    area.setEditable(false);
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    area.setBorder(null);
    area.setCaretColor(area.getBackground());
    area.setSize(UIScale.scale(WIDTH), Short.MAX_VALUE);
    JScrollPane scroll = new JScrollPane(area);
    scroll.setBorder(null);
    scroll.setPreferredSize(
        new Dimension(
            area.getWidth(), Math.min(area.getPreferredSize().height, UIScale.scale(MAX_HEIGHT))));
    return scroll;
  }

  static void onEscape(JDialog dialog, Runnable action) {
    dialog
        .getRootPane()
        .registerKeyboardAction(
            event -> action.run(),
            KeyStroke.getKeyStroke("ESCAPE"),
            JComponent.WHEN_IN_FOCUSED_WINDOW);
    dialog.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
    dialog.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            action.run();
          }
        });
  }

  /** Whether the user is in the middle of answering something. */
  static boolean isAsking() {
    return Stream.of(Window.getWindows())
        .anyMatch(
            window -> window instanceof Dialog dialog && dialog.isModal() && dialog.isShowing());
  }
}
