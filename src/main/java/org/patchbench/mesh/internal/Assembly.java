package org.patchbench.mesh.internal;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.patchbench.geometry.Vec3;

/** Gathers finished sheets into one mesh, with one position for each point on a seam. */
final class Assembly {
  private static final int UNUSED = -1;

  /** A cosine between a normal and its face that rounding in a file could turn negative. */
  private static final double EDGE_ON = 1e-4;

  private final Elements elements;
  private final int[] positionOfPoint;
  private boolean watertight;

  /** For the vertices of the sheet being added, their numbers in the mesh. */
  private int[] vertexOf = {};

  private int[] positionOfInner = {};

  /** For seams that are divided for good. */
  Assembly(Seams seams, int patches, int vertices) {
    elements = new Elements(3, patches, vertices);
    watertight = Orientation.settle(seams);
    positionOfPoint = unused(seams.welder.size());
  }

  private static int[] unused(int size) {
    int[] numbers = new int[size];
    Arrays.fill(numbers, UNUSED);
    return numbers;
  }

  void add(Sheet sheet) {
    elements.beginPatch(sheet.outline.index);
    vertexOf = unused(sheet.vertexCount);
    positionOfInner = unused(sheet.vertexCount);
    int turn = sheet.outline.flipped ? 2 : 1;
    for (int at = 0; at < 3 * sheet.triangleCount; at += 3) {
      Limits.checkInterrupt();
      int a = sheet.corners[at], b = sheet.corners[at + turn], c = sheet.corners[at + 3 - turn];
      if (sheet.hasArea(a, b, c)) {
        Vec3 face = sheet.areaVector(a, b, c);
        elements.addCorner(corner(sheet, face, a, b, c));
        elements.addCorner(corner(sheet, face, b, c, a));
        elements.addCorner(corner(sheet, face, c, a, b));
      } else {
        watertight &= sheet.isCollapsed(a, b, c);
      }
    }
  }

  /**
   * The vertex for corner a of a triangle. It is the triangle's own at a pole, as a cone's tip
   * needs, and where a fold or a coarse grid turns the face away from the surface's normal.
   */
  private int corner(Sheet sheet, Vec3 face, int a, int b, int c) {
    double sign = sheet.outline.flipped ? -1 : 1;
    Vec3 normal = sheet.normal(a).times(sign);
    boolean ordinary = faces(normal, face);
    if (ordinary && vertexOf[a] != UNUSED) {
      return vertexOf[a];
    }
    double u = sheet.parameter(Sheet.U, a, b, c);
    double v = sheet.parameter(Sheet.V, a, b, c);
    if (ordinary) {
      vertexOf[a] = elements.addVertex(position(sheet, a), u, v, normal);
      return vertexOf[a];
    }
    Vec3 limit = normal.length() == 0 ? sheet.surface.limitNormal(u, v).times(sign) : normal;
    return elements.addVertex(position(sheet, a), u, v, faces(limit, face) ? limit : face.unit());
  }

  private static boolean faces(Vec3 normal, Vec3 face) {
    double along = normal.dot(face);
    return along > 0 && along * along > EDGE_ON * EDGE_ON * face.dot(face);
  }

  private int position(Sheet sheet, int vertex) {
    boolean inner = sheet.point(vertex) == Sheet.INNER;
    int[] known = inner ? positionOfInner : positionOfPoint;
    int key = inner ? vertex : sheet.point(vertex);
    if (known[key] == UNUSED) {
      known[key] = elements.addPosition(sheet.position(vertex));
    }
    return known[key];
  }

  Triangles finish(DoubleSupplier deviation) {
    return new Triangles(elements, watertight && elements.count() > 0, deviation);
  }
}
