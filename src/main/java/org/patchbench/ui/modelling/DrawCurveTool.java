package org.patchbench.ui.modelling;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.KeyListener;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RectangularShape;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.KeyStroke;
import org.jspecify.annotations.Nullable;
import org.patchbench.edit.Create;
import org.patchbench.edit.EditException;
import org.patchbench.edit.Selection;
import org.patchbench.edit.Shapes;
import org.patchbench.edit.Snapshot;
import org.patchbench.geometry.Vec3;
import org.patchbench.gl.Palette;
import org.patchbench.gl.Pane;
import org.patchbench.gl.Projection;
import org.patchbench.model.Document;
import org.patchbench.model.Shape;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.kit.Theme;
import org.patchbench.ui.viewport.Gesture;
import org.patchbench.ui.viewport.Ink;
import org.patchbench.ui.viewport.Pointer;
import org.patchbench.ui.viewport.Tool;
import org.patchbench.ui.window.Workbench;

/** Draws one curve by clicks, and then gives the mouse back. The curve so far is a preview. */
final class DrawCurveTool implements Tool, Operation {
  static final String KEY = "modelling.curve";
  private static final String STYLE = "curve.style";
  private static final int SAMPLES_PER_PIECE = 48;

  /** In panel units: how far the mouse may wobble between two clicks on one place. */
  private static final double SAME_PLACE = 2;

  /** A clicked point. At a corner, one smooth run ends and the next begins. */
  private record Knot(Vec3 position, boolean corner) {}

  private final Workbench bench;
  private final int earlierShapes;
  private final Create.CurveStyle initialStyle;
  private volatile List<Knot> knots = List.of();
  private Supplier<Create.CurveStyle> style = () -> Create.CurveStyle.THROUGH_POINTS;
  private Supplier<CurveSnap.Sheet> sheet = () -> CurveSnap.Sheet.AXES;
  private @Nullable Preview preview;
  private @Nullable CurveSnap next;
  private @Nullable Pointer lastClick;

  /** Undo would end the draft, and so lose every point instead of the last. */
  private final KeyListener undoKey =
      new KeyAdapter() {
        @Override
        public void keyPressed(KeyEvent event) {
          if (!knots.isEmpty()
              && bench
                  .commands()
                  .get("tools.undo")
                  .strokes()
                  .contains(KeyStroke.getKeyStrokeForEvent(event))) {
            event.consume();
            takeBack();
          }
        }
      };

  private DrawCurveTool(Workbench bench) {
    this.bench = bench;
    earlierShapes = bench.workspace().document().shapes().size();
    String remembered = bench.settings().get(STYLE).orElse("");
    initialStyle =
        Stream.of(Create.CurveStyle.values())
            .filter(one -> one.name().equals(remembered))
            .findFirst()
            .orElse(Create.CurveStyle.THROUGH_POINTS);
  }

  static void start(Workbench bench) {
    if (bench.viewport().tool() instanceof DrawCurveTool) {
      return;
    }
    DrawCurveTool tool = new DrawCurveTool(bench);
    tool.preview =
        new Preview(
            bench,
            tool,
            () -> {
              if (bench.viewport().tool().equals(tool)) {
                bench.viewport().resetTool();
              }
              if (tool.style.get() != tool.initialStyle) {
                bench.settings().put(STYLE, tool.style.get().name());
              }
            });
    tool.preview.start();
    bench.viewport().setTool(tool);
    bench.viewport().addKeyListener(tool.undoKey);
  }

  @Override
  public String key() {
    return KEY;
  }

  @Override
  public Edit prepare(Workbench unused, Options options) {
    style = options.choice("style", initialStyle);
    sheet = options.choice("sheet", CurveSnap.Sheet.AXES);
    return state -> {
      List<Knot> clicked = knots;
      return new Result(
          clicked.size() < 2 ? state : Shapes.add(state, pieces(clicked)), Text.of(KEY + ".help"));
    };
  }

  private List<Shape> pieces(List<Knot> clicked) {
    Snapshot curve = new Snapshot(Document.EMPTY, Selection.NONE);
    int from = 0;
    for (int n = 1; n < clicked.size(); n++) {
      if (clicked.get(n).corner() || n == clicked.size() - 1) {
        curve = Create.curve(curve, positions(clicked.subList(from, n + 1)), style.get());
        from = n;
      }
    }
    return curve.document().shapes();
  }

