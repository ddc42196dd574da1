package org.patchbench.ui.tools;

import java.awt.Graphics2D;
import java.awt.Stroke;
import java.awt.event.KeyEvent;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.edit.Selection;
import org.patchbench.edit.Snapshot;
import org.patchbench.edit.Workspace;
import org.patchbench.geometry.Vec3;
import org.patchbench.gl.Palette;
import org.patchbench.gl.Pane;
import org.patchbench.gl.Projection.Spot;
import org.patchbench.model.PointRef;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.kit.Theme;
import org.patchbench.ui.viewport.Gesture;
import org.patchbench.ui.viewport.Ink;
import org.patchbench.ui.viewport.Picker;
import org.patchbench.ui.viewport.Pointer;
import org.patchbench.ui.viewport.Tool;
import org.patchbench.ui.window.Workbench;

/** Selects points and patches, drags points, and shows one gizmo on the selection. */
final class TransformTool implements Tool {
  /** What a press would take. */
  private sealed interface Target {}

  private record OnPoint(PointRef point) implements Target {}

  private record OnHandle(int handle) implements Target {}

  private record OnNothing() implements Target {}

  private final Workbench bench;
  private final Workspace workspace;
  private final Gizmo gizmo;
  private Target hovered = new OnNothing();

  // Every hover and repaint asks for the centre, which visits the whole selection.
  private @Nullable Snapshot centered;
  private Vec3 center = Vec3.ZERO;

  TransformTool(Workbench bench, Gizmo gizmo) {
    this.bench = bench;
    this.workspace = bench.workspace();
    this.gizmo = gizmo;
  }

  private Optional<Vec3> center() {
    if (workspace.selection().points().isEmpty() || workspace.isDrafting()) {
      return Optional.empty();
    }
    if (!workspace.snapshot().equals(centered)) {
      centered = workspace.snapshot();
      center = Transforms.center(centered);
    }
    return Optional.of(center);
  }

  /** A point right under the cursor comes before a handle, and one merely near it after. */
  private Target targetAt(Pointer pointer) {
    Picker picker = bench.viewport().picker();
    boolean net = bench.viewport().view().showsNet();
    return (net ? picker.pointUnder(pointer) : Optional.<PointRef>empty())
        .<Target>map(OnPoint::new)
        .or(() -> pointer.shift() ? Optional.empty() : handleAt(pointer))
        .or(
            () ->
                net ? picker.pointNear(pointer, point -> true).map(OnPoint::new) : Optional.empty())
        .orElse(new OnNothing());
  }

  private Optional<Target> handleAt(Pointer pointer) {
    Stroke reach = Ink.pen(2 * Gizmo.REACH);
    return center()
        .flatMap(
            center ->
                gizmo.handles(pointer.pane(), center).entrySet().stream()
                    .filter(
                        handle ->
                            reach
                                .createStrokedShape(handle.getValue())
                                .contains(pointer.x(), pointer.y()))
                    .findFirst()
                    .map(handle -> new OnHandle(handle.getKey())));
  }

  @Override
  public String hover(@Nullable Pointer pointer) {
    Target target = pointer == null ? new OnNothing() : targetAt(pointer);
    if (!target.equals(hovered)) {
      hovered = target;
      bench.viewport().repaint();
    }
    if (target instanceof OnPoint on) {
      return Text.of(
          "tools.onPoint",
          workspace.document().label(on.point().shape()),
          on.point().i(),
          on.point().j());
    }
    if (target instanceof OnHandle on) {
      return on.handle() == Gizmo.FREE
          ? Text.of(gizmo.key() + ".free")
          : Text.of(gizmo.key() + ".axis", Ink.axisName(on.handle()));
    }
    return Text.of(workspace.document().shapes().isEmpty() ? "tools.empty" : "tools.idle");
  }

