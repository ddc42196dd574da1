package org.patchbench.ui.viewport;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.patchbench.geometry.Box;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Probe;
import org.patchbench.geometry.Vec3;
import org.patchbench.gl.Projection;
import org.patchbench.gl.Projection.Ray;
import org.patchbench.gl.Projection.Spot;
import org.patchbench.model.Document;
import org.patchbench.model.PointRef;

/**
 * Finds what lies under the cursor. Hidden shapes are never found, nor the points of locked ones.
 */
public final class Picker {
  /** In panel units: a point this close is under the cursor, and the nearest to the eye wins. */
  public static final double UNDER = 6;

  /** In panel units: with nothing under the cursor, the closest point within this is taken. */
  public static final double NEAR = 11;

  /** A point of a shape's surface, with (u, v) in the unit square. */
  public record SurfaceHit(int shape, double u, double v, Vec3 position) {}

  private final ShapeTree tree = new ShapeTree();
  private final Supplier<Document> documents;

  public Picker(Supplier<Document> documents) {
    this.documents = documents;
  }

  /** The box around the control points of the visible shapes. */
  public Box bounds() {
    return tree.update(documents.get()).bounds();
  }

  /** Of the points under the cursor, the one nearest to the eye. */
  public Optional<PointRef> pointUnder(Pointer pointer) {
    return new PointSearch(pointer, UNDER, true, point -> true).run();
  }

  /** The point that is closest to the cursor on the screen, if one is near. */
  public Optional<PointRef> pointNear(Pointer pointer, Predicate<PointRef> eligible) {
    return new PointSearch(pointer, NEAR, false, eligible).run();
  }

  /** The point that a click takes. */
  public Optional<PointRef> point(Pointer pointer) {
    return pointUnder(pointer).or(() -> pointNear(pointer, point -> true));
  }

  public List<PointRef> pointsIn(Projection projection, Rectangle2D area) {
    Document document = documents.get();
    List<PointRef> inside = new ArrayList<>();
    for (int shape = 0; shape < document.shapes().size(); shape++) {
      forEachPoint(
          document,
          shape,
          projection,
          (point, spot) -> {
            if (area.contains(spot.x(), spot.y())) {
              inside.add(point);
            }
          });
    }
    return inside;
  }

  private static void forEachPoint(
      Document document, int shape, Projection projection, BiConsumer<PointRef, Spot> action) {
    Patch patch = document.shape(shape).patch();
    for (int n = 0; document.shape(shape).isEditable() && n < patch.pointCount(); n++) {
      PointRef point = new PointRef(shape, n / patch.vOrder(), n % patch.vOrder());
      Spot spot = projection.project(patch.position(point.i(), point.j()));
      if (projection.isInFront(spot.depth())) {
        action.accept(point, spot);
      }
    }
  }

  /** The place on a curve that passes near the cursor, or else on a patch. */
  public Optional<SurfaceHit> onShape(Pointer pointer) {
    return CurvePicker.under(documents.get(), pointer).or(() -> surface(pointer));
  }

  /** The shape that a click takes. */
  public Optional<Integer> shape(Pointer pointer) {
    return onShape(pointer).map(SurfaceHit::shape);
  }

  /** Where the line of sight first meets a patch. */
  public Optional<SurfaceHit> surface(Pointer pointer) {
    SurfaceSearch search =
        new SurfaceSearch(pointer.projection().ray(pointer.x(), pointer.y(), bounds()));
    tree.search(search);
    return Optional.ofNullable(search.found);
  }

  private static Vec3 inverses(Ray ray) {
    return new Vec3(1 / ray.direction().x(), 1 / ray.direction().y(), 1 / ray.direction().z());
  }

