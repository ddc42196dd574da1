package org.patchbench.compare;

/** The comparison of one shape. It stays the same object for as long as the shape is unchanged. */
public final class ShapeResult {
  private final Outcome outcome;
  private final float[][] perVertex;

  ShapeResult(Outcome outcome, float[][] perVertex) {
    this.outcome = outcome;
    this.perVertex = perVertex;
  }

  /** Its worst vertices are numbered as shape 0, since a shape's place in a document can change. */
  Outcome outcome() {
    return outcome;
  }

  /**
   * The error at each vertex of the shape's {@code VertexBuffers}; 0 where a quirk left nothing to
   * compare. Empty unless {@link Comparison.Options#perVertex} was set. Not to be changed.
   */
  public float[] perVertex(Quantity quantity) {
    return perVertex[quantity.ordinal()];
  }
}
