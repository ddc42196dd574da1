package org.patchbench.ui.tools;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javax.swing.Action;
import org.patchbench.edit.Selection;
import org.patchbench.edit.Workspace;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.PointRef;
import org.patchbench.ui.kit.Command;
import org.patchbench.ui.viewport.Picker;
import org.patchbench.ui.viewport.Pointer;
import org.patchbench.ui.viewport.Tool;
import org.patchbench.ui.viewport.Viewport;
import org.patchbench.ui.window.Menu;
import org.patchbench.ui.window.Workbench;

/** Undo and redo, and the move, rotate and scale tools. */
public final class ToolsFeature {
  private ToolsFeature() {}

  public static void install(Workbench bench) {
    installHistory(bench);
    Viewport viewport = bench.viewport();
    for (Gizmo gizmo : List.of(new MoveGizmo(bench), new RotateGizmo(), new ScaleGizmo())) {
      Tool tool = new TransformTool(bench, gizmo);
      if (gizmo instanceof MoveGizmo) {
        viewport.setTool(tool);
      }
      Command command =
          bench
              .commands()
              .add(gizmo.key(), () -> viewport.setTool(tool))
              .chosenWhen(() -> viewport.tool().equals(tool));
      bench.menus().add(Menu.EDIT, 50, command);
      bench.toolStrip().add(30, command);
    }
    Nudge.install(bench);
    viewport.setContextMenu(
        pointer -> {
          selectUnder(bench, pointer);
          bench.menus().contextMenu().show(viewport, (int) pointer.x(), (int) pointer.y());
        });
  }

  /** A right click on something that is not selected means that thing. */
  private static void selectUnder(Workbench bench, Pointer pointer) {
    Workspace workspace = bench.workspace();
    Picker picker = bench.viewport().picker();
    Optional<PointRef> point =
        picker.point(pointer).filter(found -> bench.viewport().view().showsNet());
    if (point.isPresent()) {
      Vec3 position = workspace.document().point(point.get()).position();
      if (Collections.disjoint(workspace.selection().points(), bench.pointIndex().at(position))) {
        workspace.select(Selection.ofPoints(List.of(point.get())));
      }
    } else {
      picker
          .shape(pointer)
          .filter(hit -> !workspace.selection().shapes().contains(hit))
          .ifPresent(
              hit -> workspace.select(Selection.ofShapes(workspace.document(), List.of(hit))));
    }
  }

  private static void installHistory(Workbench bench) {
    Workspace workspace = bench.workspace();
    Command undo =
        bench
            .commands()
            .add("tools.undo", workspace::undo)
            .enabledWhen(() -> workspace.undoLabel().isPresent() || workspace.isDrafting());
    Command redo =
        bench
            .commands()
            .add("tools.redo", workspace::redo)
            .enabledWhen(() -> workspace.redoLabel().isPresent());
    workspace.addListener(
        change -> {
          undo.putValue(
              Action.NAME, (undo.label() + " " + workspace.undoLabel().orElse("")).strip());
          redo.putValue(
              Action.NAME, (redo.label() + " " + workspace.redoLabel().orElse("")).strip());
        });
    bench.menus().add(Menu.EDIT, 10, undo, redo);
    bench.toolStrip().add(20, undo, redo);
  }
}
