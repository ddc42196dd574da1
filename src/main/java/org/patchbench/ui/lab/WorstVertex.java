package org.patchbench.ui.lab;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.compare.Errors;
import org.patchbench.compare.Quantity;
import org.patchbench.geometry.Vec3;
import org.patchbench.gl.Camera;
import org.patchbench.gl.Pane;
import org.patchbench.gl.Projection;
import org.patchbench.model.Document;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.viewport.Ink;
import org.patchbench.ui.viewport.Pointer;
import org.patchbench.ui.viewport.Viewport;
import org.patchbench.ui.window.Menu;
import org.patchbench.ui.window.Workbench;

/**
 * Flies to the vertex with the largest error, and marks it until the user goes on to something
 * else.
 */
final class WorstVertex {
  static final String KEY = "lab.worst";

  /** Of its shape's size: how much is in view around the vertex. */
  private static final double CLOSE_UP = 0.4;

  /** Of the view's extent: surface this close in front of the vertex is its own. */
  private static final double OWN_SURFACE = 0.02;

  private record Mark(Quantity quantity, Vec3 position, String text) {}

  private final Viewport viewport;
  private final LiveComparison live;
  private @Nullable Mark mark;

  private WorstVertex(Viewport viewport, LiveComparison live) {
    this.viewport = viewport;
    this.live = live;
  }

  static void install(Workbench bench, LiveComparison live) {
    WorstVertex vertex = new WorstVertex(bench.viewport(), live);
    bench
        .menus()
        .add(
            Menu.ANALYSE,
            4,
            bench.commands().add(KEY, vertex::visit).enabledWhen(() -> vertex.worst().isPresent()));
    bench.viewport().addOverlay(vertex::paint);
    bench.workspace().addListener(change -> vertex.mark = null);
    bench
        .viewport()
        .addMouseListener(
            new MouseAdapter() {
              @Override
              public void mouseClicked(MouseEvent event) {
                vertex.mark = null;
                bench.viewport().repaint();
              }
            });
    live.addListener(
        () -> {
          if (vertex.mark != null && vertex.mark.quantity() != live.quantity()) {
            vertex.mark = null;
            bench.viewport().repaint();
          }
        });
  }

  private Optional<Errors.Worst> worst() {
    return live.report()
        .map(report -> report.total().errors(live.quantity()).worst())
        .filter(worst -> worst.position().isFinite());
  }

  private void visit() {
    Errors.Worst worst = worst().orElseThrow();
    Document document = live.report().orElseThrow().document();
    Quantity quantity = live.quantity();
    mark =
        new Mark(
            quantity,
            worst.position(),
            Text.of(
                "lab.worst.mark",
                Numerals.error(worst.error(), quantity),
                document.label(worst.shape()),
                Numerals.place(document.shape(worst.shape()).isCurve(), worst.u(), worst.v())));
    Camera now = viewport.view().destination();
    double size = document.shape(worst.shape()).patch().netBounds().diagonal();
    Camera close = now.lookingAt(worst.position(), size > 0 ? CLOSE_UP * size : now.extent());
    viewport
        .view()
        .flyTo(
            Stream.concat(
                    IntStream.range(0, 4)
                        .mapToObj(quarter -> close.orbited(quarter * Math.PI / 2, 0)),
                    Arrays.stream(Camera.Direction.values()).map(close::from))
                .filter(this::seesTarget)
                .findFirst()
                .orElse(close));
  }

  private boolean seesTarget(Camera camera) {
    Pane pane = new Pane(Pane.Side.JAVA, camera, new Rectangle(2, 2));
    return viewport
        .picker()
        .surface(new Pointer(pane, 1, 1, false, false))
        .filter(
            hit ->
                hit.position().minus(camera.target()).dot(camera.back())
                    > OWN_SURFACE * camera.extent())
        .isEmpty();
  }

  private void paint(Graphics2D g, Pane pane) {
    if (mark == null) {
      return;
    }
    Projection.Spot spot = pane.projection().project(mark.position());
    if (pane.projection().isInFront(spot.depth()) && pane.bounds().contains(spot.x(), spot.y())) {
      Ink.ring(g, pane, mark.position(), LabInk.alarm());
      LabInk.tag(g, pane, mark.text(), spot.x() + 12, spot.y() + 12);
    }
  }
}
