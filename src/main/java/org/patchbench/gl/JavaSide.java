package org.patchbench.gl;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import org.patchbench.model.Appearance;
import org.patchbench.model.Document;
import org.patchbench.model.internal.Light;

/** The picture made from the Java evaluator's buffers. It needs no compatibility profile. */
final class JavaSide {
  private final Device device;
  private final SurfaceBuffers buffers;

  JavaSide(Device device) {
    this.device = device;
    this.buffers = new SurfaceBuffers(device);
  }

  /** Evaluates and uploads what changed. */
  void update(Document document) {
    buffers.update(document);
  }

  /** Expects the texture to be bound. Returns what the user should know about the picture. */
  List<String> draw(Scene scene, Pane pane, int[] shapes, Budget budget) {
    int level = buffers.levelFor(shapes.length, budget);
    if (scene.shading() instanceof Shading.Field field) {
      buffers.update(field);
    }
    Appearance look = scene.document().appearance();
    Projection projection = pane.projection();
    for (Batch batch : buffers.batches()) {
      Finish finish = Finish.of(scene, batch.layout().curve());
      Shading shading =
          batch.layout().curve() && !(scene.shading() instanceof Shading.Field)
              ? Shading.Style.DOCUMENT
              : scene.shading();
      Programs.Program program = device.use("surface", variant(shading, finish, look));
      program.set("transform", projection.clipMatrix(scene.bounds()).mul(projection.modelView()));
      program.set("modelView", projection.modelView());
      program.set("perspective", pane.camera().perspective() ? 1 : 0);
      program.set("pointSize", device.pixels(Finish.POINT_SIZE));
      program.set("opacity", 1);
      setLights(program, look);
      if (shading instanceof Shading.Field field) {
        setRamp(program, field);
      } else if (shading instanceof Shading.Stripes stripes) {
        double angle = Math.toRadians(stripes.degrees());
        program.set(
            "acrossStripes",
            -Math.sin(angle) * stripes.count() / 2,
            Math.cos(angle) * stripes.count() / 2);
      }
      device.lineWidth(finish.lineWidth());
      batch.draw(shapes, level, finish.color(), shading instanceof Shading.Field);
    }
    return buffers.notes(level);
  }

  private static List<String> variant(Shading shading, Finish finish, Appearance look) {
    if (shading != Shading.Style.DOCUMENT) {
      return List.of(
          shading instanceof Shading.Style style
              ? style.name()
              : shading instanceof Shading.Stripes ? "ZEBRA" : "FIELD");
    }
    List<String> defines = new ArrayList<>();
    if (finish.lit()) {
      defines.add("LIT");
    }
    if (finish.textured()) {
      defines.add(look.texture().blend().name());
    }
    if (!look.smooth()) {
      defines.add("FLAT");
    }
    return defines;
  }

  private static void setLights(Programs.Program program, Appearance look) {
    program.set("ambient", Light.AMBIENT);
    program.set("keyLight", Light.KEY.direction());
    program.set("fillLight", Light.FILL.direction());
    program.set("lightStrengths", Light.KEY.diffuse(), Light.FILL.diffuse());
    program.set(
        "gloss", look.material().specular() * Light.KEY.specular(), look.material().shininess());
    program.set("backSign", look.twoSided() ? -1 : 1);
  }

  private static void setRamp(Programs.Program program, Shading.Field field) {
    program.set(
        "fieldRange", field.low(), field.high() > field.low() ? field.high() : field.low() + 1);
    List<Color> stops = field.ramp().colors();
    for (int n = 0; n < ColorRamp.STOPS; n++) {
      float[] rgb = stops.get(n).getRGBColorComponents(null);
      program.set("ramp[" + n + "]", rgb[0], rgb[1], rgb[2]);
    }
  }
}
