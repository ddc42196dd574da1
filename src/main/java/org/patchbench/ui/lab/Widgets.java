package org.patchbench.ui.lab;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Insets;
import java.util.Arrays;
import java.util.stream.Collectors;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import net.miginfocom.swing.MigLayout;
import org.patchbench.ui.kit.Command;
import org.patchbench.ui.kit.Commands;
import org.patchbench.ui.kit.Icons;
import org.patchbench.ui.kit.Text;

/** The small components that the lab's pages share. */
final class Widgets {
  /** One line of controls, and under it a row that takes the rest. */
  private static final String PAGE_ROWS = "[28!]0[grow, fill]";

  private Widgets() {}

  /** A page whose first component is its heading. */
  static JPanel page(String columns, JComponent heading) {
    JPanel page =
        new JPanel(new MigLayout("insets 2 0 0 0, fill, gapx 6, hidemode 3", columns, PAGE_ROWS));
    page.add(heading, "span, growx, wmin 0, wrap");
    return page;
  }

  static JPanel heading() {
    return new JPanel(new MigLayout("insets 0 8 0 6, gapx 4, aligny center, hidemode 3"));
  }

  static JLabel quietLabel(String name) {
    JLabel label = Text.plain(new JLabel());
    label.setName(name);
    label.putClientProperty(FlatClientProperties.STYLE_CLASS, "quiet");
    return label;
  }

  static <T extends JComponent> T named(String key, T component) {
    component.setName(key);
    component.getAccessibleContext().setAccessibleName(Text.of(key));
    return component;
  }

  /** A low button without a border, labelled and explained by the key. */
  static <T extends AbstractButton> T flat(String key, T button) {
    button.setHideActionText(false);
    button.setText(Text.of(key));
    button.setToolTipText(Text.of(key + ".tip"));
    button.setMargin(new Insets(2, 7, 2, 7));
    button.setRequestFocusEnabled(false);
    button.putClientProperty(
        FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
    return named(key, button);
  }

  static AbstractButton labelled(Command command) {
    return flat(command.key(), command.button());
  }

  /** A button that drops the commands {@code KEY.constant} down. */
  static JButton menuButton(String key, Commands commands, Enum<?>[] constants) {
    JButton button = flat(key, new JButton(Icons.find(key).orElseThrow()));
    button.addActionListener(
        event -> {
          JPopupMenu menu = new JPopupMenu();
          for (Enum<?> constant : constants) {
            menu.add(commands.get(Text.key(key, constant)).menuItem());
          }
          menu.show(button, button.getWidth() - menu.getPreferredSize().width, button.getHeight());
        });
    return button;
  }

  /** A tooltip that wraps, of paragraphs that may hold the user's text. */
  static String tooltip(String... paragraphs) {
    return Arrays.stream(paragraphs)
        .filter(text -> !text.isEmpty())
        .map(Text::escapeHtml)
        .collect(Collectors.joining("<br>", "<html><p width=360>", ""));
  }
}
