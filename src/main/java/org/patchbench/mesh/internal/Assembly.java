package org.patchbench.mesh.internal;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.patchbench.geometry.Vec3;

/** Gathers finished sheets into one mesh, with one position for each point on a seam. */
final class Assembly {
  private static final int UNUSED = -1;

  private final Elements elements;
  private final int[] positionOfPoint;
  private boolean watertight;

  /** For seams that are divided for good. */
  Assembly(Seams seams, int patches, int vertices) {
    elements = new Elements(3, patches, vertices);
    watertight = Orientation.settle(seams);
    positionOfPoint = new int[seams.welder.size()];
    Arrays.fill(positionOfPoint, UNUSED);
  }

  void add(Sheet sheet) {
    elements.beginPatch(sheet.outline.index);
    int[] vertexOf = new int[sheet.vertexCount];
    Arrays.fill(vertexOf, UNUSED);
    int turn = sheet.outline.flipped ? 2 : 1;
    for (int at = 0; at < 3 * sheet.triangleCount; at += 3) {
      Limits.checkInterrupt();
      int a = sheet.corners[at], b = sheet.corners[at + turn], c = sheet.corners[at + 3 - turn];
      if (sheet.hasArea(a, b, c)) {
        elements.addCorner(
            vertexOf[a] == UNUSED ? addVertex(sheet, vertexOf, a, b, c) : vertexOf[a]);
        elements.addCorner(
            vertexOf[b] == UNUSED ? addVertex(sheet, vertexOf, b, c, a) : vertexOf[b]);
        elements.addCorner(
            vertexOf[c] == UNUSED ? addVertex(sheet, vertexOf, c, a, b) : vertexOf[c]);
      } else {
        watertight &= sheet.isCollapsed(a, b, c);
      }
    }
  }

  /** Corner a of a triangle. A pole gets a vertex for each triangle, as a cone's tip needs. */
  private int addVertex(Sheet sheet, int[] vertexOf, int a, int b, int c) {
    double u = sheet.parameter(Sheet.U, a, b, c);
    double v = sheet.parameter(Sheet.V, a, b, c);
    double sign = sheet.outline.flipped ? -1 : 1;
    Vec3 normal = sheet.normal(a).times(sign);
    if (normal.dot(normal) == 0) {
      Vec3 face = sheet.areaVector(a, b, c).unit();
      Vec3 limit = sheet.surface.limitNormal(u, v).times(sign);
      normal = limit.dot(face) > 0 ? limit : face;
    }
    int vertex = elements.addVertex(position(sheet, a), u, v, normal);
    vertexOf[a] = sheet.isPole(a) ? UNUSED : vertex;
    return vertex;
  }

  private int position(Sheet sheet, int vertex) {
    int point = sheet.point(vertex);
    if (point == Sheet.INNER) {
      return elements.addPosition(sheet.position(vertex));
    }
    if (positionOfPoint[point] == UNUSED) {
      positionOfPoint[point] = elements.addPosition(sheet.position(vertex));
    }
    return positionOfPoint[point];
  }

  Triangles finish(DoubleSupplier deviation) {
    return new Triangles(elements, watertight && elements.count() > 0, deviation);
  }
}
