package org.patchbench.ui.tools;

import java.awt.Graphics2D;
import java.awt.event.KeyEvent;
import java.awt.geom.Line2D;
import java.util.Collection;
import org.jspecify.annotations.Nullable;
import org.patchbench.edit.Move;
import org.patchbench.edit.Workspace;
import org.patchbench.geometry.Vec3;
import org.patchbench.gl.Palette;
import org.patchbench.gl.Pane;
import org.patchbench.gl.Projection;
import org.patchbench.gl.Projection.Spot;
import org.patchbench.model.PointRef;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.viewport.Gesture;
import org.patchbench.ui.viewport.Ink;
import org.patchbench.ui.viewport.Pointer;
import org.patchbench.ui.window.Workbench;

/** A drag of a handle or of a point, which transforms the selection. */
final class TransformDrag implements Gesture {
  private final Workbench bench;
  private final Gizmo gizmo;
  private final Gizmo.Handling handling;
  private final Vec3 anchor;
  private final Collection<PointRef> points;
  private final Runnable click;
  private int axis;
  private Workspace.@Nullable Draft draft;
  private @Nullable Move move;
  private String description = "";

  /** {@code click} runs if the mouse is released without having moved. */
  TransformDrag(
      Workbench bench,
      Gizmo gizmo,
      Pointer start,
      Vec3 anchor,
      int handle,
      Collection<PointRef> points,
      Runnable click) {
    this.bench = bench;
    this.gizmo = gizmo;
    this.handling = gizmo.grab(start, anchor);
    this.anchor = anchor;
    this.axis = handle;
    this.points = points;
    this.click = click;
  }

  @Override
  public void update(Pointer pointer) {
    if (draft == null || move == null) {
      draft = bench.workspace().begin(Text.of(gizmo.key()));
      move = bench.move(points);
    }
    if (draft.isOpen()) {
      Gizmo.Step step = handling.at(pointer, axis);
      description = step.description();
      draft.update(move.apply(step.transform()));
    }
  }

  @Override
  public void key(int keyCode) {
    if (keyCode >= KeyEvent.VK_X && keyCode <= KeyEvent.VK_Z) {
      axis = axis == keyCode - KeyEvent.VK_X ? Gizmo.FREE : keyCode - KeyEvent.VK_X;
    }
  }

  @Override
  public void finish() {
    if (draft == null) {
      click.run();
    } else {
      draft.commit();
    }
  }

  @Override
  public void cancel() {
    if (draft != null) {
      draft.cancel();
    }
  }

  @Override
  public String hint() {
    return Text.of("tools.dragging", description);
  }

  @Override
  public void paint(Graphics2D g, Pane pane) {
    if (axis == Gizmo.FREE) {
      return;
    }
    Projection projection = pane.projection();
    Spot from = projection.project(anchor);
    Spot to =
        projection.project(
            anchor.plus(Vec3.ZERO.with(axis, projection.unitsPerPixel(from.depth()))));
    double far = 20.0 * (pane.bounds().width + pane.bounds().height);
    double dx = far * (to.x() - from.x());
    double dy = far * (to.y() - from.y());
    g.setColor(Palette.axis(axis));
    g.setStroke(Ink.pen(1.5));
    g.draw(new Line2D.Double(from.x() - dx, from.y() - dy, from.x() + dx, from.y() + dy));
  }
}
