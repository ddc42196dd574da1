package org.patchbench.evaluator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patchbench.RandomPatches;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Primitives;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.Document;
import org.patchbench.model.Domain;
import org.patchbench.model.Evaluation;
import org.patchbench.model.IndexRange;
import org.patchbench.model.Meshing;
import org.patchbench.model.Sample;
import org.patchbench.model.Shape;

class VertexBuffersTest {
  private static VertexBuffers evaluate(Shape shape, int uSegments, int vSegments) {
    VertexBuffers buffers = new VertexBuffers();
    DocumentCalls.of(
            Document.EMPTY.withMeshing(Meshing.DEFAULT.withGrid(uSegments, vSegments)), shape)
        .fill(buffers);
    return buffers;
  }

  private static Vec3 normal(VertexBuffers buffers, int n) {
    return new Vec3(buffers.normal.get(n, 0), buffers.normal.get(n, 1), buffers.normal.get(n, 2));
  }

  private static void assertMatchesDeCasteljau(
      Patch patch, boolean doubles, int uSegments, int vSegments, double close) {
    VertexBuffers buffers =
        evaluate(
            Shape.surface(patch).withEvaluation(Evaluation.DEFAULT.withDoubles(doubles)),
            uSegments,
            vSegments);
    assertEquals((uSegments + 1) * (vSegments + 1), buffers.vertexCount());
    for (int n = 0; n < buffers.vertexCount(); n++) {
      double u = n % (uSegments + 1) / (double) uSegments;
      double v = Math.floorDiv(n, uSegments + 1) / (double) vSegments;
      Vec3 exact = patch.pointAt(u, v);
      assertEquals(
          0,
          buffers.position(n).distanceTo(exact),
          close * (patch.netBounds().diagonal() + exact.length()));
      assertEquals(
          0,
          normal(buffers, n).distanceTo(patch.normalAt(u, v)),
          close,
          "the normal at " + u + ", " + v);
      assertEquals(u, buffers.texCoords()[2 * n], close);
      assertEquals(v, buffers.texCoords()[2 * n + 1], close);
    }
  }

  @Property(tries = 40, seed = "1")
  void theFastPathMatchesDeCasteljau(@ForAll long seed) {
    Random random = new Random(seed);
    Patch patch = RandomPatches.of(random, 9);
    int most = random.nextBoolean() ? 9 : 45;
    double scale = Math.pow(10, random.nextInt(41) - 20);
    assertMatchesDeCasteljau(
        patch.transformed(point -> point.times(scale)),
        true,
        1 + random.nextInt(most),
        1 + random.nextInt(most),
        2e-7);
  }

  @Test
  void aGridLargerThanATileHasNoGaps() {
    Patch patch = RandomPatches.of(new Random(2), 3, 2, false);
    assertMatchesDeCasteljau(patch, true, 1100, 2, 2e-7);
    assertMatchesDeCasteljau(patch, true, 2, 1100, 2e-7);
    assertMatchesDeCasteljau(patch, true, 70, 50, 2e-7);
  }

  @Test
  void collapsedEdgesGetTheLimitNormalOnEverySide() {
    for (int variant = 0; variant < 4; variant++) {
      int rows = 1 + variant % 2;
      Patch source = RandomPatches.of(new Random(3), 4, 4, variant < 2);
      Patch cone =
          Patch.of(
              4,
              4,
              (i, j) ->
                  i < rows ? source.point(i, j).at(source.position(0, 0)) : source.point(i, j));
      for (Patch patch :
          List.of(cone, cone.reversedU(), cone.transposed(), cone.reversedU().transposed())) {
        assertMatchesDeCasteljau(patch, true, 5, 6, 2e-7);
        assertMatchesDeCasteljau(patch, true, 21, 16, 2e-7);
      }
    }
  }

  @Test
  void aPoleSurvivesRoundingToFloats() {
    for (Patch patch : Primitives.sphere(1)) {
      Patch moved = patch.transformed(point -> point.plus(new Vec3(0.1, 0.7, 0.3)));
      assertMatchesDeCasteljau(moved, false, 6, 6, 1e-5);
      assertMatchesDeCasteljau(moved, false, 12, 12, 1e-5);
    }
  }

