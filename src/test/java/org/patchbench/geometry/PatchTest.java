package org.patchbench.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.patchbench.Models.assertNear;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.patchbench.Models;
import org.patchbench.RandomPatches;
import org.patchbench.geometry.internal.Sampler;
import org.patchbench.geometry.internal.Sweeps;

class PatchTest {
  @Property(seed = "1")
  void pointsAreTheBernsteinSum(@ForAll long seed) {
    Random random = new Random(seed);
    Patch patch = RandomPatches.of(random, 30);
    double u = random.nextDouble();
    double v = random.nextDouble();
    Vec3 sum = Vec3.ZERO;
    double weight = 0;
    for (int i = 0; i < patch.uOrder(); i++) {
      for (int j = 0; j < patch.vOrder(); j++) {
        double share =
            bernstein(patch.uOrder() - 1, i, u)
                * bernstein(patch.vOrder() - 1, j, v)
                * patch.weight(i, j);
        sum = sum.plus(patch.position(i, j).times(share));
        weight += share;
      }
      assertEquals(
          bernstein(patch.uOrder() - 1, i, u), Bernstein.values(patch.uOrder(), u)[i], 1e-14);
    }
    assertNear(sum.dividedBy(weight), patch.pointAt(u, v), 1e-13);
    List<Patch> levels = Bernstein.levels(patch, u, v);
    assertEquals(Math.max(patch.uOrder(), patch.vOrder()), levels.size());
    assertNear(sum.dividedBy(weight), levels.get(levels.size() - 1).position(0, 0), 1e-13);
  }

  @Property(seed = "2")
  void derivativesMatchDifferencesAndTheSampler(@ForAll long seed) {
    Random random = new Random(seed);
    Patch patch = RandomPatches.of(random, 6);
    double u = random.nextDouble();
    double v = random.nextDouble();
    double h = 1e-6;
    for (Derivatives d : List.of(patch.derivativesAt(u, v), new Sampler(patch).at(u, v))) {
      assertNear(
          patch.pointAt(u + h, v).minus(patch.pointAt(u - h, v)).dividedBy(2 * h), d.du(), 1e-7);
      assertNear(
          patch.pointAt(u, v + h).minus(patch.pointAt(u, v - h)).dividedBy(2 * h), d.dv(), 1e-7);
      assertNear(
          patch
              .derivativesAt(u + h, v)
              .du()
              .minus(patch.derivativesAt(u - h, v).du())
              .dividedBy(2 * h),
          d.duu(),
          1e-6);
      assertNear(
          patch
              .derivativesAt(u, v + h)
              .du()
              .minus(patch.derivativesAt(u, v - h).du())
              .dividedBy(2 * h),
          d.duv(),
          1e-6);
      assertNear(
          patch
              .derivativesAt(u, v + h)
              .dv()
              .minus(patch.derivativesAt(u, v - h).dv())
              .dividedBy(2 * h),
          d.dvv(),
          1e-6);
    }
  }

  @Test
  void theUnitSphereCurvesByOneEverywherePolesIncluded() {
    double[] parameters = {0, 1e-13, 1e-10, 1e-8, 1e-5, 0.3, 0.5, 1 - 1e-7, 1};
    for (Patch patch : Primitives.sphere(1)) {
      for (double u : parameters) {
        for (double v : parameters) {
          assertNear(patch.pointAt(u, v), patch.normalAt(u, v), 1e-7);
          assertEquals(1, patch.curvatureAt(u, v).gaussian(), 1e-7, u + " " + v);
          assertEquals(-1, patch.curvatureAt(u, v).mean(), 1e-7);
          assertEquals(1, patch.transposed().curvatureAt(v, u).mean(), 1e-7);
        }
      }
    }
  }

  @Property(seed = "3")
  void curvatureFollowsTheTorusAtAnyScale(@ForAll long seed) {
    Random random = new Random(seed);
    double scale = Math.pow(10, random.nextInt(13) - 6);
    Patch patch = Primitives.torus(2 * scale, scale / 2).get(random.nextInt(16));
    double u = random.nextDouble();
    double v = random.nextDouble();
    double distance = patch.pointAt(u, v).with(2, 0).length() / scale;
    Curvature curvature = patch.curvatureAt(u, v);
    assertEquals(-2, curvature.min() * scale, 1e-11);
    assertEquals(-(distance - 2) * 2 / distance, curvature.max() * scale, 1e-11);
  }

