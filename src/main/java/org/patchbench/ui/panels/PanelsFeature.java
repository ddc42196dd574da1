package org.patchbench.ui.panels;

import java.util.List;
import java.util.stream.IntStream;
import org.patchbench.model.MeshMode;
import org.patchbench.ui.kit.Command;
import org.patchbench.ui.kit.Commands;
import org.patchbench.ui.window.Menu;
import org.patchbench.ui.window.Workbench;

/** The basic panels, and the commands for the switches in them. */
public final class PanelsFeature {
  private PanelsFeature() {}

  public static void install(Workbench bench) {
    installLookCommands(bench);
    installMoveCommands(bench);
    bench.outline().add(10, "panels.outline", () -> Outline.of(bench));
    bench.inspector().add(10, "panels.point", () -> PointPage.of(bench));
    bench.inspector().add(40, "look.page", () -> LookPage.of(bench));
    bench.dock().add(10, "panels.table", () -> PointTable.of(bench));
  }

  static String mirrorKey(int axis) {
    return "panels.move.mirror." + "xyz".charAt(axis);
  }

  private static void installLookCommands(Workbench bench) {
    Commands commands = bench.commands();
    Looks looks = new Looks(bench.workspace());
    List<Command> modes =
        commands.addChoices(
            "look.mode",
            List.of(MeshMode.values()),
            () -> looks.meshing().mode(),
            mode -> looks.set(looks.meshing().withMode(mode)));
    List<Command> switches =
        List.of(
            commands.addSwitch(
                "look.textured",
                () -> looks.texture().enabled(),
                on -> looks.set(looks.texture().withEnabled(on))),
            commands.addSwitch(
                "look.lighting",
                () -> looks.appearance().lighting(),
                on -> looks.set(looks.appearance().withLighting(on))));
    bench.menus().add(Menu.VIEW, 20, modes);
    bench.menus().add(Menu.VIEW, 30, switches);
    bench.toolStrip().add(50, modes);
    bench.toolStrip().add(60, switches);
  }

  private static void installMoveCommands(Workbench bench) {
    Commands commands = bench.commands();
    bench
        .menus()
        .add(
            Menu.EDIT,
            60,
            commands.addSwitch(
                "panels.move.coincident",
                () -> bench.moveOptions().moveCoincident(),
                on -> bench.setMoveOptions(bench.moveOptions().withMoveCoincident(on))),
            commands
                .addSwitch(
                    "panels.move.smooth",
                    () -> bench.moveOptions().keepSmooth(),
                    on -> bench.setMoveOptions(bench.moveOptions().withKeepSmooth(on)))
                .enabledWhen(() -> bench.moveOptions().moveCoincident()));
    bench
        .menus()
        .addSubmenu(
            Menu.EDIT,
            60,
            "panels.move.mirror",
            IntStream.range(0, 3)
                .mapToObj(
                    axis ->
                        commands.addSwitch(
                            mirrorKey(axis),
                            () -> bench.moveOptions().mirrors(axis),
                            on -> bench.setMoveOptions(bench.moveOptions().withMirror(axis, on))))
                .toList());
  }
}
