package org.patchbench.ui.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.patchbench.Models;
import org.patchbench.edit.Selection;
import org.patchbench.edit.Snapshot;
import org.patchbench.evaluator.DocumentCalls;
import org.patchbench.evaluator.VertexBuffers;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.gl.Shading;
import org.patchbench.model.Continuity;
import org.patchbench.model.Document;
import org.patchbench.model.Domain;
import org.patchbench.model.Evaluation;
import org.patchbench.model.IndexRange;
import org.patchbench.model.Measurements;
import org.patchbench.model.MeshMode;
import org.patchbench.model.Meshing;
import org.patchbench.model.PointRef;
import org.patchbench.model.Sample;
import org.patchbench.model.Seams;
import org.patchbench.model.Shape;

class AnalysisTest {
  private static final Bristles.Style STYLE =
      new Bristles.Style(Bristles.Along.BOTH, 2, 12, 0, false);

  private static Shading.Field field(Document document, boolean gaussian) {
    return new CurvatureMap()
        .apply(new CurvatureMap.Input(document, gaussian, Optional.empty(), false));
  }

  private static Document lifted(Document document, int shape, double by) {
    PointRef point = new PointRef(shape, 1, 1);
    return document.withPoint(
        point, document.point(point).at(document.point(point).position().plus(Vec3.Z.times(by))));
  }

  private static List<Vec3> points(float[] xyz) {
    return IntStream.range(0, xyz.length / 3)
        .mapToObj(n -> new Vec3(xyz[3 * n], xyz[3 * n + 1], xyz[3 * n + 2]))
        .toList();
  }

  @Test
  void theSphereHasOneCurvatureAtEveryVertexPolesIncluded() {
    Document sphere = Sample.SPHERE.document().withMeshing(Meshing.DEFAULT.withGrid(7, 60));
    for (boolean gaussian : new boolean[] {true, false}) {
      Shading.Field field = field(sphere, gaussian);
      assertEquals(List.of(-1.0, 1.0), List.of(field.low(), field.high()));
      for (int shape = 0; shape < sphere.patchCount(); shape++) {
        for (float value : field.values().apply(shape)) {
          assertEquals(gaussian ? 1 : -1, value, 1e-6);
        }
      }
    }
  }

  @Test
  void valuesLineUpWithTheVerticesOnAnyDomainRangeAndMode() {
    Shape saddle =
        Sample.SADDLE
            .document()
            .shape(0)
            .withDomain(new Domain(3, 1, -2, 5))
            .withEvaluation(
                Evaluation.DEFAULT
                    .withGridDomain(new Domain(1, 2.5, 0, 4))
                    .withRange(new IndexRange(-1, 4, 2, 9)));
    for (Meshing meshing :
        List.of(new Meshing(MeshMode.FILL, 5, 8, 0), new Meshing(MeshMode.LINE, 5, 8, 11))) {
      Document document = Document.of(List.of(saddle)).withMeshing(meshing);
      VertexBuffers vertices = new VertexBuffers();
      DocumentCalls.of(document, saddle).fill(vertices);
      float[] gaussian = field(document, true).values().apply(0);
      float[] mean = field(document, false).values().apply(0);
      assertEquals(vertices.vertexCount(), gaussian.length);
      for (int n = 0; n < gaussian.length; n++) {
        double x = vertices.positions()[3 * n];
        double y = vertices.positions()[3 * n + 1];
        double w = 1 + x * x + y * y;
        assertEquals(-1 / (w * w), gaussian[n], 1e-6);
        assertEquals((y * y - x * x) / (2 * Math.pow(w, 1.5)), mean[n], 1e-6);
      }
    }
  }

  @Test
  void roundingOnATiltedPlaneStaysWhite() {
    Shading.Field field =
        field(
            Document.ofPatches(
                List.of(
                    Patch.of(
                        4,
                        4,
                        (i, j) -> ControlPoint.of(i / 3.0, j * j / 7.0, i / 9.0 + j * j / 11.0)))),
            false);
    for (float value : field.values().apply(0)) {
      assertEquals(0, value / field.high(), 1e-3);
    }
  }

  @Test
  void theCombOfACircleIsALargerCircle() {
    double[][] arc = {{2, 0, 0, 1}, {2, 2, 0, Math.sqrt(0.5)}, {0, 2, 0, 1}};
    Document circle =
        Document.of(
            List.of(
                Shape.curve(
                    Patch.of(3, 1, (i, j) -> new ControlPoint(Vec3.of(arc[i], 0), arc[i][3])))));
    List<Vec3> ends =
        points(
            new Bristles(true)
                .apply(new Bristles.Input(circle, STYLE, Set.of()))
                .resting()
                .get(Bristles.TEETH));
    assertTrue(ends.size() > 20 && ends.get(1).length() > 2.05);
    for (int n = 0; n < ends.size(); n += 2) {
      assertEquals(2, ends.get(n).length(), 1e-6);
      Models.assertNear(ends.get(n).unit().times(ends.get(1).length()), ends.get(n + 1), 1e-6);
    }
  }

