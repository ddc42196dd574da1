package org.patchbench.io.mesh.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.stream.LongStream;
import org.patchbench.geometry.Vec3;
import org.patchbench.io.internal.Target;

/** A buffer for millions of numbers, as text or little-endian binary, that allocates nothing. */
final class Output {
  /** What may be put between two calls of {@link #next}. */
  private static final int RECORD = 512;

  private static final int CHUNK = 1 << 16;

  /** The most decimal digits that a long holds in every case. */
  private static final int DIGITS = 18;

  private static final long[] POWERS =
      LongStream.iterate(1, power -> 10 * power).limit(DIGITS + 1).toArray();

  private final Target target;
  private final long records;
  private final byte[] bytes = new byte[CHUNK + RECORD];
  private int size;
  private long done;

  /** For about this many records, which progress is measured in. */
  Output(Target target, long records) {
    this.target = target;
    this.records = records;
  }

  /** Ends a record. */
  void next() throws IOException {
    done++;
    if (size >= CHUNK) {
      flush();
    }
  }

  void flush() throws IOException {
    target.stream().write(bytes, 0, size);
    size = 0;
    target.progress(Math.min(done, records), records);
  }

  /** Text of any length. */
  void text(String text) throws IOException {
    for (byte each : text.getBytes(UTF_8)) {
      if (size >= CHUNK) {
        flush();
      }
      put(each);
    }
  }

  Output put(int oneByte) {
    bytes[size++] = (byte) oneByte;
    return this;
  }

  Output binary(int value) {
    return put(value).put(value >> 8).put(value >> 16).put(value >> 24);
  }

  Output floats(Vec3 vector) {
    return single((float) vector.x()).single((float) vector.y()).single((float) vector.z());
  }

  Output single(float value) {
    return binary(Float.floatToRawIntBits(value));
  }

  void doubles(Vec3 vector) {
    for (int axis = 0; axis < 3; axis++) {
      long bits = Double.doubleToRawLongBits(vector.get(axis));
      binary((int) bits).binary((int) (bits >> 32));
    }
  }

  /** A number that is not negative, as text. */
  Output whole(long value) {
    int digits = 1;
    while (digits <= DIGITS && value >= POWERS[digits]) {
      digits++;
    }
    digits(value, digits);
    return this;
  }

  /** A space and a number, rounded to some decimals, with no zeros at its end. */
  Output decimal(double value, int decimals) {
    put(' ');
    if (decimals > DIGITS || !(Math.abs(value) < POWERS[DIGITS - decimals])) {
      Double.toString(value + 0.0).chars().forEach(this::put);
      return this;
    }
    long scaled = (long) (Math.abs(value) * POWERS[decimals] + 0.5);
    if (value < 0 && scaled > 0) {
      put('-');
    }
    long units = (long) Math.abs(value);
    long fraction = scaled - units * POWERS[decimals];
    if (fraction >= POWERS[decimals]) {
      units++;
      fraction = 0;
    }
    whole(units);
    if (fraction > 0) {
      put('.').digits(fraction, decimals);
      while (bytes[size - 1] == '0') {
        size--;
      }
    }
    return this;
  }

  private void digits(long value, int count) {
    for (int at = size + count - 1; at >= size; at--) {
      long rest = value / 10;
      bytes[at] = (byte) ('0' + (value - 10 * rest));
      value = rest;
    }
    size += count;
  }
}
