package org.patchbench.ui.lab;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.edit.Snapshot;
import org.patchbench.evaluator.DocumentCalls;
import org.patchbench.evaluator.VertexBuffers;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.gl.ColorRamp;
import org.patchbench.gl.DiffShading;
import org.patchbench.gl.Shading;
import org.patchbench.gl.ViewMode;
import org.patchbench.model.Document;
import org.patchbench.model.Meshing;
import org.patchbench.model.PointRef;
import org.patchbench.model.Shape;
import org.patchbench.ui.kit.Latest;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.viewport.ViewState;
import org.patchbench.ui.window.Menu;
import org.patchbench.ui.window.Workbench;

/**
 * Paints the selected control point's basis function on the surface; for several points, their sum.
 */
final class BasisPaint {
  static final String KEY = "lab.basis";

  private final Workbench bench;
  private final ProbeTool probe;
  private final Latest worker = new Latest("basis function");
  private boolean on;
  private @Nullable Snapshot painted;
  private @Nullable Shading field;

  private BasisPaint(Workbench bench, ProbeTool probe) {
    this.bench = bench;
    this.probe = probe;
  }

  static void install(Workbench bench, ProbeTool probe) {
    BasisPaint paint = new BasisPaint(bench, probe);
    bench
        .menus()
        .add(Menu.ANALYSE, 6, bench.commands().addSwitch(KEY, () -> paint.on, paint::setOn));
    bench.viewport().addShading(20, paint::shading);
    bench.onClosed(paint.worker::close);
  }

  private void setOn(boolean value) {
    on = value;
    ViewState view = bench.viewport().view();
    if (on && (view.mode() == ViewMode.NATIVE || view.mode() == ViewMode.DIFF)) {
      view.setMode(ViewMode.JAVA);
    }
    if (on && bench.workspace().selection().points().isEmpty()) {
      bench.status().inform(Text.of("lab.basis.select"));
    }
    bench.viewport().repaint();
  }

  @SuppressWarnings(
      "ReferenceEquality") // A snapshot stays the same object until something changes.
  private Optional<Shading> shading() {
    Snapshot now = bench.workspace().snapshot();
    if (!(on || probe.isChosen()) || now.selection().points().isEmpty()) {
      painted = null;
      field = null;
    } else if (now != painted) {
      painted = now;
      Collection<PointRef> points = withCoincident(now);
      worker.submit(
          () -> field(now.document(), points),
          result -> {
            field = result;
            bench.viewport().repaint();
          });
    }
    return Optional.ofNullable(field);
  }

  /** A point that several patches share pulls on all of them. */
  private Collection<PointRef> withCoincident(Snapshot now) {
    SortedSet<PointRef> points = now.selection().points();
    return points.size() == 1 && bench.moveOptions().moveCoincident()
        ? Stream.concat(
                points.stream(),
                bench.pointIndex().at(now.document().point(points.first()).position()).stream())
            .distinct()
            .sorted()
            .toList()
        : points;
  }

  private static Shading.Field field(Document document, Collection<PointRef> points) {
    Document drawn = DiffShading.asDrawn(document);
    Map<Integer, float[]> values = new HashMap<>();
    points.stream()
        .filter(point -> !drawn.shape(point.shape()).hidden())
        .collect(Collectors.groupingBy(PointRef::shape))
        .forEach(
            (index, own) -> values.put(index, values(drawn.shape(index), drawn.meshing(), own)));
    double most = 0;
    for (float[] shape : values.values()) {
      for (float value : shape) {
        most = Float.isFinite(value) ? Math.max(most, value) : most;
      }
    }
    PointRef first = points.iterator().next();
    String title =
        points.size() == 1
            ? Text.of("lab.basis.one", first.i(), first.j())
            : Text.of("lab.basis.sum", points.size());
    return new Shading.Field(title, drawn.meshing(), values::get, 0, most, ColorRamp.SEQUENTIAL);
  }

  /** The basis functions' sum is the x of a patch that has 1 at the points and 0 elsewhere. */
  private static float[] values(Shape shape, Meshing meshing, List<PointRef> points) {
    Patch patch = shape.patch();
    Set<Integer> chosen =
        points.stream()
            .map(point -> point.i() * patch.vOrder() + point.j())
            .collect(Collectors.toSet());
    Patch indicator =
        Patch.of(
            patch.uOrder(),
            patch.vOrder(),
            (i, j) ->
                patch.point(i, j).at(chosen.contains(i * patch.vOrder() + j) ? Vec3.X : Vec3.ZERO));
    VertexBuffers vertices = new VertexBuffers();
    DocumentCalls.of(
            Document.EMPTY.withMeshing(meshing),
            shape
                .withPatch(indicator)
                .withMaps(Map.of())
                .withEvaluation(shape.evaluation().withAutoNormal(false)))
        .fill(vertices);
    float[] values = new float[vertices.vertexCount()];
    for (int n = 0; n < values.length; n++) {
      values[n] = (float) vertices.position(n).x();
    }
    return values;
  }
}