  @Test
  void aConesTipHasNoMeanCurvature() {
    Patch cone = Sweeps.revolve(Patch.of(2, 1, (i, j) -> ControlPoint.of(1 - i, 0, i))).get(0);
    assertEquals(0, cone.curvatureAt(0.3, 1).gaussian(), 1e-12);
    assertEquals(Double.NaN, cone.curvatureAt(0.3, 1).mean());
  }

  @Property(seed = "4", tries = 30)
  void boundsHoldTheSurfaceAndTouchIt(@ForAll long seed) {
    Patch patch = RandomPatches.of(new Random(seed), 5);
    Sampler sampler = new Sampler(patch);
    Box sampled = Box.EMPTY;
    for (int i = 0; i <= 200; i++) {
      for (int j = 0; j <= 200; j++) {
        sampled = sampled.including(sampler.at(i / 200.0, j / 200.0).position());
      }
    }
    Box bounds = patch.bounds();
    assertEquals(bounds.diagonal(), bounds.union(sampled).diagonal(), 1e-12);
    assertEquals(bounds.diagonal(), sampled.diagonal(), 2e-4);
  }

  @Test
  void areaIsExactAlsoUnderAnUnevenParameter() {
    Patch square =
        Patch.of(
            2, 2, (i, j) -> new ControlPoint(new Vec3(i, j, 0), Math.pow(40, i) * Math.pow(7, j)));
    assertEquals(1, square.area(), 1e-10);
  }

  @Property(seed = "5")
  void aRayMeetsTheSphereWhereTheQuadraticSays(@ForAll long seed) {
    Random random = new Random(seed);
    Vec3 origin = Models.vector(random, 1).unit().times(5);
    Vec3 direction = Models.vector(random, 1.2).minus(origin).unit();
    double along = -origin.dot(direction);
    double inside = 1 - origin.dot(origin) + along * along;
    OptionalDouble nearest =
        Primitives.sphere(1).stream()
            .flatMap(patch -> Probe.intersect(patch, origin, direction).stream())
            .mapToDouble(Probe.Hit::distance)
            .min();
    assertEquals(along - Math.sqrt(inside), nearest.orElse(Double.NaN), 1e-9);
  }

  @Test
  void aRayFindsAPoleAndNothingBehindIt() {
    Patch patch = Primitives.sphere(1).get(4);
    assertNear(
        Vec3.Z,
        Probe.intersect(patch, Vec3.Z.times(3), Vec3.Z.times(-2)).orElseThrow().position(),
        1e-10);
    assertEquals(Optional.empty(), Probe.intersect(patch, Vec3.Z.times(3), Vec3.Z));
  }

  @Property(seed = "6")
  void noSampleIsCloserThanTheClosestPoint(@ForAll long seed) {
    Random random = new Random(seed);
    Patch patch = RandomPatches.of(random, 5);
    Vec3 point = Models.vector(random, 1.5);
    double closest = Probe.closest(patch, point).distance();
    for (int i = 0; i <= 20; i++) {
      for (int j = 0; j <= 20; j++) {
        assertTrue(closest <= patch.pointAt(i / 20.0, j / 20.0).distanceTo(point) + 1e-12);
      }
    }
    Vec3 outside = new Vec3(random.nextDouble(), random.nextDouble(), random.nextDouble());
    assertNear(
        outside.unit(), Probe.closest(Primitives.sphere(1).get(4), outside).position(), 1e-9);
  }

  @Test
  void badPointsAndOrdersAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> ControlPoint.of(0, Double.NaN, 0));
    assertThrows(IllegalArgumentException.class, () -> new ControlPoint(Vec3.X, 0));
    assertThrows(
        IllegalArgumentException.class, () -> Patch.of(31, 1, (i, j) -> ControlPoint.of(Vec3.X)));
    assertThrows(IllegalArgumentException.class, () -> Net.of(2, 2, 1, 1, 2, 3));
  }

  private static double bernstein(int degree, int i, double t) {
    double value = Math.pow(t, i) * Math.pow(1 - t, degree - i);
    for (int k = 1; k <= i; k++) {
      value *= (degree - k + 1.0) / k;
    }
    return value;
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-8, 1e-4, 20, 1e3, 1e5, 1e8})
  void aFlatSquareHasItsAreaWhateverOneWeightIs(double weight) {
    for (int order : new int[] {2, 4}) {
      Patch square =
          Patch.of(
              order,
              order,
              (i, j) ->
                  new ControlPoint(
                      new Vec3(i, j, 0).dividedBy(order - 1), i == 1 && j == 1 ? weight : 1));
      assertEquals(1, square.area(), 1e-7);
    }
  }
}
