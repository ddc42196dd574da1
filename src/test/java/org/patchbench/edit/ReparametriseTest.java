package org.patchbench.edit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.patchbench.Models.assertNear;
import static org.patchbench.Models.selecting;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.patchbench.RandomPatches;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Net;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.Attribute;
import org.patchbench.model.Document;
import org.patchbench.model.Domain;
import org.patchbench.model.Evaluation;
import org.patchbench.model.IndexRange;
import org.patchbench.model.Sample;
import org.patchbench.model.Shape;

class ReparametriseTest {
  private static Shape only(Snapshot state) {
    return state.document().shape(0);
  }

  private static void assertSamePicture(
      Shape before, double u, double v, Shape after, double s, double t) {
    assertNear(
        before.patch().pointAt(u, v),
        after.patch().pointAt(s, t),
        1e-12 * before.patch().netBounds().diagonal());
    assertArrayEquals(before.textureMap().valueAt(u, v), after.textureMap().valueAt(s, t), 1e-12);
    assertArrayEquals(
        before.maps().get(Attribute.COLOR_4).valueAt(u, v),
        after.maps().get(Attribute.COLOR_4).valueAt(s, t),
        1e-12);
  }

  @Property(seed = "1")
  void splitRaiseSwapAndFlipKeepThePicture(@ForAll long seed) {
    Random random = new Random(seed);
    Shape shape =
        Shape.surface(RandomPatches.of(random, 29))
            .withDomain(new Domain(2, 5, 1, -1))
            .withMap(Attribute.COLOR_4, Net.of(3, 2, 4, (i, j, k) -> random.nextDouble()));
    Snapshot state = selecting(Document.of(List.of(shape)), 0);
    double u = random.nextDouble();
    double v = random.nextDouble();
    double cut = 0.01 + 0.98 * random.nextDouble();
    assertSamePicture(shape, u * cut, v, only(Reparametrise.split(state, Direction.U, cut)), u, v);
    Shape after = Reparametrise.split(state, Direction.V, cut).document().shape(1);
    assertSamePicture(shape, u, cut + v * (1 - cut), after, u, v);
    assertEquals(new Domain(2, 5, shape.domain().vAt(cut), -1), after.domain());
    assertSamePicture(shape, u, v, only(Reparametrise.raiseDegree(state, Direction.V)), u, v);
    assertSamePicture(shape, u, v, only(Reparametrise.swap(state)), v, u);
    assertSamePicture(shape, u, v, only(Reparametrise.flip(state)), 1 - u, v);
    assertEquals(state, Reparametrise.flip(Reparametrise.flip(state)));
    assertEquals(state, Reparametrise.swap(Reparametrise.swap(state)));
  }

  @Property(seed = "2", tries = 30)
  void loweringUndoesRaising(@ForAll long seed) {
    Random random = new Random(seed);
    Patch patch = RandomPatches.of(random, 2 + random.nextInt(28), 2, random.nextBoolean());
    Reparametrise.Lowered lowered =
        Reparametrise.lowerDegree(
            Reparametrise.raiseDegree(
                selecting(Document.ofPatches(List.of(patch)), 0), Direction.U),
            Direction.U);
    assertEquals(0, lowered.deviation(), 1e-12);
    assertEquals(patch.uOrder(), only(lowered.snapshot()).patch().uOrder());
    assertEquals(patch.isRational(), only(lowered.snapshot()).patch().isRational());
  }

  @Test
  void theBestParabolaForACubicIsFound() {
    // t^3 - t(1 - t)(1/2 - t) = 3t^2/2 - t/2, and the error peaks at sqrt(3)/36.
    Patch cubic = Patch.of(4, 1, (i, j) -> ControlPoint.of(i, i == 3 ? 1 : 0, 0));
    Reparametrise.Lowered lowered =
        Reparametrise.lowerDegree(
            selecting(Document.of(List.of(Shape.curve(cubic))), 0), Direction.U);
    assertNear(new Vec3(1.5, -0.25, 0), only(lowered.snapshot()).patch().position(1, 0), 1e-14);
    assertEquals(Math.sqrt(3) / 36, lowered.deviation(), 1e-4);
  }

  @Test
  void aDrawnRangeIsCutWithThePatch() {
    Shape shape =
        Sample.SADDLE
            .document()
            .shape(0)
            .withEvaluation(Evaluation.DEFAULT.withRange(new IndexRange(5, 15, 0, 10)));
    Snapshot state = selecting(Document.of(List.of(shape)), 0);
    assertEquals(
        new Domain(0.25, 0.5, 0, 0.5),
        only(Reparametrise.split(state, Direction.U, 0.5)).gridDomain());
    assertThrows(EditException.class, () -> Reparametrise.split(state, Direction.U, 0.1));
  }

  @Test
  void mapsKeepTheirValuesAtHigherOrders() {
    Snapshot state =
        MapEdits.add(selecting(Sample.SADDLE.document(), 0), Attribute.TEXTURE_COORD_4);
    Net map = only(MapEdits.withOrders(state, Attribute.TEXTURE_COORD_4, 5, 3)).textureMap();
    assertEquals(List.of(5, 3), List.of(map.uOrder(), map.vOrder()));
    assertArrayEquals(new double[] {0.3, 0.8, 0, 1}, map.valueAt(0.3, 0.8), 1e-15);
    assertEquals(
        Sample.SADDLE.document(),
        state
            .document()
            .withShape(0, state.document().shape(0).withMap(Attribute.TEXTURE_COORD_4, null)));
  }
}
