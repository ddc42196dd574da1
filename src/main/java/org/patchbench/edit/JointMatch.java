package org.patchbench.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.edit.LinearRules.Rule;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Derivatives;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.Document;
import org.patchbench.model.Edge;
import org.patchbench.model.PointRef;
import org.patchbench.model.Seam;
import org.patchbench.model.Shape;
import org.patchbench.model.internal.Contact;
import org.patchbench.model.internal.PointIndex;

/**
 * Smooths many closed seams at once, by the least change of control points that makes the cross
 * derivatives of their two sides agree. Seams that continue each other use one ratio of speeds,
 * which is what lets four patches agree at a corner.
 */
final class JointMatch {
  /** What may be left of a rule's error, as a fraction of the largest value. */
  private static final double SOLVED = 1e-14;

  /** Weights this close to a product of row and column factors, relatively, are one. */
  private static final double SAME_WEIGHT = 1e-12;

  private final Document document;
  private final List<Contact> pairs;
  private final Joints joints;

  /**
   * Whether the weights can stay, as on revolved shapes. If not, the rules hold for wx, wy, wz, w.
   */
  private final boolean weightsStay;

  /** Union-find over each patch's two directions: those that run side by side form a strip. */
  private final Map<Integer, Integer> strips = new HashMap<>();

  private JointMatch(Document document, List<Contact> pairs) {
    this.document = document;
    this.pairs = pairs;
    joints = new Joints(new PointIndex().update(document), true);
    weightsStay =
        pairs.stream()
            .flatMap(JointMatch::edges)
            .allMatch(edge -> hasSeparableWeights(front(document, edge)));
    for (Contact pair : pairs) {
      int a = strip(pair.first().edge(), false);
      int b = strip(pair.second().edge(), false);
      if (a != b) {
        strips.put(Math.max(a, b), Math.min(a, b));
      }
    }
  }

  static Document smoothed(Document document, List<Contact> pairs, int terms) {
    return new JointMatch(withEqualOrders(document, pairs, terms + 2), pairs).solve(terms);
  }

  private static Document withEqualOrders(Document start, List<Contact> pairs, int depth) {
    Document document = start;
    for (Contact pair : pairs) {
      int order =
          Math.max(
              front(document, pair.first().edge()).vOrder(),
              front(document, pair.second().edge()).vOrder());
      for (Edge edge : edges(pair).toList()) {
        Shape shape = document.shape(edge.shape());
        Patch raised = Curves.elevated(Match.widened(front(document, edge), order), depth);
        if (raised.pointCount() > shape.patch().pointCount()) {
          if (shape.locked()) {
            throw new EditException(
                document.label(edge.shape())
                    + " is locked and its order is too low. Unlock it, or match one seam at a time.");
          }
          document =
              document.withShape(edge.shape(), shape.withPatch(edge.side().fromFront(raised)));
        }
      }
    }
    return document.changedSince(start).length == 0
        ? document
        : withEqualOrders(document, pairs, depth);
  }

  private Document solve(int terms) {
    LinearRules rules =
        new LinearRules(lines().stream().flatMap(line -> rules(line, terms).stream()).toList());
    int count = joints.size();
    boolean[] movable = new boolean[count];
    double[][] values = new double[4][count];
    for (int joint = 0; joint < count; joint++) {
      List<PointRef> points = joints.get(joint).points();
      movable[joint] = points.stream().noneMatch(point -> document.shape(point.shape()).locked());
      values[3][joint] = weightsStay ? 1 : document.point(points.get(0)).weight();
      for (int axis = 0; axis < 3; axis++) {
        values[axis][joint] = joints.get(joint).position().get(axis) * values[3][joint];
      }
    }
    for (double[] component : values) {
      double[] change =
          rules.leastChange(
              rules.applied(component), movable, SOLVED * LinearRules.largest(component));
      Arrays.setAll(component, joint -> component[joint] + change[joint]);
    }
    PointChanges changes = new PointChanges(document);
    for (int joint = 0; joint < count; joint++) {
      double weight = values[3][joint];
      if (!(weight > 0)) {
        throw new EditException(
            "The weights differ too much to smooth these seams at once. Match fewer at a time.");
      }
      Vec3 position =
          new Vec3(values[0][joint], values[1][joint], values[2][joint]).dividedBy(weight);
      for (PointRef point : joints.get(joint).points()) {
        changes.set(
            point,
            new ControlPoint(position, weightsStay ? document.point(point).weight() : weight));
      }
    }
    return changes.document();
  }

