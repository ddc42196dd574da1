package org.patchbench.evaluator;

/** One evaluated vertex. What no map supplies is the evaluator's current value. */
public final class Vertex {
  final double[] position = {0, 0, 0, 1};
  final double[] normal = {0, 0, 1};
  final double[] color = {1, 1, 1, 1};
  final double[] texCoord = {0, 0, 0, 1};
  final double[] index = {1};
  boolean colored;

  Vertex() {}

  /** Component 0 to 3 of x, y, z, w: homogeneous, as glVertex4 takes it. */
  public double position(int component) {
    return position[component];
  }

  /** Component 0 to 2; of length 1 only where it is the automatic normal. */
  public double normal(int component) {
    return normal[component];
  }

  /** Component 0 to 3 of red, green, blue, alpha; not clamped. */
  public double color(int component) {
    return color[component];
  }

  /** Component 0 to 3 of s, t, r, q. */
  public double texCoord(int component) {
    return texCoord[component];
  }

  /** The colour index. */
  public double index() {
    return index[0];
  }

  void copyAttributes(Vertex other) {
    System.arraycopy(other.normal, 0, normal, 0, normal.length);
    System.arraycopy(other.color, 0, color, 0, color.length);
    System.arraycopy(other.texCoord, 0, texCoord, 0, texCoord.length);
    index[0] = other.index[0];
    colored = other.colored;
  }
}
