package org.patchbench.model.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.patchbench.geometry.Box;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Probe;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.Document;
import org.patchbench.model.Edge;
import org.patchbench.model.PointRef;
import org.patchbench.model.Seam.Stretch;
import org.patchbench.model.Side;

/**
 * Finds what a patch's edges touch, at a cost that does not grow with the model. Edges with the
 * same control points are found through their corners. For the rest, it walks from corner to corner
 * over the patches nearby and compares the curves themselves.
 */
public final class ContactSearch {
  /** More corners than meet in any sound model; the limit keeps a stack of copies quick. */
  private static final int MAX_AT_CORNER = 96;

  /**
   * The walk visits this many patches in any direction, and then only those that touch the first.
   */
  private static final int NEARBY = 16;

  private static final int MAX_WALK = 512;

  /** Weights this close to proportional, relatively, give the same curve. */
  private static final double SAME_WEIGHT = 1e-9;

  /** In tolerances: a shorter overlap is two edges that only touch at their ends. */
  private static final double MIN_OVERLAP = 16;

  /** The boxes around this many halvings of a curve follow it closely. */
  private static final int HALVINGS = 6;

  private record Unmatched(Edge edge, Patch curve, Box box) {}

  /** The neighbours of the shapes that walks have passed, each of which many more will pass. */
  private final Map<Integer, int[]> walked = new ConcurrentHashMap<>();

  private final PointIndex index;
  private final Document document;
  private final double tolerance;

  public ContactSearch(PointIndex index) {
    this.index = index;
    document = index.document();
    tolerance = index.tolerance();
  }

  /** The edges of a shape that can be seams: none on a curve, and none that is a pole. */
  public List<Edge> edges(int shape) {
    List<Edge> edges = new ArrayList<>(4);
    for (Edge edge : Edge.of(shape)) {
      if (hasArea(shape) && !isPole(edge)) {
        edges.add(edge);
      }
    }
    return edges;
  }

  /** Each with an edge of {@code shape} as its first stretch. */
  public List<Contact> contacts(int shape) {
    List<Contact> found = new ArrayList<>();
    List<Unmatched> unmatched = new ArrayList<>();
    for (Edge edge : edges(shape)) {
      twin(edge)
          .ifPresentOrElse(
              found::add,
              () -> {
                Patch curve = edge.curve(document);
                unmatched.add(new Unmatched(edge, curve, curve.netBounds()));
              });
    }
    for (int near : unmatched.isEmpty() ? List.<Integer>of() : walk(shape)) {
      List<Unmatched> close =
          unmatched.stream()
              .filter(own -> own.box().touches(patch(near).netBounds(), tolerance))
              .toList();
      for (Edge other : close.isEmpty() ? List.<Edge>of() : edges(near)) {
        Patch curve = other.curve(document);
        for (Unmatched own : close) {
          if (other.compareTo(own.edge()) != 0 && own.box().touches(curve.netBounds(), tolerance)) {
            overlap(own.edge(), own.curve(), other, curve).ifPresent(found::add);
          }
        }
      }
    }
    return found;
  }

  /** The shapes that share a corner with this one, itself included. */
  public Set<Integer> neighbours(int shape) {
    Patch patch = patch(shape);
    Set<Integer> found = new TreeSet<>();
    for (int corner = 0; corner < 4; corner++) {
      Vec3 position =
          patch.position(corner / 2 * (patch.uOrder() - 1), corner % 2 * (patch.vOrder() - 1));
      index.at(position, MAX_AT_CORNER).forEach(point -> found.add(point.shape()));
    }
    return found;
  }

  private boolean hasArea(int shape) {
    Patch patch = patch(shape);
    return patch.uOrder() > 1 && patch.vOrder() > 1;
  }

  private boolean isPole(Edge edge) {
    Patch patch = patch(edge.shape());
    Vec3 start = point(patch, edge.side(), 0).position();
    for (int n = 1; n < edge.side().order(patch); n++) {
      if (!isNear(start, point(patch, edge.side(), n).position())) {
        return false;
      }
    }
    return true;
  }

  private Optional<Contact> twin(Edge edge) {
    Patch patch = patch(edge.shape());
    Side side = edge.side();
    int last = side.order(patch) - 1;
    for (PointRef corner : index.at(point(patch, side, 0).position(), MAX_AT_CORNER)) {
      Patch other = patch(corner.shape());
      for (Side own :
          List.of(corner.i() == 0 ? Side.U0 : Side.U1, corner.j() == 0 ? Side.V0 : Side.V1)) {
        int start = (own.isRow() ? corner.j() : corner.i()) == 0 ? 0 : 1;
        if (own.order(other) == last + 1
            && own.depth(other) > 1
            && (corner.shape() != edge.shape() || own != side)
            && hasSamePoints(patch, side, other, own, start == 1)) {
          return Optional.of(
              new Contact(
                  new Stretch(edge, 0, 1),
                  new Stretch(new Edge(corner.shape(), own), start, 1 - start),
                  true));
        }
      }
    }
    return Optional.empty();
  }

  private boolean hasSamePoints(
      Patch patch, Side side, Patch other, Side otherSide, boolean reversed) {
    int last = side.order(patch) - 1;
    double scale = 0;
    for (int n = last; n >= 0; n--) {
      ControlPoint a = point(patch, side, n);
      ControlPoint b = point(other, otherSide, reversed ? last - n : n);
      scale = n == last ? a.weight() / b.weight() : scale;
      if (!isNear(a.position(), b.position())
          || Math.abs(scale * b.weight() / a.weight() - 1) > SAME_WEIGHT) {
        return false;
      }
    }
    return true;
  }

