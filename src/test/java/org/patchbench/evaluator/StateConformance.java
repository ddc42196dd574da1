package org.patchbench.evaluator;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.patchbench.evaluator.Evaluator.GL_AUTO_NORMAL;
import static org.patchbench.evaluator.Evaluator.GL_COEFF;
import static org.patchbench.evaluator.Evaluator.GL_DOMAIN;
import static org.patchbench.evaluator.Evaluator.GL_FILL;
import static org.patchbench.evaluator.Evaluator.GL_INVALID_ENUM;
import static org.patchbench.evaluator.Evaluator.GL_INVALID_OPERATION;
import static org.patchbench.evaluator.Evaluator.GL_INVALID_VALUE;
import static org.patchbench.evaluator.Evaluator.GL_LINES;
import static org.patchbench.evaluator.Evaluator.GL_MAP1_COLOR_4;
import static org.patchbench.evaluator.Evaluator.GL_MAP1_GRID_DOMAIN;
import static org.patchbench.evaluator.Evaluator.GL_MAP1_GRID_SEGMENTS;
import static org.patchbench.evaluator.Evaluator.GL_MAP1_INDEX;
import static org.patchbench.evaluator.Evaluator.GL_MAP1_VERTEX_3;
import static org.patchbench.evaluator.Evaluator.GL_MAP1_VERTEX_4;
import static org.patchbench.evaluator.Evaluator.GL_MAP2_COLOR_4;
import static org.patchbench.evaluator.Evaluator.GL_MAP2_GRID_DOMAIN;
import static org.patchbench.evaluator.Evaluator.GL_MAP2_GRID_SEGMENTS;
import static org.patchbench.evaluator.Evaluator.GL_MAP2_INDEX;
import static org.patchbench.evaluator.Evaluator.GL_MAP2_VERTEX_3;
import static org.patchbench.evaluator.Evaluator.GL_MAX_EVAL_ORDER;
import static org.patchbench.evaluator.Evaluator.GL_NO_ERROR;
import static org.patchbench.evaluator.Evaluator.GL_ORDER;
import static org.patchbench.evaluator.Evaluator.GL_POINT;
import static org.patchbench.evaluator.Evaluator.GL_POINTS;
import static org.patchbench.evaluator.Evaluator.GL_TEXTURE0;

import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** The rules for state, queries and errors. {@link Conformance} adds those for vertices. */
abstract class StateConformance extends ConformanceBase {
  private static final double[][] INITIAL = {
    {1, 1, 1, 1}, {1}, {0, 0, 1}, {0}, {0, 0}, {0, 0, 0}, {0, 0, 0, 1}, {0, 0, 0}, {0, 0, 0, 1}
  };

  @Test
  void everyMapStartsDisabledWithOrderOneAndItsInitialPoint() {
    for (int n = 0; n < INITIAL.length; n++) {
      for (int target : new int[] {GL_MAP1_COLOR_4 + n, GL_MAP2_COLOR_4 + n}) {
        run(gl -> assertFalse(gl.isEnabled(target)));
        assertValues(map(target, GL_COEFF, INITIAL[n].length), INITIAL[n]);
      }
      assertValues(map(GL_MAP1_COLOR_4 + n, GL_ORDER, 2), 1, 0);
      assertValues(map(GL_MAP2_COLOR_4 + n, GL_ORDER, 2), 1, 1);
      assertValues(map(GL_MAP1_COLOR_4 + n, GL_DOMAIN, 4), 0, 1, 0, 0);
      assertValues(map(GL_MAP2_COLOR_4 + n, GL_DOMAIN, 4), 0, 1, 0, 1);
    }
  }

  @Test
  void autoNormalStartsDisabledAndGridsWithOneSegment() {
    run(gl -> assertFalse(gl.isEnabled(GL_AUTO_NORMAL)));
    assertValues(state(GL_MAP1_GRID_SEGMENTS, 1), 1);
    assertValues(state(GL_MAP2_GRID_SEGMENTS, 2), 1, 1);
    assertValues(state(GL_MAP1_GRID_DOMAIN, 2), 0, 1);
    assertValues(state(GL_MAP2_GRID_DOMAIN, 4), 0, 1, 0, 1);
    assertTrue(state(GL_MAX_EVAL_ORDER, 1)[0] >= 8);
  }

