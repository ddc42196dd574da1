package org.patchbench.ui.viewport;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.Rectangle;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.patchbench.RandomPatches;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.gl.Camera;
import org.patchbench.gl.Pane;
import org.patchbench.gl.Projection;
import org.patchbench.model.Document;
import org.patchbench.model.PointRef;
import org.patchbench.model.Sample;

class PickerTest {
  private static final Rectangle BOUNDS = new Rectangle(500, 400);

  @Property(seed = "1", tries = 30)
  void theTreeFindsWhatTryingEveryPointFinds(@ForAll long seed) {
    Random random = new Random(seed);
    List<Patch> patches =
        Stream.generate(
                () -> {
                  Vec3 place =
                      new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                          .times(3);
                  return RandomPatches.of(random, 4).transformed(place::plus);
                })
            .limit(1 + random.nextInt(150))
            .toList();
    Document[] document = {Document.ofPatches(patches)};
    Picker picker = new Picker(() -> document[0]);
    Pane pane =
        new Pane(
            Pane.Side.JAVA, Camera.of(document[0]).withPerspective(random.nextBoolean()), BOUNDS);
    Projection projection = pane.projection();
    for (int step = 0; step < 20; step++) {
      Vec3 moved = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
      Document now =
          document[0].withPoint(
              new PointRef(random.nextInt(patches.size()), 0, 1), ControlPoint.of(moved));
      document[0] = now;
      Projection.Spot aim = projection.project(moved);
      Pointer pointer = new Pointer(pane, aim.x() + 8 * random.nextDouble(), aim.y(), false, false);
      Function<PointRef, Projection.Spot> spot =
          point -> projection.project(now.point(point).position());
      Optional<PointRef> expected =
          picker.pointsIn(projection, new Rectangle(-9999, -9999, 20000, 20000)).stream()
              .filter(
                  point -> spot.apply(point).distanceTo(pointer.x(), pointer.y()) <= Picker.UNDER)
              .min(Comparator.comparingDouble(point -> spot.apply(point).depth()));
      assertEquals(expected, picker.pointUnder(pointer));
    }
  }

  @Test
  void aCurveIsTakenBetweenItsPointsBeforeThePatchBehindIt() {
    Document maps = Sample.MAPS.document();
    Pane top =
        new Pane(
            Pane.Side.JAVA,
            Camera.DEFAULT.from(Camera.Direction.TOP).withPerspective(false),
            BOUNDS);
    // From above, the arch is the saddle's diagonal.
    assertEquals(
        Optional.of(1), new Picker(() -> maps).shape(new Pointer(top, 262, 190, false, false)));
    assertEquals(
        Optional.of(0), new Picker(() -> maps).shape(new Pointer(top, 280, 230, false, false)));
  }

  @Test
  void theNearestToTheEyeWinsUnlessItIsLocked() {
    Patch low = Patch.of(2, 2, (i, j) -> ControlPoint.of(i, j, 0));
    Document stacked = Document.ofPatches(List.of(low, low.transformed(Vec3.Z::plus)));
    Pane top =
        new Pane(
            Pane.Side.JAVA,
            Camera.DEFAULT.from(Camera.Direction.TOP).withPerspective(false),
            BOUNDS);
    Pointer atOrigin = new Pointer(top, 251, 201, false, false);
    assertEquals(Optional.of(new PointRef(1, 0, 0)), new Picker(() -> stacked).point(atOrigin));
    assertEquals(
        Optional.of(new PointRef(0, 0, 0)),
        new Picker(() -> stacked.withShape(1, stacked.shape(1).withLocked(true))).point(atOrigin));

    // 80 panel units to the model's one.
    Picker.SurfaceHit hit =
        new Picker(() -> stacked).surface(new Pointer(top, 270, 140, false, false)).orElseThrow();
    assertEquals(0, hit.position().distanceTo(new Vec3(0.25, 0.75, 1)), 1e-9);
  }
}
