package org.patchbench.io.internal;

import java.util.Arrays;
import java.util.Objects;
import org.patchbench.geometry.Vec3;

/** A growing list of doubles, without a box for each. */
public final class Doubles {
  private double[] values = new double[16];
  private int size;

  public void add(double value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2);
    }
    values[size++] = value;
  }

  public void add(Vec3 position) {
    add(position.x());
    add(position.y());
    add(position.z());
  }

  public double get(int index) {
    return values[Objects.checkIndex(index, size)];
  }

  /** The three values that start at {@code index}. */
  public Vec3 position(int index) {
    return new Vec3(get(index), get(index + 1), get(index + 2));
  }

  public int size() {
    return size;
  }

  public double[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
