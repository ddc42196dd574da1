package org.patchbench.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.patchbench.geometry.Box;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.Document;
import org.patchbench.model.PointRef;
import org.patchbench.model.internal.PointIndex;

/**
 * The one way that control points are moved. Built at the start of a gesture, it works out what
 * follows the selection; each step then costs only as much as it moves. Locked shapes never move.
 */
public final class Move {
  /** A joint that the transform is applied to, by this share. */
  private record Lead(PointRef point, int joint, double share) {}

  /** A joint that mirrors another in the axes whose bits are set. */
  private record Reflection(int joint, int source, int axes) {}

  /**
   * From this many points on, Keep smooth saves time by not looking between wholly selected shapes.
   */
  private static final int LARGE_SELECTION = 2000;

  private final Document document;
  private final MoveOptions options;
  private final double tolerance;
  private final Joints joints;
  private final List<Lead> leads = new ArrayList<>();
  private final List<Reflection> reflections = new ArrayList<>();

  /** The joints below this number are selected, or mirror one that is. */
  private final int held;

  /** The joints below this number move by the transform; the rest only to keep seams smooth. */
  private final int moved;

  private final PointIndex index;
  private final Set<Integer> wholeShapes;

  /** With and without the wholly selected shapes, each built when first needed. */
  private final Map<Boolean, Smoothing> smoothings = new HashMap<>();

  /**
   * @param points where symmetry pairs two of them, the one on the side of the first leads
   * @param index any index, which is brought up to date; keep one to make this quick
   */
  public Move(
      Document document, Collection<PointRef> points, MoveOptions options, PointIndex index) {
    this.document = document;
    this.options = options;
    tolerance = index.update(document).tolerance();
    joints = new Joints(index, options.moveCoincident());
    List<PointRef> selected = new ArrayList<>(points);
    selected.removeIf(point -> document.shape(point.shape()).locked());
    if (!selected.isEmpty() && (options.mirrorX() || options.mirrorY() || options.mirrorZ())) {
      Vec3 first = document.point(selected.get(0)).position();
      selected.sort(Comparator.comparingInt(point -> planesBetween(first, point)));
    }
    selected.forEach(point -> lead(point, 1, index));
    held = joints.size();
    if (options.softRadius() > 0) {
      softNeighbours().forEach(soft -> lead(soft.getKey(), soft.getValue(), index));
    }
    moved = joints.size();
    this.index = index;
    wholeShapes = options.keepSmooth() ? wholeShapes(selected) : Set.of();
  }

  /**
   * The starting document with the points where {@code transform} takes their starting positions.
   */
  public Document apply(UnaryOperator<Vec3> transform) {
    return apply(
        (point, position) -> transform.apply(position),
        !wholeShapes.isEmpty() && isAffine(transform));
  }

  /** As {@link #apply}, for a transform that differs from point to point. */
  Document applyEach(BiFunction<PointRef, Vec3, Vec3> transform) {
    return apply(transform, false);
  }

  private Document apply(BiFunction<PointRef, Vec3, Vec3> transform, boolean affine) {
    Smoothing smoothing =
        options.keepSmooth() && options.moveCoincident()
            ? smoothings.computeIfAbsent(
                affine,
                key ->
                    new Smoothing(
                        index.update(document),
                        joints,
                        moved,
                        affine ? wholeShapes : Set.of(),
                        held,
                        this::isOnMirror))
            : null;
    Vec3[] targets = new Vec3[joints.size()];
    for (Lead lead : leads) {
      Vec3 start = joints.get(lead.joint()).position();
      Vec3 target = transform.apply(lead.point(), start);
      if (lead.share() < 1) {
        target = start.plus(target.minus(start).times(lead.share()));
      }
      for (int axis = 0; axis < 3; axis++) {
        target = isOnMirror(start, axis) ? target.with(axis, start.get(axis)) : target;
      }
      targets[lead.joint()] = target;
    }
    for (Reflection reflection : reflections) {
      targets[reflection.joint()] = reflected(targets[reflection.source()], reflection.axes());
    }
    if (smoothing != null) {
      smoothing.adjust(targets);
    }
    PointChanges changes = new PointChanges(document);
    for (int joint = 0; joint < targets.length; joint++) {
      if (targets[joint] == null) {
        continue;
      }
      for (PointRef point : joints.get(joint).points()) {
        changes.move(point, targets[joint]);
      }
    }
    return changes.document();
  }

  /**
   * Gives the selected points a weight. Points that coincide with them or mirror them change by the
   * same factor, which keeps a seam closed also where its two sides scale their weights
   * differently.
   */
  public Document withWeight(double weight) {
    if (!(weight > 0 && Double.isFinite(weight))) {
      throw new EditException("A weight must be a number above 0.");
    }
    double[] before = new double[joints.size()];
    leads.forEach(lead -> before[lead.joint()] = document.point(lead.point()).weight());
    reflections.forEach(mirror -> before[mirror.joint()] = before[mirror.source()]);
    PointChanges changes = new PointChanges(document);
    for (int joint = 0; joint < held; joint++) {
      for (PointRef point : joints.get(joint).points()) {
        double ratio = document.point(point).weight() / before[joint];
        changes.set(point, document.point(point).weighted(weight * ratio));
      }
    }
    return changes.document();
  }

