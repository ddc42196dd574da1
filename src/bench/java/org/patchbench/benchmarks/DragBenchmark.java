package org.patchbench.benchmarks;

import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.patchbench.edit.Move;
import org.patchbench.edit.MoveOptions;
import org.patchbench.edit.Workspace;
import org.patchbench.geometry.Vec3;
import org.patchbench.gl.Renderer;
import org.patchbench.gl.driver.Offscreen;
import org.patchbench.model.Continuity;
import org.patchbench.model.Document;
import org.patchbench.model.PointRef;
import org.patchbench.model.Seams;
import org.patchbench.model.internal.PointIndex;

/**
 * One step in the drag of a corner that four patches share: edit, seams, boxes, evaluate, upload.
 */
@State(Scope.Thread)
public class DragBenchmark {
  @Param("32")
  public int patches;

  private final Seams seams = new Seams();
  private Stage stage;
  private Offscreen context;
  private Renderer renderer;
  private Workspace.Draft draft;
  private Move move;
  private int steps;

  @Setup
  public void press() {
    stage = new Stage(patches);
    Document document = stage.workspace.document();
    Seams ofOne = new Seams().update(Teapots.one());
    seams.update(document);
    for (Continuity continuity : Continuity.values()) {
      Check.that(
          seams.count(continuity) == ofOne.count(continuity) * (patches / Teapots.PATCHES),
          "the copies do not join as the teapot does");
    }
    context = Stage.context();
    context.drawable().getContext().makeCurrent();
    renderer = new Renderer(context.drawable().getGL(), true);
    renderer.update(stage.scene(stage.camera));
    draft = stage.workspace.begin("Move");
    PointRef corner = sharedCorner(document, patches / Teapots.PATCHES / 2 * Teapots.PATCHES);
    move = new Move(document, List.of(corner), MoveOptions.DEFAULT, new PointIndex());
    long before = renderer.counts().uploadedBytes();
    step();
    Check.that(renderer.counts().uploadedBytes() > before, "the step uploaded nothing");
  }

  private static PointRef sharedCorner(Document document, int firstShape) {
    PointIndex index = new PointIndex().update(document);
    return IntStream.range(firstShape, firstShape + Teapots.PATCHES)
        .mapToObj(shape -> new PointRef(shape, 0, 0))
        .filter(point -> index.at(document.point(point).position()).size() == 4)
        .findFirst()
        .orElseThrow();
  }

  @Benchmark
  public void step() {
    Vec3 shift = new Vec3(0.002, 0.001, 0.003).times(1 + steps++ % 100);
    draft.update(move.apply(shift::plus));
    seams.update(stage.workspace.document());
    renderer.update(stage.scene(stage.camera));
  }

  @TearDown
  public void release() {
    context.drawable().getContext().release();
    context.close();
  }
}
