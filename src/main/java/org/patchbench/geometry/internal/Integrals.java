package org.patchbench.geometry.internal;

import java.util.Arrays;
import org.patchbench.geometry.Box;
import org.patchbench.geometry.Derivatives;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;

/** Area and volume by adaptive Gauss-Legendre quadrature. */
public final class Integrals {
  /** The relative difference between two rules at which a cell is done; the finer is far closer. */
  public static final double FINE = 1e-8;

  /** The same for models so large that time counts for more than the tenth digit. */
  private static final double COARSE = 1e-4;

  private static final int LARGE_MODEL = 5000;

  /**
   * The narrowest cell. Only along a fold, where the integrand has a kink, do cells get this small.
   */
  private static final double MIN_WIDTH = 1.0 / 128;

  /** A difference below this fraction of the integrand's natural scale is rounding. */
  private static final double NOISE = 1e-14;

  /** The ratio of a patch's largest weight to its smallest up to which even cells serve. */
  private static final double EVEN_WEIGHTS = 16;

  private static final double[][] LOW_RULE = rule(8);
  private static final double[][] HIGH_RULE = rule(12);

  private interface Integrand {
    double at(double u, double v, Basis vBasis);
  }

  private final Integrand integrand;
  private final Basis[] bases = new Basis[HIGH_RULE.length];
  private final double[][] uNodes = new double[HIGH_RULE.length][2];
  private final double[][] vNodes = new double[HIGH_RULE.length][2];

  /**
   * Weights that differ by a factor of r squeeze much of the surface into strips 1/r wide along the
   * sides of the unit square, so nodes crowd there by e to this power; 0 leaves them even.
   */
  private final double crowding;

  private Integrals(Patch patch, Integrand integrand) {
    this.integrand = integrand;
    double lightest = Double.POSITIVE_INFINITY;
    double heaviest = 0;
    for (int n = 0; n < patch.pointCount(); n++) {
      double weight = patch.weight(n / patch.vOrder(), n % patch.vOrder());
      lightest = Math.min(lightest, weight);
      heaviest = Math.max(heaviest, weight);
    }
    crowding = heaviest > EVEN_WEIGHTS * lightest ? Math.log(heaviest / lightest) : 0;
    Arrays.setAll(bases, n -> new Basis(patch.vOrder()));
  }

  public static double accuracyFor(int patchCount) {
    return patchCount > LARGE_MODEL ? COARSE : FINE;
  }

  public static double area(Patch patch, double accuracy) {
    Sampler sampler = new Sampler(patch);
    double size = patch.netBounds().diagonal();
    return new Integrals(patch, (u, v, basis) -> sampler.areaElement(u, basis))
        .total(accuracy, size * size);
  }

  /**
   * The signed volume of the cone from {@code apex} to the patch; over a closed surface, they add
   * up to its volume.
   */
  public static double coneVolume(Patch patch, Vec3 apex, double accuracy) {
    Sampler sampler = new Sampler(patch);
    Box box = patch.netBounds();
    Integrand flux =
        (u, v, basis) -> {
          Derivatives d = sampler.at(u, v);
          return d.position().minus(apex).dot(d.du().cross(d.dv())) / 3;
        };
    return new Integrals(patch, flux)
        .total(accuracy, box.diagonal() * box.diagonal() * box.including(apex).diagonal());
  }

  private double total(double accuracy, double scale) {
    double estimate = cell(HIGH_RULE, 0, 0, 1);
    return refined(0, 0, 1, estimate, accuracy * Math.abs(estimate) + NOISE * scale);
  }

  private double refined(double u, double v, double width, double estimate, double allowed) {
    if (width <= MIN_WIDTH
        || !Double.isFinite(estimate)
        || Math.abs(estimate - cell(LOW_RULE, u, v, width)) <= allowed) {
      return estimate;
    }
    double half = width / 2;
    double sum = 0;
    for (int i = 0; i < 2; i++) {
      for (int j = 0; j < 2; j++) {
        double left = u + i * half;
        double low = v + j * half;
        sum += refined(left, low, half, cell(HIGH_RULE, left, low, half), allowed / 2);
      }
    }
    return sum;
  }

  private double cell(double[][] rule, double u, double v, double width) {
    place(rule, u, width, uNodes);
    place(rule, v, width, vNodes);
    for (int j = 0; j < rule.length; j++) {
      bases[j].at(vNodes[j][0]);
    }
    double sum = 0;
    for (int i = 0; i < rule.length; i++) {
      for (int j = 0; j < rule.length; j++) {
        sum += uNodes[i][1] * vNodes[j][1] * integrand.at(uNodes[i][0], vNodes[j][0], bases[j]);
      }
    }
    return sum * width * width;
  }

  /** Moves a rule onto a cell, substituting a hyperbolic tangent where nodes must crowd. */
  private void place(double[][] rule, double start, double width, double[][] nodes) {
    for (int n = 0; n < rule.length; n++) {
      nodes[n][0] = start + width * rule[n][0];
      nodes[n][1] = rule[n][1];
      if (crowding > 0) {
        double x = crowding * (nodes[n][0] - 0.5);
        double span = 2 * Math.tanh(crowding / 2);
        nodes[n][0] = 0.5 + Math.tanh(x) / span;
        nodes[n][1] *= crowding / (span * Math.cosh(x) * Math.cosh(x));
      }
    }
  }

  /** Pairs of node and weight on 0..1, by Newton's method on the Legendre polynomial. */
  private static double[][] rule(int count) {
    double[][] rule = new double[count][];
    for (int n = 0; n < count; n++) {
      double x = Math.cos(Math.PI * (n + 0.75) / (count + 0.5));
      double slope = 1;
      for (int step = 0; step < 6; step++) {
        double previous = 1;
        double value = x;
        for (int k = 2; k <= count; k++) {
          double next = ((2 * k - 1) * x * value - (k - 1) * previous) / k;
          previous = value;
          value = next;
        }
        slope = count * (x * value - previous) / (x * x - 1);
        x -= value / slope;
      }
      rule[n] = new double[] {(1 - x) / 2, 1 / ((1 - x * x) * slope * slope)};
    }
    return rule;
  }
}
