package org.patchbench.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Primitives;
import org.patchbench.geometry.Vec3;
import org.patchbench.geometry.internal.Sweeps;

class WeldingTest {
  private static final List<Patch> SPHERE = Primitives.sphere(1);
  private static final List<Patch> TORUS = Primitives.torus(1, 0.4);

  private static void assertAllClosed(Function<List<Patch>, Mesh> mesher) {
    for (List<Patch> model :
        List.of(SPHERE, AwkwardModels.cube(), AwkwardModels.pillow(), AwkwardModels.spindle())) {
      assertTrue(new Inspection(mesher.apply(model), model).assertClosed(2).volume() > 0);
    }
    for (List<Patch> model : List.of(TORUS, AwkwardModels.ring())) {
      new Inspection(mesher.apply(model), model).assertClosed(0);
    }
  }

  @ParameterizedTest
  @CsvSource({"1,1", "1,2", "2,1", "2,2", "1,7", "7,1", "3,3", "3,8", "12,5"})
  void closedModelsAreManifoldAtAnyGrid(int u, int v) {
    assertAllClosed(model -> Mesh.uniform(model, u, v));
  }

  @ParameterizedTest
  @ValueSource(doubles = {100, 1, 0.3, 0.1, 0.02, 0.005})
  void closedModelsAreManifoldAtAnyTolerance(double tolerance) {
    assertAllClosed(model -> Mesh.adaptive(model, tolerance));
  }

  @Property(tries = 60, seed = "1")
  void splitRaisedAndTurnedPatchesStayClosed(@ForAll long seed) {
    Random random = new Random(seed);
    List<List<Patch>> models =
        List.of(
            SPHERE,
            AwkwardModels.cube(),
            AwkwardModels.pillow(),
            AwkwardModels.spindle(),
            TORUS,
            AwkwardModels.ring());
    int which = random.nextInt(models.size());
    List<Patch> model = AwkwardModels.reworked(models.get(which), random);
    int euler = which < 4 ? 2 : 0;
    new Inspection(Mesh.uniform(model, 1 + random.nextInt(5), 1 + random.nextInt(5)), model)
        .assertClosed(euler);
    double tolerance = Math.pow(10, -2 * random.nextDouble());
    Inspection adaptive =
        new Inspection(Mesh.adaptive(model, tolerance), model).assertClosed(euler);
    assertTrue(adaptive.deviation(3) <= tolerance);
  }

  @Test
  void theSphereAtGridOneIsAnOctahedron() {
    Mesh mesh = Mesh.uniform(SPHERE, 1, 1);
    assertEquals(8, mesh.triangleCount());
    assertEquals(4.0 / 3, new Inspection(mesh, SPHERE).volume(), 1e-14);
    assertEquals(1 - 1 / Math.sqrt(3), mesh.deviation(), 0.005);
  }