  @Property(tries = 60, seed = "4")
  void aSeamHasTheSameBitsWhicheverWayEachSideRuns(@ForAll long seed) {
    Random random = new Random(seed);
    int segments = 1 + random.nextInt(40);
    Patch one = RandomPatches.of(random, 12);
    Patch inner = RandomPatches.of(random, one.uOrder(), 2 + random.nextInt(6), one.isRational());
    // Cancellation makes the doubles' last bits show in floats.
    Vec3 middle = one.pointAt(Math.floorDiv(segments, 2) / (double) segments, 0);
    Patch first = one.transformed(point -> point.minus(middle));
    Patch second =
        Patch.of(
            one.uOrder(), inner.vOrder(), (i, j) -> j == 0 ? first.point(i, 0) : inner.point(i, j));
    List<Vec3> edge = edge(first, segments, n -> n);
    int row = segments + 1;
    assertEquals(edge, edge(second, segments, n -> n));
    assertEquals(edge, edge(second.reversedU(), segments, n -> segments - n));
    assertEquals(edge, edge(second.transposed(), segments, n -> n * row));
    assertEquals(
        edge,
        edge(
            second.reversedU().transposed().reversedU(),
            segments,
            n -> (segments - n) * row + segments));
  }

  private static List<Vec3> edge(Patch patch, int segments, IntUnaryOperator vertex) {
    VertexBuffers buffers =
        evaluate(
            Shape.surface(patch).withEvaluation(Evaluation.DEFAULT.withDoubles(true)),
            segments,
            segments);
    return IntStream.rangeClosed(0, segments).map(vertex).mapToObj(buffers::position).toList();
  }

  @Test
  void theLastGridPointIsExact() {
    Patch patch = Sample.REDBOOK_LIT.document().shape(0).patch();
    assertEquals(
        patch.position(3, 3),
        evaluate(Shape.surface(patch).withDomain(new Domain(0.1, 0.7, 3, -1.3)), 1000, 49)
            .position(1001 * 50 - 1));
  }

  @Test
  void theLayoutWidensWithoutLosingEarlierVerticesAndNarrowsWhenCleared() {
    Shape plain = Sample.SADDLE.document().shape(0);
    VertexBuffers buffers = evaluate(plain, 2, 2);
    Vec3 corner = buffers.position(8);
    DocumentCalls.drawAll(Sample.MAPS.document(), new JavaEvaluator(buffers));
    assertEquals(
        List.of(4, 4, 2),
        List.of(buffers.positionSize(), buffers.colorSize(), buffers.texCoordSize()));
    assertEquals(corner, buffers.position(8));
    assertEquals(1, buffers.colors()[4 * 8]);
    assertEquals(6 * (4 + 400), buffers.indexCount(Primitive.TRIANGLES));
    assertEquals(2 * 20, buffers.indexCount(Primitive.LINES));
    DocumentCalls.of(Document.EMPTY, plain).fill(buffers);
    assertEquals(
        List.of(3, 0, 0),
        List.of(buffers.positionSize(), buffers.colorSize(), buffers.indexCount(Primitive.LINES)));
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0123",
    "2, 0112233440",
    "4, 012",
    "5, 012213234",
    "6, 012023034",
    "7, 013123",
    "8, 012213",
    "9, 120230340"
  })
  void everyPrimitiveIsBrokenDown(int mode, String expected) {
    VertexBuffers buffers = new VertexBuffers();
    Evaluator gl = new JavaEvaluator(buffers);
    gl.enable(Evaluator.GL_MAP1_VERTEX_3);
    gl.begin(mode);
    IntStream.range(0, 5).forEach(gl::evalPoint1);
    gl.end();
    Primitive primitive = buffers.primitive();
    assertEquals(
        expected,
        Arrays.stream(buffers.indices(primitive), 0, buffers.indexCount(primitive))
            .mapToObj(String::valueOf)
            .collect(Collectors.joining()));
  }

  @Test
  void anEndlessRangeIsRefused() {
    Shape shape =
        Sample.SADDLE
            .document()
            .shape(0)
            .withEvaluation(
                Evaluation.DEFAULT.withRange(
                    new IndexRange(Integer.MIN_VALUE, Integer.MAX_VALUE, 0, 9)));
    assertThrows(IllegalArgumentException.class, () -> evaluate(shape, 1, 1));
  }
}
