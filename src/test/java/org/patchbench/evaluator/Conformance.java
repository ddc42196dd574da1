package org.patchbench.evaluator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.patchbench.compare.Quantity.COLOR;
import static org.patchbench.compare.Quantity.NORMAL;
import static org.patchbench.compare.Quantity.POSITION;
import static org.patchbench.compare.Quantity.TEX_COORD;
import static org.patchbench.evaluator.Evaluator.GL_AUTO_NORMAL;
import static org.patchbench.evaluator.Evaluator.GL_CURRENT_COLOR;
import static org.patchbench.evaluator.Evaluator.GL_CURRENT_INDEX;
import static org.patchbench.evaluator.Evaluator.GL_CURRENT_NORMAL;
import static org.patchbench.evaluator.Evaluator.GL_CURRENT_TEXTURE_COORDS;
import static org.patchbench.evaluator.Evaluator.GL_FILL;
import static org.patchbench.evaluator.Evaluator.GL_LINE;
import static org.patchbench.evaluator.Evaluator.GL_MAP1_COLOR_4;
import static org.patchbench.evaluator.Evaluator.GL_MAP1_NORMAL;
import static org.patchbench.evaluator.Evaluator.GL_MAP1_TEXTURE_COORD_3;
import static org.patchbench.evaluator.Evaluator.GL_MAP1_VERTEX_3;
import static org.patchbench.evaluator.Evaluator.GL_MAP2_COLOR_4;
import static org.patchbench.evaluator.Evaluator.GL_MAP2_INDEX;
import static org.patchbench.evaluator.Evaluator.GL_MAP2_NORMAL;
import static org.patchbench.evaluator.Evaluator.GL_MAP2_TEXTURE_COORD_1;
import static org.patchbench.evaluator.Evaluator.GL_MAP2_TEXTURE_COORD_4;
import static org.patchbench.evaluator.Evaluator.GL_MAP2_VERTEX_3;
import static org.patchbench.evaluator.Evaluator.GL_MAP2_VERTEX_4;
import static org.patchbench.evaluator.Evaluator.GL_POINT;
import static org.patchbench.evaluator.Evaluator.GL_POINTS;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.patchbench.compare.Capture;
import org.patchbench.geometry.Vec3;

/** The rules of OpenGL's evaluators, which every implementation must pass. */
abstract class Conformance extends StateConformance {
  @Test
  void redBookPatchHasItsKnownMiddle() {
    float[] heights = {4, 2, -1, 2, 1, 3, 0, -1, 4, 0, 3, 4, -2, -2, 0, -1};
    float[] points = new float[48];
    for (int n = 0; n < 16; n++) {
      points[3 * n] = n % 4 - 1.5f;
      points[3 * n + 1] = Math.floorDiv(n, 4) - 1.5f;
      points[3 * n + 2] = heights[n];
    }
    run(
        gl -> {
          gl.map2f(GL_MAP2_VERTEX_3, 0, 1, 3, 4, 0, 1, 12, 4, points, 0);
          gl.enable(GL_MAP2_VERTEX_3);
          gl.enable(GL_AUTO_NORMAL);
        });
    assertVertex(at(0.5, 0.5), POSITION, 0, 0, 1.21875, 1);
    assertVertex(at(0.5, 0.5), NORMAL, 0.23210354, 0.29012942, 0.92841417);
    assertVertex(points(gl -> gl.evalCoord2f(1, 0)), POSITION, 1.5, -1.5, 2);
  }

  @Test
  void stridesReadAWindowOfALargerArrayWhichIsCopied() {
    double[] field = new double[100 * 100 * 3];
    for (int n = 0; n < 100 * 100; n++) {
      field[3 * n] = Math.floorDiv(n, 100) / 10.0;
      field[3 * n + 1] = n % 100 / 10.0;
    }
    run(
        gl -> {
          gl.map2d(GL_MAP2_VERTEX_3, 0, 1, 300, 4, 0, 1, 3, 4, field, 20 * 300 + 30 * 3);
          gl.enable(GL_MAP2_VERTEX_3);
        });
    Arrays.fill(field, 0);
    assertVertex(at(1, 0.5), POSITION, 2.3, 3.15, 0);
  }

  @Test
  void ordersAreIndependentPerDirectionAndPerMap() {
    loadSquare();
    run(
        gl -> {
          load(gl, GL_MAP2_TEXTURE_COORD_1, 3, 1, 0, 0, 1);
          load(gl, GL_MAP2_NORMAL, 1, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 8, 0, 0);
        });
    assertVertex(at(0.3, 0.5), TEX_COORD, 0.09, 0, 0, 1);
    assertVertex(at(0.3, 0.5), NORMAL, 1, 0, 0);
  }

