package org.patchbench.edit;

import java.util.Arrays;
import java.util.List;

/** Sparse linear equations on one value per joint, and the least change that satisfies them. */
final class LinearRules {
  /** The sum of factor times value over these joints must be zero. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Rule(int[] joints, double[] factors) {
    double on(double[] values) {
      double sum = 0;
      for (int n = 0; n < joints.length; n++) {
        sum += factors[n] * values[joints[n]];
      }
      return sum;
    }
  }

  /** The search has stalled when its squared slope is this fraction of the squared error. */
  private static final double STALLED = 1e-13;

  private static final int MAX_ITERATIONS = 2000;

  private final List<Rule> rules;

  LinearRules(List<Rule> rules) {
    this.rules = rules;
  }

  /**
   * Conjugate gradients on the normal equations, which from a start at zero find the shortest
   * solution. What cannot be mended is left in {@code errors}.
   */
  double[] leastChange(double[] errors, boolean[] movable, double allowed) {
    double[] correction = new double[movable.length];
    double[] direction = new double[movable.length];
    double previous = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < MAX_ITERATIONS && largest(errors) > allowed; iteration++) {
      double[] descent = new double[movable.length];
      for (int r = 0; r < errors.length; r++) {
        Rule rule = rules.get(r);
        for (int n = 0; n < rule.joints().length; n++) {
          descent[rule.joints()[n]] -=
              movable[rule.joints()[n]] ? rule.factors()[n] * errors[r] : 0;
        }
      }
      double slope = squared(descent);
      if (slope <= STALLED * squared(errors)) {
        break;
      }
      for (int n = 0; n < direction.length; n++) {
        direction[n] = descent[n] + slope / previous * direction[n];
      }
      previous = slope;
      double[] effect = applied(direction);
      double step = slope / squared(effect);
      Arrays.setAll(correction, n -> correction[n] + step * direction[n]);
      Arrays.setAll(errors, n -> errors[n] + step * effect[n]);
    }
    return correction;
  }

  double[] applied(double[] values) {
    double[] sums = new double[rules.size()];
    Arrays.setAll(sums, n -> rules.get(n).on(values));
    return sums;
  }

  static double largest(double[] values) {
    double largest = 0;
    for (double value : values) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }

  private static double squared(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value * value;
    }
    return sum;
  }
}
