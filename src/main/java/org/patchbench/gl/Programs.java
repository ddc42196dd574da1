package org.patchbench.gl;

import com.jogamp.opengl.GL2ES2;
import com.jogamp.opengl.util.glsl.ShaderUtil;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.joml.Matrix4dc;
import org.patchbench.geometry.Vec3;

/** One context's shader programs, each variant compiled when first used. */
final class Programs {
  /** The vertex attributes; their ordinals are their locations. */
  enum Input {
    POSITION("position"),
    NORMAL("normal"),
    TEX_COORD("texCoord"),
    COLOR("color"),
    SCALAR("scalar");

    private final String variable;

    Input(String variable) {
      this.variable = variable;
    }
  }

  /** The program in use. Setting a uniform that its variant lacks does nothing. */
  record Program(GL2ES2 gl, int id) {
    void set(String name, double... values) {
      int at = gl.glGetUniformLocation(id, name);
      switch (values.length) {
        case 1 -> gl.glUniform1f(at, (float) values[0]);
        case 2 -> gl.glUniform2f(at, (float) values[0], (float) values[1]);
        case 3 -> gl.glUniform3f(at, (float) values[0], (float) values[1], (float) values[2]);
        default ->
            gl.glUniform4f(
                at, (float) values[0], (float) values[1], (float) values[2], (float) values[3]);
      }
    }

    void set(String name, Vec3 value) {
      set(name, value.x(), value.y(), value.z());
    }

    void set(String name, Matrix4dc matrix) {
      gl.glUniformMatrix4fv(
          gl.glGetUniformLocation(id, name), 1, false, matrix.get(new float[16]), 0);
    }
  }

  private final Map<String, Integer> compiled = new HashMap<>();

  /** Starts using the shaders {@code name.vert} and {@code name.frag} with these macros defined. */
  Program use(GL2ES2 gl, String name, List<String> defines) {
    int id = compiled.computeIfAbsent(name + defines, key -> link(gl, name, defines));
    gl.glUseProgram(id);
    return new Program(gl, id);
  }

  private static int link(GL2ES2 gl, String name, List<String> defines) {
    int program = gl.glCreateProgram();
    for (int stage : new int[] {GL2ES2.GL_VERTEX_SHADER, GL2ES2.GL_FRAGMENT_SHADER}) {
      boolean vertex = stage == GL2ES2.GL_VERTEX_SHADER;
      int shader = gl.glCreateShader(stage);
      String source = prelude(gl, vertex, defines) + read(name + (vertex ? ".vert" : ".frag"));
      gl.glShaderSource(shader, 1, new String[] {source}, null);
      gl.glCompileShader(shader);
      gl.glAttachShader(program, shader);
      check(
          ShaderUtil.isShaderStatusValid(gl, shader, GL2ES2.GL_COMPILE_STATUS, null),
          () -> ShaderUtil.getShaderInfoLog(gl, shader));
      gl.glDeleteShader(shader);
    }
    for (Input input : Input.values()) {
      gl.glBindAttribLocation(program, input.ordinal(), input.variable);
    }
    gl.glLinkProgram(program);
    check(
        ShaderUtil.isProgramStatusValid(gl, program, GL2ES2.GL_LINK_STATUS),
        () -> ShaderUtil.getProgramInfoLog(gl, program));
    return program;
  }

  private static void check(boolean succeeded, Supplier<String> log) {
    if (!succeeded) {
      throw new NoOpenGlException(
          "The graphics driver rejects our shaders; update it. It said: " + log.get().strip(),
          null);
    }
  }

  /** Bridges GLSL 1.20, which is all that macOS offers beside evaluators, and later versions. */
  private static String prelude(GL2ES2 gl, boolean vertex, List<String> defines) {
    boolean flat = defines.contains("FLAT");
    StringBuilder text = new StringBuilder();
    if (gl.isGL2() && gl.getContext().getGLVersionNumber().getMajor() < 3) {
      boolean canBeFlat = gl.isExtensionAvailable("GL_EXT_gpu_shader4");
      flat &= canBeFlat;
      text.append("#version 120\n")
          .append(canBeFlat ? "#extension GL_EXT_gpu_shader4 : enable\n" : "")
          .append(read("glsl120.glsl"));
    } else {
      text.append(
          gl.isGLES()
              ? "#version 300 es\nprecision highp float;\n"
              : gl.isGL2() ? "#version 130\n" : "#version 140\n");
      text.append(read("glsl130.glsl")).append(vertex ? "" : "out vec4 fragmentColor;\n");
    }
    text.append(flat ? "#define SHADED flat\n" : "#define SHADED\n");
    defines.forEach(define -> text.append("#define ").append(define).append('\n'));
    return text.toString();
  }

  private static String read(String file) {
    try (InputStream in =
        Objects.requireNonNull(
            Programs.class.getResourceAsStream("/org/patchbench/shaders/" + file), file)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
