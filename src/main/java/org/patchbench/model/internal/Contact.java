package org.patchbench.model.internal;

import org.patchbench.geometry.Derivatives;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Probe;
import org.patchbench.geometry.Vec3;
import org.patchbench.geometry.internal.Sampler;
import org.patchbench.model.Continuity;
import org.patchbench.model.Document;
import org.patchbench.model.Seam;
import org.patchbench.model.Seam.Stretch;
import org.patchbench.model.Side;

/**
 * Two stretches of edge that lie on each other, start on start.
 *
 * @param inStep whether equal fractions of both are known to be the same point
 */
public record Contact(Stretch first, Stretch second, boolean inStep) {
  /**
   * In degrees: above what coordinates rounded to six digits cause, below what a highlight shows.
   */
  private static final double G1_ANGLE = 0.05;

  /** The jump in cross curvature that still counts as G2, as a fraction of the larger curvature. */
  private static final double G2_JUMP = 5e-3;

  /** Added to that, per patch size, so that flat patches are not judged by their rounding. */
  private static final double G2_FLAT = 1e-4;

  /** A normal shorter than this fraction of the squared patch size has no direction to compare. */
  private static final double DEGENERATE = 1e-7;

  /**
   * The second edge's parameter at the point {@code position}, a fraction of the way along the
   * first.
   */
  public double secondAt(Document document, double fraction, Vec3 position) {
    return inStep || fraction == 0 || fraction == 1
        ? second.at(fraction)
        : Probe.closest(second.edge().curve(document), position).u();
  }

  public Seam measure(Document document) {
    Patch a = document.shape(first.edge().shape()).patch();
    Patch b = document.shape(second.edge().shape()).patch();
    Side aSide = first.edge().side();
    Side bSide = second.edge().side();
    Sampler aSampler = new Sampler(a, !aSide.isRow(), aSide.isFar());
    Sampler bSampler = new Sampler(b, !bSide.isRow(), bSide.isFar());
    double size = Math.min(a.netBounds().diagonal(), b.netBounds().diagonal());
    // Both frames lead inward, so where the edges run the same way their normals are opposed.
    double facing = (first.to() > first.from()) == (second.to() > second.from()) ? -1 : 1;
    int steps = 2 * Math.max(aSide.order(a), bSide.order(b));
    double gap = 0;
    double chord = 0;
    double jump = 0;
    double curvature = 0;
    for (int step = 0; step <= steps; step++) {
      double fraction = (double) step / steps;
      Derivatives p = aSampler.at(0, first.at(fraction));
      Derivatives q = bSampler.at(0, secondAt(document, fraction, p.position()));
      gap = Math.max(gap, p.position().distanceTo(q.position()));
      Vec3 pNormal = p.du().cross(p.dv());
      Vec3 qNormal = q.du().cross(q.dv()).times(facing);
      if (Math.min(pNormal.length(), qNormal.length()) > DEGENERATE * size * size) {
        Vec3 pUnit = pNormal.unit();
        Vec3 qUnit = qNormal.unit();
        chord = Math.max(chord, pUnit.distanceTo(qUnit));
        double pBend = crossCurvature(p, pUnit);
        double qBend = crossCurvature(q, qUnit);
        jump = Math.max(jump, Math.abs(pBend - qBend));
        curvature = Math.max(curvature, Math.max(Math.abs(pBend), Math.abs(qBend)));
      }
    }
    double angle = Math.toDegrees(2 * Math.asin(Math.min(1, chord / 2)));
    Continuity continuity =
        angle > G1_ANGLE
            ? Continuity.G0
            : jump > G2_JUMP * curvature + G2_FLAT / size ? Continuity.G1 : Continuity.G2;
    return new Seam(first, second, continuity, gap, angle, jump);
  }

  /** The normal curvature at right angles to the edge, which is along du + slant * dv. */
  private static double crossCurvature(Derivatives d, Vec3 normal) {
    double slant = -d.du().dot(d.dv()) / d.dv().dot(d.dv());
    Vec3 across = d.du().plus(d.dv().times(slant));
    return d.duu().plus(d.duv().times(2 * slant)).plus(d.dvv().times(slant * slant)).dot(normal)
        / across.dot(across);
  }
}
