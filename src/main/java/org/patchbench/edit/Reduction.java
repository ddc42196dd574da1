package org.patchbench.edit;

import java.util.Arrays;
import org.patchbench.geometry.Net;
import org.patchbench.geometry.Patch;

/** Degree reduction in u. */
final class Reduction {

  private Reduction() {}

  static Patch lowered(Patch patch) {
    Net net = lowered(patch.homogeneous());
    int last = net.uOrder() - 1;
    Patch fit =
        Continuation.patchOf(net)
            .orElseThrow(
                () ->
                    new EditException(
                        "The best fit would need a weight below 0. Split the shape first."));
    return Patch.of(
        last + 1,
        net.vOrder(),
        (i, j) ->
            i == 0 ? patch.point(0, j) : i == last ? patch.point(last + 1, j) : fit.point(i, j));
  }

  /**
   * The error of the least-squares fit with fixed ends is a multiple of t(1 - t) times a Jacobi
   * polynomial. Taking that away leaves a map of lower degree, whose elevation is undone from both
   * ends. This needs no linear system, which at order 30 would lose every digit.
   */
  static Net lowered(Net net) {
    int degree = net.uOrder() - 1;
    if (degree == 1) {
      return Net.of(
          1, net.vOrder(), net.dimension(), (i, j, k) -> (net.get(0, j, k) + net.get(1, j, k)) / 2);
    }
    double[][][] columns = new double[net.vOrder()][net.dimension()][];
    for (int j = 0; j < net.vOrder(); j++) {
      for (int k = 0; k < net.dimension(); k++) {
        double[] values = new double[degree + 1];
        for (int i = 0; i <= degree; i++) {
          values[i] = net.get(i, j, k);
        }
        columns[j][k] = lowered(values, degree);
      }
    }
    return Net.of(degree, net.vOrder(), net.dimension(), (i, j, k) -> columns[j][k][i]);
  }

  private static double[] lowered(double[] values, int degree) {
    double[] error = new double[degree + 1];
    double excess = 0;
    double unit = 0;
    for (int i = 1; i <= degree; i++) {
      double signed = (i % 2 == 0 ? 1 : -1) * binomial(degree, i);
      error[i] = binomial(degree, i - 1) * binomial(degree, i + 1) / signed;
      excess += signed * (values[i] - values[0]);
      unit += signed * error[i];
    }
    // As differences from the first value, so that weights of 1 stay exactly 1.
    double[] exact = new double[degree + 1];
    for (int i = 0; i <= degree; i++) {
      exact[i] = values[i] - values[0] - excess / unit * error[i];
    }
    double[] fit = new double[degree];
    fit[degree - 1] = exact[degree];
    for (int i = 1; i < degree / 2; i++) {
      fit[i] = (degree * exact[i] - i * fit[i - 1]) / (degree - i);
    }
    for (int i = degree - 1; i > degree / 2; i--) {
      fit[i - 1] = (degree * exact[i] - (degree - i) * fit[i]) / i;
    }
    Arrays.setAll(fit, i -> i == degree - 1 ? values[degree] : values[0] + fit[i]);
    return fit;
  }

  private static double binomial(int n, int k) {
    return k == 0 ? 1 : binomial(n, k - 1) * (n - k + 1) / k;
  }
}
