package org.patchbench.mesh.internal;

import java.util.Arrays;
import org.patchbench.geometry.Vec3;

/**
 * Finds the point of a triangle furthest from a surface: on a lattice, then uphill from its peaks.
 */
final class Search {
  private static final int[][] DIRECTIONS = {{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, -1}, {-1, 1}};
  private static final int MAX_LATTICE = 48;

  /** Each lattice step is halved this often on the way to a peak. */
  private static final int HALVINGS = 3;

  /** No peak is taken to rise further than this factor above the lattice points around it. */
  private static final double RISE = 1.25;

  /** Below this fraction of the tolerance, a distance need not be exact. */
  private static final double HARMLESS = 0.25;

  private final Surface surface;
  private final Vec3[] corners;
  private final double[] us;
  private final double[] vs;
  private final double tolerance;

  /** Points are whole numbers of this many parts of an edge, so that edges are met exactly. */
  private int parts;

  Search(Surface surface, Vec3[] corners, double[] us, double[] vs, double tolerance) {
    this.surface = surface;
    this.corners = corners;
    this.us = us;
    this.vs = vs;
    this.tolerance = tolerance;
  }

  /**
   * The largest distance, or the first found above {@code ceiling}.
   *
   * @param span about how many bumps could fit across the triangle
   * @param edges receives the largest distance seen on each edge
   */
  double furthest(double span, double ceiling, double[] edges) {
    int n = Math.min(MAX_LATTICE, 5 + (int) (3 * span));
    parts = n << HALVINGS;
    double[][] lattice = new double[n + 1][n + 1];
    double worst = 0;
    Arrays.fill(edges, 0);
    for (int i = 0; i <= n; i++) {
      for (int j = 0; i + j <= n; j++) {
        double distance =
            i == n || j == n || i + j == 0
                ? 0
                : distanceAt(i << HALVINGS, j << HALVINGS, worst / RISE);
        if (distance > ceiling) {
          return distance;
        }
        lattice[i][j] = distance;
        worst = Math.max(worst, distance);
        edges[0] = Math.max(edges[0], j == 0 ? distance : 0);
        edges[1] = Math.max(edges[1], i + j == n ? distance : 0);
        edges[2] = Math.max(edges[2], i == 0 ? distance : 0);
      }
    }
    if (RISE * worst < tolerance) {
      return RISE * worst;
    }
    for (int i = 0; i <= n; i++) {
      for (int j = 0; i + j <= n; j++) {
        if (RISE * lattice[i][j] > worst && isPeak(lattice, i, j)) {
          worst = Math.max(worst, climb(i << HALVINGS, j << HALVINGS, lattice[i][j]));
        }
      }
    }
    return worst;
  }

  /** A point on an edge is compared along that edge only, since the edge may have its own peak. */
  private static boolean isPeak(double[][] lattice, int i, int j) {
    int n = lattice.length - 1;
    for (int[] direction : DIRECTIONS) {
      int a = i + direction[0], b = j + direction[1];
      boolean leavesEdge = (i == 0 && a > 0) || (j == 0 && b > 0) || (i + j == n && a + b < n);
      if (a >= 0 && b >= 0 && a + b <= n && !leavesEdge && lattice[a][b] > lattice[i][j]) {
        return false;
      }
    }
    return true;
  }

  private double climb(int i, int j, double height) {
    for (int step = 1 << (HALVINGS - 1); step > 0; ) {
      double before = height;
      for (int n = 0; n < DIRECTIONS.length; n++) {
        int[] direction = DIRECTIONS[n];
        int a = i + step * direction[0], b = j + step * direction[1];
        double distance = a >= 0 && b >= 0 && a + b <= parts ? distanceAt(a, b, height) : 0;
        if (distance > height) {
          height = distance;
          i = a;
          j = b;
          // Directions come in opposite pairs, and the way back is known to be lower.
          n |= 1;
        }
      }
      step = height > 1.001 * before ? step : step / 2;
    }
    return height;
  }

  /** Exact only above {@code enough}. */
  private double distanceAt(int i, int j, double enough) {
    double b = (double) i / parts, c = (double) j / parts, a = (double) (parts - i - j) / parts;
    Vec3 point = corners[0].times(a).plus(corners[1].times(b)).plus(corners[2].times(c));
    return surface.distanceTo(
        point.x(),
        point.y(),
        point.z(),
        a * us[0] + b * us[1] + c * us[2],
        a * vs[0] + b * vs[1] + c * vs[2],
        Math.max(enough, HARMLESS * tolerance));
  }
}
