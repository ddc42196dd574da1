package org.patchbench.mesh.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.patchbench.geometry.Vec3;

/**
 * Turns over the patches of a closed surface that disagree with it. Open surfaces stay as they are.
 */
final class Orientation {
  /** Grid segments for a volume of which only the sign matters. */
  private static final int VOLUME_GRID = 8;

  private Orientation() {}

  /**
   * Sets each outline's {@code flipped}, and tells whether all surfaces are closed and two-sided.
   */
  static boolean settle(Seams seams) {
    boolean allClosed = !seams.outlines.isEmpty();
    BitSet seen = new BitSet();
    for (Outline start : seams.outlines) {
      if (!seen.get(start.index)) {
        List<Outline> shell = new ArrayList<>(List.of(start));
        seen.set(start.index);
        boolean closed = spread(shell, seen, seams);
        if (!closed) {
          shell.forEach(outline -> outline.flipped = false);
        } else if (shell.stream().anyMatch(outline -> outline.flipped) && volume(shell) < 0) {
          shell.forEach(outline -> outline.flipped = !outline.flipped);
        }
        allClosed &= closed;
      }
    }
    return allClosed;
  }

  /**
   * Grows the shell across its seams, each patch agreeing with the one that it was reached from.
   */
  private static boolean spread(List<Outline> shell, BitSet seen, Seams seams) {
    boolean closed = true;
    for (int next = 0; next < shell.size(); next++) {
      Outline outline = shell.get(next);
      for (Arc arc : outline.arcs) {
        List<Arc> arcs = seams.of(arc).arcs;
        if (arcs.size() != 2) {
          closed = false;
          continue;
        }
        Arc other = arcs.get(1 - arcs.indexOf(arc));
        boolean flipped = outline.flipped ^ (arc.reversed == other.reversed);
        if (!seen.get(other.outline.index)) {
          seen.set(other.outline.index);
          other.outline.flipped = flipped;
          shell.add(other.outline);
        }
        closed &= other.outline.flipped == flipped;
      }
    }
    return closed;
  }

  /** A multiple of the signed volume. */
  private static double volume(List<Outline> shell) {
    Vec3 origin = shell.get(0).surface.pointAt(0, 0);
    double step = 1.0 / VOLUME_GRID;
    double sum = 0;
    for (Outline outline : shell) {
      Surface surface = outline.surface;
      for (double u = 0; u < 1; u += step) {
        for (double v = 0; v < 1; v += step) {
          Vec3 a = surface.pointAt(u, v);
          Vec3 b = surface.pointAt(u + step, v);
          Vec3 c = surface.pointAt(u + step, v + step);
          Vec3 d = surface.pointAt(u, v + step);
          Vec3 middle = a.lerp(c, 0.5).lerp(b.lerp(d, 0.5), 0.5).minus(origin);
          sum += (outline.flipped ? -1 : 1) * middle.dot(c.minus(a).cross(d.minus(b)));
        }
      }
    }
    return sum;
  }
}
