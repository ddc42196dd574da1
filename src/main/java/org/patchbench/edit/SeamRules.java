package org.patchbench.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.edit.LinearRules.Rule;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.geometry.internal.Basis;
import org.patchbench.model.Continuity;
import org.patchbench.model.Document;
import org.patchbench.model.Edge;
import org.patchbench.model.PointRef;
import org.patchbench.model.Seam;
import org.patchbench.model.Side;
import org.patchbench.model.internal.Contact;
import org.patchbench.model.internal.ContactSearch;
import org.patchbench.model.internal.PointIndex;

/**
 * States the smoothness that a model has as linear rules on its control points.
 *
 * <p>At each point of a smooth seam, the two cross derivatives and the seam's tangent are linearly
 * dependent. Holding the factors of that dependence fixed makes it linear in the control points,
 * for any orders and weights. Elimination boils the samples down to a few sparse rules: on a plain
 * seam, that each of its points divides the line between its two neighbours as before.
 */
final class SeamRules {
  /** A factor below this is rounding, in rules whose largest factor is 1. */
  private static final double NEGLIGIBLE = 1e-10;

  /**
   * A seam that is smooth only to some angle has spurious factors up to this many times that angle.
   */
  private static final double ANGLE_TO_FACTOR = 10;

  /** In radians: curves that meet at less than this count as smooth, as patches do. */
  private static final double SMOOTH_JOIN = Math.toRadians(0.05);

  private final PointIndex index;
  private final Document document;
  private final Joints joints;
  private final Set<Set<Edge>> seen = new HashSet<>();
  private double worstAngle;

  SeamRules(PointIndex index, Joints joints) {
    this.index = index;
    this.joints = joints;
    document = index.document();
  }

  /** In radians: how far from smooth the seams behind the rules so far were to begin with. */
  double worstAngle() {
    return worstAngle;
  }

  /** The rules of a shape's seams, without those that were given out before. */
  List<Rule> of(int shape) {
    List<Rule> rules = new ArrayList<>();
    if (document.shape(shape).isCurve()) {
      curveRules(shape, rules);
    }
    for (Contact contact : new ContactSearch(index).contacts(shape)) {
      if (seen.add(Set.of(contact.first().edge(), contact.second().edge()))) {
        seamRules(contact, rules);
      }
    }
    return rules;
  }

  private void curveRules(int shape, List<Rule> rules) {
    for (Edge end : ends(shape)) {
      PointRef joint = end.point(document, 0, 0);
      for (PointRef meeting : index.at(position(joint))) {
        for (Edge other : ends(meeting.shape())) {
          if (!other.equals(end)
              && other.point(document, 0, 0).equals(meeting)
              && seen.add(Set.of(end, other))) {
            PointRef before = end.point(document, 1, 0);
            PointRef after = other.point(document, 1, 0);
            Vec3 in = position(joint).minus(position(before));
            Vec3 out = position(after).minus(position(joint));
            if (in.dot(out) > 0 && in.angleTo(out) < SMOOTH_JOIN) {
              double share = in.length() / (in.length() + out.length());
              rules.add(
                  new Rule(
                      Stream.of(before, joint, after).mapToInt(joints::numberOf).toArray(),
                      new double[] {1 - share, -1, share}));
            }
          }
        }
      }
    }
  }

  private List<Edge> ends(int shape) {
    boolean isCurve = document.shape(shape).isCurve() && document.shape(shape).patch().uOrder() > 1;
    return isCurve ? List.of(new Edge(shape, Side.U0), new Edge(shape, Side.U1)) : List.of();
  }

