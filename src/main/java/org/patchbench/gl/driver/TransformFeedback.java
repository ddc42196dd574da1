package org.patchbench.gl.driver;

import com.jogamp.common.nio.Buffers;
import com.jogamp.opengl.GL2;
import java.nio.FloatBuffer;
import java.util.List;
import org.patchbench.compare.Capture;
import org.patchbench.evaluator.Primitive;

/** Captures all attributes in one pass, into a buffer object. */
final class TransformFeedback implements Recorder {
  static final List<String> VARYINGS = List.of("position", "normal", "color", "texCoord");

  private static final int TARGET = GL2.GL_TRANSFORM_FEEDBACK_BUFFER;
  private static final int WRITTEN = GL2.GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN;

  private final int[] buffer = new int[1];
  private final int[] query = new int[1];
  private FloatBuffer values = Buffers.newDirectFloatBuffer(0);

  TransformFeedback(GL2 gl) {
    gl.glGenBuffers(1, buffer, 0);
    gl.glGenQueries(1, query, 0);
    gl.glEnable(GL2.GL_RASTERIZER_DISCARD);
  }

  @Override
  public Capture record(GL2 gl, Primitive primitive, int room, Runnable drawing) {
    long vertexBytes = Capture.FLOATS_PER_VERTEX * Float.BYTES;
    gl.glBindBuffer(TARGET, buffer[0]);
    if (values.capacity() < room * Capture.FLOATS_PER_VERTEX) {
      gl.glBufferData(TARGET, room * vertexBytes, null, GL2.GL_STREAM_READ);
    }
    values = Recorder.withRoom(values, room * Capture.FLOATS_PER_VERTEX);
    gl.glBindBufferBase(TARGET, 0, buffer[0]);
    long start = System.nanoTime();
    gl.glBeginQuery(WRITTEN, query[0]);
    gl.glBeginTransformFeedback(primitive.glMode());
    try {
      drawing.run();
    } finally {
      gl.glEndTransformFeedback();
      gl.glEndQuery(WRITTEN);
    }
    int[] written = new int[1];
    gl.glGetQueryObjectuiv(query[0], GL2.GL_QUERY_RESULT, written, 0);
    long nanos = System.nanoTime() - start;
    int count = Math.min(room, written[0] * primitive.corners());
    gl.glGetBufferSubData(TARGET, 0, count * vertexBytes, values);
    return new Capture(values, count, nanos);
  }
}
