package org.patchbench.gl;

import java.awt.Rectangle;
import org.joml.Matrix4d;
import org.patchbench.geometry.Box;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.internal.Framing;

/**
 * A camera seen through a rectangle of the panel: between model space and panel units, in which
 * mouse events arrive, with y downward. Device pixels appear only in {@link Renderer}.
 */
public final class Projection {
  /** A place on the panel, and how far in front of the eye it lies. */
  public record Spot(double x, double y, double depth) {
    public double distanceTo(double otherX, double otherY) {
      return Math.sqrt((x - otherX) * (x - otherX) + (y - otherY) * (y - otherY));
    }
  }

  /** A line of sight, from the eye into the scene, with a unit direction. */
  public record Ray(Vec3 origin, Vec3 direction) {}

  /** In extents: anything nearer to a perspective eye is cut off. */
  private static final double NEAREST = 0.05;

  private final Camera camera;
  private final Rectangle bounds;
  private final Vec3 right;
  private final Vec3 up;
  private final Vec3 back;
  private final double eyeDistance;
  private final double unitsAtTarget;

  public Projection(Camera camera, Rectangle bounds) {
    this.camera = camera;
    this.bounds = bounds;
    right = camera.right();
    up = camera.up();
    back = camera.back();
    eyeDistance = Framing.EYE_DISTANCE * camera.extent();
    unitsAtTarget = 2 * camera.extent() / Math.max(1, Math.min(bounds.width, bounds.height));
  }

  public Spot project(Vec3 point) {
    Vec3 offset = point.minus(camera.target());
    double depth = eyeDistance - offset.dot(back);
    double units = unitsPerPixel(depth);
    return new Spot(
        bounds.getCenterX() + offset.dot(right) / units,
        bounds.getCenterY() - offset.dot(up) / units,
        depth);
  }

  /** False for what is behind a perspective eye, whose place on the panel means nothing. */
  public boolean isInFront(double depth) {
    return !camera.perspective() || depth > NEAREST * camera.extent();
  }

  /** False only if the ball lies more than {@code margin} panel units outside the pane. */
  boolean mayShow(Vec3 center, double radius, double margin) {
    Vec3 offset = center.minus(camera.target());
    double farthest = eyeDistance - offset.dot(back) + radius;
    double units = unitsPerPixel(farthest);
    return !((camera.perspective() && farthest < 0)
        || Math.abs(offset.dot(right)) - radius > (bounds.getWidth() / 2 + margin) * units
        || Math.abs(offset.dot(up)) - radius > (bounds.getHeight() / 2 + margin) * units);
  }

  /** The difference in depth between a box's nearest corner and its farthest. */
  public double depthSpan(Box box) {
    Vec3 size = box.max().minus(box.min());
    return Math.abs(size.x() * back.x())
        + Math.abs(size.y() * back.y())
        + Math.abs(size.z() * back.z());
  }

  /** The length in the model that one panel unit covers at a depth. */
  public double unitsPerPixel(double depth) {
    return camera.perspective()
        ? unitsAtTarget * Math.max(depth, NEAREST * camera.extent()) / eyeDistance
        : unitsAtTarget;
  }

  /** The point under (x, y) in the view plane through {@code anchor}. */
  public Vec3 unproject(double x, double y, Vec3 anchor) {
    Spot spot = project(anchor);
    double units = unitsPerPixel(spot.depth());
    return anchor
        .plus(exact(right).times((x - spot.x()) * units))
        .plus(exact(up).times((spot.y() - y) * units));
  }

  /** Drops rounding noise, so that a drag in an axis view leaves the third coordinate alone. */
  private static Vec3 exact(Vec3 direction) {
    Vec3 clean = direction;
    for (int axis = 0; axis < 3; axis++) {
      clean = Math.abs(clean.get(axis)) < 1e-12 ? clean.with(axis, 0) : clean;
    }
    return clean;
  }

  /** The ray through (x, y). Without perspective it starts in front of everything in the scene. */
  public Ray ray(double x, double y, Box scene) {
    Vec3 through = unproject(x, y, camera.target());
    if (camera.perspective()) {
      Vec3 eye = camera.target().plus(back.times(eyeDistance));
      return new Ray(eye, through.minus(eye).unit());
    }
    return new Ray(through.plus(back.times(reach(scene))), back.times(-1));
  }

  /** How far from the target anything is drawn, the ground included. */
  private double reach(Box scene) {
    double model = scene.center().distanceTo(camera.target()) + scene.diagonal();
    return Math.max(model, Ground.REACH * camera.extent());
  }

  Matrix4d modelView() {
    Vec3 target = camera.target();
    return new Matrix4d()
        .translate(0, 0, -eyeDistance)
        .rotate(camera.rotation())
        .translate(-target.x(), -target.y(), -target.z());
  }

  /** For flat geometry, whose x and y run along two vectors from an origin. */
  Matrix4d modelView(Vec3 origin, Vec3 x, Vec3 y) {
    return modelView()
        .mul(
            new Matrix4d(
                x.x(),
                x.y(),
                x.z(),
                0,
                y.x(),
                y.y(),
                y.z(),
                0,
                0,
                0,
                0,
                0,
                origin.x(),
                origin.y(),
                origin.z(),
                1));
  }

  Matrix4d clipMatrix(Box scene) {
    double halfWidth = unitsAtTarget * bounds.width / 2;
    double halfHeight = unitsAtTarget * bounds.height / 2;
    double far = eyeDistance + reach(scene);
    if (!camera.perspective()) {
      return new Matrix4d()
          .ortho(-halfWidth, halfWidth, -halfHeight, halfHeight, eyeDistance - reach(scene), far);
    }
    double near = NEAREST * camera.extent();
    double shrink = near / eyeDistance;
    return new Matrix4d()
        .frustum(
            -halfWidth * shrink,
            halfWidth * shrink,
            -halfHeight * shrink,
            halfHeight * shrink,
            near,
            far);
  }
}
