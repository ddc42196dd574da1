package org.patchbench.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.patchbench.edit.LinearRules.Rule;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.Document;
import org.patchbench.model.PointRef;
import org.patchbench.model.Shape;
import org.patchbench.model.internal.PointIndex;

/**
 * Keep smooth: the least further movement with which the {@link SeamRules} hold again. It tries the
 * least noticeable points first, so a dragged handle swings the one opposite and leaves the seam
 * be.
 */
final class Smoothing {
  /** The order in which points give way. */
  private enum Role {
    INNER,
    EDGE,
    CORNER,
    /** The one row between two opposite edges, which passes any change on to the next patch. */
    MIDDLE,
    SELECTED,
    FIXED
  }

  /** How many rules away from a moved point others may follow, which bounds a step's cost. */
  private static final int REACH = 6;

  /** What may be left of a rule's error, as a fraction of the largest displacement. */
  private static final double SOLVED = 1e-13;

  /** Followers that go this many times further than their leaders are fighting rounding errors. */
  private static final double RUNAWAY = 100;

  private final Joints joints;
  private final BiPredicate<Vec3, Integer> pinned;
  private final LinearRules rules;
  private final Role[] roles;
  private final double solved;

  /**
   * @param joints where followers are added
   * @param moved the joints below this number are moved by the gesture
   * @param rigid the shapes that move as a whole by one affine map, which needs no mending
   * @param held the joints below this number give way last
   * @param pinned whether a position must keep its coordinate on an axis
   */
  Smoothing(
      PointIndex index,
      Joints joints,
      int moved,
      Set<Integer> rigid,
      int held,
      BiPredicate<Vec3, Integer> pinned) {
    this.joints = joints;
    this.pinned = pinned;
    SeamRules source = new SeamRules(index, joints);
    Map<Integer, List<Rule>> rulesOfJoint = new HashMap<>();
    Set<Integer> shapes = new HashSet<>(rigid);
    Set<Rule> reached = new LinkedHashSet<>();
    Set<Integer> free = new HashSet<>();
    List<Integer> front = IntStream.range(0, moved).boxed().toList();
    for (int step = 0; step < REACH; step++) {
      free.addAll(front);
      for (int joint : front) {
        for (PointRef point : joints.get(joint).points()) {
          for (Rule rule : shapes.add(point.shape()) ? source.of(point.shape()) : List.<Rule>of()) {
            Arrays.stream(rule.joints())
                .forEach(
                    member ->
                        rulesOfJoint.computeIfAbsent(member, key -> new ArrayList<>()).add(rule));
          }
        }
      }
      List<Rule> touched =
          front.stream()
              .flatMap(joint -> rulesOfJoint.getOrDefault(joint, List.of()).stream())
              .toList();
      reached.addAll(touched);
      front =
          touched.stream()
              .flatMap(rule -> Arrays.stream(rule.joints()).boxed())
              .filter(joint -> !free.contains(joint))
              .distinct()
              .toList();
    }
    rules = new LinearRules(List.copyOf(reached));
    solved = SOLVED + source.worstAngle();
    roles = new Role[joints.size()];
    Arrays.setAll(
        roles,
        joint ->
            joint < held
                ? Role.SELECTED
                : free.contains(joint) ? role(index.document(), joint) : Role.FIXED);
  }

  /** Corrects the targets by joint, where null stands for a joint that stays. */
  void adjust(@Nullable Vec3[] targets) {
    for (int axis = 0; axis < 3; axis++) {
      double[] wanted = new double[roles.length];
      for (int joint = 0; joint < roles.length; joint++) {
        Vec3 target = targets[joint];
        wanted[joint] =
            target == null ? 0 : target.get(axis) - joints.get(joint).position().get(axis);
      }
      double scale = LinearRules.largest(wanted);
      double[] correction = correction(wanted, scale, axis);
      for (int joint = 0; joint < roles.length; joint++) {
        if (Math.abs(correction[joint]) > SOLVED * scale) {
          Vec3 target = Objects.requireNonNullElse(targets[joint], joints.get(joint).position());
          targets[joint] = target.with(axis, target.get(axis) + correction[joint]);
        }
      }
    }
  }

  private double[] correction(double[] wanted, double scale, int axis) {
    for (Role last : EnumSet.range(Role.INNER, Role.SELECTED)) {
      boolean[] movable = new boolean[roles.length];
      for (int joint = 0; joint < roles.length; joint++) {
        movable[joint] =
            roles[joint].compareTo(last) <= 0 && !pinned.test(joints.get(joint).position(), axis);
      }
      double[] errors = rules.applied(wanted);
      double[] correction = rules.leastChange(errors, movable, solved * scale);
      if (LinearRules.largest(errors) <= solved * scale
          && LinearRules.largest(correction) <= RUNAWAY * scale) {
        return correction;
      }
    }
    return new double[wanted.length];
  }

  private Role role(Document document, int joint) {
    Role role = Role.INNER;
    for (PointRef point : joints.get(joint).points()) {
      Shape shape = document.shape(point.shape());
      Patch patch = shape.patch();
      boolean uEnd = point.i() == 0 || point.i() == patch.uOrder() - 1;
      boolean vEnd = !shape.isCurve() && (point.j() == 0 || point.j() == patch.vOrder() - 1);
      Role own;
      if (shape.locked()) {
        own = Role.FIXED;
      } else if (uEnd || vEnd) {
        own = uEnd && vEnd ? Role.CORNER : Role.EDGE;
      } else {
        own = Math.max(patch.uOrder(), patch.vOrder()) == 3 ? Role.MIDDLE : Role.INNER;
      }
      role = own.compareTo(role) > 0 ? own : role;
    }
    return role;
  }
}
