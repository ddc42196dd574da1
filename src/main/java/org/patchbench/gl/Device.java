package org.patchbench.gl;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL2ES2;
import java.nio.Buffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.List;
import org.patchbench.gl.Programs.Input;

/** A context as the parts of the renderer use it. It counts the work that goes through it. */
final class Device {
  private final Programs programs = new Programs();
  private final GL2ES2 gl;
  private double pixelScale = 1;
  private long uploadedBytes;
  private long drawCalls;
  private int liveObjects;

  Device(GL2ES2 gl) {
    this.gl = gl;
  }

  GL2ES2 gl() {
    return gl;
  }

  Renderer.Counts counts() {
    return new Renderer.Counts(uploadedBytes, drawCalls, liveObjects);
  }

  void setPixelScale(double value) {
    pixelScale = value;
  }

  /** Panel units as device pixels. */
  float pixels(double units) {
    return (float) (units * pixelScale);
  }

  /** Core profiles may refuse wide lines. */
  void lineWidth(double units) {
    gl.glLineWidth(gl.isGL2() ? pixels(units) : 1);
  }

  Programs.Program use(String shader, List<String> defines) {
    return programs.use(gl, shader, defines);
  }

  int newTexture() {
    int[] id = new int[1];
    gl.glGenTextures(1, id, 0);
    liveObjects++;
    return id[0];
  }

  Store vertices(long floats) {
    return new Store(GL.GL_ARRAY_BUFFER, floats);
  }

  Store vertices(float[] values) {
    Store store = vertices(values.length);
    store.put(0, values, values.length);
    return store;
  }

  Store indices(long count) {
    return new Store(GL.GL_ELEMENT_ARRAY_BUFFER, count);
  }

  void drawArrays(int mode, int first, int count) {
    drawCalls++;
    gl.glDrawArrays(mode, first, count);
  }

  void drawArrays(int mode, Runs runs) {
    drawCalls++;
    runs.drawArrays(gl.getGL2GL3(), mode);
  }

  /** Detaches all buffers, so that the next part, or the panel itself, starts clean. */
  void unbind() {
    for (Input input : Input.values()) {
      gl.glDisableVertexAttribArray(input.ordinal());
    }
    gl.glBindBuffer(GL.GL_ARRAY_BUFFER, 0);
    gl.glBindBuffer(GL.GL_ELEMENT_ARRAY_BUFFER, 0);
    gl.glUseProgram(0);
  }

  /** A buffer object of floats or of ints. Offsets count those, not bytes. */
  final class Store {
    private final int target;
    private final int[] id = new int[1];

    private Store(int target, long capacity) {
      this.target = target;
      gl.glGenBuffers(1, id, 0);
      gl.glBindBuffer(target, id[0]);
      gl.glBufferData(target, 4 * Math.max(1, capacity), null, GL.GL_DYNAMIC_DRAW);
      liveObjects++;
    }

    void put(long offset, float[] values, int count) {
      put(offset, FloatBuffer.wrap(values), count);
    }

    void put(long offset, int[] values, int count) {
      put(offset, IntBuffer.wrap(values), count);
    }

    private void put(long offset, Buffer values, int count) {
      if (count > 0) {
        gl.glBindBuffer(target, id[0]);
        gl.glBufferSubData(target, 4 * offset, 4L * count, values);
        uploadedBytes += 4L * count;
      }
    }

    void feed(Input input, int size) {
      feed(input, size, 1);
    }

    /** Feeds the first of every {@code step} tuples. */
    void feed(Input input, int size, int step) {
      gl.glBindBuffer(target, id[0]);
      gl.glVertexAttribPointer(
          input.ordinal(), size, GL.GL_FLOAT, false, Float.BYTES * size * step, 0);
      gl.glEnableVertexAttribArray(input.ordinal());
    }

    void drawElements(int mode, Runs runs) {
      drawCalls++;
      gl.glBindBuffer(target, id[0]);
      runs.drawElements(gl.getGL2GL3(), mode);
    }

    void delete() {
      gl.glDeleteBuffers(1, id, 0);
      liveObjects--;
    }
  }
}
