package org.patchbench.gl;

import java.util.Collection;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.Document;
import org.patchbench.model.Viewpoint;
import org.patchbench.model.internal.Framing;

/**
 * Where the scene is seen from. Immutable; each way of navigating returns a new one.
 *
 * @param rotation turns the world into eye space, where the view runs down the negative z axis
 * @param extent half of what the shorter side of the view shows at the target's depth
 */
public record Camera(Vec3 target, Quaterniondc rotation, double extent, boolean perspective) {
  private static final double MIN_EXTENT = 1e-18;
  private static final double MAX_EXTENT = 1e18;

  /** The views along the axes, and the oblique one that documents open with. */
  public enum Direction {
    FRONT(0, 0),
    BACK(180, 0),
    SIDE(90, 0),
    LEFT(-90, 0),
    TOP(0, 90),
    BOTTOM(0, -90),
    OBLIQUE(Framing.AZIMUTH, Framing.ELEVATION);

    private final double azimuth;
    private final double elevation;

    Direction(double azimuth, double elevation) {
      this.azimuth = azimuth;
      this.elevation = elevation;
    }

    private Quaterniondc rotation() {
      return new Quaterniond()
          .rotateX(Math.toRadians(elevation - 90))
          .rotateZ(Math.toRadians(-azimuth));
    }
  }

  public static final Camera DEFAULT = of(Document.EMPTY);

  public Camera {
    extent = Math.max(MIN_EXTENT, Math.min(MAX_EXTENT, extent));
  }

  /** The document's own camera, or else one that frames its control points. */
  public static Camera of(Document document) {
    Viewpoint saved = Framing.of(document);
    Vec3 axis = saved.axis();
    Quaterniond rotation =
        new Quaterniond()
            .rotationAxis(Math.toRadians(saved.degrees()), axis.x(), axis.y(), axis.z());
    return new Camera(saved.target(), rotation, saved.extent(), saved.perspective());
  }

  public Viewpoint toViewpoint() {
    Vec3 axis = new Vec3(rotation.x(), rotation.y(), rotation.z());
    double degrees = Math.toDegrees(2 * Math.atan2(axis.length(), rotation.w()));
    return new Viewpoint(
        target, axis.length() == 0 ? Vec3.Z : axis.unit(), degrees, extent, perspective);
  }

  /** Whether floats tell apart what is a hundredth of the view apart, and hold its squares. */
  boolean suitsFloats() {
    return extent > MIN_EXTENT
        && extent < MAX_EXTENT
        && Math.ulp((float) target.length()) < extent / 100;
  }

  public Vec3 right() {
    return toWorld(1, 0, 0);
  }

  public Vec3 up() {
    return toWorld(0, 1, 0);
  }

  /** The direction from the target to the eye. */
  public Vec3 back() {
    return toWorld(0, 0, 1);
  }

  private Vec3 toWorld(double x, double y, double z) {
    Vector3d world = rotation.transformInverse(new Vector3d(x, y, z));
    return new Vec3(world.x, world.y, world.z);
  }

  /** The axis that the view runs along, if it runs along one. */
  public OptionalInt viewAxis() {
    Vec3 back = back();
    return IntStream.range(0, 3).filter(axis -> Math.abs(back.get(axis)) > 1 - 1e-9).findFirst();
  }

  public Camera from(Direction direction) {
    return new Camera(target, direction.rotation(), extent, perspective);
  }

  public Camera withPerspective(boolean value) {
    return new Camera(target, rotation, extent, value);
  }

  public Camera lookingAt(Vec3 newTarget, double newExtent) {
    return new Camera(newTarget, rotation, newExtent, perspective);
  }

  /** Turns the model about the world's z and tilts it about the screen's x, in radians. */
  public Camera orbited(double turn, double tilt) {
    Quaterniond turned = new Quaterniond().rotateX(tilt).mul(rotation).rotateZ(turn).normalize();
    return new Camera(target, turned, extent, perspective);
  }

  /** Scales the extent, keeping a point where it is on the screen. */
  public Camera zoomed(double factor, Vec3 fixed) {
    Camera scaled = lookingAt(target, extent * factor);
    return scaled.lookingAt(fixed.lerp(target, scaled.extent / extent), scaled.extent);
  }

  /** Fits points into a view of the given width over height. A single point is only centred. */
  public Camera framing(Collection<Vec3> points, double aspect) {
    Framing framing =
        Framing.around(
            points, right(), up(), perspective, aspect, points.isEmpty() ? DEFAULT.extent : extent);
    return lookingAt(framing.target(), framing.extent());
  }

  /** A camera on the way to another, for smooth changes of view. */
  public Camera toward(Camera other, double fraction) {
    return new Camera(
        target.lerp(other.target, fraction),
        rotation.slerp(other.rotation, fraction, new Quaterniond()).normalize(),
        extent * Math.pow(other.extent / extent, fraction),
        other.perspective);
  }
}
