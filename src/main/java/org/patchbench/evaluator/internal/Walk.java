package org.patchbench.evaluator.internal;

import org.patchbench.model.Domain;
import org.patchbench.model.IndexRange;
import org.patchbench.model.MeshMode;
import org.patchbench.model.Meshing;
import org.patchbench.model.Shape;

/**
 * The parameters at which a shape is evaluated, numbered as its vertices are in the buffers: row by
 * row for a mesh, and strip by strip for lines drawn through glEvalCoord.
 */
public record Walk(boolean curve, Meshing meshing, Domain grid, IndexRange range) {

  public static Walk of(Shape shape, Meshing meshing) {
    IndexRange range = shape.evaluation().rangeOn(meshing);
    return new Walk(
        shape.isCurve(),
        meshing,
        shape.gridDomain(),
        shape.isCurve() ? new IndexRange(range.i1(), range.i2(), 0, 0) : range);
  }

  public boolean usesEvalCoord() {
    return meshing.mode() == MeshMode.LINE && meshing.lineSegments() > 0;
  }

  public long columns() {
    return Math.max(0, range.i2() + 1L - range.i1());
  }

  public long rows() {
    return Math.max(0, range.j2() + 1L - range.j1());
  }

  /** The lines drawn through glEvalCoord: first those along u, then those along v. */
  public long strips() {
    return columns() == 0 || rows() == 0 ? 0 : curve ? 1 : rows() + columns();
  }

  public int stripLength() {
    return meshing.lineSegments() + 1;
  }

  /** A double, because a careless range overflows a long. */
  public double vertexCount() {
    return usesEvalCoord()
        ? (double) strips() * stripLength()
        : (double) columns() * (double) rows();
  }

  public double u(int vertex) {
    double steps =
        !usesEvalCoord()
            ? (double) (vertex % columns())
            : strip(vertex) < rows() ? along(vertex, columns()) : (double) (strip(vertex) - rows());
    return grid.uAt((range.i1() + steps) / meshing.uSegments());
  }

  public double v(int vertex) {
    long row = usesEvalCoord() ? strip(vertex) : vertex / columns();
    double steps = row < rows() ? (double) row : along(vertex, rows());
    return grid.vAt((range.j1() + steps) / meshing.vSegments());
  }

  private long strip(int vertex) {
    return vertex / stripLength();
  }

  private double along(int vertex, long gridLines) {
    return (double) (vertex % stripLength() * (gridLines - 1)) / meshing.lineSegments();
  }
}
