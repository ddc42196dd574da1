package org.patchbench.geometry;

import java.util.ArrayList;
import java.util.List;
import org.patchbench.geometry.internal.Basis;

/** The Bernstein basis, and the de Casteljau construction that evaluates it. */
public final class Bernstein {
  private Bernstein() {}

  /** The {@code order} basis functions of degree {@code order - 1} at t. */
  public static double[] values(int order, double t) {
    return Basis.of(order, t).values();
  }

  /**
   * The control net and each smaller net that de Casteljau's algorithm makes of it, down to the one
   * point at (u, v). A level has one row and one column fewer, as long as there are two.
   */
  public static List<Patch> levels(Patch patch, double u, double v) {
    List<Patch> levels = new ArrayList<>(List.of(patch));
    Net net = patch.homogeneous();
    while (net.uOrder() > 1 || net.vOrder() > 1) {
      net = stepU(stepU(net, u).transposed(), v).transposed();
      levels.add(Patch.ofHomogeneous(net));
    }
    return levels;
  }

  private static Net stepU(Net net, double u) {
    return net.uOrder() == 1
        ? net
        : Net.of(
            net.uOrder() - 1,
            net.vOrder(),
            net.dimension(),
            (i, j, k) -> Net.blend(net.get(i, j, k), net.get(i + 1, j, k), u));
  }
}
