package org.patchbench.compare;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.patchbench.evaluator.VertexBuffers;
import org.patchbench.geometry.Vec3;

/** The largest difference between each of Java's vertices and the driver's copies of it. */
final class Differences {
  /** Marks a vertex that no primitive uses. */
  static final float UNUSED = -1;

  /** Stands for a value that is not a number, and for an automatic normal without direction. */
  static final float UNBOUNDED = Float.MAX_VALUE;

  private Differences() {}

  /**
   * By quantity and vertex. Automatic normals differ by radians, and all else by distance.
   *
   * @param order for each captured vertex, the number of Java's
   */
  static float[][] of(
      Capture capture, VertexBuffers java, IntUnaryOperator order, boolean autoNormal) {
    float[][] errors = new float[Quantity.values().length][java.vertexCount()];
    Arrays.fill(errors[Quantity.POSITION.ordinal()], UNUSED);
    for (int n = 0; n < capture.count(); n++) {
      int vertex = order.applyAsInt(n);
      keep(
          errors, Quantity.POSITION, vertex, capture.position(n).distanceTo(java.position(vertex)));
      Vec3 theirs = capture.vector(n, Quantity.NORMAL);
      Vec3 ours = normal(java, vertex);
      keep(
          errors,
          Quantity.NORMAL,
          vertex,
          autoNormal ? angle(theirs, ours) : theirs.distanceTo(ours));
      keep(
          errors,
          Quantity.COLOR,
          vertex,
          distance(capture, n, Quantity.COLOR, java.colors(), java.colorSize(), vertex));
      keep(
          errors,
          Quantity.TEX_COORD,
          vertex,
          distance(capture, n, Quantity.TEX_COORD, java.texCoords(), java.texCoordSize(), vertex));
    }
    return errors;
  }

  static Vec3 normal(VertexBuffers java, int vertex) {
    float[] normals = java.normals();
    return new Vec3(normals[3 * vertex], normals[3 * vertex + 1], normals[3 * vertex + 2]);
  }

  private static double angle(Vec3 a, Vec3 b) {
    double sine = a.cross(b).length();
    double cosine = a.dot(b);
    // For the tiny angles of nearly every vertex, the tangent is the angle to float precision.
    return sine < 1e-4 * cosine
        ? sine / cosine
        : sine == 0 && cosine == 0 ? UNBOUNDED : Math.atan2(sine, cosine);
  }

  private static double distance(
      Capture capture, int n, Quantity quantity, float[] ours, int size, int vertex) {
    double square = 0;
    for (int k = 0; k < 4; k++) {
      double omitted = k == 3 || quantity == Quantity.COLOR ? 1 : 0;
      double difference =
          capture.get(n, quantity, k) - (k < size ? ours[vertex * size + k] : omitted);
      square += difference * difference;
    }
    return Math.sqrt(square);
  }

  private static void keep(float[][] errors, Quantity quantity, int vertex, double error) {
    float[] row = errors[quantity.ordinal()];
    float bounded = error < UNBOUNDED ? (float) error : UNBOUNDED;
    if (bounded > row[vertex]) {
      row[vertex] = bounded;
    }
  }
}
