package org.patchbench.ui.lab;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.RenderingHints;
import java.util.Arrays;
import java.util.stream.Collectors;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.UIManager;
import net.miginfocom.swing.MigLayout;
import org.patchbench.gl.Palette;
import org.patchbench.gl.Pane;
import org.patchbench.ui.kit.Command;
import org.patchbench.ui.kit.Commands;
import org.patchbench.ui.kit.Icons;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.kit.Theme;

/** The colours and small components that the lab's pages share. */
final class Parts {
  /** One line of controls, and under it a row that takes the rest. */
  private static final String PAGE_ROWS = "[28!]0[grow, fill]";

  private Parts() {}

  static Color ink() {
    return UIManager.getColor("Label.foreground");
  }

  static Color quiet() {
    return UIManager.getColor("TableHeader.foreground");
  }

  static Color accent() {
    return UIManager.getColor("Actions.Blue");
  }

  static Color alarm() {
    return new Color(Theme.current() == Theme.DARK ? 0xf47067 : 0xc9302c);
  }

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

  /** Graphics for a component that paints itself, with text as smooth as a label's. */
  static Graphics2D smooth(Graphics graphics, Font font) {
    Graphics2D g = (Graphics2D) graphics.create();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    g.setFont(font);
    return g;
  }

  static Font small() {
    Font font = UIManager.getFont("Label.font");
    return font.deriveFont(font.getSize2D() * 0.8f);
  }

  /** Text on a plate in the viewport, beside a place and inside the pane. */
  static void tag(Graphics2D g, Pane pane, String text, double x, double y) {
    Palette palette = Theme.current().palette();
    FontMetrics metrics = g.getFontMetrics();
    int width = metrics.stringWidth(text) + 12;
    int left =
        (int) Math.max(pane.bounds().x + 2, Math.min(x, pane.bounds().getMaxX() - width - 2));
    g.setColor(Palette.faded(palette.background(), 0.88));
    g.fillRoundRect(left, (int) y, width, metrics.getHeight() + 4, 8, 8);
    g.setColor(palette.ink());
    g.drawString(text, left + 6, (int) y + 2 + metrics.getAscent());
  }
}
