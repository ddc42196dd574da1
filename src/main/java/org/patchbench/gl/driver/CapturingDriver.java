package org.patchbench.gl.driver;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL2;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.patchbench.compare.Capture;
import org.patchbench.compare.Driver;
import org.patchbench.evaluator.Evaluator;
import org.patchbench.evaluator.Primitive;
import org.patchbench.gl.NoOpenGlException;

/**
 * The real driver, in a context of its own, with what it emits read back. For one thread at a time.
 */
public final class CapturingDriver implements Driver, AutoCloseable {
  /** Room for a few primitives more than expected, so that a surplus is noticed. */
  private static final int SPARE_VERTICES = 6;

  private final Offscreen context;
  private final NativeEvaluator evaluator;
  private final Recorder recorder;
  private final Info info;

  private CapturingDriver(Offscreen context, GL any, boolean forceFeedbackMode) {
    Optional<String> problem = Profiles.whyNoEvaluators(any.getGLProfile());
    if (problem.isPresent()) {
      throw new NoOpenGlException(problem.get(), null);
    }
    GL2 gl = any.getGL2();
    boolean transform = !forceFeedbackMode && gl.getContext().getGLVersionNumber().getMajor() >= 3;
    int program = link(gl, transform);
    gl.glUseProgram(program);
    this.context = context;
    this.evaluator = new NativeEvaluator(gl);
    this.recorder = transform ? new TransformFeedback(gl) : new FeedbackMode(gl, program);
    this.info =
        new Info(
            gl.glGetString(GL.GL_VENDOR),
            gl.glGetString(GL.GL_RENDERER),
            gl.glGetString(GL.GL_VERSION),
            "compatibility (" + gl.getGLProfile().getImplName() + ")",
            evaluator.maxOrder(),
            transform ? "transform-feedback" : "gl-feedback");
  }

  /**
   * @param forceFeedbackMode whether to use GL_FEEDBACK even where there is transform feedback
   * @throws NoOpenGlException when there is no display, no OpenGL or no compatibility profile
   */
  public static CapturingDriver open(boolean forceFeedbackMode) {
    Offscreen context = Offscreen.open(1, 1, 0);
    try {
      return context.call(gl -> new CapturingDriver(context, gl, forceFeedbackMode));
    } catch (RuntimeException e) {
      context.close();
      throw e;
    }
  }

  private static int link(GL2 gl, boolean transform) {
    if (!gl.hasGLSL()) {
      throw new NoOpenGlException(
          "Reading the driver's vertices needs OpenGL 2.1. Install or update the driver of your graphics card.",
          null);
    }
    int shader = gl.glCreateShader(GL2.GL_VERTEX_SHADER);
    gl.glShaderSource(shader, 1, new String[] {source()}, null, 0);
    gl.glCompileShader(shader);
    int program = gl.glCreateProgram();
    gl.glAttachShader(program, shader);
    if (transform) {
      String[] varyings = TransformFeedback.VARYINGS.toArray(String[]::new);
      gl.glTransformFeedbackVaryings(
          program, varyings.length, varyings, GL2.GL_INTERLEAVED_ATTRIBS);
    }
    gl.glLinkProgram(program);
    int[] linked = new int[1];
    gl.glGetProgramiv(program, GL2.GL_LINK_STATUS, linked, 0);
    if (linked[0] == GL.GL_FALSE) {
      throw new NoOpenGlException(
          "The driver refused the GLSL 1.20 shader that reads its vertices. Update the driver of your graphics card.",
          null);
    }
    return program;
  }

  private static String source() {
    try (InputStream in =
        CapturingDriver.class.getResourceAsStream("/org/patchbench/shaders/capture.vert")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Info info() {
    return info;
  }

  @Override
  public Capture capture(Primitive primitive, int expected, Consumer<Evaluator> calls) {
    return context.call(
        gl ->
            recorder.record(
                gl.getGL2(), primitive, expected + SPARE_VERTICES, () -> calls.accept(evaluator)));
  }

  @Override
  public <T> T query(Function<Evaluator, T> calls) {
    return context.call(gl -> calls.apply(evaluator));
  }

  /** Makes the calls and waits until the driver has finished them, with nothing captured. */
  public void finish(Consumer<Evaluator> calls) {
    context.call(
        gl -> {
          calls.accept(evaluator);
          gl.glFinish();
          return gl;
        });
  }

  @Override
  public void close() {
    context.close();
  }
}
