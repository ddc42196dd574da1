package org.patchbench.io.mesh.internal;

import java.util.Arrays;
import org.patchbench.geometry.Vec3;
import org.patchbench.mesh.internal.Elements;

/**
 * A part's vertices for formats with one index per corner. Those at one position become one row,
 * unless their normals, texture coordinates or colours differ.
 */
final class VertexTable {
  /** Normals this close shade alike. */
  private static final double SMOOTH_ANGLE = Math.toRadians(0.25);

  /** Texture coordinates and colours this close differ only by rounding. */
  private static final double SAME_VALUE = 1e-6;

  private static final int NONE = -1;

  final Elements elements;

  /** By vertex, as {@link Part} gives them; empty if not asked for. */
  final float[] texCoords;

  final float[] colors;
  private final int[] rowOfVertex;
  private final int[] vertexOfRow;
  private int rows;

  VertexTable(Part part, boolean textured, boolean colored) {
    elements = part.elements;
    texCoords = textured ? part.texCoords() : new float[0];
    colors = colored ? part.colors() : new float[0];
    rowOfVertex = new int[elements.vertexCount()];
    vertexOfRow = new int[elements.vertexCount()];
    int[] lastAtPosition = new int[elements.positionCount()];
    int[] earlier = new int[elements.vertexCount()];
    Arrays.fill(lastAtPosition, NONE);
    for (int vertex = 0; vertex < elements.vertexCount(); vertex++) {
      int position = elements.positionOf(vertex);
      int row = lastAtPosition[position];
      while (row != NONE && !alike(vertex, vertexOfRow[row])) {
        row = earlier[row];
      }
      if (row == NONE) {
        row = rows++;
        vertexOfRow[row] = vertex;
        earlier[row] = lastAtPosition[position];
        lastAtPosition[position] = row;
      }
      rowOfVertex[vertex] = row;
    }
  }

  private boolean alike(int a, int b) {
    return elements.arity() == 1
        || (elements.normal(a).distanceTo(elements.normal(b)) < SMOOTH_ANGLE
            && alike(texCoords, 2, a, b)
            && alike(colors, 4, a, b));
  }

  private static boolean alike(float[] values, int size, int a, int b) {
    for (int k = 0; k < size && values.length > 0; k++) {
      if (Math.abs(values[size * a + k] - values[size * b + k]) > SAME_VALUE) {
        return false;
      }
    }
    return true;
  }

  int rows() {
    return rows;
  }

  int vertex(int row) {
    return vertexOfRow[row];
  }

  Vec3 position(int row) {
    return elements.position(elements.positionOf(vertexOfRow[row]));
  }

  int row(int element, int corner) {
    return rowOfVertex[elements.vertex(element, corner)];
  }
}
