package org.patchbench.mesh.internal;

import java.util.Arrays;
import org.patchbench.geometry.Net;

/** Evaluates an attribute map at scattered points without allocating. For one thread. */
public final class NetSampler {
  private final double[] values;
  private final Basis uBasis;
  private final Basis vBasis;
  private final double[] tuple;

  public NetSampler(Net net) {
    values = net.toArray();
    uBasis = new Basis(net.uOrder());
    vBasis = new Basis(net.vOrder());
    tuple = new double[net.dimension()];
  }

  /** The tuple at (u, v), in an array that the next call overwrites. */
  public double[] at(double u, double v) {
    uBasis.moveTo(u);
    vBasis.moveTo(v);
    Arrays.fill(tuple, 0);
    int next = 0;
    for (double a : uBasis.value) {
      for (double b : vBasis.value) {
        for (int k = 0; k < tuple.length; k++) {
          tuple[k] += a * b * values[next++];
        }
      }
    }
    return tuple;
  }
}
