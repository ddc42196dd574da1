package org.patchbench.ui.maps;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Insets;
import java.util.List;
import java.util.Optional;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JToggleButton;
import javax.swing.SwingConstants;
import net.miginfocom.swing.MigLayout;
import org.patchbench.edit.MapEdits;
import org.patchbench.geometry.Net;
import org.patchbench.model.Appearance;
import org.patchbench.model.Attribute;
import org.patchbench.ui.kit.Command;
import org.patchbench.ui.kit.Form;
import org.patchbench.ui.kit.Icons;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.window.Tabs;
import org.patchbench.ui.window.Workbench;

/** The inspector's page that lists the attribute maps and edits one of them. */
final class MapsPage {
  private final Workbench bench;
  private final MapCursor cursor;
  private final Subjects subjects;

  private MapsPage(Workbench bench, MapCursor cursor) {
    this.bench = bench;
    this.cursor = cursor;
    subjects = cursor.subjects();
  }

  static Tabs.Page of(Workbench bench, MapCursor cursor, List<Command> adders) {
    MapsPage page = new MapsPage(bench, cursor);
    Form form = new Form();
    form.note(page.subjects::summary);
    Form body = form.when(() -> !page.subjects.isEmpty());
    page.addList(body, adders);
    body.when(() -> cursor.shape().isEmpty()).note(() -> Text.of("maps.none"));
    Form editor = body.when(() -> cursor.shape().isPresent());
    page.addObstacle(editor);
    page.addOrders(editor);
    new ValueEditors(bench, cursor).addTo(editor);
    MapMarks marks = new MapMarks(cursor);
    bench
        .viewport()
        .addMarks(() -> bench.inspector().isOpen(MapsFeature.PAGE) ? marks.now() : List.of());
    form.addHierarchyListener(event -> bench.viewport().repaint());
    return Tabs.Page.of(form);
  }

  private void addList(Form form, List<Command> adders) {
    JPanel list = form.wide(new JPanel(new MigLayout("insets 0, gap 0 0, hidemode 3, fillx")));
    for (Attribute attribute : Attribute.values()) {
      addRow(form, list, attribute);
    }
    JButton add = new JButton(Text.of("maps.add"), Icons.find("maps.add").orElseThrow());
    add.setName("maps.addButton");
    add.addActionListener(
        event -> {
          JPopupMenu menu = new JPopupMenu();
          adders.forEach(command -> menu.add(command.menuItem()));
          menu.show(add, 0, add.getHeight());
        });
    list.add(add, "span, growx, gaptop 4");
  }

  private void addRow(Form form, JPanel list, Attribute attribute) {
    JToggleButton choose =
        new JToggleButton(
            attribute.name(), Icons.find(Text.key("maps.add", attribute)).orElseThrow());
    choose.setName(Text.key("maps.map", attribute));
    choose.setHorizontalAlignment(SwingConstants.LEADING);
    choose.addActionListener(event -> cursor.choose(attribute));
    JLabel state = new JLabel();
    state.setName(Text.key("maps.state", attribute));
    state.putClientProperty(FlatClientProperties.STYLE_CLASS, "quiet");
    JButton remove = new JButton(Icons.find("maps.remove").orElseThrow());
    remove.setName(Text.key("maps.remove", attribute));
    remove.setToolTipText(Text.of("maps.remove.tip", attribute));
    remove.getAccessibleContext().setAccessibleName(remove.getToolTipText());
    remove.addActionListener(
        event ->
            cursor.attempt(
                () -> subjects.change("maps.remove", shape -> shape.withMap(attribute, null))));
    for (AbstractButton button : List.of(choose, remove)) {
      button.putClientProperty(
          FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
      button.setMargin(new Insets(3, 4, 3, 4));
    }
    list.add(choose, "pushx, growx, wmin 40");
    list.add(state, "gapx 6 2, alignx right");
    list.add(remove, "wrap");
    form.onRefresh(
        () -> {
          long holders = cursor.holders(attribute).count();
          List.of(choose, state, remove).forEach(part -> part.setVisible(holders > 0));
          choose.setSelected(attribute == cursor.attribute());
          int all = subjects.indices().size();
          state.setText(
              obstacle(attribute).isPresent()
                  ? Text.of("maps.state.idle")
                  : holders < all
                      ? Text.of("maps.state.some", holders, all)
                      : Text.of("maps.state.shown"));
        });
  }

  private Optional<Obstacle> obstacle(Attribute attribute) {
    Appearance look = bench.workspace().document().appearance();
    return cursor
        .holders(attribute)
        .flatMap(shape -> Obstacle.of(attribute, shape, look).stream())
        .findFirst();
  }

  private void addObstacle(Form form) {
    for (Obstacle obstacle : Obstacle.values()) {
      Form part = form.when(() -> obstacle(cursor.attribute()).equals(Optional.of(obstacle)));
      part.note(() -> Text.of(obstacle.key()));
      if (obstacle.hasWayOut()) {
        String key = obstacle.key() + ".fix";
        part.button(
                key,
                () ->
                    bench
                        .workspace()
                        .apply(Text.of(key), obstacle.removed(cursor.attribute(), subjects)))
            .setIcon(Icons.find("window.warning").orElseThrow());
      }
    }
  }

  private void addOrders(Form form) {
    Form.Cell u = order("maps.mapOrders.u", true);
    form.when(subjects::hasPatch).numbers("maps.mapOrders", 1, u, order("maps.mapOrders.v", false));
    form.when(() -> !subjects.hasPatch()).numbers("maps.order", 1, u);
    form.when(() -> cursor.holders(cursor.attribute()).count() > 1)
        .note(() -> Text.of("maps.reach", reached()));
  }

  private long reached() {
    Attribute attribute = cursor.attribute();
    Net shown = cursor.net();
    return subjects
        .shapes()
        .map(shape -> shape.maps().get(attribute))
        .filter(net -> net != null && MapCursor.sameOrders(net, shown))
        .count();
  }

  private Form.Cell order(String key, boolean inU) {
    return new Form.Cell(
        key,
        () -> inU ? cursor.net().uOrder() : cursor.net().vOrder(),
        typed -> {
          Attribute attribute = cursor.attribute();
          int uOrder = inU ? Subjects.order(typed) : cursor.net().uOrder();
          int vOrder = inU ? cursor.net().vOrder() : Subjects.order(typed);
          subjects.change(
              "maps.reorder",
              shape ->
                  Subjects.alone(
                      shape, state -> MapEdits.withOrders(state, attribute, uOrder, vOrder)));
        });
  }
}
