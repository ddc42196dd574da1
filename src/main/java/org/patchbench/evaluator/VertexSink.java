package org.patchbench.evaluator;

/** Receives what a {@link JavaEvaluator} emits, in the order that OpenGL would draw it. */
public interface VertexSink {
  /** Starts a primitive: {@link Evaluator#GL_POINTS}, {@link Evaluator#GL_QUAD_STRIP} and so on. */
  default void begin(int primitive) {}

  /** The object is reused for the next vertex, so copy what you keep. */
  void vertex(Vertex vertex);

  default void end() {}
}
