package org.patchbench.geometry;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial Bezier map from the unit square to tuples of any size: colours, texture coordinates
 * or homogeneous points. Immutable.
 *
 * <p>Everything here is plain de Casteljau, the reference that tuned loops are tested against. Each
 * algorithm is written for u; {@link #transposed} gives v.
 */
public final class Net {
  /** The highest order in either direction, which is also what common drivers accept. */
  public static final int MAX_ORDER = 30;

  /** Gives component {@code k} of the tuple with u index {@code i} and v index {@code j}. */
  @FunctionalInterface
  public interface Values {
    double at(int i, int j, int k);
  }

  private final int uOrder;
  private final int vOrder;
  private final int dimension;
  private final double[] values;

  private Net(int uOrder, int vOrder, int dimension, double[] values) {
    this.uOrder = uOrder;
    this.vOrder = vOrder;
    this.dimension = dimension;
    this.values = values;
  }

  public static Net of(int uOrder, int vOrder, int dimension, Values source) {
    checkSizes(uOrder, vOrder, dimension);
    double[] values = new double[uOrder * vOrder * dimension];
    int next = 0;
    for (int i = 0; i < uOrder; i++) {
      for (int j = 0; j < vOrder; j++) {
        for (int k = 0; k < dimension; k++) {
          values[next++] = source.at(i, j, k);
        }
      }
    }
    return new Net(uOrder, vOrder, dimension, values);
  }

  /** From tuples laid end to end with the v index fastest. The array is copied. */
  public static Net of(int uOrder, int vOrder, int dimension, double... values) {
    if (values.length != (long) uOrder * vOrder * dimension) {
      throw new IllegalArgumentException(
          uOrder
              + " x "
              + vOrder
              + " tuples of "
              + dimension
              + " are not "
              + values.length
              + " values");
    }
    checkSizes(uOrder, vOrder, dimension);
    return new Net(uOrder, vOrder, dimension, values.clone());
  }

  private static void checkSizes(int uOrder, int vOrder, int dimension) {
    checkOrders(uOrder, vOrder);
    if (dimension < 1) {
      throw new IllegalArgumentException("a tuple needs at least one value");
    }
  }

  static void checkOrders(int uOrder, int vOrder) {
    if (uOrder < 1 || vOrder < 1 || uOrder > MAX_ORDER || vOrder > MAX_ORDER) {
      throw new IllegalArgumentException(
          "orders must be from 1 to " + MAX_ORDER + ", found " + uOrder + " x " + vOrder);
    }
  }

  public int uOrder() {
    return uOrder;
  }

  public int vOrder() {
    return vOrder;
  }

  public int dimension() {
    return dimension;
  }

  public double get(int i, int j, int k) {
    return values[(i * vOrder + j) * dimension + k];
  }

  /** A copy of all tuples, v index fastest: the u stride is {@code vOrder * dimension}. */
  public double[] toArray() {
    return values.clone();
  }

  public Net with(int i, int j, double... tuple) {
    return of(uOrder, vOrder, dimension, (a, b, k) -> a == i && b == j ? tuple[k] : get(a, b, k));
  }

  /** The tuple at (u, v); outside the unit square it extrapolates. */
  public double[] valueAt(double u, double v) {
    double[] work = values.clone();
    collapse(work, uOrder, vOrder * dimension, u);
    collapse(work, vOrder, dimension, v);
    return Arrays.copyOf(work, dimension);
  }

  /** Runs de Casteljau over {@code order} blocks, leaving the result in the first. */
  private static void collapse(double[] work, int order, int block, double t) {
    for (int blocks = order - 1; blocks > 0; blocks--) {
      step(work, blocks, block, t);
    }
  }

  private static void step(double[] work, int blocks, int block, double t) {
    for (int n = 0; n < blocks * block; n++) {
      work[n] = blend(work[n], work[n + block], t);
    }
  }

  /** Equal values stay the same bits, so collapsed edges and weights of 1 survive. */
  static double blend(double a, double b, double t) {
    return a == b ? a : (1 - t) * a + t * b;
  }

  public Net derivativeU() {
    int degree = uOrder - 1;
    return degree == 0
        ? of(1, vOrder, dimension, (i, j, k) -> 0)
        : of(degree, vOrder, dimension, (i, j, k) -> degree * (get(i + 1, j, k) - get(i, j, k)));
  }

  public Net derivativeV() {
    return transposed().derivativeU().transposed();
  }

  public Net transposed() {
    return of(vOrder, uOrder, dimension, (i, j, k) -> get(j, i, k));
  }

  public Net reversedU() {
    return of(uOrder, vOrder, dimension, (i, j, k) -> get(uOrder - 1 - i, j, k));
  }

  public Halves<Net> splitU(double u) {
    int row = vOrder * dimension;
    double[] before = new double[values.length];
    double[] after = values.clone();
    for (int level = 0; level < uOrder; level++) {
      System.arraycopy(after, 0, before, level * row, row);
      step(after, uOrder - 1 - level, row, u);
    }
    return new Halves<>(
        new Net(uOrder, vOrder, dimension, before), new Net(uOrder, vOrder, dimension, after));
  }

  /** The same map with one more row in u. */
  public Net elevatedU() {
    return of(
        uOrder + 1,
        vOrder,
        dimension,
        (i, j, k) ->
            blend(
                get(Math.min(i, uOrder - 1), j, k),
                get(Math.max(i - 1, 0), j, k),
                (double) i / uOrder));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Net net
        && uOrder == net.uOrder
        && vOrder == net.vOrder
        && Arrays.equals(values, net.values);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * uOrder + vOrder) + Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return uOrder + "x" + vOrder + " " + Arrays.toString(values);
  }
}
