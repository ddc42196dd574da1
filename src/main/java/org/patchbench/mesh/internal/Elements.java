package org.patchbench.mesh.internal;

import java.util.Arrays;
import org.patchbench.geometry.Vec3;

/**
 * Points, line segments or triangles in flat arrays, patch after patch. An element's corners are
 * vertices; a vertex belongs to one patch, and has its own normal and (u, v) but may share its
 * position.
 */
public final class Elements {
  /** What one vertex takes here, with its position and two triangles. */
  static final int BYTES_PER_VERTEX = 80;

  private final int arity;
  private double[] positions;
  private int[] positionOf;
  private double[] parameters;
  private float[] normals;
  private int[] corners;
  private int positionCount;
  private int vertexCount;
  private int cornerCount;
  private final int[] firstVertex;
  private final int[] firstElement;
  private int patchesBegun;

  Elements(int arity, int patches, int vertices) {
    this.arity = arity;
    positions = new double[3 * vertices];
    positionOf = new int[vertices];
    parameters = new double[2 * vertices];
    normals = new float[3 * vertices];
    corners = new int[(arity == 1 ? 1 : 2 * arity) * vertices];
    firstVertex = new int[patches];
    firstElement = new int[patches];
  }

  /** Corners per element: 1, 2 or 3. */
  public int arity() {
    return arity;
  }

  public int count() {
    return cornerCount / arity;
  }

  public int vertexCount() {
    return vertexCount;
  }

  public int positionCount() {
    return positionCount;
  }

  /** Where a patch's elements start; past the last patch, their count. */
  public int firstElement(int patch) {
    return patch < patchesBegun ? firstElement[patch] : count();
  }

  public int firstVertex(int patch) {
    return patch < patchesBegun ? firstVertex[patch] : vertexCount;
  }

  public int vertex(int element, int corner) {
    return corners[arity * element + corner];
  }

  public int positionOf(int vertex) {
    return positionOf[vertex];
  }

  public Vec3 position(int position) {
    return Vec3.of(positions, 3 * position);
  }

  /** Zero for points and lines. */
  public Vec3 normal(int vertex) {
    return new Vec3(normals[3 * vertex], normals[3 * vertex + 1], normals[3 * vertex + 2]);
  }

  public double u(int vertex) {
    return parameters[2 * vertex];
  }

  public double v(int vertex) {
    return parameters[2 * vertex + 1];
  }

  /** Patches come in ascending order; those skipped are empty. */
  void beginPatch(int patch) {
    for (; patchesBegun <= patch; patchesBegun++) {
      firstVertex[patchesBegun] = vertexCount;
      firstElement[patchesBegun] = count();
    }
  }

  int addPosition(Vec3 position) {
    if (3 * positionCount == positions.length) {
      positions = Arrays.copyOf(positions, 3 * grown(positionCount));
    }
    positions[3 * positionCount] = position.x();
    positions[3 * positionCount + 1] = position.y();
    positions[3 * positionCount + 2] = position.z();
    return positionCount++;
  }

  int addVertex(int position, double u, double v, Vec3 normal) {
    if (vertexCount == positionOf.length) {
      positionOf = Arrays.copyOf(positionOf, grown(vertexCount));
      parameters = Arrays.copyOf(parameters, 2 * positionOf.length);
      normals = Arrays.copyOf(normals, 3 * positionOf.length);
    }
    positionOf[vertexCount] = position;
    parameters[2 * vertexCount] = u;
    parameters[2 * vertexCount + 1] = v;
    normals[3 * vertexCount] = (float) normal.x();
    normals[3 * vertexCount + 1] = (float) normal.y();
    normals[3 * vertexCount + 2] = (float) normal.z();
    return vertexCount++;
  }

  void addCorner(int vertex) {
    if (cornerCount == corners.length) {
      corners = Arrays.copyOf(corners, grown(cornerCount));
    }
    corners[cornerCount++] = vertex;
  }

  private static int grown(int size) {
    return size + size / 4 + 16;
  }
}
