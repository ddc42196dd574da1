package org.patchbench.ui.maps;

import java.util.List;
import java.util.stream.Stream;
import org.patchbench.edit.MapEdits;
import org.patchbench.model.Attribute;
import org.patchbench.ui.kit.Command;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.window.Menu;
import org.patchbench.ui.window.Workbench;

/** The inspector's Patch and Maps tabs, and the commands that add maps. */
public final class MapsFeature {
  static final String PAGE = "maps.page";

  private MapsFeature() {}

  public static void install(Workbench bench) {
    MapCursor cursor = new MapCursor(bench);
    List<Command> adders =
        Stream.of(Attribute.values()).map(attribute -> adder(bench, cursor, attribute)).toList();
    bench.menus().addSubmenu(Menu.MODIFY, 90, "maps.add", adders);
    bench.inspector().add(20, "maps.patch", () -> PatchPage.of(bench));
    bench.inspector().add(30, PAGE, () -> MapsPage.of(bench, cursor, adders));
  }

  private static Command adder(Workbench bench, MapCursor cursor, Attribute attribute) {
    Subjects subjects = cursor.subjects();
    String key = Text.key("maps.add", attribute);
    return bench
        .commands()
        .add(
            key,
            () -> {
              subjects.change(
                  key, shape -> Subjects.alone(shape, state -> MapEdits.add(state, attribute)));
              cursor.choose(attribute);
              bench.inspector().open(PAGE);
            })
        .enabledWhen(
            () -> subjects.shapes().anyMatch(shape -> !shape.maps().containsKey(attribute)));
  }
}
