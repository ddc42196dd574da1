package org.patchbench.io.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.patchbench.geometry.Box;
import org.patchbench.geometry.Vec3;
import org.patchbench.io.program.Statement.Array;
import org.patchbench.io.program.Statement.Call;
import org.patchbench.model.Appearance;
import org.patchbench.model.Document;
import org.patchbench.model.MeshMode;
import org.patchbench.model.Rgb;
import org.patchbench.model.Shape;
import org.patchbench.model.Texture;
import org.patchbench.model.Viewpoint;
import org.patchbench.model.internal.Framing;
import org.patchbench.model.internal.Light;

/**
 * The fixed-function calls that give a program the editor's camera, light, material and texture.
 */
final class Stage {
  private static final Rgb BACKGROUND = rgb(0x22, 0x25, 0x2b);
  private static final Rgb INK = rgb(0xe3, 0xe6, 0xec);
  private static final Rgb CURVE = rgb(0x5f, 0xd0, 0xc5);

  /** The near plane of a perspective view, in extents. */
  private static final double NEAR = 0.05;

  private Stage() {}

  private static Rgb rgb(int red, int green, int blue) {
    return new Rgb(red / 255.0, green / 255.0, blue / 255.0);
  }

  static List<Statement> setUp(Appearance look) {
    List<Statement> calls =
        new ArrayList<>(
            List.of(
                Call.of(
                    "glClearColor",
                    (float) BACKGROUND.red(),
                    (float) BACKGROUND.green(),
                    (float) BACKGROUND.blue(),
                    1),
                Call.of("glEnable", "GL_DEPTH_TEST"),
                Call.of("glDepthFunc", "GL_LEQUAL"),
                Call.of("glPointSize", 3),
                Call.of("glShadeModel", look.smooth() ? "GL_SMOOTH" : "GL_FLAT"),
                new Statement.Comment(
                    "glEvalMesh2 winds clockwise, seen from the side that its normals point to."),
                Call.of("glFrontFace", "GL_CW")));
    if (look.lighting()) {
      calls.addAll(light("GL_LIGHT0", "key", Light.KEY));
      calls.addAll(light("GL_LIGHT1", "fill", Light.FILL));
      calls.addAll(
          List.of(
              Call.of("glLightModelfv", "GL_LIGHT_MODEL_AMBIENT", grey("ambient", Light.AMBIENT)),
              Call.of("glLightModeli", "GL_LIGHT_MODEL_TWO_SIDE", look.twoSided() ? 1 : 0),
              Call.of(
                  "glLightModeli", "GL_LIGHT_MODEL_COLOR_CONTROL", "GL_SEPARATE_SPECULAR_COLOR"),
              Call.of(
                  "glMaterialfv",
                  "GL_FRONT_AND_BACK",
                  "GL_SPECULAR",
                  grey("gloss", look.material().specular())),
              Call.of(
                  "glMaterialf",
                  "GL_FRONT_AND_BACK",
                  "GL_SHININESS",
                  (float) look.material().shininess()),
              Call.of("glEnable", "GL_COLOR_MATERIAL"),
              Call.of("glEnable", "GL_NORMALIZE")));
    }
    Texture texture = look.texture();
    if (texture.enabled()) {
      String filter = texture.filter() == Texture.Filter.NEAREST ? "GL_NEAREST" : "GL_LINEAR";
      calls.addAll(
          List.of(
              Call.of("glTexParameteri", "GL_TEXTURE_2D", "GL_TEXTURE_MAG_FILTER", filter),
              Call.of(
                  "glTexParameteri",
                  "GL_TEXTURE_2D",
                  "GL_TEXTURE_MIN_FILTER",
                  texture.filter() == Texture.Filter.MIPMAP ? "GL_LINEAR_MIPMAP_LINEAR" : filter),
              Call.of(
                  "glTexEnvi", "GL_TEXTURE_ENV", "GL_TEXTURE_ENV_MODE", "GL_" + texture.blend())));
    }
    return calls;
  }

  private static List<Statement> light(String name, String role, Light light) {
    Vec3 to = light.direction();
    return List.of(
        Call.of(
            "glLightfv",
            name,
            "GL_POSITION",
            floats(role + "Direction", to.x(), to.y(), to.z(), 0)),
        Call.of("glLightfv", name, "GL_DIFFUSE", grey(role + "Diffuse", light.diffuse())),
        Call.of("glLightfv", name, "GL_SPECULAR", grey(role + "Specular", light.specular())),
        Call.of("glEnable", name));
  }

  private static Array grey(String name, double level) {
    return floats(name, level, level, level, 1);
  }

  private static Array floats(String name, double... values) {
    return new Array(
        name,
        Arrays.stream(values).<Number>mapToObj(value -> (float) value).toList(),
        values.length);
  }

  /** Uses the program's {@code wide} and {@code tall}: each side of the window over the shorter. */
  static List<Statement> camera(Document document) {
    Viewpoint view = Framing.of(document);
    Box scene = document.netBounds();
    double eye = Framing.EYE_DISTANCE * view.extent();
    double reach =
        Math.max(view.extent(), scene.center().distanceTo(view.target()) + scene.diagonal());
    double near = view.perspective() ? NEAR * view.extent() : eye - reach;
    double half = view.perspective() ? view.extent() * near / eye : view.extent();
    Vec3 back = Vec3.ZERO.minus(view.target());
    return List.of(
        Call.of("glMatrixMode", "GL_PROJECTION"),
        Call.of("glLoadIdentity"),
        Call.of(
            view.perspective() ? "glFrustum" : "glOrtho",
            "-wide * " + half,
            "wide * " + half,
            "-tall * " + half,
            "tall * " + half,
            near,
            eye + reach),
        Call.of("glMatrixMode", "GL_MODELVIEW"),
        Call.of("glLoadIdentity"),
        Call.of("glTranslated", 0, 0, -eye),
        Call.of(
            "glRotated",
            view.degrees(),
            view.axis().unit().x(),
            view.axis().unit().y(),
            view.axis().unit().z()),
        Call.of("glTranslated", back.x(), back.y(), back.z()));
  }

  /** What comes before the first patch, or before the first curve. */
  static List<Statement> finish(Appearance look, boolean curve) {
    return List.of(
        Call.of(look.lighting() && !curve ? "glEnable" : "glDisable", "GL_LIGHTING"),
        Call.of(look.texture().enabled() && !curve ? "glEnable" : "glDisable", "GL_TEXTURE_2D"),
        Call.of("glLineWidth", curve ? 2.5f : 1f));
  }

  /** Comes before every shape, because a driver's evaluators can spoil the current colour. */
  static Statement color(Document document, Shape shape) {
    Appearance look = document.appearance();
    boolean bareWire =
        document.meshing().mode() != MeshMode.FILL && !look.lighting() && !look.texture().enabled();
    Rgb color = shape.isCurve() ? CURVE : bareWire ? INK : look.material().diffuse();
    return Call.of("glColor3f", (float) color.red(), (float) color.green(), (float) color.blue());
  }
}