  @Override
  public @Nullable Gesture press(Pointer pointer, int clickCount) {
    Target target = targetAt(pointer);
    if (target instanceof OnPoint on) {
      return pressPoint(pointer, on.point());
    }
    if (target instanceof OnHandle on) {
      return new TransformDrag(
          bench,
          gizmo,
          pointer,
          center().orElseThrow(),
          on.handle(),
          workspace.selection().points(),
          () -> {});
    }
    return new BoxSelect(bench, pointer, () -> clickShape(pointer));
  }

  private @Nullable Gesture pressPoint(Pointer pointer, PointRef point) {
    Set<PointRef> selected = new TreeSet<>(workspace.selection().points());
    Vec3 position = workspace.document().point(point).position();
    // Of points that coincide, the one already selected is meant, whichever the picker found.
    List<PointRef> here =
        selected.stream()
            .filter(other -> workspace.document().point(other).position().equals(position))
            .toList();
    if (pointer.shift()) {
      if (here.isEmpty()) {
        selected.addAll(
            bench.moveOptions().moveCoincident()
                ? bench.pointIndex().at(position)
                : List.of(point));
      } else {
        here.forEach(selected::remove);
      }
      workspace.select(Selection.ofPoints(selected));
      return null;
    }
    PointRef grabbed = here.isEmpty() ? point : here.get(0);
    Runnable selectIt = () -> workspace.select(Selection.ofPoints(List.of(grabbed)));
    if (here.isEmpty()) {
      selectIt.run();
    }
    List<PointRef> grabbedFirst =
        Stream.concat(Stream.of(grabbed), workspace.selection().points().stream())
            .distinct()
            .toList();
    return new TransformDrag(
        bench, new MoveGizmo(bench), pointer, position, Gizmo.FREE, grabbedFirst, selectIt);
  }

  private void clickShape(Pointer pointer) {
    Set<Integer> shapes =
        new TreeSet<>(pointer.shift() ? workspace.selection().shapes() : Set.of());
    Optional<Integer> hit = bench.viewport().picker().shape(pointer);
    if (hit.isPresent() && !shapes.remove(hit.get())) {
      shapes.add(hit.get());
    }
    if (hit.isPresent() || !pointer.shift()) {
      workspace.select(Selection.ofShapes(workspace.document(), shapes));
    }
  }

  @Override
  public boolean key(int keyCode) {
    if (keyCode != KeyEvent.VK_ESCAPE || workspace.isDrafting()) {
      return false;
    }
    workspace.select(Selection.NONE);
    return true;
  }

  @Override
  public void paint(Graphics2D g, Pane pane) {
    center()
        .ifPresent(
            center ->
                gizmo
                    .handles(pane, center)
                    .forEach(
                        (handle, line) ->
                            paintHandle(g, pane.projection().project(center), handle, line)));
    if (hovered instanceof OnPoint on) {
      Ink.ring(
          g,
          pane,
          workspace.document().point(on.point()).position(),
          Theme.current().palette().selected());
    }
  }

  private void paintHandle(Graphics2D g, Spot center, int handle, Path2D line) {
    Palette palette = Theme.current().palette();
    boolean hot = hovered.equals(new OnHandle(handle));
    g.setColor(Palette.faded(palette.background(), 0.55));
    g.setStroke(Ink.pen(hot ? 5.5 : 4.5));
    g.draw(line);
    g.setColor(
        hot ? palette.selected() : handle == Gizmo.FREE ? palette.ink() : Palette.axis(handle));
    g.setStroke(Ink.pen(hot ? 3.2 : handle == Gizmo.FREE ? 1.4 : 2.4));
    g.draw(line);
    Point2D tip = line.getCurrentPoint();
    if (handle != Gizmo.FREE && tip != null) {
      double length = center.distanceTo(tip.getX(), tip.getY());
      gizmo.paintTip(
          g,
          tip,
          new Point2D.Double(
              (tip.getX() - center.x()) / length, (tip.getY() - center.y()) / length));
    }
  }
}
