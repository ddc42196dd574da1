package org.patchbench.evaluator;

/** One direction of a grid. */
record GridAxis(int segments, Interval domain) {
  static final GridAxis INITIAL = new GridAxis(1, Interval.UNIT);

  double at(long i) {
    return domain.at(i, segments);
  }
}
