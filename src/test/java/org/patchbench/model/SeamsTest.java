package org.patchbench.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.patchbench.Models.seamCounts;
import static org.patchbench.Models.selecting;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patchbench.Models;
import org.patchbench.edit.Direction;
import org.patchbench.edit.Move;
import org.patchbench.edit.MoveOptions;
import org.patchbench.edit.Reparametrise;
import org.patchbench.edit.Selections;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.internal.PointIndex;

class SeamsTest {
  @Test
  void theTeapotHasTheSeamsThatPrincipalCurvaturesShow() throws IOException {
    Document teapot = Models.published("bpt/teapot.bpt");
    List<Edge> edges =
        IntStream.range(0, 32)
            .boxed()
            .flatMap(shape -> Edge.of(shape).stream())
            .filter(edge -> edge.curve(teapot).netBounds().diagonal() > 0)
            .toList();
    int[] counts = {edges.size(), 0, 0, 0};
    for (Edge a : edges) {
      for (Edge b : edges) {
        boolean reversed = a.curve(teapot).equals(b.curve(teapot).reversedU());
        if (a.compareTo(b) < 0 && (reversed || a.curve(teapot).equals(b.curve(teapot)))) {
          Patch p = a.side().toFront(teapot.shape(a.shape()).patch());
          Patch q = b.side().toFront(teapot.shape(b.shape()).patch());
          int level = 3;
          for (double t = 0.05; t < 1; t += 0.1) {
            double s = reversed ? 1 - t : t;
            double cosine = p.normalAt(0, t).dot(q.normalAt(0, s));
            double jump =
                Math.abs(p.curvatureAt(0, t).mean() - cosine * q.curvatureAt(0, s).mean());
            level = Math.min(level, Math.abs(cosine) < 1 - 1e-12 ? 1 : jump > 1e-9 ? 2 : 3);
          }
          counts[0] -= 2;
          counts[level]++;
        }
      }
    }
    assertEquals(Arrays.stream(counts).boxed().toList(), seamCounts(teapot));
    assertEquals(List.of(16, 0, 20, 32), seamCounts(teapot));
  }

  @ParameterizedTest
  @CsvSource({
    "bpt/teapot.bpt,52.8833",
    "bpt/teacup.bpt,9.98170",
    "newell/teaspoon,0.342881",
    "bez/heart.bez,22.9782",
    "bv/cubeg2.bv,2.17878",
    "bv/sphere.bv,12.5664"
  })
  void publishedModelsHaveTheirKnownAreas(String name, double area) throws IOException {
    assertEquals(area, Measurements.of(Models.published(name), new Seams()).area(), 1e-5 * area);
  }

  @Property(seed = "1", tries = 20)
  void aSplinesSeamsAreAsSmoothAsItsDegreeHoweverPatchesAreTurned(@ForAll long seed) {
    Random random = new Random(seed);
    int degree = 1 + random.nextInt(3);
    Document sheet = scrambled(Models.sheet(random, degree, 3, random.nextBoolean()), random);
    assertEquals(
        List.of(12, degree == 1 ? 12 : 0, degree == 2 ? 12 : 0, degree == 3 ? 12 : 0),
        seamCounts(sheet));
  }

  @Property(seed = "2", tries = 10)
  void theTorusKeepsItsVolumeHoweverPatchesAreTurnedOrSplit(@ForAll long seed) {
    Random random = new Random(seed);
    Document torus = scrambled(Sample.TORUS.document(), random);
    for (int n = 0; n < 8; n++) {
      torus =
          Reparametrise.split(
                  selecting(torus, random.nextInt(16)),
                  Direction.values()[random.nextInt(2)],
                  0.2 + 0.6 * random.nextDouble())
              .document();
    }
    Seams seams = new Seams();
    Measurements size = Measurements.of(torus, seams);
    assertEquals(seams.all().size(), seams.count(Continuity.G2));
    assertEquals(4 * Math.PI * Math.PI * 0.4, size.area(), 1e-9);
    assertEquals(2 * Math.PI * Math.PI * 0.16, size.volume().orElseThrow(), 1e-9);
  }

  @Test
  void aCreaseReportsItsAngle() {
    Patch flat = Patch.of(2, 2, (i, j) -> ControlPoint.of(-i, j, 0));
    Patch tilted = Patch.of(2, 2, (i, j) -> ControlPoint.of(i, j, i));
    Seam seam = new Seams().update(Document.ofPatches(List.of(flat, tilted))).all().get(0);
    assertEquals(Continuity.G0, seam.continuity());
    assertEquals(45, seam.angleDegrees(), 1e-12);
  }

  @Test
  void aPatchCanMeetItself() {
    double[][] loop = {{0, 0}, {2, 0}, {0, 3}, {-2, 0}, {0, 0}};
    Patch tube = Patch.of(5, 2, (i, j) -> ControlPoint.of(loop[i][0], loop[i][1], j));
    assertEquals(List.of(2, 0, 0, 1), seamCounts(Document.ofPatches(List.of(tube))));
    Patch next = tube.transformed(Vec3.Z::plus).elevatedU();
    assertEquals(List.of(2, 0, 0, 3), seamCounts(Document.ofPatches(List.of(tube, next))));
  }

  @Property(seed = "3", tries = 10)
  void updatesAgreeWithAFreshSearch(@ForAll long seed) {
    Random random = new Random(seed);
    Document start =
        Reparametrise.split(selecting(Models.sheet(random, 3, 4, false), 5, 6), Direction.V, 0.4)
            .document();
    List<PointRef> points = List.copyOf(Selections.all(start).points());
    Seams seams = new Seams().update(start);
    for (int step = 0; step < 10; step++) {
      MoveOptions options = MoveOptions.DEFAULT.withMoveCoincident(random.nextBoolean());
      Document moved =
          new Move(
                  start,
                  List.of(points.get(random.nextInt(points.size()))),
                  options,
                  new PointIndex())
              .apply(Models.vector(random, 0.2)::plus);
      seams.update(moved);
      assertEquals(
          seamCounts(moved), Arrays.stream(Continuity.values()).map(seams::count).toList());
    }
  }

  @Test
  void anUpdateLooksOnlyAtTheNeighbours() {
    Document sheet = Models.sheet(new Random(4), 3, 20, false);
    Seams seams = new Seams().update(sheet);
    seams.update(sheet.withPoint(new PointRef(210, 1, 1), ControlPoint.of(10, 10, 5)));
    assertArrayEquals(new int[] {190, 209, 210, 211, 230}, seams.changedShapes());
    assertEquals(2, seams.count(Continuity.G0));
  }

  private static Document scrambled(Document document, Random random) {
    return Document.ofPatches(
        document.shapes().stream()
            .map(
                shape -> {
                  Patch patch = Side.values()[random.nextInt(4)].toFront(shape.patch());
                  double skew = random.nextBoolean() ? 1 : 1.5;
                  Patch skewed =
                      Patch.of(
                          patch.uOrder(),
                          patch.vOrder(),
                          (i, j) ->
                              patch.point(i, j).weighted(patch.weight(i, j) * Math.pow(skew, j)));
                  return random.nextBoolean() ? skewed : skewed.elevatedU();
                })
            .toList());
  }
}
