package org.patchbench.evaluator;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.patchbench.evaluator.Evaluator.GL_MAP2_COLOR_4;
import static org.patchbench.evaluator.Evaluator.GL_MAP2_VERTEX_3;
import static org.patchbench.evaluator.Evaluator.GL_NO_ERROR;
import static org.patchbench.evaluator.Evaluator.GL_POINTS;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.patchbench.compare.Capture;
import org.patchbench.compare.Driver;
import org.patchbench.compare.Quantity;

/** What all conformance cases start from: an evaluator in its initial state. */
abstract class ConformanceBase {
  /** Floats carry about seven digits, and the values here are near 1. */
  static final double CLOSE = 1e-5;

  /** (u, v, 0) over the unit square. */
  static final double[] SQUARE = {0, 0, 0, 0, 1, 0, 1, 0, 0, 1, 1, 0};

  Driver driver;

  static void load(Evaluator gl, int target, int uOrder, int vOrder, double... points) {
    int size = points.length / (uOrder * vOrder);
    if (target < GL_MAP2_COLOR_4) {
      gl.map1d(target, 0, 1, size, uOrder, points, 0);
    } else {
      gl.map2d(target, 0, 1, size * vOrder, uOrder, 0, 1, size, vOrder, points, 0);
    }
    gl.enable(target);
  }

  void run(Consumer<Evaluator> calls) {
    assertError(GL_NO_ERROR, calls);
  }

  void assertError(int expected, Consumer<Evaluator> calls) {
    int error =
        driver.query(
            gl -> {
              calls.accept(gl);
              return gl.getError();
            });
    assertEquals(expected, error);
  }

  void loadSquare() {
    run(gl -> load(gl, GL_MAP2_VERTEX_3, 2, 2, SQUARE));
  }

  Capture points(Consumer<Evaluator> calls) {
    return driver.capture(
        Primitive.POINTS,
        100,
        gl -> {
          gl.begin(GL_POINTS);
          calls.accept(gl);
          gl.end();
        });
  }

  Capture at(double u, double v) {
    return points(gl -> gl.evalCoord2d(u, v));
  }

  static void assertVertex(Capture capture, Quantity quantity, double... expected) {
    assertEquals(1, capture.count());
    assertArrayEquals(
        expected,
        IntStream.range(0, expected.length).mapToDouble(k -> capture.get(0, quantity, k)).toArray(),
        CLOSE);
  }

  double[] map(int target, int query, int length) {
    double[] values = new double[length];
    run(gl -> gl.getMapdv(target, query, values));
    return values;
  }

  double[] state(int name, int length) {
    double[] values = new double[length];
    run(gl -> gl.getDoublev(name, values));
    return values;
  }

  static void assertValues(double[] actual, double... expected) {
    assertArrayEquals(expected, actual, CLOSE);
  }
}