  @Test
  void theNormalsOfTheSelectedPartOfASpherePointAwayFromItsCentre() {
    List<Vec3> ends =
        points(
            new Bristles(false)
                .apply(
                    new Bristles.Input(
                        Sample.SPHERE.document(), STYLE.withSelectedOnly(true), Set.of(3)))
                .resting()
                .get(Bristles.TEETH));
    assertEquals(2 * 12 * 12, ends.size());
    for (int n = 0; n < ends.size(); n += 2) {
      Models.assertNear(ends.get(n), ends.get(n + 1).minus(ends.get(n)).unit(), 1e-5);
    }
  }

  @Test
  void aDragStepRedoesOnlyWhatMovedAndEndsWhereAFreshLookDoes() {
    Document start =
        Models.sheet(new Random(4), 3, 15, false).withMeshing(Meshing.DEFAULT.withGrid(4, 4));
    Optional<SeamSurvey.Listing> all =
        Optional.of(
            new SeamSurvey.Listing(EnumSet.allOf(Continuity.class), SeamColumn.FIRST, false));
    CurvatureMap curvature = new CurvatureMap();
    Bristles combs = new Bristles(true);
    SeamSurvey survey = new SeamSurvey();
    Measuring measuring = new Measuring();
    List<float[]> untouched = new ArrayList<>();
    List<LineCache.Lines> lines = new ArrayList<>();
    List<SeamSurvey.Result> seams = new ArrayList<>();
    List<Double> areas = new ArrayList<>();
    Document document = start;
    for (int step = 0; step < 3; step++) {
      document = step == 0 ? start : lifted(start, 100, step);
      untouched.add(
          curvature
              .apply(new CurvatureMap.Input(document, true, Optional.empty(), true))
              .values()
              .apply(99));
      lines.add(combs.apply(new Bristles.Input(document, STYLE, Set.of())));
      seams.add(survey.apply(new SeamSurvey.Input(document, true, all, true)));
      areas.add(
          measuring
              .apply(new Measuring.Input(new Snapshot(document, Selection.NONE), true))
              .model()
              .area());
    }
    assertSame(untouched.get(0), untouched.get(2));
    assertSame(lines.get(1).resting(), lines.get(2).resting());
    assertEquals(
        lines.get(0).resting().get(Bristles.ISOCURVE).length / 225,
        lines.get(2).moving().get(Bristles.ISOCURVE).length);
    assertSame(seams.get(0).rows(), seams.get(2).rows());

    SeamSurvey.Result dragged = seams.get(2);
    assertEquals(
        new Seams().update(document).all(),
        IntStream.range(0, dragged.rows().size()).mapToObj(dragged::row).toList());
    assertEquals(Measurements.of(document, new Seams()).area(), areas.get(2), 1e-9);
  }

  @Test
  void aPatchThatGivesWayToACurveLeavesTheList() {
    Document sphere = Sample.SPHERE.document();
    List<Shape> shapes = new ArrayList<>(sphere.shapes());
    shapes.set(shapes.size() - 1, Sample.MAPS.document().shape(1));
    Optional<SeamSurvey.Listing> open =
        Optional.of(new SeamSurvey.Listing(Set.of(Continuity.OPEN), SeamColumn.CLASS, false));
    SeamSurvey survey = new SeamSurvey();
    assertEquals(0, survey.apply(new SeamSurvey.Input(sphere, true, open, false)).rows().size());
    assertEquals(
        3,
        survey
            .apply(new SeamSurvey.Input(sphere.withShapes(shapes), true, open, false))
            .rows()
            .size());
  }

  @Test
  void oddModelsAreAnalysedWithoutFailing() {
    Patch point = Patch.of(3, 3, (i, j) -> ControlPoint.of(1, 1, 1));
    Patch line = Patch.of(1, 30, (i, j) -> ControlPoint.of(j, j * j, 0));
    Shape huge =
        Sample.SADDLE
            .document()
            .shape(0)
            .withEvaluation(
                Evaluation.DEFAULT.withRange(new IndexRange(0, Integer.MAX_VALUE, 0, 9)));
    CurvatureMap curvature = new CurvatureMap();
    Bristles combs = new Bristles(true);
    SeamSurvey survey = new SeamSurvey();
    Measuring measuring = new Measuring();
    for (Document document :
        List.of(
            Document.ofPatches(List.of(point)),
            Document.EMPTY,
            Document.ofPatches(List.of(line, point)),
            Sample.MAPS.document(),
            Document.of(List.of(huge)),
            Document.EMPTY)) {
      Shading.Field field =
          curvature.apply(new CurvatureMap.Input(document, true, Optional.empty(), false));
      assertTrue(field.low() < field.high());
      assertTrue(
          combs.apply(new Bristles.Input(document, STYLE, Set.of())).resting().stream()
              .flatMap(xyz -> points(xyz).stream())
              .allMatch(Vec3::isFinite));
      assertEquals(
          0,
          survey
              .apply(new SeamSurvey.Input(document, true, Optional.empty(), false))
              .counts()
              .get(Continuity.G2));
      assertEquals(
          document.patchCount(),
          measuring
              .apply(new Measuring.Input(new Snapshot(document, Selection.NONE), false))
              .model()
              .patches());
    }
  }
}
