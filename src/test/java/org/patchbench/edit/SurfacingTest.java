package org.patchbench.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.patchbench.Models.assertNear;
import static org.patchbench.Models.seamCounts;
import static org.patchbench.Models.selecting;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.patchbench.Models;
import org.patchbench.RandomPatches;
import org.patchbench.edit.Create.CurveStyle;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Primitives;
import org.patchbench.geometry.Probe;
import org.patchbench.geometry.Vec3;
import org.patchbench.geometry.internal.Integrals;
import org.patchbench.geometry.internal.Sweeps;
import org.patchbench.model.Continuity;
import org.patchbench.model.Document;
import org.patchbench.model.Edge;
import org.patchbench.model.Measurements;
import org.patchbench.model.PointRef;
import org.patchbench.model.Sample;
import org.patchbench.model.Seam;
import org.patchbench.model.Seams;
import org.patchbench.model.Shape;
import org.patchbench.model.Side;
import org.patchbench.model.internal.PointIndex;

class SurfacingTest {
  private static final Snapshot EMPTY = selecting(Document.EMPTY);

  /** Signed, so it also shows that every patch faces outward. */
  private static void assertSolid(double volume, Snapshot state) {
    assertTrue(new Seams().update(state.document()).isClosed());
    assertEquals(
        volume,
        state.document().patches().stream()
            .mapToDouble(
                shape ->
                    Integrals.coneVolume(shape.patch(), new Vec3(0.1, 0.2, 0.3), Integrals.FINE))
            .sum(),
        1e-9);
  }

  private static Snapshot edges(Document document, Edge... edges) {
    return new Snapshot(document, Selections.ofEdges(document, List.of(edges)));
  }

  @Test
  void primitivesHaveTheirVolumes() {
    assertSolid(Math.PI * 4 * 3, Create.cylinder(EMPTY, 2, 3, true));
    assertSolid(Math.PI * 4, Create.cone(EMPTY, 2, 3, true));
    assertSolid(Math.PI * 32 / 3, Create.sphere(EMPTY, 2));
    assertSolid(2 * Math.PI * Math.PI * 3, Create.torus(EMPTY, 3, 1));
  }

  @Property(seed = "1", tries = 20)
  void aProfileRevolvesOutwardAboutAnyAxisWhicheverWayItRuns(@ForAll long seed) {
    Random random = new Random(seed);
    int axis = random.nextInt(3);
    Vec3 up = Vec3.ZERO.with(axis, random.nextBoolean() ? 3 : -3);
    Snapshot profile =
        Create.curve(
            EMPTY,
            List.of(Vec3.ZERO, Vec3.ZERO.with((axis + 1) % 3, 1), up, Vec3.ZERO),
            CurveStyle.POLYLINE);
    Document mixed =
        Reparametrise.flip(selecting(profile.document(), random.nextInt(3))).document();
    assertSolid(
        Math.PI,
        Surfacing.revolve(selecting(mixed, 0, 1, 2), axis, random.nextBoolean() ? 360 : -360));
    double degrees = 1 + 358 * random.nextDouble();
    assertEquals(
        Math.PI * (1 + Math.sqrt(10)) * degrees / 360,
        Measurements.of(Surfacing.revolve(profile, axis, degrees).document(), new Seams()).area(),
        1e-9);
  }

  @Test
  void aDrawnCurvePassesThroughItsPointsAndRevolvesSmoothly() {
    List<Vec3> points =
        List.of(new Vec3(1, 0, 0), new Vec3(2, 0, 1), new Vec3(0.5, 0, 3), new Vec3(1, 0, 3.5));
    Snapshot curve = Create.curve(EMPTY, points, CurveStyle.THROUGH_POINTS);
    assertEquals(
        points.subList(1, 4),
        curve.document().curves().stream().map(shape -> Curves.end(shape.patch())).toList());
    assertEquals(List.of(8, 0, 0, 20), seamCounts(Surfacing.revolve(curve, 2, 360).document()));
    assertEquals(
        points.get(3),
        Curves.end(Create.curve(EMPTY, points, CurveStyle.B_SPLINE).document().shape(0).patch()));
  }

