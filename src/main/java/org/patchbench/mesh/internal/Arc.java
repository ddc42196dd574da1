package org.patchbench.mesh.internal;

import java.util.Arrays;
import org.patchbench.geometry.Vec3;

/** A border between two nodes: all of it, or the part between corners of its neighbours. */
final class Arc {
  final Outline outline;
  final Border border;
  final double from;
  final double to;
  final int startNode;
  final int endNode;

  /** Whether it runs against the first arc of its seam. */
  boolean reversed;

  /** Once the seam is divided, the parameter of each point on it, ends included, ascending. */
  double[] stops = {};

  /** The welder's number for the point at each stop. */
  int[] points = {};

  /** Once the patch is filled, the sheet's vertex at each stop. */
  int[] vertices = {};

  Arc(Outline outline, Border border, double from, double to, int startNode, int endNode) {
    this.outline = outline;
    this.border = border;
    this.from = from;
    this.to = to;
    this.startNode = startNode;
    this.endNode = endNode;
  }

  double parameterAt(double fraction) {
    return (1 - fraction) * from + fraction * to;
  }

  Vec3 pointAt(double fraction) {
    return border.pointAt(parameterAt(fraction));
  }

  /** Adds a stop at an index. */
  void insert(int index, double parameter, int point, int vertex) {
    double[] longer = Arrays.copyOf(stops, stops.length + 1);
    System.arraycopy(stops, index, longer, index + 1, stops.length - index);
    longer[index] = parameter;
    stops = longer;
    points = inserted(points, index, point);
    vertices = inserted(vertices, index, vertex);
  }

  private static int[] inserted(int[] values, int index, int value) {
    int[] longer = Arrays.copyOf(values, values.length + 1);
    System.arraycopy(values, index, longer, index + 1, values.length - index);
    longer[index] = value;
    return longer;
  }
}
