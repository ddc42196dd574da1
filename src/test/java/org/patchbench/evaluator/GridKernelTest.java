package org.patchbench.evaluator;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.patchbench.RandomPatches;
import org.patchbench.geometry.Net;

/** The fast way against the point-by-point one, which is held to exact arithmetic elsewhere. */
class GridKernelTest {
  /** A little over the rounding of a float, relative to the value or to 1. */
  private static final double CLOSE = 1e-7;

  private static void assertSameAsPointByPoint(Consumer<Evaluator> calls) {
    VertexBuffers buffers = new VertexBuffers();
    calls.accept(new JavaEvaluator(buffers));
    int[] count = {0};
    calls.accept(
        new JavaEvaluator(
            vertex -> {
              int n = count[0]++;
              assertClose(vertex.position, buffers.position, n);
              assertClose(vertex.normal, buffers.normal, n);
              assertClose(vertex.texCoord, buffers.texCoord, n);
            }));
    assertEquals(count[0], buffers.vertexCount());
  }

  private static void assertClose(double[] expected, Channel actual, int vertex) {
    for (int k = 0; k < expected.length; k++) {
      assertEquals(expected[k], actual.get(vertex, k), CLOSE * Math.max(1, Math.abs(expected[k])));
    }
  }

  private static void load(Evaluator gl, int target, Net net, double u2, double v2) {
    int size = net.dimension();
    gl.map2d(
        target,
        0,
        u2,
        size * net.vOrder(),
        net.uOrder(),
        0,
        v2,
        size,
        net.vOrder(),
        net.toArray(),
        0);
    gl.enable(target);
  }

  private static void loadSurface(Evaluator gl, Net net) {
    load(
        gl,
        net.dimension() == 4 ? Evaluator.GL_MAP2_VERTEX_4 : Evaluator.GL_MAP2_VERTEX_3,
        net,
        1,
        1);
    gl.enable(Evaluator.GL_AUTO_NORMAL);
  }

  private static Net sheet(Random random) {
    Net net = RandomPatches.of(random, 6).homogeneous();
    int size = net.get(0, 0, 3) == 1 ? 3 : 4;
    return Net.of(net.uOrder(), net.vOrder(), size, net::get);
  }

  private static Net weighted(Random random, DoubleSupplier weight) {
    Net points = RandomPatches.of(random, 4, 3, false).homogeneous();
    Net weights = Net.of(4, 3, 1, (i, j, k) -> weight.getAsDouble());
    return Net.of(4, 3, 4, (i, j, k) -> points.get(i, j, k) * weights.get(i, j, 0));
  }

  private static void assertSameOnAWholeGrid(Net net) {
    assertSameAsPointByPoint(
        gl -> {
          loadSurface(gl, net);
          gl.mapGrid2d(24, 0, 1, 25, 0, 1);
          gl.evalMesh2(Evaluator.GL_POINT, 0, 24, 0, 25);
        });
  }

  @Property(tries = 60, seed = "1")
  void anyRangeOfAnyGridAgrees(@ForAll long seed) {
    Random random = new Random(seed);
    Net net = sheet(random);
    int un = 20 + random.nextInt(80);
    int vn = 20 + random.nextInt(30);
    double[] starts = {0, 0, 1, 0.25, -0.125};
    double u1 = starts[random.nextInt(starts.length)];
    double v1 = starts[random.nextInt(starts.length)];
    double v2 = random.nextInt(4) == 0 ? 0.6 : 1 - v1;
    int[] cuts = random.ints(4, -1, 8).map(cut -> cut > 3 ? 0 : cut).toArray();
    assertSameAsPointByPoint(
        gl -> {
          loadSurface(gl, net);
          gl.mapGrid2d(un, u1, 1 - u1, vn, v1, v2);
          gl.evalMesh2(Evaluator.GL_POINT, cuts[0], un - cuts[1], cuts[2], vn - cuts[3]);
        });
  }

  @Property(tries = 30, seed = "2")
  void weightsOfAnySizeAgree(@ForAll long seed) {
    Random random = new Random(seed);
    int decades = 1 + random.nextInt(4);
    assertSameOnAWholeGrid(weighted(random, () -> Math.pow(10, decades * random.nextDouble())));
  }

  @Test
  void negativeWeightsLeaveTheNormalOnItsSide() {
    Random random = new Random(3);
    assertSameOnAWholeGrid(weighted(random, () -> -0.5 - random.nextDouble()));
  }

  @Property(tries = 30, seed = "4")
  void aNormalThatVanishesInsideLeavesItsNeighboursAlone(@ForAll long seed) {
    Random random = new Random(seed);
    Net net = sheet(random);
    // Folded in u: the row at u = 0.5 has no tangent.
    int last = 2 * net.uOrder() - 2;
    assertSameOnAWholeGrid(
        Net.of(last + 1, net.vOrder(), 3, (i, j, k) -> net.get(Math.min(i, last - i), j, k)));
  }

  @Property(tries = 20, seed = "5")
  void textureCoordinatesFollowEveryChangeFromGridToGrid(@ForAll long seed) {
    Random random = new Random(seed);
    Net surface = sheet(random);
    double[] values = random.doubles(13).toArray();
    int[] choices = new int[13];
    for (int step = 0; step < 60; step++) {
      choices[random.nextInt(choices.length)] ^= 1;
      // The same twelve values, in one of four layouts.
      int size = 2 + choices[0];
      int uOrder = choices[1] == 0 ? 2 : 1;
      int vOrder = 12 / size / uOrder;
      Net map =
          Net.of(
              uOrder, vOrder, size, (i, j, k) -> values[(i * vOrder + j) * size + k + choices[2]]);
      assertSameAsPointByPoint(
          gl -> {
            loadSurface(gl, surface);
            int target = Evaluator.GL_MAP2_TEXTURE_COORD_2 + choices[0];
            load(gl, target, map, 1 + choices[3], 1 + choices[4]);
            gl.mapGrid2d(
                4 + choices[5], 0, 1 - choices[6] / 2.0, 4 + choices[7], choices[8] / 2.0, 1);
            for (int repeat = 0; repeat < 2; repeat++) {
              gl.evalMesh2(
                  Evaluator.GL_POINT,
                  choices[9],
                  choices[9] + 2 + choices[10],
                  choices[11],
                  choices[11] + 2 + choices[12]);
            }
          });
    }
  }
}