  @Property(tries = 30, seed = "2")
  void flippedPatchesOfAClosedModelFaceOutward(@ForAll long seed) {
    Random random = new Random(seed);
    List<Patch> model = new ArrayList<>(SPHERE);
    for (int n = 1; n < model.size(); n++) {
      model.set(n, random.nextInt(3) > 0 ? model.get(n).transposed() : model.get(n));
    }
    Collections.shuffle(model, random);
    Mesh mesh = random.nextBoolean() ? Mesh.uniform(model, 3, 4) : Mesh.adaptive(model, 0.05);
    new Inspection(mesh, model).assertClosed(2);
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      assertEquals(0, mesh.normal(vertex).distanceTo(mesh.position(vertex)), 1e-6);
    }
  }

  @Test
  void anOpenModelKeepsEachPatchsOwnSide() {
    List<Patch> model = List.of(SPHERE.get(0), SPHERE.get(1).transposed());
    Mesh mesh = Mesh.uniform(model, 4, 4);
    assertFalse(mesh.isWatertight());
    int vertex = mesh.vertex(mesh.firstTriangle(1), 0);
    assertEquals(-1, mesh.normal(vertex).dot(mesh.position(vertex)), 1e-6);
  }

  @Test
  void aCreaseHasOnePositionAndSeparateNormals() {
    Mesh mesh = Mesh.uniform(AwkwardModels.cube(), 1, 1);
    assertEquals(8, mesh.positionCount());
    assertEquals(
        8, IntStream.range(0, mesh.vertexCount()).map(mesh::positionIndex).distinct().count());
    assertEquals(
        24,
        IntStream.range(0, mesh.vertexCount())
            .mapToObj(vertex -> List.of(mesh.positionIndex(vertex), mesh.normal(vertex)))
            .distinct()
            .count());
  }

  @Test
  void roundingInAFileIsClosedButARealGapIsNot() {
    for (double gap : new double[] {1e-7, 1e-4}) {
      List<Patch> model = new ArrayList<>(SPHERE);
      model.set(0, model.get(0).transformed(point -> point.plus(new Vec3(gap, 0, 0))));
      assertEquals(gap < 1e-6, Mesh.uniform(model, 4, 4).isWatertight());
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-30, 1e-6, 1e6, 1e30})
  void theScaleOfAModelDoesNotMatter(double scale) {
    List<Patch> model =
        TORUS.stream()
            .map(patch -> patch.transformed(point -> point.plus(new Vec3(1e4, 0, 0)).times(scale)))
            .toList();
    Mesh mesh = Mesh.adaptive(model, 0.02 * scale);
    new Inspection(mesh, model).assertClosed(0);
    int plain = Mesh.adaptive(TORUS, 0.02).triangleCount();
    assertEquals(plain, mesh.triangleCount(), 0.05 * plain);
  }

  @Test
  void patchesWithoutAreaGiveNoTriangles() {
    List<Patch> model =
        List.of(
            Patch.of(1, 1, (i, j) -> ControlPoint.of(1, 2, 3)),
            Patch.of(4, 1, (i, j) -> ControlPoint.of(i, i * i, 0)),
            Patch.of(3, 3, (i, j) -> ControlPoint.of(i + j, 0, 0)));
    for (Mesh mesh :
        List.of(
            Mesh.uniform(model, 3, 3), Mesh.adaptive(model, 0.1), Mesh.adaptive(List.of(), 1))) {
      assertEquals(0, mesh.triangleCount());
      assertFalse(mesh.isWatertight());
    }
  }

  @Test
  void aPoleHasTheLimitNormalOfEachTriangle() {
    List<Patch> cone = Sweeps.revolve(Patch.of(2, 1, (i, j) -> ControlPoint.of(1 - i, 0, i)));
    for (Mesh mesh : List.of(Mesh.uniform(cone, 5, 3), Mesh.adaptive(cone, 0.01))) {
      assertEquals(1, new Inspection(mesh, cone).assertSound().euler());
      for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
        assertEquals(Math.sqrt(0.5), mesh.normal(vertex).z(), 1e-6);
      }
    }
  }

  @Test
  void twoCollapsedEdgesMayMeet() {
    Patch lens =
        Patch.of(
            4,
            4,
            (i, j) ->
                ControlPoint.of(
                    i * j * (i + 3) / 9.0, i * j * (j + 3) / 9.0, i == 2 && j == 2 ? 1 : 0));
    for (Mesh mesh :
        List.of(
            Mesh.uniform(List.of(lens), 1, 1),
            Mesh.uniform(List.of(lens), 5, 4),
            Mesh.adaptive(List.of(lens), 0.002))) {
      assertEquals(1, new Inspection(mesh, List.of(lens)).assertSound().euler());
    }
  }

  @ParameterizedTest
  @CsvSource({"bv/sphere.bv", "bv/cubeg2.bv"})
  void publishedClosedModelsAreWatertight(String name) throws IOException {
    List<Patch> model = AwkwardModels.published(name);
    new Inspection(Mesh.uniform(model, 3, 4), model).assertClosed(2);
    new Inspection(Mesh.adaptive(model, 0.002), model).assertClosed(2);
  }

  @ParameterizedTest
  @CsvSource({
    "bpt/teapot.bpt",
    "bpt/teacup.bpt",
    "bpt/teapotrim.bpt",
    "bez/teapot.bez",
    "bez/heart.bez",
    "newell/teaspoon"
  })
  void publishedModelsHaveOnePositionForEachPlace(String name) throws IOException {
    List<Patch> model = AwkwardModels.published(name);
    Mesh mesh = Mesh.uniform(model, 10, 10);
    new Inspection(mesh, model).assertSound();
    assertEquals(
        mesh.positionCount(),
        IntStream.range(0, mesh.vertexCount())
            .mapToObj(mesh::position)
            .map(
                p ->
                    List.of(
                        Math.round(p.x() * 1e8), Math.round(p.y() * 1e8), Math.round(p.z() * 1e8)))
            .distinct()
            .count());
  }
}
