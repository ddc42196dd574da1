package org.patchbench.model.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.patchbench.geometry.Box;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.Document;
import org.patchbench.model.Shape;
import org.patchbench.model.Viewpoint;

/** Where a camera looks, and how much it shows, to fit some points. */
public record Framing(Vec3 target, double extent) {
  /** The eye's distance from the target, in extents: a field of view of 28 degrees. */
  public static final double EYE_DISTANCE = 4;

  /** The oblique direction that documents open with, in degrees. */
  public static final double AZIMUTH = 26;

  public static final double ELEVATION = 30;

  private static final double MARGIN = 1.15;
  private static final double DEFAULT_EXTENT = 2.5;

  /** The document's own camera, or else an oblique one that frames its visible control points. */
  public static Viewpoint of(Document document) {
    Viewpoint saved = document.camera();
    if (saved != null) {
      return saved;
    }
    double tilt = Math.toRadians(ELEVATION - 90);
    double turn = Math.toRadians(-AZIMUTH);
    Vec3 right = new Vec3(Math.cos(turn), -Math.sin(turn), 0);
    Vec3 up = Vec3.Z.cross(right).times(Math.cos(tilt)).minus(Vec3.Z.times(Math.sin(tilt)));
    Framing framing = around(visiblePoints(document), right, up, true, 1, DEFAULT_EXTENT);
    // The quaternion of a turn about z followed by a tilt about x.
    Vec3 axis =
        new Vec3(
            Math.sin(tilt / 2) * Math.cos(turn / 2),
            -Math.sin(tilt / 2) * Math.sin(turn / 2),
            Math.cos(tilt / 2) * Math.sin(turn / 2));
    double degrees = Math.toDegrees(2 * Math.acos(Math.cos(tilt / 2) * Math.cos(turn / 2)));
    return new Viewpoint(framing.target, axis.unit(), degrees, framing.extent, true);
  }

  public static List<Vec3> visiblePoints(Document document) {
    List<Vec3> points = new ArrayList<>();
    for (Shape shape : document.shapes()) {
      Patch patch = shape.patch();
      for (int n = 0; !shape.hidden() && n < patch.pointCount(); n++) {
        points.add(patch.position(n / patch.vOrder(), n % patch.vOrder()));
      }
    }
    return points;
  }

  /**
   * Fits points into a view of the given width over height.
   *
   * @param pointExtent the extent for a single point, or for none
   */
  public static Framing around(
      Collection<Vec3> points,
      Vec3 right,
      Vec3 up,
      boolean perspective,
      double aspect,
      double pointExtent) {
    Vec3 back = right.cross(up);
    Box box = Box.EMPTY;
    for (Vec3 point : points) {
      box = box.including(new Vec3(point.dot(right), point.dot(up), point.dot(back)));
    }
    if (box.diagonal() == 0) {
      return new Framing(points.stream().findFirst().orElse(Vec3.ZERO), pointExtent);
    }
    Vec3 center =
        right
            .times(box.center().x())
            .plus(up.times(box.center().y()))
            .plus(back.times(box.center().z()));
    double needed = box.diagonal() / 100;
    for (Vec3 point : points) {
      Vec3 offset = point.minus(center);
      double across =
          Math.max(
              Math.abs(offset.dot(right)) / Math.max(aspect, 1),
              Math.abs(offset.dot(up)) * Math.min(aspect, 1));
      needed =
          Math.max(needed, MARGIN * across + (perspective ? offset.dot(back) / EYE_DISTANCE : 0));
    }
    return new Framing(center, needed);
  }
}
