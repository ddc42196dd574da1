package org.patchbench.mesh.internal;

import java.util.ArrayList;
import java.util.List;
import org.patchbench.geometry.Vec3;

/** A curve between two nodes, and every arc that runs along it: one where the model is open. */
final class Seam {
  final List<Arc> arcs = new ArrayList<>(2);

  /** The fewest chords that keep it apart from other seams between the same nodes. */
  int fewestSegments = 1;

  /** Whether all arcs reach each point at the same fraction of their length in t. */
  private boolean inStep = true;

  Seam(Arc first) {
    arcs.add(first);
  }

  Arc first() {
    return arcs.get(0);
  }

  /** Takes in an arc between the same nodes if it is the same curve. */
  boolean join(Arc arc, double tolerance) {
    Arc first = first();
    int samples = Math.max(first.border.order(), arc.border.order()) + 1;
    boolean loop = arc.startNode == arc.endNode;
    boolean reversed = loop ? runsBackward(arc) : arc.startNode != first.startNode;
    boolean same = true;
    for (int n = 0; n < samples; n++) {
      double fraction = (n + 0.5) / samples;
      Vec3 point = first.pointAt(fraction);
      if (arc.pointAt(reversed ? 1 - fraction : fraction).distanceTo(point) > tolerance) {
        same = false;
        if (arc.border.pointAt(arc.border.nearest(point, arc.from, arc.to)).distanceTo(point)
            > tolerance) {
          return false;
        }
      }
    }
    inStep &= same;
    arc.reversed = reversed;
    arcs.add(arc);
    return true;
  }

  private boolean runsBackward(Arc loop) {
    return loop.border.nearest(first().pointAt(0.3), loop.from, loop.to)
        > loop.border.nearest(first().pointAt(0.7), loop.from, loop.to);
  }

  /** Gives every arc the same points: those of one of them at these parameters, ends included. */
  void divide(Arc lead, double[] stops, Welder welder) {
    int last = stops.length - 1;
    int[] points = new int[last + 1];
    points[0] = lead.startNode;
    points[last] = lead.endNode;
    for (int n = 1; n < last; n++) {
      points[n] = welder.add(lead.border.pointAt(stops[n]));
    }
    for (Arc arc : arcs) {
      boolean against = arc.reversed != lead.reversed;
      arc.points = new int[last + 1];
      arc.stops = new double[last + 1];
      for (int n = 0; n <= last; n++) {
        int source = against ? last - n : n;
        double fraction = (stops[source] - lead.from) / (lead.to - lead.from);
        arc.points[n] = points[source];
        arc.stops[n] =
            inStep || n == 0 || n == last
                ? arc.parameterAt(against ? 1 - fraction : fraction)
                : arc.border.nearest(welder.point(points[source]), arc.stops[n - 1], arc.to);
      }
    }
  }

  /** Where on an arc's chord lies the point that halves that chord on another arc. */
  double middleOf(Arc arc, int chord, Vec3 point) {
    double from = arc.stops[chord];
    double to = arc.stops[chord + 1];
    return inStep ? (from + to) / 2 : arc.border.nearest(point, from, to);
  }

  /** How far the chords stray from the curve. */
  double sag() {
    Arc arc = first();
    double worst = 0;
    for (int n = 1; n < arc.stops.length; n++) {
      worst = Math.max(worst, arc.border.sag(arc.stops[n - 1], arc.stops[n]));
    }
    return worst;
  }
}