  @Test
  void anExtrudedSquareWithItsHolesFilledIsABox() {
    Snapshot square =
        Create.curve(
            EMPTY,
            List.of(Vec3.ZERO, Vec3.Y, new Vec3(1, 1, 0), Vec3.X, Vec3.ZERO),
            CurveStyle.POLYLINE);
    Snapshot tube =
        selecting(Document.of(Surfacing.extrude(square, Vec3.Z.times(2)).document().patches()));
    Snapshot box = Surfacing.coons(selecting(Surfacing.coons(tube).document(), 0));
    assertSolid(2, box);
    assertThrows(EditException.class, () -> Surfacing.coons(box));
  }

  @Test
  void rationalHolesOfThreeAndFourSidesClose() {
    assertSolid(
        Math.PI,
        Surfacing.coons(
            selecting(Surfacing.coons(Create.cylinder(EMPTY, 1, 1, false)).document())));
    Document holed = Shapes.delete(selecting(Sample.SPHERE.document(), 5)).document();
    assertEquals(0, seamCounts(Surfacing.coons(selecting(holed)).document()).get(0));
    assertThrows(
        EditException.class, () -> Surfacing.coons(selecting(Sample.SADDLE.document(), 0)));
  }

  @Test
  void aLoftSortsAndUntwistsItsSections() {
    List<Shape> arcs = new ArrayList<>();
    for (int height : new int[] {1, 3, 0}) {
      for (int quarter = 0; quarter < 4; quarter++) {
        arcs.add(
            Shape.curve(
                Sweeps.quarterArc(
                    Vec3.Z.times(height),
                    Vec3.X,
                    Vec3.Y.times(height == 3 ? -1 : 1),
                    (quarter + height) % 4)));
      }
    }
    Document rings = Document.of(arcs);
    for (boolean smooth : List.of(true, false)) {
      Document tube = Surfacing.loft(new Snapshot(rings, Selections.all(rings)), smooth).document();
      assertEquals(6 * Math.PI, Measurements.of(tube, new Seams()).area(), 1e-9);
      assertEquals(List.of(8, 0, 0, 12), seamCounts(tube));
      assertTrue(
          tube.shape(0).patch().normalAt(0.5, 0.5).dot(tube.shape(0).patch().pointAt(0.5, 0.5))
              > 0);
    }
  }

  @Property(seed = "2", tries = 40)
  void anExtensionJoinsSmoothlyAndFacesTheSameWay(@ForAll long seed) {
    Random random = new Random(seed);
    Patch patch = RandomPatches.of(random, 6);
    Side side = Side.values()[random.nextInt(4)];
    Continuity continuity = random.nextBoolean() ? Continuity.G1 : Continuity.G2;
    Document extended =
        Surfacing.extend(
                edges(Document.ofPatches(List.of(patch)), new Edge(0, side)), continuity, 0.5)
            .document();
    assertMatched(extended, continuity, 1);
    Probe.Hit joint = Probe.closest(patch, side.toFront(patch).pointAt(0, 0.5));
    assertNear(
        patch.normalAt(joint.u(), joint.v()),
        extended.shape(1).patch().normalAt(1 - joint.u(), 1 - joint.v()),
        1e-6);
  }

  @Property(seed = "3", tries = 60)
  void matchJoinsAnyTwoEdges(@ForAll long seed) {
    Random random = new Random(seed);
    Side side = Side.values()[random.nextInt(4)];
    Patch far = RandomPatches.of(random, 6).transformed(Vec3.X.times(2.2)::plus);
    Document apart =
        Document.ofPatches(
            List.of(
                RandomPatches.of(random, 6),
                side.fromFront(
                    random.nextBoolean() ? far : far.transposed().reversedU().transposed())));
    Continuity continuity = Continuity.values()[1 + random.nextInt(3)];
    Document matched =
        Match.apply(edges(apart, new Edge(0, Side.U1), new Edge(1, side)), continuity, false)
            .document();
    assertMatched(matched, continuity, 1);
    assertEquals(apart.shape(0), matched.shape(0));
  }