  @Test
  void gridsAndEnablesCanBeQueried() {
    run(
        gl -> {
          gl.mapGrid1f(5, 2, -1);
          gl.mapGrid2d(3, 0.5, 4, 7, 9, 8);
          gl.enable(GL_AUTO_NORMAL);
          gl.enable(GL_MAP1_INDEX);
          assertTrue(gl.isEnabled(GL_AUTO_NORMAL) && gl.isEnabled(GL_MAP1_INDEX));
          assertFalse(gl.isEnabled(GL_MAP2_INDEX));
          gl.disable(GL_MAP1_INDEX);
          assertFalse(gl.isEnabled(GL_MAP1_INDEX));
        });
    assertValues(state(GL_MAP1_GRID_SEGMENTS, 1), 5);
    assertValues(state(GL_MAP1_GRID_DOMAIN, 2), 2, -1);
    assertValues(state(GL_MAP2_GRID_SEGMENTS, 2), 3, 7);
    assertValues(state(GL_MAP2_GRID_DOMAIN, 4), 0.5, 4, 9, 8);
  }

  @Test
  void coefficientsComeBackPackedWithVFastest() {
    run(
        gl ->
            gl.map2f(
                GL_MAP2_INDEX, 2, 3, 1, 2, 5, 4, 3, 3, new float[] {0, 1, 2, 3, 4, 5, 6, 7, 8}, 1));
    assertValues(map(GL_MAP2_INDEX, GL_COEFF, 6), 1, 4, 7, 2, 5, 8);
    assertValues(map(GL_MAP2_INDEX, GL_ORDER, 2), 2, 3);
    assertValues(map(GL_MAP2_INDEX, GL_DOMAIN, 4), 2, 3, 5, 4);
  }

  @Test
  void integerQueriesRoundHalvesAwayFromZero() {
    int[] rounded = new int[6];
    float[] floats = new float[6];
    run(
        gl -> {
          load(gl, GL_MAP1_INDEX, 6, 1, 0.5, -0.5, 2.5, -2.5, 1.25, -1.75);
          gl.getMapiv(GL_MAP1_INDEX, GL_COEFF, rounded);
          gl.getMapfv(GL_MAP1_INDEX, GL_COEFF, floats);
        });
    assertArrayEquals(new int[] {1, -1, 3, -3, 1, -2}, rounded);
    assertArrayEquals(new float[] {0.5f, -0.5f, 2.5f, -2.5f, 1.25f, -1.75f}, floats);
  }

  @Test
  void badEnumsAreRefusedAndLeaveTheArrayAlone() {
    double[] values = {7, 7, 7, 7};
    assertRefused(
        GL_INVALID_ENUM,
        List.of(
            gl -> gl.map2d(GL_MAP1_VERTEX_3, 0, 1, 3, 1, 0, 1, 3, 1, SQUARE, 0),
            gl -> gl.map1d(GL_MAP2_VERTEX_3, 0, 1, 3, 1, SQUARE, 0),
            gl -> gl.map1d(GL_AUTO_NORMAL, 0, 1, 3, 1, SQUARE, 0),
            gl -> gl.getMapdv(GL_AUTO_NORMAL, GL_COEFF, values),
            gl -> gl.getMapdv(GL_MAP2_VERTEX_3, GL_FILL, values),
            gl -> gl.getDoublev(GL_FILL, values),
            gl -> gl.enable(GL_COEFF),
            gl -> gl.evalMesh1(GL_FILL, 0, 1),
            gl -> gl.evalMesh2(GL_LINES, 0, 1, 0, 1)));
    assertValues(values, 7, 7, 7, 7);
  }

  @Test
  void badValuesAreRefused() {
    int tooHigh = (int) state(GL_MAX_EVAL_ORDER, 1)[0] + 1;
    assertRefused(
        GL_INVALID_VALUE,
        List.of(
            gl -> gl.map2d(GL_MAP2_VERTEX_3, 2, 2, 3, 1, 0, 1, 3, 1, SQUARE, 0),
            gl -> gl.map2d(GL_MAP2_VERTEX_3, 0, 1, 3, 1, 2, 2, 3, 1, SQUARE, 0),
            gl -> gl.map2d(GL_MAP2_VERTEX_3, 0, 1, 2, 1, 0, 1, 3, 1, SQUARE, 0),
            gl -> gl.map2d(GL_MAP2_VERTEX_3, 0, 1, 3, 1, 0, 1, 2, 1, SQUARE, 0),
            gl -> gl.map2d(GL_MAP2_VERTEX_3, 0, 1, 3, 0, 0, 1, 3, 1, SQUARE, 0),
            gl -> gl.map2d(GL_MAP2_VERTEX_3, 0, 1, 3, 1, 0, 1, 3, tooHigh, SQUARE, 0),
            gl -> gl.map1d(GL_MAP1_VERTEX_3, 1, 1, 3, 2, SQUARE, 0),
            gl -> gl.map1d(GL_MAP1_VERTEX_4, 0, 1, 3, 2, SQUARE, 0),
            gl -> gl.map1d(GL_MAP1_VERTEX_3, 0, 1, 3, tooHigh, SQUARE, 0),
            gl -> gl.mapGrid1d(0, 0, 1),
            gl -> gl.mapGrid2d(0, 0, 1, 5, 0, 1),
            gl -> gl.mapGrid2f(5, 0, 1, -1, 0, 1)));
  }

