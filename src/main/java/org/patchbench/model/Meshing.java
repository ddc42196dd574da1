package org.patchbench.model;

/**
 * The grid that every shape is evaluated on, and how its points are joined.
 *
 * @param lineSegments when above 0, LINE mode draws each grid line with this many segments through
 *     glEvalCoord, as the Red Book's wireframe does, in place of glEvalMesh
 */
public record Meshing(MeshMode mode, int uSegments, int vSegments, int lineSegments) {

  public static final int MAX_SEGMENTS = 4096;
  public static final Meshing DEFAULT = new Meshing(MeshMode.FILL, 20, 20, 0);

  public Meshing {
    if (Math.min(uSegments, vSegments) < 1
        || lineSegments < 0
        || Math.max(lineSegments, Math.max(uSegments, vSegments)) > MAX_SEGMENTS) {
      throw new IllegalArgumentException(
          "a grid has from 1 to " + MAX_SEGMENTS + " segments each way");
    }
  }

  public Meshing withGrid(int u, int v) {
    return new Meshing(mode, u, v, lineSegments);
  }

  public Meshing withMode(MeshMode value) {
    return new Meshing(value, uSegments, vSegments, lineSegments);
  }

  public Meshing withLineSegments(int value) {
    return new Meshing(mode, uSegments, vSegments, value);
  }
}
