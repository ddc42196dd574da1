package org.patchbench.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.patchbench.Models;
import org.patchbench.RandomPatches;
import org.patchbench.model.Document;
import org.patchbench.model.Edge;
import org.patchbench.model.Side;

class BSplineTest {
  private static final List<ControlPoint> THREE =
      List.of(ControlPoint.of(Vec3.X), ControlPoint.of(Vec3.Y), ControlPoint.of(Vec3.Z));

  @Property(seed = "1")
  void piecesFollowCoxDeBoorOnUnclampedRepeatedKnots(@ForAll long seed) {
    Random random = new Random(seed);
    int p = 1 + random.nextInt(5);
    int q = random.nextInt(4);
    Patch net =
        RandomPatches.of(
            random, p + 1 + random.nextInt(4), q + 1 + random.nextInt(4), random.nextBoolean());
    double[] uKnots = knots(random, p, net.uOrder());
    double[] vKnots = knots(random, q, net.vOrder());
    double from = uKnots[p] + (random.nextBoolean() ? 0.05 : 0);
    double to = uKnots[net.uOrder()] - (random.nextBoolean() ? 0.05 : 0);
    double covered = 0;
    for (BSpline.Piece piece :
        BSpline.surface(p, q, net.uOrder(), net.vOrder(), uKnots, vKnots, net::point)
            .pieces(from, to, vKnots[q], vKnots[net.vOrder()])) {
      double s = random.nextDouble();
      double t = random.nextDouble();
      Vec3 sum = Vec3.ZERO;
      double weight = 0;
      for (int i = 0; i < net.uOrder(); i++) {
        for (int j = 0; j < net.vOrder(); j++) {
          double share =
              net.weight(i, j)
                  * basis(uKnots, i, p, piece.u1() + s * (piece.u2() - piece.u1()))
                  * basis(vKnots, j, q, piece.v1() + t * (piece.v2() - piece.v1()));
          sum = sum.plus(net.position(i, j).times(share));
          weight += share;
        }
      }
      Models.assertNear(sum.dividedBy(weight), piece.patch().pointAt(s, t), 1e-12);
      covered += (piece.u2() - piece.u1()) * (piece.v2() - piece.v1());
    }
    assertEquals((to - from) * (vKnots[net.vOrder()] - vKnots[q]), covered, 1e-12);
  }

  @Test
  void neighbouringPiecesShareTheirBits() {
    Document sheet = Models.sheet(new Random(2), 3, 2, true);
    assertEquals(new Edge(0, Side.V1).curve(sheet), new Edge(1, Side.V0).curve(sheet));
    assertEquals(new Edge(0, Side.U1).curve(sheet), new Edge(2, Side.U0).curve(sheet));
  }

  @Test
  void badKnotsAreNamed() {
    assertRefused(
        "need 6 knots, found 5", () -> BSpline.curve(2, new double[] {0, 0, 0, 1, 1}, THREE));
    assertRefused("must not decrease", () -> BSpline.curve(1, new double[] {0, 0, 2, 1, 1}, THREE));
    assertRefused("finite", () -> BSpline.curve(1, new double[] {0, 0, Double.NaN, 1, 1}, THREE));
    assertRefused("no range", () -> BSpline.curve(1, new double[5], THREE));
    assertRefused("at least 4 control points", () -> BSpline.curve(3, new double[7], THREE));
    assertRefused(
        "within the knots' range",
        () -> BSpline.curve(1, new double[] {0, 0, 1, 2, 2}, THREE).pieces(0, 3, 0, 1));
  }

  private static void assertRefused(String reason, Runnable call) {
    String message = assertThrows(IllegalArgumentException.class, call::run).getMessage();
    assertTrue(message.contains(reason), message);
  }

  private static double[] knots(Random random, int degree, int count) {
    double[] knots = new double[count + degree + 1];
    for (int n = 1; n < knots.length; n++) {
      knots[n] =
          knots[n - 1]
              + (n != degree + 1 && random.nextInt(3) == 0 ? 0 : 0.2 + random.nextDouble());
    }
    return knots;
  }

  private static double basis(double[] knots, int i, int degree, double t) {
    if (t < knots[i] || t >= knots[i + degree + 1]) {
      return 0;
    }
    if (degree == 0) {
      return 1;
    }
    double left = basis(knots, i, degree - 1, t);
    double right = basis(knots, i + 1, degree - 1, t);
    return (left == 0 ? 0 : left * (t - knots[i]) / (knots[i + degree] - knots[i]))
        + (right == 0
            ? 0
            : right * (knots[i + degree + 1] - t) / (knots[i + degree + 1] - knots[i + 1]));
  }
}