  @Test
  void mapsGridsMeshesAndQueriesAreRefusedBetweenBeginAndEnd() {
    double[] values = {7, 7};
    List<Consumer<Evaluator>> calls =
        List.of(
            gl -> gl.map2d(GL_MAP2_VERTEX_3, 0, 1, 3, 1, 0, 1, 3, 1, SQUARE, 0),
            gl -> gl.map1d(GL_MAP1_VERTEX_3, 0, 1, 3, 2, SQUARE, 0),
            gl -> gl.mapGrid1d(4, 0, 1),
            gl -> gl.mapGrid2d(4, 0, 1, 4, 0, 1),
            gl -> gl.evalMesh1(GL_POINT, 0, 1),
            gl -> gl.evalMesh2(GL_POINT, 0, 1, 0, 1),
            gl -> gl.getMapdv(GL_MAP2_VERTEX_3, GL_ORDER, values),
            gl -> gl.getDoublev(GL_MAP2_GRID_SEGMENTS, values),
            gl -> gl.disable(GL_MAP2_VERTEX_3),
            gl -> gl.begin(GL_LINES));
    assertRefused(
        GL_INVALID_OPERATION,
        calls.stream()
            .<Consumer<Evaluator>>map(
                call ->
                    gl -> {
                      gl.begin(GL_POINTS);
                      call.accept(gl);
                      gl.end();
                    })
            .toList());
    assertValues(values, 7, 7);
    assertError(GL_INVALID_OPERATION, Evaluator::end);
  }

  @Test
  void mapsAreRefusedOnAnotherTextureUnit() {
    Consumer<Evaluator> secondUnit = gl -> gl.activeTexture(GL_TEXTURE0 + 1);
    assertRefused(
        GL_INVALID_OPERATION,
        List.of(
            secondUnit.andThen(gl -> gl.map2d(GL_MAP2_VERTEX_3, 0, 1, 3, 1, 0, 1, 3, 1, SQUARE, 0)),
            secondUnit.andThen(gl -> gl.map1d(GL_MAP1_VERTEX_3, 0, 1, 3, 2, SQUARE, 0))));
  }

  @Test
  void theFirstErrorIsKeptUntilItIsRead() {
    assertError(
        GL_INVALID_VALUE,
        gl -> {
          gl.mapGrid1d(0, 0, 1);
          gl.evalMesh1(GL_FILL, 0, 1);
        });
    assertError(GL_NO_ERROR, gl -> {});
  }

  @Test
  void anArrayTooShortIsAnException() {
    loadSquare();
    List<Consumer<Evaluator>> calls =
        List.of(
            gl -> gl.map2d(GL_MAP2_VERTEX_3, 0, 1, 6, 2, 0, 1, 3, 2, SQUARE, 1),
            gl -> gl.map2d(GL_MAP2_VERTEX_3, 0, 1, Integer.MAX_VALUE, 3, 0, 1, 3, 2, SQUARE, 0),
            gl -> gl.map1f(GL_MAP1_VERTEX_3, 0, 1, 3, 2, new float[5], 0),
            gl -> gl.map1d(GL_MAP1_VERTEX_3, 0, 1, 3, 2, SQUARE, -1),
            gl -> gl.getMapdv(GL_MAP2_VERTEX_3, GL_COEFF, new double[11]),
            gl -> gl.getMapiv(GL_MAP2_VERTEX_3, GL_DOMAIN, new int[3]),
            gl -> gl.getFloatv(GL_MAP2_GRID_DOMAIN, new float[3]));
    calls.forEach(
        call -> run(gl -> assertThrows(IndexOutOfBoundsException.class, () -> call.accept(gl))));
    assertValues(map(GL_MAP2_VERTEX_3, GL_COEFF, 12), SQUARE);
  }

  private void assertRefused(int error, List<Consumer<Evaluator>> calls) {
    loadSquare();
    for (Consumer<Evaluator> call : calls) {
      assertError(error, call);
      assertValues(map(GL_MAP2_VERTEX_3, GL_COEFF, 12), SQUARE);
      assertValues(map(GL_MAP1_VERTEX_3, GL_ORDER, 1), 1);
      assertValues(state(GL_MAP1_GRID_SEGMENTS, 1), 1);
      assertValues(state(GL_MAP2_GRID_SEGMENTS, 2), 1, 1);
      run(gl -> assertTrue(gl.isEnabled(GL_MAP2_VERTEX_3)));
    }
  }
}
