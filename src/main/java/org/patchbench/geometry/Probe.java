package org.patchbench.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.patchbench.geometry.internal.Sampler;

/** Finds points on a patch: where a ray meets it, and which is nearest to a point in space. */
public final class Probe {
  /** A point of the patch, and its distance from the ray's origin or from the point asked about. */
  public record Hit(double u, double v, Vec3 position, double distance) {}

  /**
   * Newton's method has arrived when it misses the ray by this fraction of the distances involved.
   */
  private static final double ARRIVED = 1e-12;

  /** Halvings, in u and v by turns, before Newton's method is tried, and before it is given up. */
  private static final int MIN_DEPTH = 10;

  private static final int MAX_DEPTH = 18;
  private static final int MAX_STEPS = 40;

  /** A step in u and v too small to matter. */
  private static final double STILL = 1e-15;

  /** Each Newton step squares the error, so after one this small only rounding is left. */
  private static final double LAST_STEP = 1e-9;

  /** A squared distance may rise by this factor through rounding alone. */
  private static final double LEVEL = 1 + 1e-14;

  /** How many of the nearest samples a descent starts from, since distance has local minima. */
  private static final int STARTS = 4;

  private Probe() {}

  /** The first point at which a ray meets the patch, from either side. */
  public static Optional<Hit> intersect(Patch patch, Vec3 origin, Vec3 direction) {
    Vec3 along = direction.unit();
    Vec3 a = along.cross(Math.abs(along.x()) < 0.5 ? Vec3.X : Vec3.Y).unit();
    Vec3 b = along.cross(a);
    // In this frame the ray is the positive z axis.
    Patch seen =
        patch.transformed(
            p -> {
              Vec3 offset = p.minus(origin);
              return new Vec3(offset.dot(a), offset.dot(b), offset.dot(along));
            });
    List<Hit> hits = new ArrayList<>();
    double slack = ARRIVED * seen.netBounds().including(Vec3.ZERO).diagonal();
    if (slack > 0 && patch.uOrder() > 1 && patch.vOrder() > 1) {
      new RaySearch(new Sampler(seen), slack, hits).visit(seen.homogeneous(), 0.5, 0.5, 0);
    }
    return hits.stream()
        .filter(hit -> hit.distance() >= 0)
        .min(Comparator.comparingDouble(Hit::distance))
        .map(hit -> new Hit(hit.u(), hit.v(), patch.pointAt(hit.u(), hit.v()), hit.distance()));
  }

  private record RaySearch(Sampler sampler, double slack, List<Hit> hits) {
    /** The net is the cell around (u, v), transposed at every odd depth. */
    void visit(Net net, double u, double v, int depth) {
      if (isBeyond(net, 0, 1)
          || isBeyond(net, 0, -1)
          || isBeyond(net, 1, 1)
          || isBeyond(net, 1, -1)
          || isBeyond(net, 2, -1)) {
        return;
      }
      double quarter = Math.scalb(0.25, -(depth / 2));
      if ((depth >= MIN_DEPTH && depth % 2 == 0 && newton(u, v, 4 * quarter))
          || depth == MAX_DEPTH) {
        return;
      }
      Halves<Net> halves = net.splitU(0.5);
      double du = depth % 2 == 0 ? quarter : 0;
      double dv = quarter - du;
      visit(halves.before().transposed(), u - du, v - dv, depth + 1);
      visit(halves.after().transposed(), u + du, v + dv, depth + 1);
    }

    private boolean isBeyond(Net net, int axis, int sign) {
      for (int i = 0; i < net.uOrder(); i++) {
        for (int j = 0; j < net.vOrder(); j++) {
          if (sign * net.get(i, j, axis) <= slack * net.get(i, j, 3)) {
            return false;
          }
        }
      }
      return true;
    }

