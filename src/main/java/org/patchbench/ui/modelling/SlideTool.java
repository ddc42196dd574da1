package org.patchbench.ui.modelling;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.edit.PointEdits;
import org.patchbench.edit.Selection;
import org.patchbench.edit.Workspace;
import org.patchbench.geometry.Vec3;
import org.patchbench.gl.Palette;
import org.patchbench.gl.Pane;
import org.patchbench.model.Document;
import org.patchbench.model.PointRef;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.kit.Theme;
import org.patchbench.ui.viewport.Gesture;
import org.patchbench.ui.viewport.Ink;
import org.patchbench.ui.viewport.Pointer;
import org.patchbench.ui.viewport.Tool;
import org.patchbench.ui.window.Workbench;

/** Drags the selected points, each along its own normal or its own leg of the net. */
final class SlideTool implements Tool {
  static final String KEY = "modelling.slider";

  /** In panel units: where an arrow starts and ends, and how near the cursor must come to it. */
  private static final double GAP = 14;

  private static final double LENGTH = 60;
  private static final double REACH = 7;

  private final Workbench bench;
  private final Tool selecting;
  private @Nullable PointRef grabbed;
  private @Nullable Track hoveredArrow;
  private @Nullable Vec3 hoveredPoint;

  /** {@code selecting} takes the presses that only select. */
  SlideTool(Workbench bench, Tool selecting) {
    this.bench = bench;
    this.selecting = selecting;
  }

  /** The point that carries the arrows: the one grabbed last, while it stays selected. */
  private Optional<PointRef> lead() {
    SortedSet<PointRef> points = bench.workspace().selection().points();
    return points.isEmpty() || bench.workspace().isDrafting()
        ? Optional.empty()
        : Optional.of(grabbed != null && points.contains(grabbed) ? grabbed : points.first());
  }

  private Map<Track, Line2D> arrows(Pane pane) {
    Map<Track, Line2D> arrows = new EnumMap<>(Track.class);
    lead()
        .ifPresent(
            point -> {
              for (Track track : Track.values()) {
                Line2D line =
                    rail(bench.workspace().document(), point, track)
                        .picture(pane.projection(), GAP, LENGTH);
                if (line.getP1().distance(line.getP2()) > REACH) {
                  arrows.put(track, line);
                }
              }
            });
    return arrows;
  }

  private static Rail rail(Document document, PointRef point, Track track) {
    return new Rail(document.point(point).position(), track.at(document, point));
  }

  /** A point right under the cursor comes before an arrow. */
  private Optional<Track> arrowAt(Pointer pointer) {
    return bench.viewport().picker().pointUnder(pointer).isPresent()
        ? Optional.empty()
        : arrows(pointer.pane()).entrySet().stream()
            .filter(arrow -> arrow.getValue().ptSegDist(pointer.x(), pointer.y()) <= REACH)
            .map(Map.Entry::getKey)
            .findFirst();
  }

  @Override
  public String hover(@Nullable Pointer pointer) {
    Optional<Pointer> over = Optional.ofNullable(pointer);
    hoveredArrow = over.flatMap(this::arrowAt).orElse(null);
    hoveredPoint =
        over.filter(any -> hoveredArrow == null)
            .flatMap(bench.viewport().picker()::point)
            .map(point -> bench.workspace().document().point(point).position())
            .orElse(null);
    bench.viewport().repaint();
    return hoveredArrow == null
        ? Text.of(KEY + ".idle")
        : Text.of(KEY + ".arrow", name(hoveredArrow));
  }

  private static String name(Track track) {
    return Text.of(Text.key(KEY, track));
  }

  @Override
  public @Nullable Gesture press(Pointer pointer, int clickCount) {
    Workspace workspace = bench.workspace();
    if (pointer.shift()) {
      return selecting.press(pointer, clickCount);
    }
    Optional<Track> arrow = arrowAt(pointer);
    if (arrow.isPresent()) {
      return new Slide(pointer, lead().orElseThrow(), arrow.get());
    }
    Optional<PointRef> found = bench.viewport().picker().point(pointer);
    if (found.isEmpty()) {
      // With nothing selected, the other tool has no gizmo for the press to land on.
      workspace.select(Selection.NONE);
      return selecting.press(pointer, clickCount);
    }
    PointRef point =
        bench.pointIndex().at(workspace.document().point(found.get()).position()).stream()
            .filter(other -> workspace.selection().points().contains(other))
            .findFirst()
            .orElse(found.get());
    if (!workspace.selection().points().contains(point)) {
      workspace.select(Selection.ofPoints(List.of(point)));
    }
    grabbed = point;
    return new Slide(
        pointer,
        point,
        workspace.document().shape(point.shape()).isCurve() ? Track.U : Track.NORMAL);
  }

  @Override
  public boolean key(int keyCode) {
    return ModellingFeature.leavesTool(bench, keyCode);
  }

  private static Color color(Track track) {
    return Palette.axis(track == Track.NORMAL ? 2 : track == Track.U ? 0 : 1);
  }

  @Override
  public void paint(Graphics2D g, Pane pane) {
    Palette palette = Theme.current().palette();
    g.setFont(g.getFont().deriveFont(Font.BOLD));
    arrows(pane)
        .forEach(
            (track, line) -> {
              double length = line.getP1().distance(line.getP2());
              double dx = (line.getX2() - line.getX1()) / length;
              double dy = (line.getY2() - line.getY1()) / length;
              g.setColor(Palette.faded(palette.background(), 0.7));
              g.setStroke(Ink.pen(4.5));
              g.draw(line);
              g.fill(Ink.disc(line.getX2() + 17 * dx, line.getY2() + 17 * dy, 9));
              g.setColor(track == hoveredArrow ? palette.selected() : color(track));
              g.setStroke(Ink.pen(2.4));
              g.draw(line);
              g.fill(Ink.arrowHead(line.getX2() - 6 * dx, line.getY2() - 6 * dy, dx, dy, 13));
              Ink.centered(
                  g,
                  String.valueOf(track.letter()),
                  line.getX2() + 17 * dx,
                  line.getY2() + 17 * dy);
            });
    if (hoveredPoint != null) {
      Ink.ring(g, pane, hoveredPoint, palette.selected());
    }
  }

  private final class Slide implements Gesture {
    private final Pointer start;
    private final PointRef point;
    private final Workspace.Draft draft = bench.workspace().begin(Text.of(KEY));
    private final PointEdits edits =
        new PointEdits(draft.base(), bench.moveOptions(), bench.pointIndex());
    private Track track;
    private double distance;

    Slide(Pointer start, PointRef point, Track track) {
      this.start = start;
      this.point = point;
      this.track = track;
    }

    @Override
    public void update(Pointer pointer) {
      distance = rail(draft.base().document(), point, track).travel(start, pointer);
      draft.update(track.slide(edits, distance));
    }

    @Override
    public void key(int keyCode) {
      track =
          Stream.of(Track.values())
              .filter(other -> other.letter() == keyCode)
              .findFirst()
              .orElse(track);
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
      return Text.of(KEY + ".step", Text.number(distance), name(track));
    }

    @Override
    public void paint(Graphics2D g, Pane pane) {
      rail(draft.base().document(), point, track).paint(g, pane, color(track));
    }
  }
}
