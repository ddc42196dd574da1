package org.patchbench.gl;

import com.jogamp.common.nio.Buffers;
import com.jogamp.common.nio.PointerBuffer;
import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL2GL3;

/**
 * The stretches of a buffer that belong to some shapes, with neighbours joined, for one draw call.
 */
final class Runs {
  private final int[] firsts;
  private final int[] lengths;
  private int count;
  private int total;

  /** Shape n has the part of the buffer from {@code starts[n]} up to {@code starts[n + 1]}. */
  Runs(int[] shapes, int[] starts) {
    firsts = new int[shapes.length];
    lengths = new int[shapes.length];
    for (int shape : shapes) {
      int length = starts[shape + 1] - starts[shape];
      total += length;
      if (count > 0 && firsts[count - 1] + lengths[count - 1] == starts[shape]) {
        lengths[count - 1] += length;
      } else if (length > 0) {
        firsts[count] = starts[shape];
        lengths[count++] = length;
      }
    }
  }

  /** The sum of their lengths. */
  int total() {
    return total;
  }

  void drawArrays(GL2GL3 gl, int mode) {
    if (count > 0) {
      gl.glMultiDrawArrays(mode, firsts, 0, lengths, 0, count);
    }
  }

  void drawElements(GL2GL3 gl, int mode) {
    if (count > 0) {
      PointerBuffer offsets = PointerBuffer.allocateDirect(count);
      for (int n = 0; n < count; n++) {
        offsets.put(n, (long) Integer.BYTES * firsts[n]);
      }
      gl.glMultiDrawElements(
          mode, Buffers.newDirectIntBuffer(lengths, 0, count), GL.GL_UNSIGNED_INT, offsets, count);
    }
  }
}