  /** The shapes within reach whose boxes touch that of {@code start}. */
  private List<Integer> walk(int start) {
    Box box = patch(start).netBounds();
    List<Integer> queue = new ArrayList<>(List.of(start));
    Set<Integer> seen = new HashSet<>(queue);
    List<Integer> touching = new ArrayList<>();
    for (int n = 0; n < Math.min(queue.size(), MAX_WALK); n++) {
      int shape = queue.get(n);
      boolean touches = patch(shape).netBounds().touches(box, tolerance);
      if (touches) {
        touching.add(shape);
      }
      if (touches || n < NEARBY) {
        for (int neighbour :
            walked.computeIfAbsent(
                shape, key -> neighbours(key).stream().mapToInt(Integer::intValue).toArray())) {
          if (seen.add(neighbour)) {
            queue.add(neighbour);
          }
        }
      }
    }
    return touching;
  }

  /** An overlap starts and ends where an end of one curve lies on the other. */
  private Optional<Contact> overlap(Edge edge, Patch a, Edge other, Patch b) {
    List<double[]> meetings = new ArrayList<>();
    for (int end = 0; end < 2; end++) {
      for (double s : parametersOf(end(a, end), b)) {
        meetings.add(new double[] {end, s});
      }
      for (double t : parametersOf(end(b, end), a)) {
        if (t > 0 && t < 1) {
          meetings.add(new double[] {t, end});
        }
      }
    }
    for (double[] from : meetings) {
      for (double[] to : meetings) {
        if (from[0] < to[0] && from[1] != to[1]) {
          Contact contact =
              new Contact(
                  new Stretch(edge, from[0], to[0]), new Stretch(other, from[1], to[1]), false);
          if (holds(contact, a, b)) {
            return Optional.of(contact);
          }
        }
      }
    }
    return Optional.empty();
  }

  private boolean holds(Contact contact, Patch a, Patch b) {
    int steps = a.uOrder() + b.uOrder();
    Vec3 start = a.pointAt(contact.first().from(), 0);
    double previous = contact.second().from();
    double length = 0;
    for (int step = 1; step < steps; step++) {
      Vec3 position = a.pointAt(contact.first().at((double) step / steps), 0);
      if (!mayPass(b, position)) {
        return false;
      }
      Probe.Hit hit = Probe.closest(b, position);
      if (hit.distance() > tolerance
          || (hit.u() - previous) * (contact.second().to() - hit.u()) < 0) {
        return false;
      }
      previous = hit.u();
      length = Math.max(length, position.distanceTo(start));
    }
    return length > MIN_OVERLAP * tolerance;
  }

  /** Where the curve passes a position: twice if the curve is a loop that starts there. */
  private double[] parametersOf(Vec3 position, Patch curve) {
    boolean atStart = isNear(position, end(curve, 0));
    if (isNear(position, end(curve, 1))) {
      return atStart ? new double[] {0, 1} : new double[] {1};
    }
    if (atStart) {
      return new double[] {0};
    }
    if (!mayPass(curve, position)) {
      return new double[0];
    }
    Probe.Hit hit = Probe.closest(curve, position);
    return hit.distance() <= tolerance ? new double[] {hit.u()} : new double[0];
  }

  /** Rules out most positions at a fraction of what finding the closest point costs. */
  private boolean mayPass(Patch curve, Vec3 position) {
    if (!curve.netBounds().touches(new Box(position, position), tolerance)) {
      return false;
    }
    double[] points = new double[4 * curve.uOrder()];
    for (int i = 0; i < curve.uOrder(); i++) {
      Vec3 offset = curve.position(i, 0).minus(position).times(curve.weight(i, 0));
      points[4 * i] = offset.x();
      points[4 * i + 1] = offset.y();
      points[4 * i + 2] = offset.z();
      points[4 * i + 3] = curve.weight(i, 0);
    }
    return mayPassOrigin(points, HALVINGS);
  }

  /** Of a curve as tuples wx, wy, wz, w, which it overwrites with their second half. */
  private boolean mayPassOrigin(double[] points, int halvings) {
    for (int axis = 0; axis < 3; axis++) {
      boolean above = true;
      boolean below = true;
      for (int n = 0; n < points.length; n += 4) {
        above &= points[n + axis] > tolerance * points[n + 3];
        below &= points[n + axis] < -tolerance * points[n + 3];
      }
      if (above || below) {
        return false;
      }
    }
    if (halvings == 0) {
      return true;
    }
    double[] firstHalf = new double[points.length];
    for (int done = 0; done < points.length; done += 4) {
      System.arraycopy(points, 0, firstHalf, done, 4);
      for (int n = 0; n < points.length - done - 4; n++) {
        points[n] = (points[n] + points[n + 4]) / 2;
      }
    }
    return mayPassOrigin(firstHalf, halvings - 1) || mayPassOrigin(points, halvings - 1);
  }

  private static Vec3 end(Patch curve, int end) {
    return curve.position(end * (curve.uOrder() - 1), 0);
  }

  private Patch patch(int shape) {
    return document.shape(shape).patch();
  }

  private static ControlPoint point(Patch patch, Side side, int along) {
    int across = side.isFar() ? side.depth(patch) - 1 : 0;
    return side.isRow() ? patch.point(across, along) : patch.point(along, across);
  }

  private boolean isNear(Vec3 a, Vec3 b) {
    return a.distanceTo(b) <= tolerance;
  }
}
