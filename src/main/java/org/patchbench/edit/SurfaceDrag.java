package org.patchbench.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.patchbench.geometry.Bernstein;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.Document;
import org.patchbench.model.PointRef;
import org.patchbench.model.internal.PointIndex;

/** Drags a point of the surface itself, by the least change of its shape's control points. */
public final class SurfaceDrag {
  /** Where the surface follows by less than this fraction, as across a mirror plane, it stays. */
  private static final double STUCK = 1e-3;

  private final Move move;
  private final Map<Vec3, Double> shares = new HashMap<>();
  private final Vec3 start;

  /** Per axis, how far the point goes for a unit pull, once the options have had their say. */
  private final Vec3 response;

  /** Grabs the point at (u, v) of the unit square. Soft selection does not apply. */
  public SurfaceDrag(
      Document document, int shape, double u, double v, MoveOptions options, PointIndex index) {
    if (document.shape(shape).locked()) {
      throw new EditException(document.label(shape) + " is locked.");
    }
    Patch patch = document.shape(shape).patch();
    double[] uBasis = Bernstein.values(patch.uOrder(), u);
    double[] vBasis = Bernstein.values(patch.vOrder(), v);
    List<PointRef> points = new ArrayList<>();
    for (int i = 0; i < uBasis.length; i++) {
      for (int j = 0; j < vBasis.length; j++) {
        if (uBasis[i] * vBasis[j] > 0) {
          points.add(new PointRef(shape, i, j));
          shares.merge(
              patch.position(i, j), uBasis[i] * vBasis[j] * patch.weight(i, j), Double::sum);
        }
      }
    }
    double largest = Collections.max(shares.values());
    shares.replaceAll((position, share) -> share / largest);
    start = patch.pointAt(u, v);
    points.sort(
        Comparator.comparingDouble(point -> document.point(point).position().distanceTo(start)));
    move = new Move(document, points, options.withSoftRadius(0), index);
    double probe = Math.max(patch.netBounds().diagonal(), index.tolerance());
    response =
        pulled(new Vec3(probe, probe, probe))
            .shape(shape)
            .patch()
            .pointAt(u, v)
            .minus(start)
            .dividedBy(probe);
  }

  /** Where the grabbed point was. */
  public Vec3 start() {
    return start;
  }

  /** The starting document with the grabbed point at {@code target}. */
  public Document to(Vec3 target) {
    Vec3 pull = Vec3.ZERO;
    for (int axis = 0; axis < 3; axis++) {
      if (Math.abs(response.get(axis)) > STUCK) {
        pull = pull.with(axis, target.minus(start).get(axis) / response.get(axis));
      }
    }
    return pulled(pull);
  }

  private Document pulled(Vec3 pull) {
    return move.apply(position -> position.plus(pull.times(shares.getOrDefault(position, 0.0))));
  }
}
