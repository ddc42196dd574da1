package org.patchbench.benchmarks;

import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.patchbench.geometry.Patch;
import org.patchbench.gl.Pane;
import org.patchbench.gl.Projection;
import org.patchbench.ui.viewport.Picker;
import org.patchbench.ui.viewport.Pointer;

/** The cursor at random places on the model, which is framed whole. */
@State(Scope.Thread)
public class PickBenchmark {
  private static final int PLACES = 1024;

  @Param("32")
  public int patches;

  private final Pointer[] pointers = new Pointer[PLACES];
  private Picker picker;
  private int next;

  @Setup
  public void aim() {
    Stage stage = new Stage(patches);
    picker = stage.picker;
    Pane pane = stage.scene(stage.camera).panes().get(0);
    Random random = new Random(1);
    for (int n = 0; n < PLACES; n++) {
      Patch patch = stage.workspace.document().shape(random.nextInt(patches)).patch();
      Projection.Spot spot =
          pane.projection().project(patch.pointAt(random.nextDouble(), random.nextDouble()));
      pointers[n] = new Pointer(pane, spot.x(), spot.y(), false, false);
      Check.that(picker.surface(pointers[n]).isPresent(), "a pick missed the surface");
    }
  }

  @Benchmark
  public Object hover() {
    return picker.point(pointers[next++ % PLACES]);
  }

  @Benchmark
  public Object pick() {
    return picker.surface(pointers[next++ % PLACES]);
  }
}
