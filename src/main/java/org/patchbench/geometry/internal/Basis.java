package org.patchbench.geometry.internal;

/** The Bernstein polynomials of one order and their first two derivatives, at one parameter. */
public final class Basis {
  /** Indexed by how often they are derived. */
  final double[][] derived;

  Basis(int order) {
    // Several times quicker than new double[3][order], which calls into the JVM.
    derived = new double[][] {new double[order], new double[order], new double[order]};
  }

  public static Basis of(int order, double t) {
    return new Basis(order).at(t);
  }

  public double[] values() {
    return derived[0];
  }

  public double[] slopes() {
    return derived[1];
  }

  /** Overwrites this basis, so that loops allocate nothing. */
  public Basis at(double t) {
    double[] value = derived[0];
    double[] slope = derived[1];
    double[] bend = derived[2];
    value[0] = 1;
    slope[0] = 0;
    bend[0] = 0;
    for (int degree = 1; degree < value.length; degree++) {
      bend[degree] = degree * slope[degree - 1];
      slope[degree] = degree * value[degree - 1];
      value[degree] = t * value[degree - 1];
      for (int i = degree - 1; i > 0; i--) {
        bend[i] = degree * (slope[i - 1] - slope[i]);
        slope[i] = degree * (value[i - 1] - value[i]);
        value[i] = t * value[i - 1] + (1 - t) * value[i];
      }
      bend[0] = -degree * slope[0];
      slope[0] = -degree * value[0];
      value[0] *= 1 - t;
    }
    return this;
  }
}
