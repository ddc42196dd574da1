package org.patchbench.mesh.internal;

import org.patchbench.geometry.Vec3;

/** A patch's second fundamental form, as its mean over each cell of a small grid. */
final class Bending {
  final int cells;

  /** L, M and N of each cell, v fastest. */
  private final double[] forms;

  Bending(Surface surface) {
    cells = Math.min(64, 4 * Math.max(surface.patch.uOrder(), surface.patch.vOrder()));
    int row = cells + 1;
    Vec3[] points = new Vec3[row * row];
    Vec3[] normals = new Vec3[row * row];
    for (int n = 0; n < points.length; n++) {
      int i = n / row;
      double u = (double) i / cells;
      double v = (double) (n % row) / cells;
      points[n] = surface.pointAt(u, v);
      normals[n] = surface.normal();
      if (normals[n].dot(normals[n]) == 0) {
        normals[n] = surface.normalNear(u, v);
      }
    }
    forms = new double[3 * cells * cells];
    for (int cell = 0; cell < cells * cells; cell++) {
      int corner = cell + cell / cells;
      Vec3 du = difference(points, corner, row, 1);
      Vec3 dv = difference(points, corner, 1, row);
      Vec3 nu = difference(normals, corner, row, 1);
      Vec3 nv = difference(normals, corner, 1, row);
      forms[3 * cell] = du.dot(nu);
      forms[3 * cell + 1] = (du.dot(nv) + dv.dot(nu)) / 2;
      forms[3 * cell + 2] = dv.dot(nv);
    }
  }

  /** The derivative in a cell, from both of its edges that lead one {@code step} on. */
  private Vec3 difference(Vec3[] values, int corner, int step, int aside) {
    return values[corner + step]
        .minus(values[corner])
        .plus(values[corner + aside + step].minus(values[corner + aside]))
        .times(cells / 2.0);
  }

  /** The forms of the cells in one band parallel to side 0 or 1, with L along that side. */
  double[] band(int side, int band) {
    double[] result = new double[3 * cells];
    for (int cell = 0; cell < cells; cell++) {
      int at = 3 * (side == 0 ? cell * cells + band : (cells - 1 - band) * cells + cell);
      result[3 * cell] = forms[at + 2 * side];
      result[3 * cell + 1] = forms[at + 1];
      result[3 * cell + 2] = forms[at + 2 - 2 * side];
    }
    return result;
  }

  /** About how far a grid of n x n segments strays at least, times n squared. */
  double gridSag() {
    double worst = 0;
    for (int at = 0; at < forms.length; at += 3) {
      worst = Math.max(worst, Math.max(Math.abs(forms[at]), Math.abs(forms[at + 2])));
    }
    return worst / 8;
  }
}
