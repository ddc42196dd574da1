package org.patchbench.benchmarks;

/** A figure counts only if the work behind it was done, and done right. */
final class Check {
  private Check() {}

  static void that(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalStateException(otherwise);
    }
  }
}