  private static List<Vec3> positions(List<Knot> knots) {
    return knots.stream().map(Knot::position).toList();
  }

  private List<Knot> plus(Knot knot) {
    boolean repeated =
        !knots.isEmpty() && knots.get(knots.size() - 1).position().equals(knot.position());
    return repeated ? knots : Stream.concat(knots.stream(), Stream.of(knot)).toList();
  }

  private CurveSnap snap(Pointer pointer) {
    return CurveSnap.at(bench, pointer, sheet.get(), positions(knots), earlierShapes);
  }

  @Override
  public String hover(@Nullable Pointer pointer) {
    next = pointer == null ? null : snap(pointer);
    bench.viewport().repaint();
    if (next == null) {
      return Text.of(KEY + ".hint");
    }
    Vec3 at = next.position();
    return String.format("%s  ·  %.3g  %.3g  %.3g", Text.of(KEY + ".hint"), at.x(), at.y(), at.z());
  }

  @Override
  public @Nullable Gesture press(Pointer pointer, int clickCount) {
    Preview shown = Objects.requireNonNull(preview);
    // A second click on the last point ends the curve, however slowly it follows the first.
    boolean again =
        !knots.isEmpty()
            && (clickCount > 1
                || (lastClick != null
                    && Math.hypot(pointer.x() - lastClick.x(), pointer.y() - lastClick.y())
                        <= SAME_PLACE));
    lastClick = pointer;
    if (!again) {
      knots = plus(new Knot(snap(pointer).position(), pointer.shift()));
      shown.update();
    }
    boolean closed = knots.get(0).position().equals(knots.get(knots.size() - 1).position());
    if (knots.size() > 1 && (again || closed)) {
      shown.apply();
    }
    return null;
  }

  @Override
  public boolean key(int keyCode) {
    if (keyCode != KeyEvent.VK_BACK_SPACE && keyCode != KeyEvent.VK_DELETE) {
      return false;
    }
    takeBack();
    return true;
  }

  private void takeBack() {
    lastClick = null;
    knots = knots.subList(0, Math.max(0, knots.size() - 1));
    Objects.requireNonNull(preview).update();
  }

  /** What was drawn is kept. */
  @Override
  public void leave() {
    bench.viewport().removeKeyListener(undoKey);
    Objects.requireNonNull(preview).finish();
  }

  @Override
  public void paint(Graphics2D g, Pane pane) {
    Palette palette = Theme.current().palette();
    if (next != null) {
      paintRubberBand(g, pane.projection(), plus(new Knot(next.position(), false)));
      Axis axis = next.axis();
      Ink.ring(
          g, pane, next.position(), axis == null ? palette.selected() : Palette.axis(axis.index()));
    }
    g.setStroke(Ink.pen(1.5));
    for (Knot knot : knots) {
      Projection.Spot spot = pane.projection().project(knot.position());
      RectangularShape mark =
          knot.corner()
              ? new Rectangle2D.Double(spot.x() - 6, spot.y() - 6, 12, 12)
              : Ink.disc(spot.x(), spot.y(), 6);
      g.setColor(palette.curve());
      g.fill(mark);
      g.setColor(palette.ink());
      g.draw(mark);
    }
  }

  /** The curve as the next click would make it. */
  private void paintRubberBand(Graphics2D g, Projection projection, List<Knot> clicked) {
    g.setColor(Theme.current().palette().ink());
    g.setStroke(
        new BasicStroke(
            1.4f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, new float[] {4, 5}, 0));
    try {
      g.draw(
          Ink.path(
              projection,
              pieces(clicked).stream()
                  .flatMap(
                      piece ->
                          IntStream.rangeClosed(0, SAMPLES_PER_PIECE)
                              .mapToObj(
                                  n -> piece.patch().pointAt((double) n / SAMPLES_PER_PIECE, 0)))
                  .toList()));
    } catch (EditException tooManyPoints) {
      // The panel says so if the user does click.
    }
  }
}
