package org.patchbench.compare;

import java.nio.FloatBuffer;
import org.patchbench.geometry.Vec3;

/**
 * The vertices that a driver emitted.
 *
 * @param values for each vertex, four floats for each {@link Quantity}
 * @param nanos how long the driver took
 */
public record Capture(FloatBuffer values, int count, long nanos) {
  public static final int FLOATS_PER_VERTEX = 16;

  public float get(int vertex, Quantity quantity, int component) {
    return values.get(vertex * FLOATS_PER_VERTEX + 4 * quantity.ordinal() + component);
  }

  Vec3 vector(int vertex, Quantity quantity) {
    return new Vec3(get(vertex, quantity, 0), get(vertex, quantity, 1), get(vertex, quantity, 2));
  }

  /** Cartesian. */
  public Vec3 position(int vertex) {
    return vector(vertex, Quantity.POSITION).dividedBy(get(vertex, Quantity.POSITION, 3));
  }
}
