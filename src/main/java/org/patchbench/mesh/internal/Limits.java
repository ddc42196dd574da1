package org.patchbench.mesh.internal;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.patchbench.geometry.Patch;

/** Where meshing stops: too many vertices, too little memory, or an interrupt. */
public final class Limits {
  public static final int MAX_VERTICES = 20_000_000;

  /** A parameter step that is not halved again, because doubles would soon not resolve it. */
  static final double SMALLEST_STEP = 1e-13;

  /** The smallest tolerance as a fraction of the largest coordinate: well above rounding noise. */
  private static final double FINEST = 1e-12;

  private Limits() {}

  /** Refuses a mesh of about this many vertices, if it is past the limit or the heap. */
  static void checkSize(double vertices, double bytes) {
    if (!(vertices <= MAX_VERTICES)) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "the mesh would have about %,.0f vertices or more, past the limit of %,d; use a coarser grid or a larger tolerance",
              vertices,
              MAX_VERTICES));
    }
    long heap = Runtime.getRuntime().maxMemory();
    if (bytes > heap) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "the mesh would have about %,.0f vertices or more, which need %,.0f MB of memory, past Java's limit of %,d MB; use a coarser grid or a larger tolerance, or raise -Xmx",
              vertices,
              bytes / (1 << 20),
              heap >> 20));
    }
  }

  static void checkGrid(int uSegments, int vSegments) {
    if (uSegments < 1 || vSegments < 1) {
      throw new IllegalArgumentException("a grid needs at least 1 segment each way");
    }
  }

  static void checkTolerance(double tolerance, List<Patch> patches) {
    if (!(tolerance > 0 && Double.isFinite(tolerance))) {
      throw new IllegalArgumentException(
          "the tolerance must be above 0 and finite, found " + tolerance);
    }
    double finest = FINEST * Welder.reach(patches);
    if (tolerance < finest) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "the tolerance %s is below the limit of %.1e that rounding sets for this model",
              tolerance,
              finest));
    }
  }

  /** Leaves the thread's interrupt flag set. */
  static void checkInterrupt() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("meshing was cancelled");
    }
  }
}
