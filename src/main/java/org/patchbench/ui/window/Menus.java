package org.patchbench.ui.window;

import java.awt.Component;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.SwingUtilities;
import javax.swing.event.MenuEvent;
import javax.swing.event.MenuListener;
import org.patchbench.ui.kit.Command;
import org.patchbench.ui.kit.Icons;
import org.patchbench.ui.kit.Text;

/** Collects what features put into menus. A menu shows its groups by rank, with lines between. */
public final class Menus {
  private final Map<Menu, SortedMap<Integer, List<Supplier<JMenuItem>>>> groups =
      new EnumMap<>(Menu.class);

  Menus() {}

  public void add(Menu menu, int rank, Command... commands) {
    add(menu, rank, List.of(commands));
  }

  public void add(Menu menu, int rank, List<Command> commands) {
    commands.forEach(command -> group(menu, rank).add(command::menuItem));
  }

  public void addSubmenu(Menu menu, int rank, String key, List<Command> commands) {
    addSubmenu(
        menu, rank, key, submenu -> commands.forEach(command -> submenu.add(command.menuItem())));
  }

  /** A submenu that is filled afresh each time its parent opens. */
  public void addSubmenu(Menu menu, int rank, String key, Consumer<JMenu> fill) {
    group(menu, rank)
        .add(
            () -> {
              JMenu submenu = new JMenu(Text.of(key));
              submenu.setName(key);
              Icons.find(key).ifPresent(submenu::setIcon);
              fill.accept(submenu);
              submenu.setEnabled(submenu.getItemCount() > 0);
              return submenu;
            });
  }

  private List<Supplier<JMenuItem>> group(Menu menu, int rank) {
    return groups
        .computeIfAbsent(menu, key -> new TreeMap<>())
        .computeIfAbsent(rank, key -> new ArrayList<>());
  }

  /** Menus are filled when they open, which keeps the start quick. */
  JMenuBar bar() {
    JMenuBar bar = new JMenuBar();
    for (Menu menu : EnumSet.range(Menu.FILE, Menu.HELP)) {
      String key = Text.key("window.menu", menu);
      JMenu title = new JMenu(Text.of(key));
      title.setName(key);
      title.setMnemonic(Text.of(key + ".mnemonic").charAt(0));
      title.addMenuListener(
          new MenuListener() {
            @Override
            public void menuSelected(MenuEvent event) {
              fill(title.getPopupMenu(), menu);
            }

            @Override
            public void menuDeselected(MenuEvent event) {}

            @Override
            public void menuCanceled(MenuEvent event) {}
          });
      bar.add(title);
    }
    return bar;
  }

  /** The commands for the selection, wherever that is right-clicked. */
  public JPopupMenu contextMenu() {
    return new JPopupMenu() {
      @Override
      public void show(Component invoker, int x, int y) {
        fill(this, Menu.CONTEXT);
        SwingUtilities.updateComponentTreeUI(this);
        super.show(invoker, x, y);
      }
    };
  }

  private void fill(JPopupMenu popup, Menu menu) {
    popup.removeAll();
    for (List<Supplier<JMenuItem>> group : groups.getOrDefault(menu, new TreeMap<>()).values()) {
      if (popup.getComponentCount() > 0) {
        popup.addSeparator();
      }
      group.forEach(item -> popup.add(item.get()));
    }
  }
}