  /** How far along the ray it enters the box grown by a margin; infinite if it misses. */
  private static double entry(Ray ray, Vec3 inverses, Box box, double margin) {
    Vec3 low = box.min().minus(ray.origin());
    Vec3 high = box.max().minus(ray.origin());
    double enter = 0;
    double leave = Double.POSITIVE_INFINITY;
    for (int axis = 0; axis < 3; axis++) {
      double inverse = inverses.get(axis);
      double a = (low.get(axis) - margin) * inverse;
      double b = (high.get(axis) + margin) * inverse;
      // Plain comparisons are quicker than Math.min and max, and pass over the NaN of 0 / 0.
      double near = inverse < 0 ? b : a;
      double far = inverse < 0 ? a : b;
      if (near > enter) {
        enter = near;
      }
      if (far < leave) {
        leave = far;
      }
    }
    return enter <= leave ? enter : Double.POSITIVE_INFINITY;
  }

  private final class PointSearch implements ShapeTree.Search {
    private final Document document = documents.get();
    private final Pointer pointer;
    private final Projection projection;
    private final Ray ray;
    private final Vec3 inverses;
    private final Vec3 back;
    private final double originDepth;
    private final double radius;
    private final boolean byDepth;
    private final Predicate<PointRef> eligible;
    private @Nullable PointRef found;
    private double score = Double.POSITIVE_INFINITY;

    PointSearch(Pointer pointer, double radius, boolean byDepth, Predicate<PointRef> eligible) {
      this.pointer = pointer;
      this.projection = pointer.projection();
      this.ray = projection.ray(pointer.x(), pointer.y(), bounds());
      this.inverses = inverses(ray);
      this.back = pointer.pane().camera().back();
      this.originDepth = projection.project(ray.origin()).depth();
      this.radius = radius;
      this.byDepth = byDepth;
      this.eligible = eligible;
    }

    Optional<PointRef> run() {
      tree.search(this);
      return Optional.ofNullable(found);
    }

    @Override
    public double bound(Box box) {
      double depth = originDepth - box.center().minus(ray.origin()).dot(back);
      double halfDepth = projection.depthSpan(box) / 2;
      double entry =
          entry(ray, inverses, box, radius * projection.unitsPerPixel(depth + halfDepth));
      if (entry == Double.POSITIVE_INFINITY) {
        return entry;
      }
      // A point in reach is no nearer than its box, nor than where the ray comes in reach of that.
      double nearest = Math.max(depth - halfDepth, originDepth - entry * ray.direction().dot(back));
      // Less a little, so that rounding cannot hide a point that ties with the best.
      return byDepth ? nearest - 1e-9 * (Math.abs(depth) + Math.abs(originDepth)) : 0;
    }

    @Override
    public double best() {
      return score;
    }

    @Override
    public void visit(int shape) {
      forEachPoint(
          document,
          shape,
          projection,
          (point, spot) -> {
            double distance = spot.distanceTo(pointer.x(), pointer.y());
            double own = byDepth ? spot.depth() : distance;
            boolean better =
                own < score || (own == score && found != null && point.compareTo(found) < 0);
            if (distance <= radius && better && eligible.test(point)) {
              found = point;
              score = own;
            }
          });
    }
  }

  private final class SurfaceSearch implements ShapeTree.Search {
    private final Document document = documents.get();
    private final Ray ray;
    private final Vec3 inverses;
    private @Nullable SurfaceHit found;
    private double distance = Double.POSITIVE_INFINITY;

    SurfaceSearch(Ray ray) {
      this.ray = ray;
      this.inverses = inverses(ray);
    }

    @Override
    public double bound(Box box) {
      return entry(ray, inverses, box, 1e-9 * box.diagonal());
    }

    @Override
    public double best() {
      return distance;
    }

    @Override
    public void visit(int shape) {
      if (document.shape(shape).isCurve()) {
        return;
      }
      Probe.intersect(document.shape(shape).patch(), ray.origin(), ray.direction())
          .filter(hit -> hit.distance() < distance)
          .ifPresent(
              hit -> {
                distance = hit.distance();
                found = new SurfaceHit(shape, hit.u(), hit.v(), hit.position());
              });
    }
  }
}
