package org.patchbench.ui.panels;

import java.awt.GridLayout;
import java.util.List;
import java.util.SortedSet;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import org.patchbench.edit.MoveOptions;
import org.patchbench.edit.Workspace;
import org.patchbench.model.Document;
import org.patchbench.model.PointRef;
import org.patchbench.ui.kit.Command;
import org.patchbench.ui.kit.Form;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.viewport.Ink;
import org.patchbench.ui.window.Tabs;
import org.patchbench.ui.window.Workbench;

/** The inspector's page for the selected points, and for what else moves when they do. */
final class PointPage {
  private final Workbench bench;
  private final Workspace workspace;

  private PointPage(Workbench bench) {
    this.bench = bench;
    this.workspace = bench.workspace();
  }

  static Tabs.Page of(Workbench bench) {
    return Tabs.Page.of(new PointPage(bench).form());
  }

  private SortedSet<PointRef> points() {
    return workspace.selection().points();
  }

  private Form form() {
    Form form = new Form();
    form.section("panels.point.section");
    form.note(this::summary);
    Form values = form.when(() -> !points().isEmpty());
    for (Coordinate coordinate : Coordinate.values()) {
      values.number(
          coordinate.key(),
          0.1,
          () -> shared(coordinate),
          value -> coordinate.set(bench, points(), value));
    }

    form.section("panels.move");
    form.check(
        "panels.move.coincident",
        () -> options().moveCoincident(),
        on -> bench.setMoveOptions(options().withMoveCoincident(on)));
    form.when(() -> options().moveCoincident())
        .check(
            "panels.move.smooth",
            () -> options().keepSmooth(),
            on -> bench.setMoveOptions(options().withKeepSmooth(on)));
    JPanel mirrors = form.row("panels.move.mirror", new JPanel(new GridLayout(1, 3, 4, 0)));
    for (int axis = 0; axis < 3; axis++) {
      Command mirror = bench.commands().get(PanelsFeature.mirrorKey(axis));
      JToggleButton button = new JToggleButton(mirror);
      button.setText(Ink.axisName(axis));
      button.setIcon(null);
      button.setName(mirror.key());
      mirrors.add(button);
    }
    form.number(
        "panels.move.radius",
        0.25,
        () -> options().softRadius(),
        radius -> bench.setMoveOptions(options().withSoftRadius(radius)));
    form.when(() -> options().softRadius() > 0)
        .choice(
            "panels.move.falloff",
            List.of(MoveOptions.Falloff.values()),
            () -> options().falloff(),
            falloff -> bench.setMoveOptions(options().withFalloff(falloff)));
    return form;
  }

  private MoveOptions options() {
    return bench.moveOptions();
  }

  private String summary() {
    if (points().size() != 1) {
      return points().isEmpty()
          ? Text.of("panels.point.none")
          : Text.of("panels.point.many", points().size());
    }
    PointRef point = points().first();
    return Text.of(
        "panels.point.one", workspace.document().label(point.shape()), point.i(), point.j());
  }

  /** The value that all selected points have, or NaN. */
  private double shared(Coordinate coordinate) {
    Document document = workspace.document();
    double first = coordinate.of(document.point(points().first()));
    return points().stream().allMatch(point -> coordinate.of(document.point(point)) == first)
        ? first
        : Double.NaN;
  }
}
