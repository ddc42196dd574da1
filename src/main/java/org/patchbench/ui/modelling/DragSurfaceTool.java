package org.patchbench.ui.modelling;

import java.awt.Graphics2D;
import java.awt.event.KeyEvent;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.patchbench.edit.SurfaceDrag;
import org.patchbench.edit.Workspace;
import org.patchbench.geometry.Vec3;
import org.patchbench.gl.Palette;
import org.patchbench.gl.Pane;
import org.patchbench.model.Document;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.kit.Theme;
import org.patchbench.ui.viewport.Gesture;
import org.patchbench.ui.viewport.Ink;
import org.patchbench.ui.viewport.Picker;
import org.patchbench.ui.viewport.Pointer;
import org.patchbench.ui.viewport.Tool;
import org.patchbench.ui.window.Workbench;

/** Grabs the surface anywhere; the grabbed point follows the cursor. */
final class DragSurfaceTool implements Tool {
  static final String KEY = "modelling.drag";

  private final Workbench bench;
  private @Nullable Vec3 hovered;

  DragSurfaceTool(Workbench bench) {
    this.bench = bench;
  }

  @Override
  public String hover(@Nullable Pointer pointer) {
    Optional<Picker.SurfaceHit> hit =
        Optional.ofNullable(pointer).flatMap(bench.viewport().picker()::surface);
    Vec3 position = hit.map(Picker.SurfaceHit::position).orElse(null);
    if (!Objects.equals(position, hovered)) {
      hovered = position;
      bench.viewport().repaint();
    }
    return hit.map(on -> Text.of(KEY + ".on", bench.workspace().document().label(on.shape())))
        .orElse(Text.of(KEY + ".idle"));
  }

  @Override
  public @Nullable Gesture press(Pointer pointer, int clickCount) {
    return bench
        .viewport()
        .picker()
        .surface(pointer)
        .map(hit -> new Pull(pointer, hit))
        .orElse(null);
  }

  @Override
  public boolean key(int keyCode) {
    return ModellingFeature.leavesTool(bench, keyCode);
  }

  @Override
  public void paint(Graphics2D g, Pane pane) {
    if (hovered != null) {
      Ink.ring(g, pane, hovered, Theme.current().palette().selected());
    }
  }

  private final class Pull implements Gesture {
    private final Pointer start;
    private final SurfaceDrag drag;
    private final Vec3 normal;
    private final Workspace.Draft draft;
    private @Nullable Rail rail;
    private Vec3 target;

    Pull(Pointer start, Picker.SurfaceHit hit) {
      this.start = start;
      Document document = bench.workspace().document();
      drag =
          new SurfaceDrag(
              document, hit.shape(), hit.u(), hit.v(), bench.moveOptions(), bench.pointIndex());
      normal = document.shape(hit.shape()).patch().normalAt(hit.u(), hit.v());
      target = drag.start();
      draft = bench.workspace().begin(Text.of(KEY));
    }

    @Override
    public void update(Pointer pointer) {
      target =
          rail == null
              ? start.projection().unproject(pointer.x(), pointer.y(), drag.start())
              : rail.at(rail.travel(start, pointer));
      draft.update(drag.to(target));
    }

    @Override
    public void key(int keyCode) {
      if (keyCode == KeyEvent.VK_N || (keyCode >= KeyEvent.VK_X && keyCode <= KeyEvent.VK_Z)) {
        Rail chosen =
            new Rail(
                drag.start(),
                keyCode == KeyEvent.VK_N ? normal : Axis.of(keyCode - KeyEvent.VK_X).unit());
        rail = chosen.equals(rail) ? null : chosen;
      }
    }

    @Override
    public void finish() {
      draft.commit();
    }

    @Override
    public void cancel() {
      draft.cancel();
    }

    @Override
    public String hint() {
      return Text.of(KEY + ".step", Text.number(target.distanceTo(drag.start())));
    }

    @Override
    public void paint(Graphics2D g, Pane pane) {
      Palette palette = Theme.current().palette();
      if (rail != null) {
        rail.paint(
            g,
            pane,
            rail.direction().equals(normal)
                ? palette.ink()
                : Palette.axis(Axis.nearest(rail.direction()).index()));
      }
      Ink.ring(g, pane, target, palette.selected());
    }
  }
}
