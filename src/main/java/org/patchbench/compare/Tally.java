package org.patchbench.compare;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds vertices, or whole shapes, up to {@link Errors}. */
final class Tally {
  /** One bin for each exponent of a float, after the one for zero. */
  private static final int OFFSET = 151;

  private final long[] bins = new long[OFFSET + Float.MAX_EXPONENT + 1];
  private long count;
  private long exceeding;
  private double sumOfSquares;
  private Errors.@Nullable Worst worst;

  private static int bin(double error) {
    return error == 0 ? 0 : Math.max(1, Math.getExponent(error) + OFFSET);
  }

  void add(float error, double tolerance) {
    count++;
    exceeding += error <= tolerance ? 0 : 1;
    sumOfSquares += (double) error * error;
    bins[bin(error)]++;
  }

  boolean isWorst(double error) {
    return worst == null || error > worst.error();
  }

  void setWorst(Errors.Worst value) {
    worst = value;
  }

  void addShape(int shape, Errors errors) {
    count += errors.count();
    exceeding += errors.exceeding();
    sumOfSquares += errors.sumOfSquares();
    errors.histogram().forEach(bin -> bins[bin(bin.from())] += bin.count());
    Errors.Worst at = errors.worst();
    if (at != null && isWorst(at.error())) {
      worst = new Errors.Worst(at.error(), at.tolerance(), shape, at.u(), at.v(), at.position());
    }
  }

  Errors errors() {
    List<Errors.Bin> histogram = new ArrayList<>();
    for (int n = 0; n < bins.length; n++) {
      if (bins[n] > 0) {
        histogram.add(new Errors.Bin(n == 0 ? 0 : Math.scalb(1.0, n - OFFSET), bins[n]));
      }
    }
    return count == 0
        ? Errors.NONE
        : new Errors(count, exceeding, sumOfSquares, worst, List.copyOf(histogram));
  }
}