  @Test
  void aDomainMayBeReversedAndIsExtrapolated() {
    run(
        gl -> {
          gl.map2d(GL_MAP2_VERTEX_3, 4, 2, 6, 2, -1, 1, 3, 2, SQUARE, 0);
          gl.enable(GL_MAP2_VERTEX_3);
          gl.enable(GL_AUTO_NORMAL);
        });
    assertVertex(at(3.5, 0), POSITION, 0.25, 0.5, 0);
    assertVertex(at(0, -3), POSITION, 2, -1, 0);
    assertVertex(at(3.5, 0), NORMAL, 0, 0, 1);
  }

  @Test
  void everyTargetOfOneVariableActsAsItsCall() {
    run(
        gl -> {
          load(gl, GL_MAP1_VERTEX_3, 3, 1, 0, 0, 0, 1, 2, 0, 2, 0, 4);
          load(gl, GL_MAP1_COLOR_4, 2, 1, 0, 0, 0, 1, 1, 0.5, 0.25, 0);
          load(gl, GL_MAP1_NORMAL, 1, 1, 3, 0, 0);
          load(gl, GL_MAP1_TEXTURE_COORD_3, 2, 1, 0, 0, 0, 2, 4, 6);
          gl.enable(GL_AUTO_NORMAL);
        });
    Capture middle = points(gl -> gl.evalCoord1d(0.5));
    assertVertex(middle, POSITION, 1, 1, 1, 1);
    assertVertex(middle, COLOR, 0.5, 0.25, 0.125, 0.5);
    assertVertex(middle, NORMAL, 3, 0, 0);
    assertVertex(middle, TEX_COORD, 1, 2, 3, 1);
  }

  @Test
  void theHighestDimensionWins() {
    loadSquare();
    for (int size = 1; size <= 4; size++) {
      int target = GL_MAP2_TEXTURE_COORD_1 + size - 1;
      double[] point = new double[size];
      Arrays.fill(point, size);
      run(gl -> load(gl, target, 1, 1, point));
      assertVertex(at(0, 0), TEX_COORD, point);
    }
    run(gl -> load(gl, GL_MAP2_VERTEX_4, 1, 1, 2, 4, 6, 2));
    assertVertex(at(0, 0), POSITION, 2, 4, 6, 2);
    run(gl -> gl.disable(GL_MAP2_VERTEX_4));
    assertVertex(at(1, 0), POSITION, 1, 0, 0, 1);
  }

  @Test
  void nothingIsEmittedWithoutAVertexMap() {
    run(gl -> load(gl, GL_MAP2_COLOR_4, 1, 1, 1, 0, 0, 1));
    assertEquals(0, at(0, 0).count());
    assertEquals("", mesh(GL_POINT, Primitive.POINTS, 0, 1, 0, 1));
    loadSquare();
    assertEquals(0, points(gl -> gl.evalCoord1f(0)).count());
  }

  @Test
  void aRationalPatchAndItsNormalAreThoseOfTheProjectedSurface() {
    double w = Math.sqrt(0.5);
    run(
        gl -> {
          load(
              gl,
              GL_MAP2_VERTEX_4,
              3,
              2,
              1,
              0,
              0,
              1,
              1,
              0,
              1,
              1,
              w,
              w,
              0,
              w,
              w,
              w,
              w,
              w,
              0,
              1,
              0,
              1,
              0,
              1,
              1,
              1);
          gl.enable(GL_AUTO_NORMAL);
        });
    Capture onCylinder = at(0.3, 0.25);
    Vec3 point = onCylinder.position(0);
    assertValues(new double[] {Math.hypot(point.x(), point.y()), point.z()}, 1, 0.25);
    assertVertex(onCylinder, NORMAL, point.x(), point.y(), 0);
  }

  @Test
  void theNormalIsAutomaticElseMappedElseCurrent() {
    loadSquare();
    run(gl -> gl.normal3d(0, 2, 0));
    assertVertex(at(0, 0), NORMAL, 0, 2, 0);
    run(gl -> load(gl, GL_MAP2_NORMAL, 1, 1, 3, 0, 0));
    assertVertex(at(0, 0), NORMAL, 3, 0, 0);
    run(gl -> gl.enable(GL_AUTO_NORMAL));
    assertVertex(at(0, 0), NORMAL, 0, 0, 1);
  }