  @Property(seed = "4", tries = 12)
  void matchSmoothsWholeGridsCornersIncluded(@ForAll long seed) {
    Random random = new Random(seed);
    int count = 2 + random.nextInt(2);
    Document sheet = Models.sheet(random, 3, count, random.nextBoolean());
    Document creased =
        new Move(sheet, Selections.all(sheet).points(), MoveOptions.DEFAULT, new PointIndex())
            .apply(point -> point.plus(Models.vector(random, 0.05)));
    Continuity continuity = random.nextBoolean() ? Continuity.G1 : Continuity.G2;
    assertMatched(
        Match.apply(
                new Snapshot(creased, Selections.all(creased)), continuity, random.nextBoolean())
            .document(),
        continuity,
        2 * count * (count - 1));
  }

  @Test
  void matchRoundsTheRimsOfACylinderAndKeepsItRound() {
    for (Continuity continuity : List.of(Continuity.G1, Continuity.G2)) {
      Document rounded =
          Match.apply(Create.cylinder(EMPTY, 1, 2, true), continuity, false).document();
      assertMatched(rounded, continuity, 20);
      Patch wall = rounded.shape(4).patch();
      assertEquals(wall.pointAt(0, 0.3).length(), wall.pointAt(0.4, 0.3).length(), 1e-9);
    }
  }

  private static void assertMatched(Document document, Continuity continuity, int count) {
    List<Seam> seams =
        new Seams().update(document).all().stream().filter(seam -> seam.second() != null).toList();
    assertEquals(count, seams.size());
    for (Seam seam : seams) {
      assertTrue(
          seam.continuity().compareTo(continuity) >= 0
              && (continuity == Continuity.G0 || seam.angleDegrees() < 1e-6),
          seam::toString);
    }
  }

  @Test
  void aMirroredHalfCompletesTheSphere() {
    Document half = Shapes.delete(selecting(Sample.SPHERE.document(), 0, 1, 2, 3)).document();
    assertSolid(4 * Math.PI / 3, Shapes.mirroredCopy(selecting(half, 0, 1, 2, 3), 2));
  }

  @Test
  void weldClosesWhatWasTorn() {
    Random random = new Random(5);
    Document torn =
        Document.ofPatches(
            Primitives.torus(2, 1).stream()
                .map(patch -> patch.transformed(point -> point.plus(Models.vector(random, 1e-3))))
                .toList());
    assertEquals(64, seamCounts(torn).get(0));
    Weld weld = Weld.of(selecting(torn), 0.01);
    assertEquals(48, weld.joined());
    assertEquals(0, seamCounts(weld.snapshot().document()).get(0));
  }

  @Test
  void copiesAreSelectedAndLockedShapesSurvive() {
    Snapshot both = selecting(Sample.MAPS.document(), 0, 1);
    Snapshot copied = Shapes.duplicate(both, Vec3.X);
    assertEquals(Set.of(1, 3), copied.selection().shapes());
    assertEquals("Indexed arch copy", copied.document().label(3));
    assertEquals(both.document(), Shapes.delete(copied).document());
    assertThrows(
        EditException.class, () -> Shapes.delete(Shapes.setLocked(both, List.of(0, 1), true)));
  }

  @Test
  void selectionsGrowFromAPoint() {
    Document sheet = Models.sheet(new Random(6), 3, 2, false);
    Snapshot point = new Snapshot(sheet, Selection.ofPoints(List.of(new PointRef(0, 0, 1))));
    assertEquals(
        List.of(new Edge(0, Side.U0)),
        Selections.edges(new Snapshot(sheet, Selections.boundaries(point))));
    assertEquals(Selections.boundaries(point), Selections.rows(point));
    assertEquals(new PointRef(0, 3, 1), Selections.columns(point).points().last());
    assertEquals(63, Selections.invert(point).points().size());
    assertEquals(Selections.all(sheet), Selections.connected(point, new PointIndex()));
  }
}
