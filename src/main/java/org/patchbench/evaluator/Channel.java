package org.patchbench.evaluator;

import java.util.Arrays;

/** One attribute's array, which holds only as many components as its vertices have needed. */
final class Channel {
  private final int leastSize;
  private final float[] omitted;
  private float[] values = new float[0];
  private int size;

  /** {@code omitted} is the value of each component while it is left out. */
  Channel(int leastSize, float... omitted) {
    this.leastSize = leastSize;
    this.omitted = omitted;
    this.size = leastSize;
  }

  float[] values() {
    return values;
  }

  int size() {
    return size;
  }

  void clear() {
    size = leastSize;
  }

  /** The number of components that it takes to hold this value. */
  int sizeFor(double[] value) {
    for (int k = leastSize; k < omitted.length; k++) {
      if (value[k] != omitted[k]) {
        return omitted.length;
      }
    }
    return leastSize;
  }

  /**
   * Makes room for {@code total} vertices with {@code neededSize} components, keeping the first
   * {@code kept}.
   */
  void reserve(int kept, int total, int neededSize) {
    int newSize = neededSize > size ? omitted.length : size;
    if (values.length < total * newSize) {
      values = Arrays.copyOf(values, Math.max(total, kept + kept / 2) * newSize);
    }
    if (newSize > size) {
      for (int n = kept * newSize - 1; n >= 0; n--) {
        values[n] = get(n / newSize, n % newSize);
      }
      size = newSize;
    }
  }

  float get(int vertex, int component) {
    return component < size ? values[vertex * size + component] : omitted[component];
  }

  void set(int vertex, double[] value) {
    for (int k = 0; k < size; k++) {
      values[vertex * size + k] = (float) value[k];
    }
  }
}
