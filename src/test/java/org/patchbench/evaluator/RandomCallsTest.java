package org.patchbench.evaluator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.patchbench.evaluator.Evaluator.GL_ACTIVE_TEXTURE;
import static org.patchbench.evaluator.Evaluator.GL_AUTO_NORMAL;
import static org.patchbench.evaluator.Evaluator.GL_COEFF;
import static org.patchbench.evaluator.Evaluator.GL_DOMAIN;
import static org.patchbench.evaluator.Evaluator.GL_FILL;
import static org.patchbench.evaluator.Evaluator.GL_MAP1_COLOR_4;
import static org.patchbench.evaluator.Evaluator.GL_MAP1_GRID_DOMAIN;
import static org.patchbench.evaluator.Evaluator.GL_MAP1_GRID_SEGMENTS;
import static org.patchbench.evaluator.Evaluator.GL_MAP1_VERTEX_3;
import static org.patchbench.evaluator.Evaluator.GL_MAP2_COLOR_4;
import static org.patchbench.evaluator.Evaluator.GL_MAP2_GRID_DOMAIN;
import static org.patchbench.evaluator.Evaluator.GL_MAP2_GRID_SEGMENTS;
import static org.patchbench.evaluator.Evaluator.GL_MAP2_VERTEX_3;
import static org.patchbench.evaluator.Evaluator.GL_MAP2_VERTEX_4;
import static org.patchbench.evaluator.Evaluator.GL_ORDER;
import static org.patchbench.evaluator.Evaluator.GL_POINT;
import static org.patchbench.evaluator.Evaluator.GL_POINTS;
import static org.patchbench.evaluator.Evaluator.GL_TEXTURE0;
import static org.patchbench.evaluator.Evaluator.GL_TRIANGLES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.patchbench.compare.Capture;
import org.patchbench.compare.Driver;
import org.patchbench.gl.driver.CapturingDriver;

/** Plays the same random calls, valid and not, into the driver and into Java. */
class RandomCallsTest {
  private static final int STEPS = 250;
  private static final int BAD_ENUM = 0x1234;

  /** Relative. Up to order 4 and a little extrapolation, floats keep about five digits. */
  private static final double CLOSE = 2e-4;

  @Property(tries = 25, seed = "20", shrinking = ShrinkingMode.OFF)
  void errorsStateAndVerticesAgree(@ForAll long seed) {
    Random random = new Random(seed);
    try (CapturingDriver real = CapturingDriver.open(random.nextBoolean())) {
      Driver java = random.nextBoolean() ? JavaDriver.fast() : JavaDriver.plain();
      int emitted = 0;
      for (Driver side : List.of(real, java)) {
        // Steps round Quirk.INITIAL_GRID.
        side.query(
            gl -> {
              gl.mapGrid1d(1, 0, 1);
              gl.mapGrid2d(1, 0, 1, 1, 0, 1);
              return gl;
            });
      }
      for (int step = 0; step < STEPS; step++) {
        long callSeed = random.nextLong();
        Function<Evaluator, Integer> call =
            gl -> {
              change(gl, new Random(callSeed));
              return gl.getError();
            };
        assertEquals(real.query(call), java.query(call), "the error of step " + step);
        if (step % 5 == 4) {
          assertIterableEquals(
              real.query(RandomCallsTest::state),
              java.query(RandomCallsTest::state),
              "the state after step " + step);
          emitted += compareDrawing(real, java, callSeed);
        }
      }
      assertTrue(emitted > 0);
    }
  }

  private static void change(Evaluator gl, Random random) {
    boolean inside = random.nextInt(15) == 0;
    if (inside) {
      gl.begin(GL_POINTS);
    }
    switch (random.nextInt(14)) {
      case 0, 1, 2, 3, 4 -> map(gl, random);
      case 5, 6 -> gl.enable(target(random));
      case 7 -> gl.disable(target(random));
      case 8 ->
          gl.enable(
              List.of(GL_MAP1_VERTEX_3, GL_MAP2_VERTEX_3, GL_MAP2_VERTEX_4).get(random.nextInt(3)));
      case 9 -> gl.mapGrid1f(random.nextInt(6), start(random), 1 - start(random));
      case 10 ->
          gl.mapGrid2d(
              random.nextInt(6),
              1 - start(random),
              start(random),
              random.nextInt(6),
              start(random),
              1);
      case 11 -> {
        gl.activeTexture(GL_TEXTURE0 + 1);
        map(gl, random);
        gl.activeTexture(GL_TEXTURE0);
      }
      case 12 -> gl.evalMesh2(BAD_ENUM, 0, 1, 0, 1);
      default -> gl.evalMesh1(GL_FILL, 0, 1);
    }
    if (inside) {
      gl.end();
    }
  }

  private static int target(Random random) {
    return random.nextInt(20) == 0
        ? BAD_ENUM
        : (random.nextBoolean() ? GL_MAP1_COLOR_4 : GL_MAP2_COLOR_4) + random.nextInt(9);
  }

  /** Eighths, which floats hold exactly. */
  private static float start(Random random) {
    return (random.nextInt(4) - 1) / 8f;
  }