  private void seamRules(Contact contact, List<Rule> rules) {
    Seam seam = contact.measure(document);
    boolean smooth = seam.continuity() != Continuity.G0;
    double angle = smooth ? Math.toRadians(seam.angleDegrees()) : 0;
    worstAngle = Math.max(worstAngle, angle);
    List<Integer> columns = new ArrayList<>();
    Bank a = new Bank(contact.first().edge(), columns);
    Bank b = new Bank(contact.second().edge(), columns);
    Vec3[] positions =
        columns.stream().map(joint -> joints.get(joint).position()).toArray(Vec3[]::new);
    List<double[]> rows = new ArrayList<>();
    for (int n = 0; n < columns.size(); n++) {
      double fraction = (1 - Math.cos(Math.PI * (n + 0.5) / columns.size())) / 2;
      double[][] p = a.factors(contact.first().at(fraction), columns.size());
      double[][] q =
          b.factors(contact.secondAt(document, fraction, combine(p[0], positions)), columns.size());
      if (!contact.inStep()) {
        rows.add(plus(p[0], -1, q[0]));
      }
      Vec3 tangent = combine(p[1], positions);
      Vec3 pCross = combine(p[2], positions);
      Vec3 qCross = combine(q[2], positions);
      Vec3 qNormal = qCross.cross(tangent);
      double across = -pCross.cross(tangent).dot(qNormal) / qNormal.dot(qNormal);
      double along = -pCross.plus(qCross.times(across)).dot(tangent) / tangent.dot(tangent);
      if (smooth && Double.isFinite(across + along)) {
        rows.add(plus(plus(p[2], across, q[2]), along, p[1]));
      }
    }
    double negligible = NEGLIGIBLE + ANGLE_TO_FACTOR * angle;
    for (double[] row : eliminated(rows, negligible)) {
      int[] kept =
          IntStream.range(0, row.length)
              .filter(n -> Math.abs(row[n]) > NEGLIGIBLE + angle)
              .toArray();
      double[] factors = Arrays.stream(kept).mapToDouble(n -> row[n]).toArray();
      factors[0] -= Arrays.stream(factors).sum();
      rules.add(new Rule(Arrays.stream(kept).map(columns::get).toArray(), factors));
    }
  }

  /** One side of a seam: its first two rows of control points. */
  private final class Bank {
    private final Patch front;
    private final int[][] column;

    Bank(Edge edge, List<Integer> columns) {
      front = edge.side().toFront(document.shape(edge.shape()).patch());
      column = new int[2][front.vOrder()];
      for (int i = 0; i < 2; i++) {
        for (int j = 0; j < front.vOrder(); j++) {
          Integer joint = joints.numberOf(edge.point(document, i, j));
          if (!columns.contains(joint)) {
            columns.add(joint);
          }
          column[i][j] = columns.indexOf(joint);
        }
      }
    }

    /** What each column contributes to the position, the tangent and the cross derivative at t. */
    double[][] factors(double t, int columns) {
      Basis basis = Basis.of(front.vOrder(), t);
      double[][] factors = new double[3][columns];
      for (int j = 0; j < front.vOrder(); j++) {
        factors[0][column[0][j]] += basis.values()[j] * front.weight(0, j);
        factors[1][column[0][j]] += basis.slopes()[j] * front.weight(0, j);
        factors[2][column[1][j]] += basis.values()[j] * front.weight(1, j);
      }
      double weight = Arrays.stream(factors[0]).sum();
      for (int kind = 0; kind < 3; kind++) {
        double[] scaled = Arrays.stream(factors[kind]).map(factor -> factor / weight).toArray();
        factors[kind] = kind == 0 ? scaled : plus(scaled, -Arrays.stream(scaled).sum(), factors[0]);
      }
      return factors;
    }
  }

  /** Gauss-Jordan elimination with full pivoting; the rows that are left span the same rules. */
  private static List<double[]> eliminated(List<double[]> rows, double negligible) {
    List<double[]> open = new ArrayList<>(rows);
    List<double[]> done = new ArrayList<>();
    while (!open.isEmpty()) {
      double[] best =
          Collections.max(open, Comparator.comparingDouble(row -> Math.abs(row[largest(row)])));
      int pivot = largest(best);
      if (Math.abs(best[pivot]) <= negligible) {
        break;
      }
      double[] unit = Arrays.stream(best).map(factor -> factor / best[pivot]).toArray();
      open.remove(best);
      open.replaceAll(row -> plus(row, -row[pivot], unit));
      done.replaceAll(row -> plus(row, -row[pivot], unit));
      done.add(unit);
    }
    return done;
  }

  private static int largest(double[] row) {
    int largest = 0;
    for (int n = 1; n < row.length; n++) {
      largest = Math.abs(row[n]) > Math.abs(row[largest]) ? n : largest;
    }
    return largest;
  }

  private static double[] plus(double[] a, double factor, double[] b) {
    double[] sum = new double[a.length];
    Arrays.setAll(sum, n -> a[n] + factor * b[n]);
    return sum;
  }

  private static Vec3 combine(double[] factors, Vec3[] positions) {
    Vec3 sum = Vec3.ZERO;
    for (int n = 0; n < factors.length; n++) {
      sum = sum.plus(positions[n].times(factors[n]));
    }
    return sum;
  }

  private Vec3 position(PointRef point) {
    return document.point(point).position();
  }
}
