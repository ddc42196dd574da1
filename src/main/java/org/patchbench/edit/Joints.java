package org.patchbench.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.PointRef;
import org.patchbench.model.internal.PointIndex;

/** Numbers the groups of control points that move as one, in the order they are asked for. */
final class Joints {
  /** Control points at one position. */
  record Joint(Vec3 position, List<PointRef> points) {}

  private final PointIndex index;
  private final boolean coincident;
  private final List<Joint> joints = new ArrayList<>();
  private final Map<PointRef, Integer> numbers = new HashMap<>();

  Joints(PointIndex index, boolean coincident) {
    this.index = index;
    this.coincident = coincident;
  }

  int numberOf(PointRef ref) {
    Integer known = numbers.get(ref);
    if (known != null) {
      return known;
    }
    Vec3 position = index.document().point(ref).position();
    List<PointRef> points = new ArrayList<>();
    for (PointRef point : coincident ? index.at(position) : List.of(ref)) {
      if (numbers.putIfAbsent(point, joints.size()) == null) {
        points.add(point);
      }
    }
    joints.add(new Joint(position, points));
    return joints.size() - 1;
  }

  boolean contains(PointRef ref) {
    return numbers.containsKey(ref);
  }

  Joint get(int number) {
    return joints.get(number);
  }

  int size() {
    return joints.size();
  }
}
