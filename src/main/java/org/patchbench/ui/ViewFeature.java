package org.patchbench.ui;

import java.util.Arrays;
import java.util.List;
import org.patchbench.edit.Workspace;
import org.patchbench.geometry.Vec3;
import org.patchbench.gl.Camera;
import org.patchbench.gl.ViewMode;
import org.patchbench.model.internal.Framing;
import org.patchbench.ui.kit.Command;
import org.patchbench.ui.kit.Commands;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.kit.Theme;
import org.patchbench.ui.viewport.ViewState;
import org.patchbench.ui.window.Menu;
import org.patchbench.ui.window.Settings;
import org.patchbench.ui.window.Workbench;

/** The commands that change how the document is looked at, and the memory of them. */
final class ViewFeature {
  private final Workbench bench;
  private final Commands commands;
  private final ViewState view;

  private ViewFeature(Workbench bench) {
    this.bench = bench;
    this.commands = bench.commands();
    this.view = bench.viewport().view();
  }

  static void install(Workbench bench) {
    ViewFeature feature = new ViewFeature(bench);
    feature.installDisplay();
    feature.installCamera();
    feature.installPreferences();
  }

  static Theme savedTheme(Settings settings) {
    return settings.getBoolean("theme.dark", true) ? Theme.DARK : Theme.LIGHT;
  }

  private void installDisplay() {
    List<Command> modes =
        commands.addChoices("view.mode", List.of(ViewMode.values()), view::mode, view::setMode);
    bench.menus().add(Menu.VIEW, 10, modes);
    bench.toolStrip().add(70, modes);
    List<Command> guides =
        List.of(
            commands.addSwitch("view.net", view::showsNet, view::setNet),
            commands.addSwitch("view.ground", view::showsGround, view::setGround));
    bench.menus().add(Menu.VIEW, 30, guides);
    bench.toolStrip().add(60, guides);
  }

  private void installCamera() {
    Workspace workspace = bench.workspace();
    Command all =
        commands.add(
            "view.frameAll",
            () -> bench.viewport().frame(Framing.visiblePoints(workspace.document())));
    Command selection =
        commands.add(
            "view.frameSelection",
            () -> {
              List<Vec3> points =
                  workspace.selection().points().stream()
                      .map(point -> workspace.document().point(point).position())
                      .toList();
              bench
                  .viewport()
                  .frame(points.isEmpty() ? Framing.visiblePoints(workspace.document()) : points);
            });
    bench.menus().add(Menu.VIEW, 40, selection, all);
    bench.menus().add(Menu.CONTEXT, 90, selection);
    bench
        .menus()
        .addSubmenu(
            Menu.VIEW,
            40,
            "view.from",
            Arrays.stream(Camera.Direction.values())
                .map(
                    direction ->
                        commands.add(
                            Text.key("view.from", direction),
                            () -> view.flyTo(view.destination().from(direction))))
                .toList());
    bench
        .menus()
        .add(
            Menu.VIEW,
            40,
            commands.addSwitch(
                "view.perspective",
                () -> view.destination().perspective(),
                on -> view.setCamera(view.destination().withPerspective(on))));
  }

  private void installPreferences() {
    Settings settings = bench.settings();
    view.setTrackpad(settings.getBoolean("view.trackpad", false));
    Command trackpad =
        commands.addSwitch(
            "view.trackpad",
            view::isTrackpad,
            on -> {
              view.setTrackpad(on);
              settings.put("view.trackpad", on);
            });
    Command dark =
        commands.addSwitch(
            "view.dark",
            () -> Theme.current() == Theme.DARK,
            on -> {
              (on ? Theme.DARK : Theme.LIGHT).apply();
              settings.put("theme.dark", on);
              bench.refresh();
            });
    bench.menus().add(Menu.VIEW, 80, trackpad, dark);
  }
}
