package org.patchbench.gl;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL2;
import java.awt.Color;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.patchbench.gl.Programs.Input;

/** Draws the control net and the marks over the surface, and faintly where it hides them. */
final class Guides {
  /** In extents: about the radius of a dot. */
  private static final double PULL = 0.025;

  /** The most points that a vertex attribute's stride can pass over on every driver. */
  private static final int MAX_STEP = 2048 / (3 * Float.BYTES);

  private final Device device;
  private final NetBuffers net;
  private final IdentityHashMap<float[], Device.Store> uploaded = new IdentityHashMap<>();

  Guides(Device device) {
    this.device = device;
    net = new NetBuffers(device);
  }

  void update(Scene scene) {
    if (scene.net()) {
      net.update(scene.document());
    }
    uploaded
        .entrySet()
        .removeIf(
            entry -> {
              boolean gone =
                  scene.marks().stream().noneMatch(marks -> marks.xyz() == entry.getKey());
              if (gone) {
                entry.getValue().delete();
              }
              return gone;
            });
    scene.marks().forEach(marks -> uploaded.computeIfAbsent(marks.xyz(), device::vertices));
  }

  /** Returns what the user should know about the picture. */
  Set<String> draw(Scene scene, Pane pane, int[] shapes, Budget budget) {
    Set<String> notes = new LinkedHashSet<>();
    // Marks outside the pane cost little, and are taken to be spread as the shapes are.
    double inView = (shapes.length + 1.0) / (scene.document().shapes().size() + 1);
    int netPoints = scene.net() ? net.pointCount(shapes) : 0;
    if (netPoints > budget.guidePoints()) {
      notes.add("The control net is too dense to draw: zoom in to see it.");
    }
    for (Marks.Kind kind : Marks.Kind.values()) {
      boolean dots = kind == Marks.Kind.DOTS;
      Programs.Program program = device.use("guide", dots ? List.of("DOTS") : List.of());
      program.set("modelView", pane.projection().modelView());
      program.set("projection", pane.projection().clipMatrix(scene.bounds()));
      program.set("pull", PULL * pane.camera().extent() * (dots ? 1 : 0.5));
      setSprites(dots);
      if (netPoints > 0 && netPoints <= budget.guidePoints()) {
        // Dense nets get smaller dots, or they would cover the surface.
        double room = Math.min(pane.bounds().width, pane.bounds().height) / Math.sqrt(netPoints);
        double dot = Math.max(3.5, Math.min(9, 1.6 * Math.sqrt(room)));
        // Where even those would, the net fades until the user zooms in.
        double opacity = Math.min(1, Math.pow(room / 8, 3));
        Palette palette = scene.palette();
        twice(
            program,
            dots
                ? Palette.faded(palette.point(), opacity)
                : Palette.faded(palette.net(), 0.8 * Math.max(0.2, opacity)),
            dots ? dot : 1.2,
            Marks.FAINT,
            dots ? () -> net.drawPoints(shapes) : () -> net.drawEdges(shapes));
      }
      for (Marks marks : scene.marks()) {
        if (marks.kind() == kind && !drawAll(marks, program, budget, inView)) {
          notes.add("Some marks are left out to stay fluid.");
        }
      }
    }
    setSprites(false);
    device.unbind();
    return notes;
  }

  /** Beyond the budget it thins dots, and in motion drops lines; it then returns false. */
  private boolean drawAll(Marks marks, Programs.Program program, Budget budget, double inView) {
    int count = marks.xyz().length / 3;
    boolean dots = marks.kind() == Marks.Kind.DOTS;
    int step =
        dots || budget.moving()
            ? Math.min(MAX_STEP, 1 + (int) (count * inView / budget.guidePoints()))
            : 1;
    if (dots || step == 1) {
      Objects.requireNonNull(uploaded.get(marks.xyz())).feed(Input.POSITION, 3, step);
      twice(
          program,
          marks.color(),
          marks.size(),
          marks.hiddenOpacity(),
          () -> device.drawArrays(dots ? GL.GL_POINTS : GL.GL_LINES, 0, count / step));
    }
    return step == 1;
  }

  private void twice(
      Programs.Program program, Color color, double size, double hiddenOpacity, Runnable drawing) {
    device.lineWidth(size);
    program.set("pointSize", device.pixels(size));
    if (hiddenOpacity > 0) {
      device.gl().glDepthFunc(GL.GL_GREATER);
      tint(program, color, hiddenOpacity);
      drawing.run();
    }
    device.gl().glDepthFunc(GL.GL_LEQUAL);
    tint(program, color, 1);
    drawing.run();
  }

  /** Core profiles have no such switch: their points are always sprites. */
  private void setSprites(boolean on) {
    if (device.gl().isGL2() && on) {
      device.gl().glEnable(GL2.GL_POINT_SPRITE);
    } else if (device.gl().isGL2()) {
      device.gl().glDisable(GL2.GL_POINT_SPRITE);
    }
  }

  static void tint(Programs.Program program, Color color, double opacity) {
    float[] rgba = color.getRGBComponents(null);
    program.set("tint", rgba[0], rgba[1], rgba[2], rgba[3] * opacity);
  }
}
