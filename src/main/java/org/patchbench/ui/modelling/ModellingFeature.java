package org.patchbench.ui.modelling;

import java.awt.event.KeyEvent;
import java.util.List;
import java.util.stream.Stream;
import org.patchbench.edit.EditException;
import org.patchbench.ui.kit.Command;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.viewport.Tool;
import org.patchbench.ui.viewport.Viewport;
import org.patchbench.ui.window.Menu;
import org.patchbench.ui.window.Menus;
import org.patchbench.ui.window.Workbench;

/** The commands that create, change and select shapes, and their places in the menus. */
public final class ModellingFeature {
  private final Workbench bench;
  private final Menus menus;

  private ModellingFeature(Workbench bench) {
    this.bench = bench;
    this.menus = bench.menus();
  }

  public static void install(Workbench bench) {
    ModellingFeature feature = new ModellingFeature(bench);
    feature.installTools();
    feature.installCreate();
    feature.installModify();
    feature.installEdit();
    feature.installSelect();
    feature.fillContextMenu();
    bench.viewport().addMarks(new SymmetryPlanes(bench));
    bench.viewport().addMarks(new Followers(bench));
    // Ending a preview's draft stops its thread.
    bench.onClosed(
        () -> {
          if (bench.workspace().isDrafting()) {
            bench.workspace().undo();
          }
        });
  }

  /** Refuses, saying what to select, if the command has a text for that and nothing is selected. */
  static void requireSelection(Workbench bench, String key) {
    if (bench.workspace().selection().isEmpty() && Text.find(key + ".needs").isPresent()) {
      throw new EditException(Text.of(key + ".needs"));
    }
  }

  /** Esc goes back to the usual tool, unless a preview wants the key. */
  static boolean leavesTool(Workbench bench, int keyCode) {
    boolean leaves = keyCode == KeyEvent.VK_ESCAPE && !bench.workspace().isDrafting();
    if (leaves) {
      bench.viewport().resetTool();
    }
    return leaves;
  }

  private void installTools() {
    Viewport viewport = bench.viewport();
    Tool usual = viewport.tool();
    Command drag =
        bench
            .commands()
            .add(DragSurfaceTool.KEY, () -> viewport.setTool(new DragSurfaceTool(bench)))
            .chosenWhen(() -> viewport.tool() instanceof DragSurfaceTool);
    Command slide =
        bench
            .commands()
            .add(
                SlideTool.KEY,
                () -> {
                  viewport.view().setNet(true);
                  viewport.setTool(new SlideTool(bench, usual));
                })
            .chosenWhen(() -> viewport.tool() instanceof SlideTool);
    Command draw =
        bench
            .commands()
            .add(DrawCurveTool.KEY, () -> DrawCurveTool.start(bench))
            .chosenWhen(() -> viewport.tool() instanceof DrawCurveTool);
    menus.add(Menu.EDIT, 50, slide, drag);
    menus.add(Menu.CREATE, 20, draw);
    bench.toolStrip().add(30, drag, draw);
  }

  private void installCreate() {
    menus.add(Menu.CREATE, 10, previewed(Primitive.values()));
    menus.add(Menu.CREATE, 10, previewed(new SplineOperation()));
    menus.add(Menu.CREATE, 30, previewed(SurfaceOperation.values()));
    menus.add(
        Menu.CREATE,
        40,
        bench
            .commands()
            .add(
                BackdropOperation.KEY, () -> BackdropOperation.ask(bench).ifPresent(this::preview)),
        direct(DirectEdit.REMOVE_BACKDROP)
            .get(0)
            .enabledWhen(() -> bench.workspace().document().backdrop() != null));
  }

  private void installModify() {
    menus.add(Menu.MODIFY, 10, previewed(PointOperation.values()));
    menus.add(Menu.MODIFY, 10, direct(DirectEdit.FLATTEN));
    menus.add(
        Menu.MODIFY,
        20,
        previewed(ShapeOperation.SPLIT, ShapeOperation.RAISE, ShapeOperation.LOWER));
    menus.add(Menu.MODIFY, 20, direct(DirectEdit.FLIP, DirectEdit.SWAP));
    menus.add(
        Menu.MODIFY,
        30,
        previewed(ShapeOperation.MIRROR, ShapeOperation.WELD, ShapeOperation.MATCH));
    menus.add(
        Menu.MODIFY,
        40,
        direct(DirectEdit.HIDE, DirectEdit.SHOW_ALL, DirectEdit.LOCK, DirectEdit.UNLOCK_ALL));
  }

  private void installEdit() {
    ShapeClipboard clipboard = new ShapeClipboard(bench);
    bench.onClosed(clipboard::close);
    menus.add(
        Menu.EDIT,
        20,
        bench.commands().add("modelling.cut", clipboard::cut),
        bench.commands().add("modelling.copy", clipboard::copy),
        bench.commands().add("modelling.paste", clipboard::paste));
    menus.add(Menu.EDIT, 20, previewed(ShapeOperation.DUPLICATE));
    menus.add(Menu.EDIT, 20, direct(DirectEdit.DELETE));
  }

  private void installSelect() {
    for (SelectCommand select : SelectCommand.values()) {
      int rank =
          switch (select) {
            case ALL, NONE, INVERT -> 10;
            case ROW, COLUMN, BOUNDARY -> 20;
            case ROW_LOOP, COLUMN_LOOP, SHAPES, CONNECTED -> 30;
          };
      menus.add(Menu.SELECT, rank, bench.commands().add(select.key(), () -> select.run(bench)));
    }
  }

  private void fillContextMenu() {
    menus.add(
        Menu.CONTEXT, 10, commands("select.row_loop", "select.column_loop", "select.connected"));
    menus.add(Menu.CONTEXT, 20, commands("move", "split", "extend", "match"));
    menus.add(Menu.CONTEXT, 30, commands("copy", "paste", "duplicate", "hide", "delete"));
  }

  private List<Command> commands(String... names) {
    return Stream.of(names).map(name -> bench.commands().get("modelling." + name)).toList();
  }

  private List<Command> previewed(Operation... operations) {
    return Stream.of(operations)
        .map(operation -> bench.commands().add(operation.key(), () -> preview(operation)))
        .toList();
  }

  private List<Command> direct(DirectEdit... edits) {
    return Stream.of(edits)
        .map(edit -> bench.commands().add(edit.key(), () -> edit.run(bench)))
        .toList();
  }

  private void preview(Operation operation) {
    requireSelection(bench, operation.key());
    new Preview(bench, operation, () -> {}).start();
  }
}
