package org.patchbench.edit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.patchbench.Models.assertNear;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.patchbench.Models;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.Document;
import org.patchbench.model.Edge;
import org.patchbench.model.PointRef;
import org.patchbench.model.Sample;
import org.patchbench.model.Seam;
import org.patchbench.model.Seams;
import org.patchbench.model.Side;
import org.patchbench.model.internal.PointIndex;

class MoveTest {
  private static final MoveOptions SMOOTH = MoveOptions.DEFAULT.withKeepSmooth(true);

  private static Move move(Document document, MoveOptions options, PointRef... points) {
    return new Move(document, List.of(points), options, new PointIndex());
  }

  private static PointRef anyPoint(Document document, Random random) {
    List<PointRef> points = List.copyOf(Selections.all(document).points());
    return points.get(random.nextInt(points.size()));
  }

  @Test
  void coincidentPointsMoveTogetherUnlessLockedOrTurnedOff() {
    Document sheet = Models.sheet(new Random(1), 3, 3, false);
    PointRef corner = new PointRef(0, 3, 3);
    Document moved = move(sheet, MoveOptions.DEFAULT, corner).apply(Vec3.Z::plus);
    assertArrayEquals(new int[] {0, 1, 3, 4}, moved.changedSince(sheet));
    assertEquals(moved.point(corner), moved.point(new PointRef(4, 0, 0)));
    assertArrayEquals(
        new int[] {0},
        move(sheet, MoveOptions.DEFAULT.withMoveCoincident(false), corner)
            .apply(Vec3.Z::plus)
            .changedSince(sheet));
    Document locked = sheet.withShape(1, sheet.shape(1).withLocked(true));
    assertArrayEquals(
        new int[] {0, 3, 4},
        move(locked, MoveOptions.DEFAULT, corner).apply(Vec3.Z::plus).changedSince(locked));
  }

  @Test
  void aWeightKeepsTheSeamClosed() {
    PointRef point = new PointRef(0, 0, 1);
    Document changed = move(Sample.SPHERE.document(), MoveOptions.DEFAULT, point).withWeight(3);
    assertEquals(3, changed.point(point).weight());
    assertEquals(0, Models.seamCounts(changed).get(0));
  }

  @Property(seed = "2", tries = 40)
  void aSymmetricModelStaysSymmetric(@ForAll long seed) {
    Random random = new Random(seed);
    Document torus = Sample.TORUS.document();
    MoveOptions options =
        MoveOptions.DEFAULT
            .withMirror(0, true)
            .withMirror(1, true)
            .withKeepSmooth(random.nextBoolean())
            .withSoftRadius(random.nextInt(2));
    Document moved =
        move(torus, options, anyPoint(torus, random), anyPoint(torus, random))
            .apply(Models.vector(random, 0.1)::plus);
    assertNotEquals(torus, moved);
    PointIndex index = new PointIndex().update(moved);
    for (PointRef point : Selections.all(moved).points()) {
      assertFalse(index.at(Move.reflected(moved.point(point).position(), 1)).isEmpty());
      assertFalse(index.at(Move.reflected(moved.point(point).position(), 2)).isEmpty());
    }
  }

  @Test
  void softSelectionFadesWithDistance() {
    Document plane = Create.plane(Models.selecting(Document.EMPTY), 5, 5, 4, 4).document();
    Move move =
        move(
            plane,
            MoveOptions.DEFAULT.withSoftRadius(2).withFalloff(MoveOptions.Falloff.SHARP),
            new PointRef(0, 2, 2));
    assertEquals(9, move.softWeights().size());
    assertEquals(
        new Vec3(1, 0, 0.25), move.apply(Vec3.Z::plus).point(new PointRef(0, 3, 2)).position());
  }

  @Test
  void aHandleSwingsItsOppositeAndLeavesTheSeam() {
    Document sheet = Models.sheet(new Random(3), 3, 8, false);
    Document moved = move(sheet, SMOOTH, new PointRef(27, 2, 2)).apply(Vec3.Z::plus);
    assertArrayEquals(new int[] {27, 28, 35, 36}, moved.changedSince(sheet));
    assertEquals(new Edge(27, Side.U1).curve(sheet), new Edge(27, Side.U1).curve(moved));
  }

  @Property(seed = "4", tries = 60)
  void keepSmoothHoldsOnSplinesSpheresAndSplitPatches(@ForAll long seed) {
    Random random = new Random(seed);
    Document document =
        switch (random.nextInt(5)) {
          case 0 -> Sample.SPHERE.document();
          case 1 -> Sample.TORUS.document();
          case 2 ->
              Reparametrise.split(
                      Models.selecting(Models.sheet(random, 3, 3, false), 4), Direction.U, 0.4)
                  .document();
          case 3 ->
              Reparametrise.raiseDegree(
                      Models.selecting(Models.sheet(random, 3, 3, true), 4), Direction.U)
                  .document();
          default -> Models.sheet(random, 2 + random.nextInt(3), 4, random.nextBoolean());
        };
    assertStaysSmooth(document, random);
  }

