package org.patchbench.gl;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL2;
import com.jogamp.opengl.GL2GL3;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.patchbench.evaluator.DocumentCalls;
import org.patchbench.geometry.Vec3;
import org.patchbench.gl.driver.NativeEvaluator;
import org.patchbench.gl.driver.Profiles;
import org.patchbench.model.Appearance;
import org.patchbench.model.Document;
import org.patchbench.model.Shape;
import org.patchbench.model.Texture;
import org.patchbench.model.internal.Light;

/** The picture that the driver makes by itself: its evaluators and its fixed-function pipeline. */
final class NativeSide {
  private final Device device;

  NativeSide(Device device) {
    this.device = device;
  }

  /** Expects the texture to be bound. Returns what the user should know about the picture. */
  List<String> draw(Scene scene, Projection projection, int[] shapes, Budget budget) {
    Optional<String> absent = Profiles.whyNoEvaluators(device.gl().getGLProfile());
    if (absent.isPresent()) {
      return List.of(absent.get());
    }
    GL2 gl = device.gl().getGL2();
    Document document = scene.document();
    gl.glPushAttrib(GL2.GL_ENABLE_BIT | GL2.GL_LIGHTING_BIT);
    gl.glDisable(GL2GL3.GL_VERTEX_PROGRAM_POINT_SIZE);
    gl.glMatrixMode(GL2.GL_PROJECTION);
    gl.glLoadMatrixd(projection.clipMatrix(scene.bounds()).get(new double[16]), 0);
    gl.glMatrixMode(GL2.GL_MODELVIEW);
    gl.glLoadIdentity();
    setUpShading(gl, document.appearance());
    gl.glLoadMatrixd(projection.modelView().get(new double[16]), 0);
    gl.glPointSize(device.pixels(Finish.POINT_SIZE));
    List<String> notes = drawShapes(gl, scene, shapes, budget);
    gl.glPopAttrib();
    return notes;
  }

  private List<String> drawShapes(GL2 gl, Scene scene, int[] shapes, Budget budget) {
    Document document = scene.document();
    NativeEvaluator evaluator = new NativeEvaluator(gl);
    int maxOrder = evaluator.maxOrder();
    int step = 1 + (shapes.length - 1) / budget.nativeShapes();
    Detail detail =
        Detail.within(budget.nativeVertices(), document.meshing(), shapes.length / step);
    Predicate<Shape> admission = detail.admission(document);
    Set<String> problems = new LinkedHashSet<>();
    int leftOut = 0;
    Finish patches = Finish.of(scene, false);
    Finish curves = Finish.of(scene, true);
    for (int n = 0; n < shapes.length; n += step) {
      Shape shape = document.shape(shapes[n]);
      Finish finish = shape.isCurve() ? curves : patches;
      if (n == 0 || shape.kind() != document.shape(shapes[n - step]).kind()) {
        apply(gl, finish);
      }
      // For every shape, because Mesa lets a colour map overwrite the current colour.
      gl.glColor3d(finish.color().red(), finish.color().green(), finish.color().blue());
      DocumentCalls calls = DocumentCalls.of(detail.documentFor(document, shape), shape);
      Optional<String> problem = calls.driverProblem(maxOrder);
      if (problem.isPresent()) {
        problems.add("Not drawn: " + problem.get());
      } else if (admission.test(shape)) {
        calls.draw(evaluator);
      } else {
        leftOut++;
      }
    }
    problems.addAll(detail.notes(leftOut));
    if (step > 1) {
      problems.add("Only one shape in " + step + " is drawn: zoom in to see all.");
    }
    return List.copyOf(problems);
  }

  private static void setUpShading(GL2 gl, Appearance look) {
    light(gl, GL2.GL_LIGHT0, Light.KEY);
    light(gl, GL2.GL_LIGHT1, Light.FILL);
    gl.glLightModelfv(GL2.GL_LIGHT_MODEL_AMBIENT, grey(Light.AMBIENT), 0);
    gl.glLightModeli(GL2.GL_LIGHT_MODEL_TWO_SIDE, look.twoSided() ? 1 : 0);
    gl.glLightModeli(GL2.GL_LIGHT_MODEL_COLOR_CONTROL, GL2.GL_SEPARATE_SPECULAR_COLOR);
    gl.glMaterialfv(GL.GL_FRONT_AND_BACK, GL2.GL_SPECULAR, grey(look.material().specular()), 0);
    gl.glMaterialf(GL.GL_FRONT_AND_BACK, GL2.GL_SHININESS, (float) look.material().shininess());
    gl.glColorMaterial(GL.GL_FRONT_AND_BACK, GL2.GL_AMBIENT_AND_DIFFUSE);
    gl.glEnable(GL2.GL_COLOR_MATERIAL);
    gl.glEnable(GL2.GL_NORMALIZE);
    gl.glShadeModel(look.smooth() ? GL2.GL_SMOOTH : GL2.GL_FLAT);
    gl.glTexEnvi(
        GL2.GL_TEXTURE_ENV,
        GL2.GL_TEXTURE_ENV_MODE,
        look.texture().blend() == Texture.Blend.DECAL ? GL2.GL_DECAL : GL2.GL_MODULATE);
  }

  private static void light(GL2 gl, int name, Light light) {
    Vec3 to = light.direction();
    gl.glLightfv(
        name, GL2.GL_POSITION, new float[] {(float) to.x(), (float) to.y(), (float) to.z(), 0}, 0);
    gl.glLightfv(name, GL2.GL_DIFFUSE, grey(light.diffuse()), 0);
    gl.glLightfv(name, GL2.GL_SPECULAR, grey(light.specular()), 0);
    gl.glEnable(name);
  }

  private static float[] grey(double level) {
    return new float[] {(float) level, (float) level, (float) level, 1};
  }

  private void apply(GL2 gl, Finish finish) {
    enable(gl, GL2.GL_LIGHTING, finish.lit());
    enable(gl, GL.GL_TEXTURE_2D, finish.textured());
    device.lineWidth(finish.lineWidth());
  }

  private static void enable(GL gl, int capability, boolean on) {
    if (on) {
      gl.glEnable(capability);
    } else {
      gl.glDisable(capability);
    }
  }
}
