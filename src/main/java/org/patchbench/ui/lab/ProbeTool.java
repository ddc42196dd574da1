package org.patchbench.ui.lab;

import java.awt.Graphics2D;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.patchbench.edit.Selection;
import org.patchbench.edit.Workspace;
import org.patchbench.geometry.Vec3;
import org.patchbench.gl.Pane;
import org.patchbench.model.Document;
import org.patchbench.model.PointRef;
import org.patchbench.ui.kit.Command;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.kit.Theme;
import org.patchbench.ui.viewport.Gesture;
import org.patchbench.ui.viewport.Ink;
import org.patchbench.ui.viewport.Pointer;
import org.patchbench.ui.viewport.Tool;
import org.patchbench.ui.viewport.Viewport;
import org.patchbench.ui.window.Menu;
import org.patchbench.ui.window.Workbench;

/**
 * The probe follows the mouse over the surface until a click pins it. A pinned probe stays under
 * the other tools, so that one can watch its construction while moving control points.
 */
final class ProbeTool implements Tool {
  static final String KEY = "lab.probe";

  /** Of the unit square: one press of an arrow key. */
  private static final double STEP = 0.01;

  private final Workbench bench;
  private final Viewport viewport;
  private final Workspace workspace;
  private final Command unpin;
  private @Nullable ProbePoint hovered;
  private @Nullable Vec3 hoveredControl;
  private @Nullable ProbePoint pinned;

  /** The number of shapes when it was pinned; with another, its index may mean another shape. */
  private int shapeCount;

  private @Nullable ProbeDrawing drawing;

  ProbeTool(Workbench bench) {
    this.bench = bench;
    viewport = bench.viewport();
    workspace = bench.workspace();
    Command choose =
        bench
            .commands()
            .add(
                KEY,
                () -> {
                  viewport.setTool(this);
                  bench.dock().open(ProbePage.KEY);
                  viewport.requestFocusInWindow();
                })
            .chosenWhen(this::isChosen);
    unpin = bench.commands().add("lab.unpin", () -> pin(null)).enabledWhen(this::isPinned);
    bench.menus().add(Menu.ANALYSE, 6, choose, unpin);
    bench.toolStrip().add(30, choose);
    viewport.addOverlay(this::paintProbe);
    workspace.addListener(
        change -> {
          if (pinned != null && (change == Workspace.Change.OPENED || !isPinned())) {
            pin(null);
          }
        });
  }

  boolean isChosen() {
    return viewport.tool().equals(this);
  }

  boolean isPinned() {
    return pinned().isPresent();
  }

  private Optional<ProbePoint> pinned() {
    return shapeCount == workspace.document().shapes().size()
        ? onPresentShape(pinned)
        : Optional.empty();
  }

  /** Where the probe is, on the present document. */
  Optional<ProbePoint> point() {
    return pinned().or(() -> onPresentShape(hovered));
  }

  private Optional<ProbePoint> onPresentShape(@Nullable ProbePoint point) {
    Document document = workspace.document();
    return Optional.ofNullable(point)
        .filter(
            old -> old.index() < document.shapes().size() && !document.shape(old.index()).hidden())
        .map(old -> new ProbePoint(old.index(), document.shape(old.index()), old.s(), old.t()));
  }

  /** Null lets go. */
  void pin(@Nullable ProbePoint point) {
    pinned = point;
    shapeCount = workspace.document().shapes().size();
    bench.commands().refresh();
    changed();
  }

  private void changed() {
    viewport.repaint();
    if (bench.dock().isOpen(ProbePage.KEY)) {
      bench.dock().refresh();
    }
  }

  private Optional<ProbePoint> under(Pointer pointer) {
    Document document = workspace.document();
    return viewport
        .picker()
        .onShape(pointer)
        .map(hit -> new ProbePoint(hit.shape(), document.shape(hit.shape()), hit.u(), hit.v()));
  }

  private Optional<PointRef> controlUnder(Pointer pointer) {
    return viewport.view().showsNet() ? viewport.picker().pointUnder(pointer) : Optional.empty();
  }

  @Override
  public String hover(@Nullable Pointer pointer) {
    ProbePoint point = pointer == null ? null : under(pointer).orElse(null);
    PointRef control = pointer == null ? null : controlUnder(pointer).orElse(null);
    Vec3 place = control == null ? null : workspace.document().point(control).position();
    if (!Objects.equals(point, hovered) || !Objects.equals(place, hoveredControl)) {
      hovered = point;
      hoveredControl = place;
      changed();
    }
    if (control != null) {
      return Text.of("lab.probe.onPoint", control.i(), control.j());
    }
    return Text.of(
        isPinned() ? "lab.probe.pinned" : point == null ? "lab.probe.idle" : "lab.probe.onSurface");
  }

  @Override
  public @Nullable Gesture press(Pointer pointer, int clickCount) {
    Optional<PointRef> control = controlUnder(pointer);
    if (control.isPresent()) {
      List<PointRef> points =
          new ArrayList<>(pointer.shift() ? workspace.selection().points() : List.of());
      if (!points.remove(control.get())) {
        points.add(control.get());
      }
      workspace.select(Selection.ofPoints(points));
      return null;
    }
    ProbePoint before = pinned;
    pin(under(pointer).orElse(null));
    if (before == null && pinned == null) {
      workspace.select(Selection.NONE);
    }
    return new Gesture() {
      @Override
      public void update(Pointer now) {
        under(now).ifPresent(ProbeTool.this::pin);
      }

      @Override
      public void cancel() {
        pin(before);
      }

      @Override
      public String hint() {
        return Text.of("lab.probe.sliding");
      }
    };
  }

  @Override
  public boolean key(int keyCode) {
    if (keyCode == KeyEvent.VK_ESCAPE) {
      if (isPinned()) {
        unpin.run();
      } else {
        viewport.resetTool();
      }
      return true;
    }
    int right = keyCode == KeyEvent.VK_RIGHT ? 1 : keyCode == KeyEvent.VK_LEFT ? -1 : 0;
    int up = keyCode == KeyEvent.VK_UP ? 1 : keyCode == KeyEvent.VK_DOWN ? -1 : 0;
    if (right == 0 && up == 0) {
      return false;
    }
    point()
        .or(this::middle)
        .ifPresent(point -> pin(point.at(stepped(point.s(), right), stepped(point.t(), up))));
    return true;
  }

  /** Steps land on round numbers. */
  private static double stepped(double value, int steps) {
    return steps == 0 ? value : (Math.rint(value / STEP) + steps) / Math.rint(1 / STEP);
  }

  /** Where the keyboard starts: the middle of the first selected shape, or of the first of all. */
  Optional<ProbePoint> middle() {
    Document document = workspace.document();
    return IntStream.concat(
            workspace.selection().shapes().stream().mapToInt(n -> n),
            IntStream.range(0, document.shapes().size()))
        .filter(n -> !document.shape(n).hidden())
        .mapToObj(n -> new ProbePoint(n, document.shape(n), 0, 0).at(0.5, 0.5))
        .findFirst();
  }

  private void paintProbe(Graphics2D g, Pane pane) {
    point()
        .ifPresent(
            point -> {
              if (drawing == null || !drawing.point().equals(point)) {
                drawing = new ProbeDrawing(point);
              }
              drawing.paint(g, pane, isPinned());
            });
  }

  @Override
  public void paint(Graphics2D g, Pane pane) {
    if (hoveredControl != null) {
      Ink.ring(g, pane, hoveredControl, Theme.current().palette().selected());
    }
  }
}