  @Test
  void keepSmoothHoldsOnTheTeapot() throws IOException {
    Document teapot = Models.published("bpt/teapot.bpt");
    Random random = new Random(5);
    for (int n = 0; n < 60; n++) {
      assertStaysSmooth(teapot, random);
    }
  }

  @Test
  void keepSmoothHoldsAroundAndInsideALargeSelection() {
    Document sheet = Models.sheet(new Random(7), 3, 14, false);
    Move move =
        new Move(
            sheet,
            Selection.ofShapes(sheet, IntStream.range(0, 150).boxed().toList()).points(),
            SMOOTH,
            new PointIndex());
    for (UnaryOperator<Vec3> transform :
        List.<UnaryOperator<Vec3>>of(
            p -> p.times(1.01), p -> p.with(2, p.z() + Math.sin(p.x()) / 10), Vec3.Z::plus)) {
      Document moved = move.apply(transform);
      assertNotEquals(sheet, moved);
      assertTrue(
          new Seams().update(moved).all().stream().allMatch(seam -> seam.angleDegrees() < 1e-6));
    }
  }

  private static void assertStaysSmooth(Document document, Random random) {
    PointRef point = anyPoint(document, random);
    Vec3 step = Models.vector(random, 0.02);
    Document moved =
        move(document, SMOOTH.withSoftRadius(random.nextInt(3) == 0 ? 1 : 0), point)
            .apply(step::plus);
    assertNear(document.point(point).position().plus(step), moved.point(point).position(), 1e-12);
    assertEquals(Models.seamCounts(document).get(0), Models.seamCounts(moved).get(0));
    for (Seam seam : new Seams().update(moved).all()) {
      assertTrue(seam.angleDegrees() < 1e-6, () -> point + " " + seam);
    }
  }

  @Test
  void keepSmoothHoldsAlongAChainOfCurves() {
    Document curve =
        Create.curve(
                Models.selecting(Document.EMPTY),
                List.of(Vec3.X, Vec3.Y, Vec3.Z.times(3)),
                Create.CurveStyle.THROUGH_POINTS)
            .document();
    Document moved = move(curve, SMOOTH, new PointRef(0, 2, 0)).apply(Vec3.X::plus);
    assertEquals(
        0,
        moved
            .shape(0)
            .patch()
            .derivativesAt(1, 0)
            .du()
            .angleTo(moved.shape(1).patch().derivativesAt(0, 0).du()),
        1e-12);
  }

  @Property(seed = "6", tries = 40)
  void theGrabbedSurfacePointFollows(@ForAll long seed) {
    Random random = new Random(seed);
    Document document =
        random.nextBoolean() ? Sample.SPHERE.document() : Models.sheet(random, 3, 3, true);
    double u = 0.1 + 0.8 * random.nextDouble();
    double v = 0.1 + 0.8 * random.nextDouble();
    MoveOptions options =
        MoveOptions.DEFAULT
            .withKeepSmooth(random.nextBoolean())
            .withMirror(0, random.nextBoolean());
    SurfaceDrag drag = new SurfaceDrag(document, 4, u, v, options, new PointIndex());
    Vec3 target = drag.start().plus(Models.vector(random, 0.03));
    Document moved = drag.to(target);
    assertNear(target, moved.shape(4).patch().pointAt(u, v), 1e-11);
    assertTrue(
        !options.keepSmooth()
            || new Seams()
                .update(moved).all().stream().allMatch(seam -> seam.angleDegrees() < 1e-6));
  }

  @Test
  void pointsAlignFlattenAndSlide() {
    Snapshot saddle = Models.selecting(Sample.SADDLE.document(), 0);
    PointEdits edits = new PointEdits(saddle, MoveOptions.DEFAULT, new PointIndex());
    PointRef point = new PointRef(0, 0, 1);
    assertEquals(
        new Vec3(1, 0, 1),
        edits.align(0, PointEdits.Alignment.MAX).document().point(point).position());
    assertNear(new Vec3(-1, 0, 0), edits.flatten().document().point(point).position(), 1e-12);
    assertNear(
        new Vec3(0, 0, 0.5),
        edits.alongNormal(0.5).document().point(new PointRef(0, 1, 1)).position(),
        1e-12);
    assertNear(
        Vec3.ZERO,
        edits.alongNet(Direction.U, Math.sqrt(2)).document().point(point).position(),
        1e-12);
  }

  @Test
  void undoRestoresTheSameBits() {
    Workspace workspace = new Workspace();
    workspace.open(Sample.TORUS.document(), null);
    workspace.apply(
        "Move", move(workspace.document(), SMOOTH, new PointRef(0, 0, 0)).apply(Vec3.Z::plus));
    workspace.apply(
        "Split", Reparametrise.split(Models.selecting(workspace.document(), 2), Direction.V, 0.3));
    workspace.undo();
    workspace.undo();
    assertEquals(Sample.TORUS.document(), workspace.document());
  }
}