  /** Mesa keeps this rule only for values set after glBegin; the diagnosis tests the other case. */
  @Test
  void evaluationLeavesTheCurrentValuesAlone() {
    loadSquare();
    Consumer<Evaluator> current =
        gl -> {
          gl.color4d(0.25, 0.5, 0.75, 1);
          gl.normal3d(1, 0, 0);
          gl.texCoord4d(1, 2, 3, 4);
          gl.indexd(9);
        };
    run(current);
    assertVertex(at(0, 0), COLOR, 0.25, 0.5, 0.75, 1);
    assertVertex(at(0, 0), TEX_COORD, 1, 2, 3, 4);
    run(
        gl -> {
          load(gl, GL_MAP2_COLOR_4, 1, 1, 0, 0, 0, 0);
          load(gl, GL_MAP2_TEXTURE_COORD_4, 1, 1, 5, 5, 5, 5);
          load(gl, GL_MAP2_INDEX, 1, 1, 3);
          gl.enable(GL_AUTO_NORMAL);
          gl.begin(GL_POINTS);
          current.accept(gl);
          gl.evalCoord2d(0.5, 0.5);
          gl.end();
        });
    assertValues(state(GL_CURRENT_COLOR, 4), 0.25, 0.5, 0.75, 1);
    assertValues(state(GL_CURRENT_NORMAL, 3), 1, 0, 0);
    assertValues(state(GL_CURRENT_TEXTURE_COORDS, 4), 1, 2, 3, 4);
    assertValues(state(GL_CURRENT_INDEX, 1), 9);
  }

  @Test
  void theGridHasItsOwnDomainAndPointsBeyondIt() {
    loadSquare();
    run(
        gl -> {
          load(gl, GL_MAP1_VERTEX_3, 2, 1, 0, 0, 0, 1, 0, 0);
          gl.mapGrid2d(4, 1, 0.5, 5, 0, 2);
          gl.mapGrid1d(2, 1, 2);
        });
    assertVertex(points(gl -> gl.evalPoint2(4, 5)), POSITION, 0.5, 2, 0);
    assertVertex(points(gl -> gl.evalPoint2(-2, 1)), POSITION, 1.25, 0.4, 0);
    assertVertex(points(gl -> gl.evalPoint1(3)), POSITION, 2.5, 0, 0);
  }

  @Test
  void pointModeHasJInTheOuterLoopOverAnyRange() {
    loadSquare();
    assertEquals("-12 02 12 -13 03 13", mesh(GL_POINT, Primitive.POINTS, -1, 1, 2, 3));
    assertEquals("", mesh(GL_POINT, Primitive.POINTS, 1, 0, 0, 1));
  }

  @Test
  void lineModeRunsAlongUAndThenAlongV() {
    loadSquare();
    assertEquals(
        "00 10 10 20 01 11 11 21 00 01 10 11 20 21", mesh(GL_LINE, Primitive.LINES, 0, 2, 0, 1));
    assertEquals(2 * 12, mesh(GL_LINE, Primitive.LINES, 0, 2, 0, 2).split(" ", -1).length);
  }

  @Test
  void fillModeMakesOneClockwiseStripForEachRow() {
    loadSquare();
    assertEquals(
        "00 01 10 10 01 11 10 11 20 20 11 21", mesh(GL_FILL, Primitive.TRIANGLES, 0, 2, 0, 1));
    assertEquals(3 * 8, mesh(GL_FILL, Primitive.TRIANGLES, 0, 2, 0, 2).split(" ", -1).length);
    assertEquals("", mesh(GL_FILL, Primitive.TRIANGLES, 0, 2, 1, 1));
  }

  @Test
  void aCurveMeshIsPointsOrOneStrip() {
    run(gl -> gl.mapGrid1d(1, 0, 1));
    run(gl -> load(gl, GL_MAP1_VERTEX_3, 2, 1, 0, 0, 0, 1, 0, 0));
    assertEquals(
        "10 20 30",
        indices(driver.capture(Primitive.POINTS, 100, gl -> gl.evalMesh1(GL_POINT, 1, 3))));
    assertEquals(
        "10 20 20 30",
        indices(driver.capture(Primitive.LINES, 100, gl -> gl.evalMesh1(GL_LINE, 1, 3))));
  }

  private String mesh(int mode, Primitive primitive, int i1, int i2, int j1, int j2) {
    run(gl -> gl.mapGrid2d(1, 0, 1, 1, 0, 1));
    return indices(driver.capture(primitive, 100, gl -> gl.evalMesh2(mode, i1, i2, j1, j2)));
  }

  /** On the unit square and a grid of one segment, a vertex's x and y are its i and j. */
  private static String indices(Capture capture) {
    return IntStream.range(0, capture.count())
        .mapToObj(capture::position)
        .map(at -> Math.round(at.x()) + "" + Math.round(at.y()))
        .collect(Collectors.joining(" "));
  }
}
