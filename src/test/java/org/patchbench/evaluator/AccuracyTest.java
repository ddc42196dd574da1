package org.patchbench.evaluator;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.patchbench.RandomPatches;
import org.patchbench.compare.Reading;
import org.patchbench.geometry.Net;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.Document;
import org.patchbench.model.Evaluation;
import org.patchbench.model.Meshing;
import org.patchbench.model.Shape;

/**
 * Against exact arithmetic: doubles are fractions, and BigDecimal adds and multiplies them exactly.
 */
class AccuracyTest {
  /** Of the model's size, which is about 2. */
  private static final double ACCURACY = 1e-13;

  @ParameterizedTest
  @ValueSource(ints = {2, 4, 8, 16, 30})
  void positionsAndNormalsAreExactToThirteenDigits(int order) {
    Random random = new Random(order);
    for (boolean rational : new boolean[] {false, true}) {
      Net net = RandomPatches.of(random, order, order, rational).homogeneous();
      for (double[] at :
          new double[][] {
            {0, 1}, {0.5, 0.25}, {random.nextFloat(), random.nextFloat()}, {0.999f, 0.001f}
          }) {
        BigDecimal[] point = sum(net, basis(order, at[0]), basis(order, at[1]));
        Vec3 du = tangent(point, sum(net, slopes(order, at[0]), basis(order, at[1])));
        Vec3 dv = tangent(point, sum(net, basis(order, at[0]), slopes(order, at[1])));
        Shape shape = inDoubles(Patch.ofHomogeneous(net));
        Reading java = Reading.inJava(Document.EMPTY, shape, at[0], at[1]);
        assertEquals(0, java.position().distanceTo(project(point)), ACCURACY);
        assertEquals(0, java.normal().distanceTo(du.cross(dv).unit()), ACCURACY);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 8, 30})
  void buffersHoldTheNearestFloatToTheExactValue(int order) {
    Patch patch = RandomPatches.of(new Random(order), order, order, true);
    VertexBuffers buffers = new VertexBuffers();
    DocumentCalls.of(Document.EMPTY.withMeshing(Meshing.DEFAULT.withGrid(4, 4)), inDoubles(patch))
        .fill(buffers);
    for (int n = 0; n < 25; n++) {
      BigDecimal[] exact =
          sum(
              patch.homogeneous(),
              basis(order, n % 5 / 4.0),
              basis(order, Math.floorDiv(n, 5) / 4.0));
      for (int k = 0; k < 4; k++) {
        assertEquals(exact[k].floatValue(), buffers.positions()[4 * n + k]);
      }
    }
  }

  private static Shape inDoubles(Patch patch) {
    return Shape.surface(patch).withEvaluation(Evaluation.DEFAULT.withDoubles(true));
  }

  private static BigDecimal[] basis(int order, double parameter) {
    BigDecimal t = new BigDecimal(parameter);
    BigDecimal[] values = new BigDecimal[order];
    long binomial = 1;
    for (int i = 0; i < order; i++) {
      values[i] =
          t.pow(i)
              .multiply(BigDecimal.ONE.subtract(t).pow(order - 1 - i))
              .multiply(BigDecimal.valueOf(binomial));
      binomial = binomial * (order - 1 - i) / (i + 1);
    }
    return values;
  }

  /** Less the factor of the degree, which a direction does not need. */
  private static BigDecimal[] slopes(int order, double parameter) {
    BigDecimal[] lower = basis(order - 1, parameter);
    return IntStream.range(0, order)
        .mapToObj(
            i ->
                (i > 0 ? lower[i - 1] : BigDecimal.ZERO)
                    .subtract(i < order - 1 ? lower[i] : BigDecimal.ZERO))
        .toArray(BigDecimal[]::new);
  }

  private static BigDecimal[] sum(Net net, BigDecimal[] u, BigDecimal[] v) {
    BigDecimal[] sum = new BigDecimal[4];
    Arrays.fill(sum, BigDecimal.ZERO);
    for (int k = 0; k < 4; k++) {
      for (int i = 0; i < u.length; i++) {
        BigDecimal row = BigDecimal.ZERO;
        for (int j = 0; j < v.length; j++) {
          row = row.add(v[j].multiply(new BigDecimal(net.get(i, j, k))));
        }
        sum[k] = sum[k].add(row.multiply(u[i]));
      }
    }
    return sum;
  }

  private static Vec3 project(BigDecimal[] point) {
    return vector(k -> point[k].divide(point[3], MathContext.DECIMAL128));
  }

  private static Vec3 tangent(BigDecimal[] point, BigDecimal[] slope) {
    return vector(k -> slope[k].multiply(point[3]).subtract(point[k].multiply(slope[3])));
  }

  private static Vec3 vector(IntFunction<BigDecimal> component) {
    return new Vec3(
        component.apply(0).doubleValue(),
        component.apply(1).doubleValue(),
        component.apply(2).doubleValue());
  }
}
