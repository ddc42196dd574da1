package org.patchbench.mesh.internal;

import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.geometry.internal.BasisCursor;

/**
 * A cursor on a patch: {@link #moveTo} leaves the point and its tangents in fields. For one thread.
 */
final class Surface {
  /** A tangent below this fraction of the patch's size, or a sine below it, gives no normal. */
  private static final double SINGULAR = 1e-7;

  /** How far inside the unit square, as a parameter, a limit normal is checked. */
  private static final double INSET = 1e-4;

  private static final int MAX_PROJECTION_STEPS = 24;

  final Patch patch;
  final double size;
  final boolean rational;
  double x, y, z, w;
  private double ux, uy, uz, vx, vy, vz;

  /** Homogeneous points about the first, so that tangents lose no digits far from the origin. */
  private final double[] net;

  private final Vec3 origin;
  private final int uOrder;
  private final int vOrder;
  private final BasisCursor uBasis = new BasisCursor();
  private final BasisCursor vBasis = new BasisCursor();

  Surface(Patch patch) {
    this.patch = patch;
    size = patch.netBounds().diagonal();
    rational = patch.isRational();
    origin = patch.position(0, 0);
    net = patch.transformed(point -> point.minus(origin)).homogeneous().toArray();
    uOrder = patch.uOrder();
    vOrder = patch.vOrder();
  }

  void moveTo(double u, double v) {
    uBasis.set(uOrder, u);
    vBasis.set(vOrder, v);
    double[] across = vBasis.values;
    double[] acrossSlope = vBasis.slopes;
    double px = 0, py = 0, pz = 0, pw = 0;
    double ax = 0, ay = 0, az = 0, aw = 0;
    double bx = 0, by = 0, bz = 0, bw = 0;
    int next = 0;
    for (int i = 0; i < uBasis.values.length; i++) {
      double rx = 0, ry = 0, rz = 0, rw = 0;
      double sx = 0, sy = 0, sz = 0, sw = 0;
      for (int j = 0; j < across.length; j++, next += 4) {
        double value = across[j];
        double slope = acrossSlope[j];
        rx += value * net[next];
        ry += value * net[next + 1];
        rz += value * net[next + 2];
        rw += value * net[next + 3];
        sx += slope * net[next];
        sy += slope * net[next + 1];
        sz += slope * net[next + 2];
        sw += slope * net[next + 3];
      }
      double value = uBasis.values[i];
      double slope = uBasis.slopes[i];
      px += value * rx;
      py += value * ry;
      pz += value * rz;
      pw += value * rw;
      ax += slope * rx;
      ay += slope * ry;
      az += slope * rz;
      aw += slope * rw;
      bx += value * sx;
      by += value * sy;
      bz += value * sz;
      bw += value * sw;
    }
    double scale = 1 / pw;
    px *= scale;
    py *= scale;
    pz *= scale;
    ux = (ax - px * aw) * scale;
    uy = (ay - py * aw) * scale;
    uz = (az - pz * aw) * scale;
    vx = (bx - px * bw) * scale;
    vy = (by - py * bw) * scale;
    vz = (bz - pz * bw) * scale;
    x = px + origin.x();
    y = py + origin.y();
    z = pz + origin.z();
    w = pw;
  }

  Vec3 pointAt(double u, double v) {
    moveTo(u, v);
    return new Vec3(x, y, z);
  }

  /** The unit normal at the cursor; zero where the tangents do not give one. */
  Vec3 normal() {
    double nx = uy * vz - uz * vy;
    double ny = uz * vx - ux * vz;
    double nz = ux * vy - uy * vx;
    double e = ux * ux + uy * uy + uz * uz;
    double g = vx * vx + vy * vy + vz * vz;
    double squared = nx * nx + ny * ny + nz * nz;
    double least = SINGULAR * SINGULAR;
    boolean regular = squared > least * e * g && e > least * size * size && g > least * size * size;
    double scale = regular ? 1 / Math.sqrt(squared) : 0;
    return new Vec3(nx * scale, ny * scale, nz * scale);
  }

  /** The normal just inside the patch from (u, v), which exists also next to a pole. */
  Vec3 normalNear(double u, double v) {
    moveTo(u + INSET * (1 - 2 * u), v + INSET * (1 - 2 * v));
    return normal();
  }

  /** The limit normal, unless it is the noise of a pole whose points coincide only roughly. */
  Vec3 limitNormal(double u, double v) {
    Vec3 limit = patch.normalAt(u, v);
    Vec3 near = normalNear(u, v);
    return near.length() == 0 || limit.dot(near) > 0.999 ? limit : near;
  }

  /** Whether the patch is more than a curve or a point. */
  boolean hasArea() {
    for (double u = 0.23; u < 1; u += 0.31) {
      moveTo(u, 1.1 - u);
      if (normal().length() > 0) {
        return true;
      }
    }
    return patch.normalAt(0.37, 0.59).length() > 0;
  }

  /**
   * The distance from a point to the patch, by Gauss-Newton steps from (u, v). It is a distance to
   * a real surface point, so never too small. The search ends early below {@code enough}.
   */
  double distanceTo(double px, double py, double pz, double u, double v, double enough) {
    double least = Double.POSITIVE_INFINITY;
    double uStep = 0;
    double vStep = 0;
    for (int step = 0; step < MAX_PROJECTION_STEPS && least > enough * enough; step++) {
      moveTo(u + uStep, v + vStep);
      double dx = px - x, dy = py - y, dz = pz - z;
      double squared = dx * dx + dy * dy + dz * dz;
      if (!(squared < least)) {
        uStep /= 3;
        vStep /= 3;
        continue;
      }
      least = squared;
      u += uStep;
      v += vStep;
      // The small excess keeps the system regular at a pole.
      double excess = SINGULAR * SINGULAR * size * size;
      double e = ux * ux + uy * uy + uz * uz + excess;
      double f = ux * vx + uy * vy + uz * vz;
      double g = vx * vx + vy * vy + vz * vz + excess;
      double a = dx * ux + dy * uy + dz * uz;
      double b = dx * vx + dy * vy + dz * vz;
      uStep = within((a * g - b * f) / (e * g - f * f), u);
      vStep = within((b - f * uStep) / g, v);
      uStep = within((a - f * vStep) / e, u);
      if (!(a * uStep + b * vStep > 1e-4 * squared)) {
        break;
      }
    }
    return Math.sqrt(least);
  }

  private static double within(double step, double from) {
    return step < -from ? -from : step > 1 - from ? 1 - from : step;
  }
}
