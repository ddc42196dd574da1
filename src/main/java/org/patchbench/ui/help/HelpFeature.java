package org.patchbench.ui.help;

import java.awt.Rectangle;
import java.awt.Window;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.KeyStroke;
import javax.swing.WindowConstants;
import net.miginfocom.swing.MigLayout;
import org.patchbench.ui.kit.Command;
import org.patchbench.ui.kit.Commands;
import org.patchbench.ui.kit.Icons;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.window.Menu;
import org.patchbench.ui.window.Tabs;
import org.patchbench.ui.window.ToolStrip;
import org.patchbench.ui.window.Workbench;

/** The Help menu. */
public final class HelpFeature {
  private HelpFeature() {}

  public static void install(Workbench bench) {
    Commands commands = bench.commands();
    Command search = commands.add("help.search", () -> CommandSearch.open(bench));
    Command shortcuts =
        commands.add(
            "help.shortcuts",
            () -> show(bench, "help.shortcuts", ShortcutSheet.of(commands.all())));
    bench.menus().add(Menu.HELP, 10, search, shortcuts);
    bench
        .menus()
        .add(Menu.HELP, 20, commands.add("help.about", () -> show(bench, "help.about", about())));
    bench.toolStrip().add(ToolStrip.RIGHT, search, shortcuts);
  }

  private static JComponent about() {
    JPanel panel = new JPanel(new MigLayout("insets 24, gapx 20", "", "[top]"));
    String version =
        Objects.requireNonNullElse(HelpFeature.class.getPackage().getImplementationVersion(), "");
    panel.add(new JLabel(Icons.logo(72)));
    panel.add(new JLabel(Text.of("help.about.text", version, Runtime.version())));
    return panel;
  }

  /** Not modal, so that the sheet can stay open while its keys are tried. */
  private static void show(Workbench bench, String key, JComponent content) {
    Stream.of(bench.frame().getOwnedWindows())
        .filter(window -> key.equals(window.getName()))
        .forEach(Window::dispose);
    JDialog dialog = new JDialog(bench.frame(), Text.of(key));
    dialog.setName(key);
    dialog.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    dialog.add(Tabs.scrolling(content));
    for (String stroke : List.of("ESCAPE", "F1")) {
      dialog
          .getRootPane()
          .registerKeyboardAction(
              event -> dialog.dispose(),
              KeyStroke.getKeyStroke(stroke),
              JComponent.WHEN_IN_FOCUSED_WINDOW);
    }
    dialog.pack();
    Rectangle screen = dialog.getGraphicsConfiguration().getBounds();
    dialog.setSize(
        Math.min(dialog.getWidth(), screen.width),
        Math.min(dialog.getHeight(), screen.height - 60));
    dialog.setLocationRelativeTo(bench.frame());
    dialog.setVisible(true);
  }
}