  /** With at most one fault in its arguments, since OpenGL leaves open which of two is reported. */
  private static void map(Evaluator gl, Random random) {
    int target = target(random);
    int fault = target == BAD_ENUM ? -1 : random.nextInt(20);
    int uOrder = fault == 0 ? 0 : fault == 1 ? 31 : 1 + random.nextInt(4);
    int vOrder = 1 + random.nextInt(4);
    int vStride = 4 + random.nextInt(3);
    int uStride = fault == 2 ? 0 : vStride * vOrder + random.nextInt(3);
    int offset = random.nextInt(5);
    float u1 = random.nextBoolean() ? start(random) : 1 - start(random);
    float u2 = fault == 3 ? u1 : 1 - u1;
    float v1 = start(random);
    float[] floats = new float[1000];
    for (int n = 0; n < floats.length; n++) {
      floats[n] = (random.nextInt(64) - 32) / 16f;
    }
    for (int n = 0; target % 16 == GL_MAP2_VERTEX_4 % 16 && n < uOrder * vOrder; n++) {
      // A weight near 0 would leave no normal to compare.
      floats[offset + n / vOrder * uStride + n % vOrder * vStride + 3] =
          1 + random.nextInt(16) / 16f;
    }
    double[] doubles = IntStream.range(0, floats.length).mapToDouble(n -> floats[n]).toArray();
    boolean asFloats = random.nextBoolean();
    if (target < GL_MAP2_COLOR_4 && asFloats) {
      gl.map1f(target, u1, u2, uStride, uOrder, floats, offset);
    } else if (target < GL_MAP2_COLOR_4) {
      gl.map1d(target, u1, u2, uStride, uOrder, doubles, offset);
    } else if (asFloats) {
      gl.map2f(target, u1, u2, uStride, uOrder, v1, 1, vStride, vOrder, floats, offset);
    } else {
      gl.map2d(target, u1, u2, uStride, uOrder, v1, 1, vStride, vOrder, doubles, offset);
    }
  }

  private static List<String> state(Evaluator gl) {
    List<String> state = new ArrayList<>();
    for (int n = 0; n < 18; n++) {
      int target = (n < 9 ? GL_MAP1_COLOR_4 : GL_MAP2_COLOR_4) + n % 9;
      for (int query = GL_COEFF; query <= GL_DOMAIN; query++) {
        float[] floats = new float[64];
        int[] integers = new int[64];
        gl.getMapfv(target, query, floats);
        gl.getMapiv(target, query, integers);
        state.add(
            gl.isEnabled(target) + " " + Arrays.hashCode(floats) + " " + Arrays.hashCode(integers));
      }
    }
    for (int name :
        new int[] {
          GL_MAP1_GRID_DOMAIN,
          GL_MAP1_GRID_SEGMENTS,
          GL_MAP2_GRID_DOMAIN,
          GL_MAP2_GRID_SEGMENTS,
          GL_ACTIVE_TEXTURE
        }) {
      double[] values = new double[4];
      gl.getDoublev(name, values);
      state.add(name + Arrays.toString(values));
    }
    return state;
  }

  private static int compareDrawing(Driver real, Driver java, long seed) {
    int kind = new Random(seed).nextInt(7);
    Primitive primitive = Primitive.values()[kind % 3];
    Consumer<Evaluator> drawing = gl -> draw(gl, kind, new Random(seed + 1));
    Capture theirs = real.capture(primitive, 1000, drawing);
    Capture ours = java.capture(primitive, 1000, drawing);
    assertEquals(theirs.count(), ours.count());
    for (int n = 0; n < ours.count() * Capture.FLOATS_PER_VERTEX; n++) {
      float expected = theirs.values().get(n);
      assertEquals(
          expected,
          ours.values().get(n),
          CLOSE * Math.max(1, Math.abs(expected)),
          "drawing " + kind + ", value " + n);
    }
    return ours.count();
  }

  private static void draw(Evaluator gl, int kind, Random random) {
    int[] segments = new int[2];
    gl.getIntegerv(
        kind == 3 || kind == 4 ? GL_MAP1_GRID_SEGMENTS : GL_MAP2_GRID_SEGMENTS, segments);
    gl.color4d(start(random), start(random), 1, 1);
    gl.normal3d(start(random), 1, 0);
    gl.texCoord4d(start(random), 2, start(random), 1);
    int i1 = random.nextInt(2);
    int[] orders = new int[2];
    gl.getMapiv(
        gl.isEnabled(GL_MAP2_VERTEX_4) ? GL_MAP2_VERTEX_4 : GL_MAP2_VERTEX_3, GL_ORDER, orders);
    // Drivers garble order 1 with it.
    if (Math.min(orders[0], orders[1]) > 1 && random.nextBoolean()) {
      gl.enable(GL_AUTO_NORMAL);
    } else {
      gl.disable(GL_AUTO_NORMAL);
    }
    switch (kind) {
      case 0, 1, 2 ->
          gl.evalMesh2(GL_POINT + kind, i1, segments[0], random.nextInt(2), segments[1]);
      case 3, 4 -> gl.evalMesh1(GL_POINT + kind - 3, i1, segments[0]);
      default -> {
        gl.begin(kind == 5 ? GL_TRIANGLES : GL_POINTS);
        for (int n = 0; n < 3; n++) {
          gl.evalCoord2f(random.nextFloat(), random.nextFloat());
          gl.evalPoint2(i1, random.nextInt(segments[1] + 1));
        }
        gl.end();
      }
    }
  }
}
