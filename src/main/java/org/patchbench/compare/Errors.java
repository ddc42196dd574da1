package org.patchbench.compare;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.patchbench.geometry.Vec3;

/**
 * How far the two sides differ in one quantity, over some vertices.
 *
 * @param exceeding the number of vertices beyond their tolerance
 * @param worst null when no vertex was compared
 * @param histogram ascending, without empty bins
 */
public record Errors(
    long count, long exceeding, double sumOfSquares, @Nullable Worst worst, List<Bin> histogram) {
  static final Errors NONE = new Errors(0, 0, 0, null, List.of());

  /**
   * The vertex with the largest error, and the tolerance there. u and v are in the shape's domain.
   */
  public record Worst(
      double error, double tolerance, int shape, double u, double v, Vec3 position) {}

  /** The errors from a power of two up to the next. Those of exactly 0 have a bin from 0 to 0. */
  public record Bin(double from, long count) {
    public double to() {
      return 2 * from;
    }
  }

  public double max() {
    return worst == null ? 0 : worst.error();
  }

  public double rms() {
    return count == 0 ? 0 : Math.sqrt(sumOfSquares / (double) count);
  }

  /** The tolerance at the worst vertex. */
  public double tolerance() {
    return worst == null ? 0 : worst.tolerance();
  }
}
