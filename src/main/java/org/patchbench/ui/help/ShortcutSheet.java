package org.patchbench.ui.help;

import com.formdev.flatlaf.FlatClientProperties;
import java.util.Collection;
import java.util.List;
import javax.swing.Action;
import javax.swing.Icon;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import net.miginfocom.swing.MigLayout;
import org.patchbench.ui.kit.Command;
import org.patchbench.ui.kit.Text;

/** The mouse's gestures and every command's keys, on one page. */
final class ShortcutSheet {
  private static final int COLUMNS = 3;
  private static final List<String> GESTURES =
      List.of(
          "select", "add", "box", "drag", "axis", "snap", "cancel", "nudge", "orbit", "pan", "zoom",
          "menu");

  private ShortcutSheet() {}

  static JComponent of(Collection<Command> commands) {
    JPanel mouse = column();
    heading(mouse, "help.mouse");
    GESTURES.forEach(
        name ->
            row(
                mouse,
                new JLabel(Text.of("help.mouse." + name)),
                Text.of("help.mouse." + name + ".how")));

    JPanel sheet = new JPanel(new MigLayout("insets 16 20 16 20, gapx 30", "", "[top]"));
    sheet.add(mouse);
    List<Command> keyed =
        commands.stream().filter(command -> !command.strokes().isEmpty()).toList();
    int perColumn = (keyed.size() + COLUMNS - 1) / COLUMNS;
    for (int first = 0; first < keyed.size(); first += perColumn) {
      JPanel column = column();
      heading(column, first == 0 ? "help.keys" : "help.keys.continued");
      for (Command command : keyed.subList(first, Math.min(keyed.size(), first + perColumn))) {
        row(
            column,
            new JLabel(
                command.label(),
                (Icon) command.getValue(Action.SMALL_ICON),
                SwingConstants.LEADING),
            command.shortcut());
      }
      sheet.add(column);
    }
    return sheet;
  }

  private static JPanel column() {
    return new JPanel(new MigLayout("insets 0, wrap 2, gap 14 5", "[][right]"));
  }

  private static void heading(JPanel column, String key) {
    JLabel heading = new JLabel(Text.of(key));
    heading.putClientProperty(FlatClientProperties.STYLE_CLASS, "section");
    column.add(heading, "span, gapbottom 4");
  }

  private static void row(JPanel column, JLabel what, String how) {
    JLabel keys = new JLabel(how);
    keys.putClientProperty(FlatClientProperties.STYLE_CLASS, "quiet");
    what.setIconTextGap(7);
    column.add(what);
    column.add(keys);
  }
}
