package org.patchbench.mesh.internal;

import java.util.Arrays;
import org.patchbench.geometry.Net;
import org.patchbench.geometry.internal.BasisCursor;

/** Evaluates an attribute map at scattered points without allocating. For one thread. */
public final class NetSampler {
  private final double[] values;
  private final int uOrder;
  private final int vOrder;
  private final BasisCursor uBasis = new BasisCursor();
  private final BasisCursor vBasis = new BasisCursor();
  private final double[] tuple;

  public NetSampler(Net net) {
    values = net.toArray();
    uOrder = net.uOrder();
    vOrder = net.vOrder();
    tuple = new double[net.dimension()];
  }

  /** The tuple at (u, v), in an array that the next call overwrites. */
  public double[] at(double u, double v) {
    uBasis.set(uOrder, u);
    vBasis.set(vOrder, v);
    Arrays.fill(tuple, 0);
    int next = 0;
    for (double a : uBasis.values) {
      for (double b : vBasis.values) {
        for (int k = 0; k < tuple.length; k++) {
          tuple[k] += a * b * values[next++];
        }
      }
    }
    return tuple;
  }
}
