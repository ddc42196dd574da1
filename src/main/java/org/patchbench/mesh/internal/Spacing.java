package org.patchbench.mesh.internal;

import java.util.Arrays;

/** Divisions of the range from 0 to 1, ends included. */
final class Spacing {
  private Spacing() {}

  static double[] even(int segments) {
    double[] stops = new double[segments + 1];
    Arrays.setAll(stops, n -> (double) n / segments);
    return stops;
  }

  /** From the number of segments, whole or not, that each of some equal parts needs. */
  static double[] following(double[] needs, int fewest) {
    double total = sum(needs);
    int segments = Math.max(fewest, (int) Math.ceil(total));
    // What rounding up leaves over is spread evenly, which also covers parts that need nothing.
    double spare = (segments - total) / needs.length;
    double[] stops = new double[segments + 1];
    double passed = 0;
    int part = 0;
    for (int n = 1; n < segments; n++) {
      while (part < needs.length - 1 && passed + needs[part] + spare < n) {
        passed += needs[part++] + spare;
      }
      stops[n] = (part + (n - passed) / (needs[part] + spare)) / needs.length;
    }
    stops[segments] = 1;
    return stops;
  }

  static double[] inner(double[] stops) {
    return Arrays.copyOfRange(stops, 1, stops.length - 1);
  }

  /** The same division of another range. */
  static double[] between(double from, double to, double[] stops) {
    double[] mapped = new double[stops.length];
    Arrays.setAll(mapped, n -> (1 - stops[n]) * from + stops[n] * to);
    return mapped;
  }

  static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }
}
