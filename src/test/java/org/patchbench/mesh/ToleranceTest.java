package org.patchbench.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.patchbench.RandomPatches;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Primitives;
import org.patchbench.geometry.Vec3;
import org.patchbench.geometry.internal.Sweeps;
import org.patchbench.model.Sample;
import org.patchbench.model.Shape;

class ToleranceTest {
  private static Inspection assertWithin(List<Patch> model, double tolerance, int lattice) {
    Mesh mesh = Mesh.adaptive(model, tolerance);
    Inspection inspection = new Inspection(mesh, model).assertSound();
    double measured = inspection.deviation(lattice);
    assertTrue(measured <= tolerance, measured + " is past " + tolerance);
    assertTrue(mesh.deviation() <= tolerance);
    assertTrue(
        measured <= 1.02 * mesh.deviation() + 1e-9,
        measured + " was reported as " + mesh.deviation());
    return inspection;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 0.03, 0.001})
  void sphereAndTorusKeepToTheirClosedForms(double tolerance) {
    Map<List<Patch>, ToDoubleFunction<Vec3>> models =
        Map.of(
            Primitives.sphere(1), p -> Math.abs(p.length() - 1),
            Primitives.torus(1, 0.4),
                p -> Math.abs(Math.hypot(Math.hypot(p.x(), p.y()) - 1, p.z()) - 0.4));
    models.forEach(
        (model, distance) -> {
          for (Mesh mesh : List.of(Mesh.adaptive(model, tolerance), Mesh.uniform(model, 6, 9))) {
            double measured = new Inspection(mesh, model).furthest(12, distance);
            assertEquals(measured, mesh.deviation(), 0.02 * measured);
          }
          assertTrue(
              new Inspection(Mesh.adaptive(model, tolerance), model).furthest(12, distance)
                  <= tolerance);
        });
  }

  @ParameterizedTest
  @CsvSource({
    "bpt/teapot.bpt,0.1",
    "bpt/teapot.bpt,0.01",
    "bpt/teapot.bpt,0.001",
    "bpt/teacup.bpt,0.003",
    "bez/heart.bez,0.003"
  })
  void publishedModelsKeepTheToleranceAndFaceTheirNormals(String name, double tolerance)
      throws IOException {
    assertEquals(0, assertWithin(AwkwardModels.published(name), tolerance, 6).backwardFaces());
  }

  @Property(tries = 60, seed = "3")
  void awkwardPatchesKeepTheTolerance(@ForAll long seed) {
    Random random = new Random(seed);
    Patch sheet = RandomPatches.of(random, 7);
    List<Patch.Points> kinds =
        List.of(
            sheet::point,
            (i, j) -> j == 0 ? sheet.point(0, 0).weighted(sheet.weight(i, j)) : sheet.point(i, j),
            (i, j) -> sheet.point(i, j).weighted(Math.pow(100, 2 * random.nextDouble() - 1)),
            (i, j) ->
                ControlPoint.of(
                    random.nextGaussian(), random.nextGaussian(), random.nextGaussian()));
    Patch patch = Patch.of(sheet.uOrder(), sheet.vOrder(), kinds.get(random.nextInt(kinds.size())));
    assertWithin(List.of(patch), Math.pow(10, -1 - 1.5 * random.nextDouble()), 8);
  }

  @Test
  void refinementEndsWhereFlipsAndSplitsUndoEachOther() {
    awkwardPatchesKeepTheTolerance(850);
  }

  @Test
  void theHighestOrderKeepsTheTolerance() {
    assertWithin(List.of(RandomPatches.of(new Random(4), 30, 30, true)), 0.02, 5);
  }

  @Test
  void aNarrowBumpOnAFlatPatchIsFound() {
    Patch bump =
        Patch.of(20, 20, (i, j) -> ControlPoint.of(i / 19.0, j / 19.0, i == 1 && j == 7 ? 0.3 : 0));
    assertWithin(List.of(bump), 0.01, 12);
  }

  @Test
  void aFlatPatchFollowsItsCurvedOutline() {
    Patch radius = Patch.of(2, 1, (i, j) -> ControlPoint.of(2 - i, 0, 0));
    List<Patch> washer = Sweeps.revolve(radius);
    Mesh mesh = Mesh.adaptive(washer, 0.001);
    assertEquals(0, new Inspection(mesh, washer).assertSound().backwardFaces());
    // A chord that spans the angle a of the outer circle sags by 2 (1 - cos(a / 2)).
    long outer =
        IntStream.range(0, mesh.vertexCount())
            .filter(vertex -> mesh.position(vertex).length() > 2 - 1e-9)
            .map(mesh::positionIndex)
            .distinct()
            .count();
    assertTrue(outer >= Math.PI / Math.acos(1 - 0.001 / 2));
    assertTrue(mesh.triangleCount() < 2 * outer);
  }

  @Test
  void flatFacesNeedTwoTriangles() {
    assertEquals(12, Mesh.adaptive(AwkwardModels.cube(), 1e-6).triangleCount());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.001})
  void anAdaptiveMeshIsSmallerThanEveryGridThatKeepsTheTolerance(double tolerance) {
    for (Sample sample :
        List.of(Sample.SPHERE, Sample.TORUS, Sample.SADDLE, Sample.WAVE, Sample.REDBOOK_LIT)) {
      List<Patch> model = sample.document().patches().stream().map(Shape::patch).toList();
      int triangles = Mesh.adaptive(model, tolerance).triangleCount();
      int grid = 1;
      while (Mesh.uniform(model, grid + 1, grid + 1).triangleCount() <= triangles) {
        grid++;
      }
      assertTrue(
          new Inspection(Mesh.uniform(model, grid, grid), model).deviation(6) > tolerance,
          sample.id());
    }
  }

  @Test
  void aMeshPastTheLimitIsRefused() {
    List<Patch> sphere = Primitives.sphere(1);
    for (Runnable tooFine :
        List.<Runnable>of(
            () -> Mesh.uniform(sphere, 4096, 4096),
            () -> Mesh.adaptive(sphere, 1e-10),
            () -> Mesh.adaptive(sphere, 1e-300))) {
      assertTrue(
          assertThrows(IllegalArgumentException.class, tooFine::run)
              .getMessage()
              .contains("limit"));
    }
    assertThrows(IllegalArgumentException.class, () -> Mesh.adaptive(sphere, Double.NaN));
    assertThrows(IllegalArgumentException.class, () -> Mesh.uniform(sphere, 0, 1));
  }

  @Test
  void anInterruptCancelsAndStaysSet() {
    Thread.currentThread().interrupt();
    try {
      assertThrows(CancellationException.class, () -> Mesh.adaptive(Primitives.sphere(1), 0.01));
    } finally {
      assertTrue(Thread.interrupted());
    }
  }
}
