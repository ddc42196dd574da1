package org.patchbench.evaluator;

import java.util.function.IntToDoubleFunction;
import org.patchbench.geometry.Net;

/** What one glMap call loaded. A map of one variable has order 1 in v. */
final class BezierMap {
  final int size;
  final int uOrder;
  final int vOrder;
  final Interval uDomain;
  final Interval vDomain;

  /** Packed, with the v index fastest. */
  final double[] points;

  /** The relative rounding of the type that the points came in. */
  final double precision;

  /** One direction of a glMap call. */
  record Axis(Interval domain, int stride, int order) {
    static final Axis CONSTANT = new Axis(Interval.UNIT, 4, 1);

    boolean isValidFor(int size) {
      return domain.start() != domain.end()
          && stride >= size
          && order >= 1
          && order <= Net.MAX_ORDER;
    }
  }

  BezierMap(int size, Axis u, Axis v, IntToDoubleFunction source, int offset, double precision) {
    this.size = size;
    this.uOrder = u.order();
    this.vOrder = v.order();
    this.uDomain = u.domain();
    this.vDomain = v.domain();
    this.precision = precision;
    this.points = new double[uOrder * vOrder * size];
    int next = 0;
    for (int i = 0; i < uOrder; i++) {
      for (int j = 0; j < vOrder; j++) {
        for (int k = 0; k < size; k++) {
          points[next++] = source.applyAsDouble(offset + i * u.stride() + j * v.stride() + k);
        }
      }
    }
  }

  double get(int i, int j, int k) {
    return points[(i * vOrder + j) * size + k];
  }

  /** In u for steps of 1 and 0, in v for 0 and 1; the order that way must be at least 2. */
  BezierMap derivative(int uStep, int vStep) {
    int step = (uStep * vOrder + vStep) * size;
    int degree = (uStep == 1 ? uOrder : vOrder) - 1;
    Axis u = new Axis(uDomain, vOrder * size, uOrder - uStep);
    Axis v = new Axis(vDomain, size, vOrder - vStep);
    return new BezierMap(size, u, v, n -> degree * (points[n + step] - points[n]), 0, precision);
  }

  /** Sums the control points under a weight for each row and one for each column. */
  void blend(double[] uWeights, double[] vWeights, double[] out) {
    for (int k = 0; k < size; k++) {
      double sum = 0;
      for (int i = 0; i < uOrder; i++) {
        double row = 0;
        for (int j = 0; j < vOrder; j++) {
          row += vWeights[j] * get(i, j, k);
        }
        sum += uWeights[i] * row;
      }
      out[k] = sum;
    }
  }
}
