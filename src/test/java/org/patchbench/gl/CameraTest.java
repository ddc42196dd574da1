package org.patchbench.gl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.Rectangle;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.patchbench.geometry.Box;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.Document;
import org.patchbench.model.Sample;

class CameraTest {
  private static Vec3 point(Random random) {
    return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).times(0.5);
  }

  private static Camera camera(Random random) {
    return Camera.DEFAULT
        .orbited(7 * random.nextDouble(), 7 * random.nextDouble())
        .lookingAt(point(random), 2 + random.nextDouble())
        .withPerspective(random.nextBoolean());
  }

  @Property(seed = "1")
  void pickingAndDrawingPutAPointInTheSamePlace(@ForAll long seed) {
    Random random = new Random(seed);
    Rectangle bounds = new Rectangle(37, 0, 200 + random.nextInt(600), 200 + random.nextInt(600));
    Projection projection = new Projection(camera(random), bounds);
    Vec3 point = point(random);
    Vector3d drawn =
        projection
            .clipMatrix(Box.EMPTY)
            .mul(projection.modelView())
            .project(
                point.x(),
                point.y(),
                point.z(),
                new int[] {bounds.x, 0, bounds.width, bounds.height},
                new Vector3d());
    Projection.Spot spot = projection.project(point);
    assertEquals(0, spot.distanceTo(drawn.x, bounds.height - drawn.y), 1e-9);
    assertEquals(
        0, projection.project(projection.unproject(50, 60, point)).distanceTo(50, 60), 1e-9);
  }

  @Property(seed = "2")
  void framingShowsEveryPointAndWastesLittleRoom(@ForAll long seed) {
    Random random = new Random(seed);
    Rectangle bounds = new Rectangle(200 + random.nextInt(600), 200 + random.nextInt(600));
    List<Vec3> points = Stream.generate(() -> point(random).times(1000)).limit(20).toList();
    Projection projection =
        new Projection(camera(random).framing(points, bounds.getWidth() / bounds.height), bounds);
    double reach =
        points.stream()
            .map(projection::project)
            .mapToDouble(
                spot ->
                    Math.max(
                        Math.abs(2 * spot.x() / bounds.width - 1),
                        Math.abs(2 * spot.y() / bounds.height - 1)))
            .max()
            .orElseThrow();
    assertEquals(1 / 1.15, reach, 1e-9);
  }

  @Property(seed = "3")
  void aSavedCameraShowsTheSameView(@ForAll long seed) {
    Random random = new Random(seed);
    Camera camera = camera(random);
    Camera restored = Camera.of(Document.EMPTY.withCamera(camera.toViewpoint()));
    assertEquals(
        0,
        restored.up().distanceTo(camera.up()) + restored.back().distanceTo(camera.back()),
        1e-12);
  }

  @Test
  void theRedBookCameraTurnsAsGlRotateDoes() {
    // The first row of glRotate's matrix for 85 degrees about (1, 1, 1).
    double cos = Math.cos(Math.toRadians(85));
    double sin = Math.sin(Math.toRadians(85)) / Math.sqrt(3);
    Vec3 row = new Vec3((1 - cos) / 3 + cos, (1 - cos) / 3 - sin, (1 - cos) / 3 + sin);
    assertEquals(0, Camera.of(Sample.REDBOOK_LIT.document()).right().distanceTo(row), 1e-15);
  }
}