    /** Whether it found a hit within {@code reach} of where it started. */
    private boolean newton(double startU, double startV, double reach) {
      double u = startU;
      double v = startV;
      for (int step = 0; step < MAX_STEPS; step++) {
        Derivatives d = sampler.at(u, v);
        Vec3 p = d.position();
        if (Math.abs(p.x()) + Math.abs(p.y()) <= slack) {
          hits.add(new Hit(u, v, p, p.z()));
          return Math.max(Math.abs(u - startU), Math.abs(v - startV)) <= reach;
        }
        double determinant = d.du().cross(d.dv()).z();
        if (determinant == 0) {
          break;
        }
        u = clamp(u - p.cross(d.dv()).z() / determinant);
        v = clamp(v - d.du().cross(p).z() / determinant);
      }
      return false;
    }
  }

  /** The point of a patch or a curve that is nearest to {@code point}. */
  public static Hit closest(Patch patch, Vec3 point) {
    Sampler sampler = new Sampler(patch);
    int uSteps = 4 * (patch.uOrder() - 1);
    int vSteps = 4 * (patch.vOrder() - 1);
    List<Hit> samples = new ArrayList<>();
    // Cell centres, because on a pole the descent could not tell which way to leave.
    for (int i = 0; i < Math.max(1, uSteps); i++) {
      for (int j = 0; j < Math.max(1, vSteps); j++) {
        samples.add(
            hit(
                sampler,
                uSteps == 0 ? 0 : (i + 0.5) / uSteps,
                vSteps == 0 ? 0 : (j + 0.5) / vSteps,
                point));
      }
    }
    Comparator<Hit> nearer = Comparator.comparingDouble(Hit::distance);
    samples.sort(nearer);
    samples = samples.subList(0, Math.min(STARTS, samples.size()));
    samples.replaceAll(start -> descend(sampler, start, point));
    return Collections.min(samples, nearer);
  }

  private static Hit descend(Sampler sampler, Hit start, Vec3 point) {
    Hit best = start;
    for (int step = 0; step < MAX_STEPS; step++) {
      Vec3 move = newtonStep(sampler.at(best.u(), best.v()), best, point);
      Hit next = best;
      for (; move.isFinite() && move.length() > STILL; move = move.times(0.25)) {
        Hit tried = hit(sampler, clamp(best.u() + move.x()), clamp(best.v() + move.y()), point);
        if (tried.distance() <= best.distance() * LEVEL) {
          next = tried;
          break;
        }
      }
      if (Math.abs(next.u() - best.u()) + Math.abs(next.v() - best.v()) <= LAST_STEP) {
        return next;
      }
      best = next;
    }
    return best;
  }

  /** The step in u and v, as x and y. A parameter that presses against its bound stays there. */
  private static Vec3 newtonStep(Derivatives d, Hit at, Vec3 point) {
    Vec3 offset = d.position().minus(point);
    double gu = offset.dot(d.du());
    double gv = offset.dot(d.dv());
    double uu = d.du().dot(d.du()) + offset.dot(d.duu());
    double vv = d.dv().dot(d.dv()) + offset.dot(d.dvv());
    double uv = d.du().dot(d.dv()) + offset.dot(d.duv());
    boolean uFree = gu > 0 ? at.u() > 0 : gu < 0 && at.u() < 1;
    boolean vFree = gv > 0 ? at.v() > 0 : gv < 0 && at.v() < 1;
    double determinant = uu * vv - uv * uv;
    if (uFree && vFree && uu > 0 && determinant > 0) {
      return new Vec3(uv * gv - vv * gu, uv * gu - uu * gv, 0).dividedBy(determinant);
    }
    return new Vec3(
        uFree ? -gu / (uu > 0 ? uu : d.du().dot(d.du())) : 0,
        vFree ? -gv / (vv > 0 ? vv : d.dv().dot(d.dv())) : 0,
        0);
  }

  private static Hit hit(Sampler sampler, double u, double v, Vec3 point) {
    Vec3 position = sampler.at(u, v).position();
    return new Hit(u, v, position, position.distanceTo(point));
  }

  private static double clamp(double t) {
    return Math.max(0, Math.min(1, t));
  }
}
