package org.patchbench.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.patchbench.RandomPatches;
import org.patchbench.SharedData;
import org.patchbench.evaluator.JavaDriver;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Derivatives;
import org.patchbench.geometry.Net;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.gl.driver.CapturingDriver;
import org.patchbench.io.Formats;
import org.patchbench.model.Attribute;
import org.patchbench.model.Document;
import org.patchbench.model.Domain;
import org.patchbench.model.Evaluation;
import org.patchbench.model.IndexRange;
import org.patchbench.model.MeshMode;
import org.patchbench.model.Meshing;
import org.patchbench.model.PointRef;
import org.patchbench.model.Sample;
import org.patchbench.model.Shape;

class ComparisonTest extends OnRealDrivers {
  private static void assertAgreesInEveryMode(Driver driver, Document document, int u, int v) {
    for (MeshMode mode : MeshMode.values()) {
      assertAgrees(driver, document.withMeshing(new Meshing(mode, u, v, 0)));
    }
  }

  @ParameterizedTest
  @EnumSource(Sample.class)
  void everySampleAgrees(Sample sample) {
    for (Driver driver : List.of(transform, feedback)) {
      assertAgrees(driver, sample.document());
      assertAgreesInEveryMode(driver, sample.document(), 1, 1);
      assertAgreesInEveryMode(driver, sample.document(), 7, 13);
    }
    assertAgreesInEveryMode(transform, sample.document(), 100, 100);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bpt/teapot.bpt",
        "bpt/teapotrim.bpt",
        "bpt/teacup.bpt",
        "newell/teaspoon",
        "bez/heart.bez",
        "bv/tp2x1.bv",
        "bv/cubeg2.bv",
        "bv/sphere.bv"
      })
  void publishedFilesAgree(String name) throws IOException {
    Document document = Formats.read(SharedData.file(name)).document();
    assertAgreesInEveryMode(transform, document, 7, 13);
    assertAgrees(transform, document);
  }

  @Test
  void randomShapesAgreeAtAnyScalePlaceAndDomain() {
    Random random = new Random(5);
    for (int n = 0; n < 150; n++) {
      double scale = Math.pow(10, random.nextInt(49) - 24);
      Vec3 offset =
          new Vec3(1, -2, 3).times(random.nextBoolean() ? 0 : Math.pow(10, random.nextInt(7)));
      Patch patch =
          RandomPatches.of(random, n % 30 == 0 ? 30 : 6)
              .transformed(point -> point.plus(offset).times(scale));
      double start = random.nextBoolean() ? 0 : 100 * random.nextGaussian();
      Domain domain =
          new Domain(
              start, start + (random.nextBoolean() ? 0.7 : -3), 1, random.nextBoolean() ? 0 : 2.3);
      Evaluation evaluation =
          new Evaluation(
              random.nextInt(4) > 0,
              random.nextBoolean(),
              null,
              random.nextInt(3) == 0 ? new IndexRange(-1, 9, 2, 6) : null);
      Shape shape = Shape.surface(patch).withDomain(domain).withEvaluation(evaluation);
      for (Attribute attribute : Attribute.values()) {
        if (random.nextInt(3) == 0) {
          shape =
              shape.withMap(
                  attribute,
                  Net.of(
                      1 + random.nextInt(4),
                      1 + random.nextInt(4),
                      attribute.dimension(),
                      (i, j, k) -> random.nextDouble()));
        }
      }
      assertAgrees(
          n % 2 == 0 ? transform : feedback,
          of(shape).withMeshing(new Meshing(MeshMode.values()[n % 3], 7, 5, n % 4 == 0 ? 9 : 0)));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 30})
  void theLowestAndTheHighestOrderAgreeWithoutQuirks(int order) {
    Outcome outcome =
        assertAgrees(
            transform, of(Shape.surface(RandomPatches.of(new Random(6), order, order, false))));
    assertEquals(Map.of(), outcome.quirks());
    assertEquals(21 * 21, outcome.errors(Quantity.NORMAL).count());
  }

  @Test
  void aFineGridNamesTheDriftAndCountsEachVertexOnce() {
    Document fine = of(RED_BOOK).withMeshing(new Meshing(MeshMode.FILL, 1000, 200, 0));
    Report report = new Comparison(transform, Comparison.Options.PER_VERTEX).compare(fine);
    Errors position = report.total().errors(Quantity.POSITION);
    assertTrue(report.total().agree() && report.total().quirks().containsKey(Quirk.DRIFT));
    assertEquals(1001 * 201, position.histogram().stream().mapToLong(Errors.Bin::count).sum());
    assertEquals(6 * 1000 * 200, report.total().captured());
    int worst =
        (int)
            (Math.round(position.worst().v() * 200) * 1001
                + Math.round(position.worst().u() * 1000));
    assertEquals(position.max(), report.shapes().get(0).perVertex(Quantity.POSITION)[worst], 0);
  }

  @Test
  void eachQuirkIsNamedWhereItShows() {
    assertEquals(
        Set.of(Quirk.ZERO_NORMAL),
        assertAgrees(transform, Sample.SPHERE.document()).quirks().keySet());
    assertEquals(
        Map.of(Quirk.ORDER_ONE, 441L),
        assertAgrees(transform, of(Shape.surface(RandomPatches.of(new Random(7), 1, 4, false))))
            .quirks());
    assertEquals(
        441,
        assertAgrees(transform, of(RED_BOOK.withDomain(new Domain(1, 0, 0, 1))))
            .quirks()
            .get(Quirk.DOMAIN_DIRECTION));
    assertEquals(
        441,
        assertAgrees(
                transform,
                of(RED_BOOK.withPatch(RED_BOOK.patch().transformed(point -> point.times(1e15)))))
            .quirks()
            .get(Quirk.FLOAT_NORMAL));
  }

  @Test
  void whatWasNotComparedNeverAgrees() {
    assertFalse(compare(transform, Document.EMPTY).agree());
    assertFalse(
        compare(
                transform,
                of(
                    RED_BOOK.withEvaluation(
                        Evaluation.DEFAULT.withRange(new IndexRange(3, 2, 0, 1)))))
            .agree());
    assertFalse(
        compare(
                transform,
                of(
                    RED_BOOK.withEvaluation(
                        Evaluation.DEFAULT.withRange(new IndexRange(0, 1 << 30, 0, 1 << 30)))))
            .agree());
    Outcome huge =
        compare(
            transform,
            Document.of(
                List.of(
                    RED_BOOK,
                    RED_BOOK.withPatch(RED_BOOK.patch().transformed(point -> point.times(1e60))))));
    assertFalse(huge.agree());
    assertEquals(441, huge.quirks().get(Quirk.FLOAT_RANGE));
  }

  @Test
  void onlyChangedShapesAreComparedAgain() {
    Comparison comparison = new Comparison(transform, Comparison.Options.SUMMARY);
    Document torus = Sample.TORUS.document();
    Report before = comparison.compare(torus);
    Document edited = torus.withPoint(new PointRef(1, 1, 1), ControlPoint.of(90, 0, 0));
    Report after = comparison.compare(edited);
    assertSame(before.shapes().get(0), after.shapes().get(0));
    assertEquals(1, after.total().errors(Quantity.POSITION).worst().shape());
    assertEquals(compare(transform, edited).errors(), after.total().errors());
    assertNotSame(
        after.shapes().get(0),
        comparison.compare(edited.withMeshing(Meshing.DEFAULT.withGrid(3, 3))).shapes().get(0));
  }

  @Test
  void powersOfTwoDoNotDrift() {
    Comparison comparison = new Comparison(transform, Comparison.Options.SUMMARY);
    Document edge = of(Shape.curve(Patch.of(4, 1, RED_BOOK.patch()::point)));
    assertEquals(Map.of(), comparison.atGrid(edge, 1024).quirks());
    assertEquals(Set.of(Quirk.DRIFT), comparison.atGrid(edge, 1000).quirks().keySet());
  }

  @Test
  void bothSidesOfAProbeMatchTheGeometry() {
    Shape shape =
        Shape.surface(RandomPatches.of(new Random(8), 4, 3, true))
            .withDomain(new Domain(2, 4, 1, 0));
    Derivatives exact = shape.patch().derivativesAt(0.25, 0.75);
    for (Reading reading :
        List.of(
            Reading.inJava(Document.EMPTY, shape, 2.5, 0.25),
            Reading.onDriver(transform, Document.EMPTY, shape, 2.5, 0.25).orElseThrow())) {
      assertEquals(0, reading.position().distanceTo(exact.position()), 1e-5);
      assertEquals(0, reading.du().distanceTo(exact.du()), 1e-5);
      assertEquals(0, reading.dv().distanceTo(exact.dv()), 1e-5);
      assertEquals(0, reading.normal().distanceTo(exact.du().cross(exact.dv()).unit()), 1e-5);
    }
  }

  @Test
  void theDiagnosisFindsMesasFaultsAndNoneInJava() {
    Set<Quirk> faults =
        EnumSet.of(
            Quirk.DRIFT,
            Quirk.ZERO_NORMAL,
            Quirk.FLOAT_NORMAL,
            Quirk.FLOAT_RANGE,
            Quirk.ORDER_ONE,
            Quirk.CURRENT_VALUES,
            Quirk.INITIAL_GRID);
    try (CapturingDriver fresh = CapturingDriver.open(false)) {
      Set<Quirk> found = new Diagnosis(fresh).quirks();
      assertTrue(found.containsAll(faults), found::toString);
    }
    assertTrue(Collections.disjoint(faults, new Diagnosis(JavaDriver.plain()).quirks()));
  }

  @Test
  void csvKeepsANameAsText() throws IOException {
    StringWriter csv = new StringWriter();
    ReportCsv.write(
        new Comparison(transform, Comparison.Options.SUMMARY)
            .compare(of(RED_BOOK.withName("=1+\"2\",3"))),
        csv);
    assertTrue(csv.toString().contains("\r\n0,\"'=1+\"\"2\"\",3\",position,441,"), csv.toString());
  }

  @Test
  void getMapShowsThatOnlyJavaKeepsDoubles() {
    Shape shape =
        Shape.curve(Patch.of(2, 1, (i, j) -> ControlPoint.of(0.1, i, 0)))
            .withEvaluation(Evaluation.DEFAULT.withDoubles(true));
    assertEquals(
        new MapState(
            "GL_MAP1_VERTEX_3",
            List.of(2),
            List.of(0.0, 1.0),
            List.of(0.1, 0.0, 0.0, 0.1, 1.0, 0.0)),
        MapState.inJava(Document.EMPTY, shape).get(1));
    assertEquals(
        (double) 0.1f,
        MapState.onDriver(transform, Document.EMPTY, shape).get(1).coefficients().get(0));
  }
}
