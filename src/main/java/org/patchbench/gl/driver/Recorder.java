package org.patchbench.gl.driver;

import com.jogamp.common.nio.Buffers;
import com.jogamp.opengl.GL2;
import java.nio.FloatBuffer;
import org.patchbench.compare.Capture;
import org.patchbench.evaluator.Primitive;

/** One way to read back what a driver emits, with the capture program in use. */
sealed interface Recorder permits TransformFeedback, FeedbackMode {
  /** Runs the drawing and keeps up to {@code room} vertices. */
  Capture record(GL2 gl, Primitive primitive, int room, Runnable drawing);

  /** The old buffer, emptied, if it is large enough. */
  static FloatBuffer withRoom(FloatBuffer old, int floats) {
    return old.capacity() >= floats ? old.clear() : Buffers.newDirectFloatBuffer(floats);
  }
}
