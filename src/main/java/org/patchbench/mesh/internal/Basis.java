package org.patchbench.mesh.internal;

/** The Bernstein polynomials of one order and their slopes, at the parameter last asked for. */
final class Basis {
  final double[] value;
  final double[] slope;
  private double parameter = Double.NaN;

  Basis(int order) {
    value = new double[order];
    slope = new double[order];
    value[0] = 1;
  }

  void moveTo(double t) {
    int degree = value.length - 1;
    if (t == parameter || degree == 0) {
      return;
    }
    parameter = t;
    double s = 1 - t;
    value[0] = 1;
    for (int level = 1; level < degree; level++) {
      double carried = 0;
      for (int i = 0; i < level; i++) {
        double lower = value[i];
        value[i] = carried + s * lower;
        carried = t * lower;
      }
      value[level] = carried;
    }
    double previous = 0;
    for (int i = 0; i <= degree; i++) {
      double lower = i < degree ? value[i] : 0;
      value[i] = t * previous + s * lower;
      slope[i] = degree * (previous - lower);
      previous = lower;
    }
  }
}