  /** The share of the move that each point takes, above 0 and up to 1, for display. */
  public Map<PointRef, Double> softWeights() {
    double[] shares = new double[joints.size()];
    leads.forEach(lead -> shares[lead.joint()] = lead.share());
    reflections.forEach(mirror -> shares[mirror.joint()] = shares[mirror.source()]);
    Map<PointRef, Double> weights = new HashMap<>();
    for (int joint = 0; joint < shares.length; joint++) {
      for (PointRef point : joints.get(joint).points()) {
        if (shares[joint] > 0 && !document.shape(point.shape()).locked()) {
          weights.put(point, shares[joint]);
        }
      }
    }
    return weights;
  }

  /** Empty for a small selection, and under symmetry, which no single affine map describes. */
  private Set<Integer> wholeShapes(List<PointRef> selected) {
    if (selected.size() < LARGE_SELECTION
        || options.mirrorX()
        || options.mirrorY()
        || options.mirrorZ()) {
      return Set.of();
    }
    Map<Integer, Long> counts =
        selected.stream()
            .distinct()
            .collect(Collectors.groupingBy(PointRef::shape, Collectors.counting()));
    counts
        .entrySet()
        .removeIf(entry -> entry.getValue() < document.shape(entry.getKey()).patch().pointCount());
    return counts.keySet();
  }

  /** An affine map keeps every midpoint. */
  private boolean isAffine(UnaryOperator<Vec3> transform) {
    Vec3 first = joints.get(0).position();
    Vec3 image = transform.apply(first);
    return IntStream.range(1, held)
        .mapToObj(joint -> joints.get(joint).position())
        .allMatch(
            point ->
                transform
                        .apply(point.lerp(first, 0.5))
                        .distanceTo(transform.apply(point).lerp(image, 0.5))
                    <= tolerance);
  }

  private void lead(PointRef point, double share, PointIndex index) {
    if (joints.contains(point)) {
      return;
    }
    int joint = joints.numberOf(point);
    leads.add(new Lead(point, joint, share));
    Vec3 position = joints.get(joint).position();
    int mirrored = 0;
    for (int axis = 0; axis < 3; axis++) {
      mirrored |= options.mirrors(axis) && !isOnMirror(position, axis) ? 1 << axis : 0;
    }
    for (int axes = mirrored; axes > 0; axes = (axes - 1) & mirrored) {
      for (PointRef opposite : index.at(reflected(position, axes))) {
        if (!joints.contains(opposite)) {
          reflections.add(new Reflection(joints.numberOf(opposite), joint, axes));
        }
      }
    }
  }

  private boolean isOnMirror(Vec3 position, int axis) {
    return options.mirrors(axis) && Math.abs(position.get(axis)) <= tolerance;
  }

  private int planesBetween(Vec3 first, PointRef point) {
    int planes = 0;
    for (int axis = 0; axis < 3; axis++) {
      boolean opposite = (first.get(axis) < 0) != (document.point(point).position().get(axis) < 0);
      planes += options.mirrors(axis) && opposite ? 1 : 0;
    }
    return planes;
  }

  static Vec3 reflected(Vec3 position, int axes) {
    Vec3 result = position;
    for (int axis = 0; axis < 3; axis++) {
      // Subtracting from 0 never gives -0.
      result = (axes & (1 << axis)) == 0 ? result : result.with(axis, 0 - result.get(axis));
    }
    return result;
  }

  /** The points within the soft radius and their shares, the largest first. */
  private List<Map.Entry<PointRef, Double>> softNeighbours() {
    List<Vec3> centres = leads.stream().map(lead -> joints.get(lead.joint()).position()).toList();
    Box box = centres.stream().reduce(Box.EMPTY, Box::including, Box::union);
    double reach = box.diagonal() / 2 + options.softRadius();
    Vec3 middle = box.center();
    List<Map.Entry<PointRef, Double>> found = new ArrayList<>();
    for (int shape = 0; shape < document.shapes().size(); shape++) {
      Patch patch = document.shape(shape).patch();
      for (int n = 0; document.shape(shape).isEditable() && n < patch.pointCount(); n++) {
        PointRef point = new PointRef(shape, n / patch.vOrder(), n % patch.vOrder());
        Vec3 position = patch.position(point.i(), point.j());
        if (position.distanceTo(middle) < reach && !joints.contains(point)) {
          double distance = centres.stream().mapToDouble(position::distanceTo).min().orElse(reach);
          if (distance < options.softRadius()) {
            found.add(
                Map.entry(point, options.falloff().weightAt(distance / options.softRadius())));
          }
        }
      }
    }
    found.sort(Map.Entry.<PointRef, Double>comparingByValue().reversed());
    return found;
  }
}
