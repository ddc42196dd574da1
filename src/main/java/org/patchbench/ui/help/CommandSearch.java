package org.patchbench.ui.help;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Container;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.Icon;
import javax.swing.JLabel;
import javax.swing.JLayeredPane;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.ListCellRenderer;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import net.miginfocom.swing.MigLayout;
import org.patchbench.ui.kit.Command;
import org.patchbench.ui.kit.Icons;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.window.Tabs;
import org.patchbench.ui.window.Workbench;

/** A field over the window that finds any command by its name or its description, and runs it. */
@SuppressWarnings("serial")
final class CommandSearch extends JPanel {
  private static final int WIDE = 620;
  private static final int TALL = 400;

  private final Workbench bench;
  private final JTextField query = new JTextField();
  private final JList<Command> results = new JList<>();
  private final JLabel footer = new JLabel();

  private CommandSearch(Workbench bench) {
    super(new MigLayout("insets 8, fill, wrap", "", "[][grow][]"));
    this.bench = bench;
    putClientProperty(FlatClientProperties.STYLE, "border: 1,1,1,1,$Component.borderColor,1,12");
    query.setName("help.query");
    query.getAccessibleContext().setAccessibleName(Text.of("help.search"));
    query.putClientProperty(
        FlatClientProperties.PLACEHOLDER_TEXT, Text.of("help.search.placeholder"));
    query.putClientProperty(
        FlatClientProperties.TEXT_FIELD_LEADING_ICON, Icons.find("help.search").orElseThrow());
    query.putClientProperty(FlatClientProperties.STYLE, "margin: 6,8,6,8");
    query.addCaretListener(event -> search());
    results.setFocusable(false);
    results.setCellRenderer(new Row());
    results.setFixedCellWidth(1);
    results.setFixedCellHeight(UIScale.scale(28));
    results.setBackground(getBackground());
    footer.putClientProperty(FlatClientProperties.STYLE_CLASS, "quiet");
    add(query, "growx");
    add(Tabs.scrolling(results), "grow, hmin 0");
    add(footer, "gapleft 6");
    listen();
    search();
  }

  static void open(Workbench bench) {
    JLayeredPane layers = bench.frame().getLayeredPane();
    if (Stream.of(layers.getComponents()).anyMatch(CommandSearch.class::isInstance)) {
      return;
    }
    CommandSearch search = new CommandSearch(bench);
    int width = UIScale.scale(WIDE);
    search.setBounds(
        (layers.getWidth() - width) / 2, UIScale.scale(76), width, UIScale.scale(TALL));
    layers.add(search, JLayeredPane.MODAL_LAYER);
    search.revalidate();
    search.query.requestFocusInWindow();
  }

  private void listen() {
    query.addActionListener(event -> runSelected());
    Map.<String, Runnable>of("ESCAPE", this::close, "UP", () -> step(-1), "DOWN", () -> step(1))
        .forEach(
            (key, action) ->
                query.registerKeyboardAction(
                    event -> action.run(), KeyStroke.getKeyStroke(key), WHEN_FOCUSED));
    query.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            SwingUtilities.invokeLater(() -> remove());
          }
        });
    addMouseListener(new MouseAdapter() {});
    results.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            runSelected();
          }
        });
  }

  private void search() {
    List<Command> found = CommandMatcher.find(bench.commands().all(), query.getText());
    results.setListData(found.toArray(Command[]::new));
    footer.setText(Text.of(found.isEmpty() ? "help.search.nothing" : "help.search.footer"));
    step(0);
  }

  private void step(int by) {
    int index =
        Math.max(0, Math.min(results.getModel().getSize() - 1, results.getSelectedIndex() + by));
    results.setSelectedIndex(index);
    results.ensureIndexIsVisible(index);
  }

  private void runSelected() {
    Command command = results.getSelectedValue();
    if (command != null && command.isEnabled()) {
      close();
      command.run();
    } else if (command != null) {
      footer.setText(Text.of("help.search.disabled", command.label()));
    }
  }

  private void close() {
    bench.viewport().requestFocusInWindow();
    remove();
  }

  private void remove() {
    Container layers = getParent();
    if (layers != null) {
      layers.remove(this);
      layers.repaint();
    }
  }

  private static final class Row extends JPanel implements ListCellRenderer<Command> {
    private final JLabel label = Text.plain(new JLabel());
    private final JLabel tip = Text.plain(new JLabel());
    private final JLabel shortcut = new JLabel();

    Row() {
      super(new MigLayout("insets 0 8 0 8, fill, gapx 10", "[][grow][]"));
      label.setIconTextGap(8);
      tip.putClientProperty(FlatClientProperties.STYLE_CLASS, "quiet");
      add(label);
      add(tip, "wmin 0");
      add(shortcut);
    }

    @Override
    public Component getListCellRendererComponent(
        JList<? extends Command> list,
        Command command,
        int index,
        boolean selected,
        boolean focused) {
      label.setText(command.label());
      label.setIcon((Icon) command.getValue(Action.SMALL_ICON));
      label.setEnabled(command.isEnabled());
      tip.setText(command.tip());
      shortcut.setText(command.shortcut());
      setBackground(
          selected ? UIManager.getColor("Table.selectionBackground") : list.getBackground());
      return this;
    }
  }
}
