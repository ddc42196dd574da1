package org.patchbench.gl.driver;

import com.jogamp.common.nio.Buffers;
import com.jogamp.opengl.GL2;
import java.nio.FloatBuffer;
import org.patchbench.compare.Capture;
import org.patchbench.compare.Quantity;
import org.patchbench.evaluator.Primitive;

/**
 * Captures through GL_FEEDBACK, one attribute to a pass, each carried by the texture coordinate.
 */
final class FeedbackMode implements Recorder {
  /** Window x, y, z and a colour, before the four values that are wanted. */
  private static final int SKIPPED = 7;

  /** With up to two floats of tokens before it. */
  private static final int FLOATS_PER_VERTEX = SKIPPED + 4 + 2;

  private final int passUniform;
  private FloatBuffer feedback = Buffers.newDirectFloatBuffer(0);
  private FloatBuffer values = Buffers.newDirectFloatBuffer(0);

  FeedbackMode(GL2 gl, int program) {
    passUniform = gl.glGetUniformLocation(program, "pass");
  }

  @Override
  public Capture record(GL2 gl, Primitive primitive, int room, Runnable drawing) {
    feedback = Recorder.withRoom(feedback, room * FLOATS_PER_VERTEX);
    values = Recorder.withRoom(values, room * Capture.FLOATS_PER_VERTEX);
    gl.glFeedbackBuffer(feedback.capacity(), GL2.GL_3D_COLOR_TEXTURE, feedback);
    int count = 0;
    long nanos = 0;
    for (Quantity quantity : Quantity.values()) {
      gl.glUniform1i(passUniform, quantity.ordinal());
      long start = System.nanoTime();
      gl.glRenderMode(GL2.GL_FEEDBACK);
      int length;
      try {
        drawing.run();
      } finally {
        length = gl.glRenderMode(GL2.GL_RENDER);
      }
      nanos = System.nanoTime() - start;
      // A negative length is an overflow: more came than there was room for.
      count = length < 0 ? room : read(length, room, 4 * quantity.ordinal());
    }
    return new Capture(values, count, nanos);
  }

  private int read(int length, int room, int offset) {
    int count = 0;
    int at = 0;
    while (at < length) {
      int corners =
          switch ((int) feedback.get(at++)) {
            case GL2.GL_POLYGON_TOKEN -> (int) feedback.get(at++);
            case GL2.GL_LINE_TOKEN, GL2.GL_LINE_RESET_TOKEN -> 2;
            default -> 1;
          };
      // A driver that returns whole quads has them cut into a fan.
      for (int n = 0; n < Math.max(corners, 3 * (corners - 2)) && count < room; n++, count++) {
        int corner = n % 3 == 0 ? 0 : n / 3 + n % 3;
        for (int k = 0; k < 4; k++) {
          values.put(
              count * Capture.FLOATS_PER_VERTEX + offset + k,
              feedback.get(at + corner * (SKIPPED + 4) + SKIPPED + k));
        }
      }
      at += corners * (SKIPPED + 4);
    }
    return count;
  }
}
