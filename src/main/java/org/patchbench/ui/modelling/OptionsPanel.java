package org.patchbench.ui.modelling;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Container;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.SwingConstants;
import javax.swing.UIManager;
import javax.swing.text.JTextComponent;
import net.miginfocom.swing.MigLayout;
import org.patchbench.ui.kit.Form;
import org.patchbench.ui.kit.Icons;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.window.Tabs;

/** The card that floats over the view during a preview: title, options, a message, two buttons. */
@SuppressWarnings("serial")
final class OptionsPanel extends JPanel {
  private static final int WIDTH_UNITS = 276;
  private static final int ARC = 10;

  private final JTextArea message = new JTextArea();
  private final JButton applyButton;
  private final List<JTextComponent> fields;

  OptionsPanel(String key, Form form, Runnable apply, Runnable cancel) {
    super(
        new MigLayout(
            "insets 9 12 10 12, wrap, hidemode 3, gapy 7", "[" + WIDTH_UNITS + "!, fill]"));
    setName("modelling.panel");
    setOpaque(false);
    getAccessibleContext().setAccessibleName(title(key));
    setFocusCycleRoot(true);

    JLabel title = new JLabel(title(key), Icons.find(key).orElseThrow(), SwingConstants.LEADING);
    title.putClientProperty(FlatClientProperties.STYLE_CLASS, "section");
    add(title);
    form.refresh();
    if (form.getComponentCount() > 0) {
      add(Tabs.scrolling(form), "hmin 30");
    }
    message.setName("modelling.message");
    message.setEditable(false);
    message.setFocusable(false);
    message.setLineWrap(true);
    message.setWrapStyleWord(true);
    message.setOpaque(false);
    message.setVisible(false);
    message.setSize(UIScale.scale(WIDTH_UNITS), 1);
    message.putClientProperty(FlatClientProperties.STYLE_CLASS, "note");
    add(message, "hmin pref");
    add(button("modelling.cancel", cancel), "split 2, sgx button");
    applyButton = button("modelling.apply", apply);
    applyButton.putClientProperty(
        FlatClientProperties.STYLE,
        "background: $Component.accentColor; focusedBackground: $Component.accentColor; foreground: #fff");
    add(applyButton, "sgx button");

    fields = textsIn(form).toList();
    bindKeys(apply, cancel);
  }

  /** The command's label without the dots that promise this panel. */
  static String title(String key) {
    return Text.of(key).replace("…", "");
  }

  /** Shows an operation's figures, or why it cannot apply. */
  void say(String text, boolean refused) {
    message.setText(
        refused && !text.isEmpty()
            ? Character.toUpperCase(text.charAt(0)) + text.substring(1)
            : text);
    message.setVisible(!text.isEmpty());
    message.putClientProperty(
        FlatClientProperties.STYLE,
        refused ? "[dark]foreground: #f2a65a; [light]foreground: #b3480b" : null);
    applyButton.setEnabled(!refused);
    revalidate();
  }

  /** Lets the user type at once. Tells whether there is anything to type into. */
  boolean focusFirstField() {
    return !fields.isEmpty() && fields.get(0).requestFocusInWindow();
  }

  private void bindKeys(Runnable apply, Runnable cancel) {
    registerKeyboardAction(
        event -> apply.run(), KeyStroke.getKeyStroke("ENTER"), WHEN_IN_FOCUSED_WINDOW);
    registerKeyboardAction(
        event -> cancel.run(), KeyStroke.getKeyStroke("ESCAPE"), WHEN_IN_FOCUSED_WINDOW);
    // Text fields would keep both keys for themselves.
    KeyAdapter keys =
        new KeyAdapter() {
          @Override
          public void keyPressed(KeyEvent event) {
            boolean newLine = event.getSource() instanceof JTextArea && event.getModifiersEx() == 0;
            if (event.getKeyCode() == KeyEvent.VK_ESCAPE) {
              event.consume();
              cancel.run();
            } else if (event.getKeyCode() == KeyEvent.VK_ENTER && !newLine) {
              event.consume();
              apply.run();
            }
          }
        };
    fields.forEach(field -> field.addKeyListener(keys));
  }

  private static Stream<JTextComponent> textsIn(Component component) {
    return component instanceof JTextComponent text
        ? Stream.of(text)
        : component instanceof Container parent
            ? Stream.of(parent.getComponents()).flatMap(OptionsPanel::textsIn)
            : Stream.empty();
  }

  private static JButton button(String key, Runnable action) {
    JButton button = new JButton(Text.of(key));
    button.setName(key);
    button.setToolTipText(Text.of(key + ".tip"));
    button.setRequestFocusEnabled(false);
    button.addActionListener(event -> action.run());
    button.registerKeyboardAction(
        event -> action.run(), KeyStroke.getKeyStroke("ENTER"), WHEN_FOCUSED);
    return button;
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics.create();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setColor(getBackground());
    g.fillRoundRect(0, 0, getWidth() - 1, getHeight() - 1, ARC, ARC);
    g.setColor(UIManager.getColor("Component.borderColor"));
    g.drawRoundRect(0, 0, getWidth() - 1, getHeight() - 1, ARC, ARC);
    g.dispose();
  }
}
