package org.patchbench.benchmarks;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.List;
import org.patchbench.edit.Workspace;
import org.patchbench.gl.Camera;
import org.patchbench.gl.Detail;
import org.patchbench.gl.Palette;
import org.patchbench.gl.Pane;
import org.patchbench.gl.Renderer;
import org.patchbench.gl.Scene;
import org.patchbench.gl.Shading;
import org.patchbench.gl.driver.Offscreen;
import org.patchbench.ui.viewport.Picker;

/** The editor's Java view without its window: a stack of teapots, framed whole. */
final class Stage {
  static final Dimension SIZE = new Dimension(1000, 700);

  final Workspace workspace = new Workspace();
  final Picker picker = new Picker(workspace::document);
  final Camera camera;

  Stage(int patches) {
    workspace.open(Teapots.stack(patches), null);
    camera = Camera.of(workspace.document());
    Check.that(!Detail.ofJavaSide(workspace.document()).coarsened(), "the grid was coarsened");
  }

  Scene scene(Camera from) {
    return new Scene(
        workspace.document(),
        picker.bounds(),
        List.of(new Pane(Pane.Side.JAVA, from, new Rectangle(SIZE))),
        Palette.DARK,
        Shading.Style.DOCUMENT,
        true,
        true,
        List.of());
  }

  static Offscreen context() {
    return Offscreen.open(SIZE.width, SIZE.height, Renderer.SAMPLES);
  }
}
