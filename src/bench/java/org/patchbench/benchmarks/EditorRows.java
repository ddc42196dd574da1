package org.patchbench.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.List;
import java.util.Random;
import org.patchbench.edit.Move;
import org.patchbench.edit.MoveOptions;
import org.patchbench.edit.Selection;
import org.patchbench.edit.Workspace;
import org.patchbench.geometry.Vec3;
import org.patchbench.gl.Renderer;
import org.patchbench.gl.driver.Offscreen;
import org.patchbench.model.Document;
import org.patchbench.model.PointRef;
import org.patchbench.model.internal.PointIndex;

/** The rows on what the editor's work costs as the model grows. */
final class EditorRows {
  private static final int SMALL = 32;
  private static final int LARGE = 3200;
  private static final int HUGE = 32_000;
  private static final int FRAMES = 3;
  private static final int UNDO_STEPS = 1000;

  private EditorRows() {}

  static void drag(Table table) throws Exception {
    double small = seconds(DragBenchmark.class, "step", SMALL);
    for (int patches : List.of(LARGE, HUGE)) {
      growth(table, "Drag step", patches, seconds(DragBenchmark.class, "step", patches), small, 2);
    }
  }

  static void pick(Table table) throws Exception {
    growth(
        table,
        "Hover over points",
        HUGE,
        seconds(PickBenchmark.class, "hover", HUGE),
        seconds(PickBenchmark.class, "hover", SMALL),
        4);
    growth(
        table,
        "Pick of the surface",
        HUGE,
        seconds(PickBenchmark.class, "pick", HUGE),
        seconds(PickBenchmark.class, "pick", SMALL),
        4);
  }

  private static double seconds(Class<?> type, String method, int patches) throws Exception {
    return Jmh.run(type, method, "patches", String.valueOf(patches)).seconds();
  }

  private static void growth(
      Table table, String work, int patches, double seconds, double small, double target) {
    table.atMost(
        "%s, %,d patches".formatted(work, patches),
        Table.times(seconds, "at 32", small),
        seconds / small,
        target);
  }

  static void orbit(Table table) {
    Renderer.Counts small = orbit(SMALL);
    Renderer.Counts huge = orbit(HUGE);
    long uploaded = small.uploadedBytes() + huge.uploadedBytes();
    table.add(
        "Orbit, 32,000 patches",
        "%d bytes uploaded; %d draw calls, at 32 %d"
            .formatted(uploaded, huge.drawCalls() / FRAMES, small.drawCalls() / FRAMES),
        "",
        "none; no more",
        uploaded == 0 && huge.drawCalls() <= small.drawCalls());
  }

  /** What the frames after the first one cost. */
  private static Renderer.Counts orbit(int patches) {
    Stage stage = new Stage(patches);
    try (Offscreen context = Stage.context()) {
      return context.call(
          gl -> {
            Renderer renderer = new Renderer(gl, true);
            renderer.draw(stage.scene(stage.camera), Stage.SIZE, Stage.SIZE);
            Renderer.Counts before = renderer.counts();
            for (int frame = 1; frame <= FRAMES; frame++) {
              renderer.draw(
                  stage.scene(stage.camera.orbited(0.1 * frame, 0)), Stage.SIZE, Stage.SIZE);
            }
            Renderer.Counts after = renderer.counts();
            return new Renderer.Counts(
                after.uploadedBytes() - before.uploadedBytes(),
                after.drawCalls() - before.drawCalls(),
                after.liveObjects());
          });
    }
  }

  /** Each step moves a random control point, and those that coincide with it. */
  static void undo(Table table) {
    Workspace workspace = new Stage(LARGE).workspace;
    Document original = workspace.document();
    PointIndex index = new PointIndex().update(original);
    Random random = new Random(1);
    long before = heap();
    for (int step = 0; step < UNDO_STEPS; step++) {
      List<PointRef> point =
          List.of(new PointRef(random.nextInt(LARGE), random.nextInt(4), random.nextInt(4)));
      workspace.select(Selection.ofPoints(point));
      workspace.apply(
          "Move",
          new Move(workspace.document(), point, MoveOptions.DEFAULT, index)
              .apply(new Vec3(0, 0, 0.01)::plus));
    }
    double megabytes = (double) (heap() - before) / 1e6;
    Reference.reachabilityFence(index);
    int undone = 0;
    for (; workspace.undoLabel().isPresent(); undone++) {
      workspace.undo();
    }
    Check.that(undone == UNDO_STEPS && workspace.document().equals(original), "undo lost a step");
    table.add(
        "1,000 undo steps, 3,200 patches",
        Table.number(megabytes) + " MB more heap",
        "",
        "under 50 MB",
        megabytes < 50);
  }

  private static long heap() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