  /** A line is all seams between the same two strips. */
  private Collection<List<Contact>> lines() {
    Map<List<Integer>, List<Contact>> lines = new LinkedHashMap<>();
    for (Contact pair : pairs) {
      int a = strip(pair.first().edge(), true);
      int b = strip(pair.second().edge(), true);
      lines
          .computeIfAbsent(List.of(Math.min(a, b), Math.max(a, b)), key -> new ArrayList<>())
          .add(
              a <= b
                  ? pair
                  : new Contact(/* first= */ pair.second(), /* second= */ pair.first(), false));
    }
    return lines.values();
  }

  /**
   * With a and b both leading away from the seam: b' = -ratio a', and b'' = ratio^2 a'' + drift a'.
   */
  private List<Rule> rules(List<Contact> line, int terms) {
    double ratio = speed(line, Contact::second) / speed(line, Contact::first);
    double drift = drift(line, ratio);
    List<Rule> rules = new ArrayList<>();
    for (Contact pair : line) {
      Derivatives a = factors(pair.first().edge());
      Derivatives b = factors(pair.second().edge());
      addRules(pair, 1, a.du().times(ratio), b.du(), rules);
      if (terms == 2) {
        addRules(pair, 2, a.duu().times(-ratio * ratio).minus(a.du().times(drift)), b.duu(), rules);
      }
    }
    return rules;
  }

  private double speed(List<Contact> line, Function<Contact, Seam.Stretch> side) {
    return line.stream()
        .mapToDouble(pair -> Match.crossSpeed(front(document, side.apply(pair).edge())))
        .sum();
  }

  /** The best fit to what the line has now, so that circular arcs stay as they are. */
  private double drift(List<Contact> line, double ratio) {
    double along = 0;
    double squared = 0;
    for (Contact pair : line) {
      Derivatives a = front(document, pair.first().edge()).derivativesAt(0, 0.5);
      Derivatives b = front(document, pair.second().edge()).derivativesAt(0, 0.5);
      along += b.duu().minus(a.duu().times(ratio * ratio)).dot(a.du());
      squared += a.du().dot(a.du());
    }
    return weightsStay && squared > 0 ? along / squared : 0;
  }

  private void addRules(Contact pair, int depth, Vec3 first, Vec3 second, List<Rule> rules) {
    double scale = Math.max(first.length(), second.length());
    double[] factors =
        Stream.of(first, second)
            .flatMapToDouble(
                side -> IntStream.rangeClosed(0, depth).mapToDouble(row -> side.get(row) / scale))
            .toArray();
    int last = front(document, pair.first().edge()).vOrder() - 1;
    boolean reversed = pair.first().from() != pair.second().from();
    for (int j = 0; j <= last; j++) {
      rules.add(
          new Rule(
              IntStream.concat(
                      column(pair.first().edge(), j, depth),
                      column(pair.second().edge(), reversed ? last - j : j, depth))
                  .toArray(),
              factors));
    }
  }

  private IntStream column(Edge edge, int along, int depth) {
    return IntStream.rangeClosed(0, depth)
        .map(inward -> joints.numberOf(edge.point(document, inward, along)));
  }

  /** What the first three rows contribute to the derivatives across an edge, as x, y and z. */
  private Derivatives factors(Edge edge) {
    Patch front = front(document, edge);
    return Patch.of(
            front.uOrder(),
            1,
            (i, j) -> new ControlPoint(Vec3.ZERO.with(i, 1), weightsStay ? front.weight(i, 0) : 1))
        .derivativesAt(0, 0);
  }

  private int strip(Edge edge, boolean across) {
    int strip = 2 * edge.shape() + (edge.side().isRow() == across ? 0 : 1);
    while (strips.containsKey(strip)) {
      strip = strips.get(strip);
    }
    return strip;
  }

  private static boolean hasSeparableWeights(Patch patch) {
    return IntStream.range(0, patch.pointCount())
        .allMatch(
            n -> {
              int i = n / patch.vOrder();
              int j = n % patch.vOrder();
              return Math.abs(
                      patch.weight(i, 0)
                              * patch.weight(0, j)
                              / patch.weight(0, 0)
                              / patch.weight(i, j)
                          - 1)
                  <= SAME_WEIGHT;
            });
  }

  private static Stream<Edge> edges(Contact pair) {
    return Stream.of(pair.first().edge(), pair.second().edge());
  }

  private static Patch front(Document document, Edge edge) {
    return edge.side().toFront(document.shape(edge.shape()).patch());
  }
}
