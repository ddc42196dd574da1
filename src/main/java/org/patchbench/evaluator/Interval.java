package org.patchbench.evaluator;

/** One direction of a map's or a grid's domain. It may be reversed. */
record Interval(double start, double end) {
  static final Interval UNIT = new Interval(0, 1);

  double toUnit(double value) {
    return (value - start) / (end - start);
  }

  /** Grid point {@code i} of {@code segments}; exact at both ends. */
  double at(long i, int segments) {
    return i == 0
        ? start
        : i == segments ? end : ((double) (segments - i) * start + (double) i * end) / segments;
  }
}
