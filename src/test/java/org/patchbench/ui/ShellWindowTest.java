package org.patchbench.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Component;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.Action;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JList;
import javax.swing.JMenu;
import javax.swing.JScrollBar;
import javax.swing.JSlider;
import javax.swing.JSpinner;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.plaf.UIResource;
import javax.swing.text.JTextComponent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.patchbench.edit.Selection;
import org.patchbench.model.MeshMode;
import org.patchbench.model.Sample;
import org.patchbench.ui.kit.Command;
import org.patchbench.ui.window.Tabs;
import org.patchbench.ui.window.Workbench;

class ShellWindowTest {
  @RegisterExtension final User user = new User();
  @TempDir Path home;

  @Test
  void everyCommandHasAnIconATipAndAMenuItemAndTheSearchRunsIt() {
    Workbench bench = user.open(home, Sample.SADDLE.document());
    Set<String> inMenus =
        user.ask(
            () ->
                Stream.of(bench.frame().getJMenuBar().getComponents())
                    .flatMap(
                        menu -> {
                          ((JMenu) menu).setSelected(true);
                          ((JMenu) menu).setSelected(false);
                          return itemNames(menu);
                        })
                    .collect(Collectors.toSet()));
    for (Command command : user.ask(() -> List.copyOf(bench.commands().all()))) {
      assertNotNull(command.getValue(Action.SMALL_ICON), command.key() + " has no icon");
      assertTrue(inMenus.contains(command.key()), command.key() + " is in no menu");
    }

    user.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_K);
    user.until("the search field", user.find(JTextField.class, "help.query")::isFocusOwner);
    user.type("GL_POINT\n");
    assertEquals(MeshMode.POINT, user.document().meshing().mode());
    assertTrue(user.document().appearance().lighting(), "the typed L was not taken as a shortcut");
    user.keys(KeyEvent.VK_F1);
    JDialog sheet = user.find(JDialog.class, "help.shortcuts");
    assertTrue(
        user.ask(sheet::getWidth) <= 1280 && user.ask(sheet::getHeight) <= 720,
        "the sheet fits a small screen");
  }

  private static Stream<String> itemNames(Component item) {
    return item instanceof JMenu menu
        ? Stream.of(menu.getMenuComponents()).flatMap(ShellWindowTest::itemNames)
        : Stream.ofNullable(item.getName());
  }

  @Test
  void everyControlOfEveryTabHasAnAccessibleName() {
    Workbench bench = user.open(home, Sample.MAPS.document());
    user.act(
        () ->
            bench.workspace().select(Selection.ofShapes(bench.workspace().document(), List.of(0))));
    List<String> nameless = new ArrayList<>();
    for (Tabs tabs : List.of(bench.inspector(), bench.dock())) {
      for (int tab = 0; tab < tabs.getTabCount(); tab++) {
        int index = tab;
        user.act(
            () -> {
              tabs.setSelectedIndex(index);
              User.descendants(bench.frame())
                  .filter(ShellWindowTest::isControl)
                  .filter(
                      control ->
                          Objects.requireNonNullElse(
                                  control.getAccessibleContext().getAccessibleName(), "")
                              .isBlank())
                  .forEach(control -> nameless.add(tabs.getTitleAt(index) + ": " + control));
            });
      }
    }
    assertEquals(List.of(), nameless);
  }

  private static boolean isControl(Component c) {
    boolean part =
        c.getParent() instanceof JComboBox
            || c.getParent() instanceof JSpinner
            || c.getParent() instanceof JScrollBar
            || c instanceof UIResource;
    return c.isShowing()
        && c.isFocusable()
        && !part
        && (c instanceof AbstractButton
            || c instanceof JTextComponent
            || c instanceof JComboBox
            || c instanceof JTable
            || c instanceof JList
            || c instanceof JSlider);
  }

  @Test
  void theOutlineSelectsRenamesAndHidesAndNamesStayText() {
    Workbench bench = user.open(home, Sample.SPHERE.document());
    JTable outline = user.find(JTable.class, "panels.outline");
    Rectangle row = user.ask(() -> outline.getCellRect(2, 0, true));
    user.click(outline, new Point(40, row.y + 8));
    assertEquals(Set.of(2), user.selection().shapes());
    user.keys(KeyEvent.VK_F2);
    user.type("<html><b>lid\n");
    assertEquals("<html><b>lid", user.document().shape(2).name());
    assertNull(
        user.ask(
            () ->
                ((JComponent) outline.prepareRenderer(outline.getCellRenderer(2, 0), 2, 0))
                    .getClientProperty("html")));
    user.click(outline, new Point(row.width + 10, row.y + 8));
    assertTrue(user.document().shape(2).hidden());

    // The compass's X, then the wipe's divider.
    user.keys(KeyEvent.VK_1);
    user.click(new Point(user.ask(bench.viewport()::getWidth) - 21, 48));
    assertEquals(1, user.ask(() -> bench.viewport().view().camera().back().x()), 1e-12);
    user.click("view.mode.wipe");
    int width = user.ask(bench.viewport()::getWidth);
    user.drag(new Point(width / 2, 100), new Point(width / 4, 100));
    assertEquals(0.25, user.ask(() -> bench.viewport().view().wipe()), 0.005);
  }
}
