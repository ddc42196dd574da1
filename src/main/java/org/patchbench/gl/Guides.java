package org.patchbench.gl;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL2;
import java.awt.Color;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.patchbench.gl.Programs.Input;

/** Draws the control net and the marks over the surface, and faintly where it hides them. */
final class Guides {
  /** In extents: about the radius of a dot. */
  private static final double PULL = 0.025;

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

  void draw(Scene scene, Pane pane) {
    for (Marks.Kind kind : Marks.Kind.values()) {
      boolean dots = kind == Marks.Kind.DOTS;
      Programs.Program program = device.use("guide", dots ? List.of("DOTS") : List.of());
      program.set("modelView", pane.projection().modelView());
      program.set("projection", pane.projection().clipMatrix(scene.bounds()));
      program.set("pull", PULL * pane.camera().extent() * (dots ? 1 : 0.5));
      setSprites(dots);
      if (scene.net()) {
        // Dense nets get smaller dots, or they would cover the surface.
        double room =
            Math.min(pane.bounds().width, pane.bounds().height) / Math.sqrt(net.pointCount());
        double dot = Math.max(3.5, Math.min(9, 1.6 * Math.sqrt(room)));
        Palette palette = scene.palette();
        twice(
            program,
            dots ? palette.point() : Palette.faded(palette.net(), 0.8),
            dots ? dot : 1.2,
            Marks.FAINT,
            dots ? net::drawPoints : net::drawEdges);
      }
      for (Marks marks : scene.marks()) {
        if (marks.kind() == kind) {
          Objects.requireNonNull(uploaded.get(marks.xyz())).feed(Input.POSITION, 3);
          twice(
              program,
              marks.color(),
              marks.size(),
              marks.hiddenOpacity(),
              () ->
                  device.drawArrays(dots ? GL.GL_POINTS : GL.GL_LINES, 0, marks.xyz().length / 3));
        }
      }
    }
    setSprites(false);
    device.unbind();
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
