package org.patchbench.compare;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.patchbench.evaluator.DocumentCalls;
import org.patchbench.evaluator.JavaEvaluator;
import org.patchbench.evaluator.Primitive;
import org.patchbench.geometry.Net;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.Attribute;
import org.patchbench.model.Document;
import org.patchbench.model.Shape;

/**
 * What one side gives at one point of a shape. The tangents are over the unit square; the side
 * evaluates them from maps of the derivatives, which Java makes.
 *
 * @param color red, green, blue and alpha
 * @param texCoord s, t, r and q
 */
public record Reading(
    Vec3 position, Vec3 du, Vec3 dv, Vec3 normal, List<Double> color, List<Double> texCoord) {

  /** Java's, at (u, v) of the shape's domain. It needs no driver. */
  public static Reading inJava(Document document, Shape shape, double u, double v) {
    return of(
        document,
        shape,
        calls -> {
          double[] values = new double[Capture.FLOATS_PER_VERTEX];
          calls.drawPoint(
              new JavaEvaluator(
                  vertex -> {
                    for (int k = 0; k < 4; k++) {
                      values[k] = vertex.position(k);
                      values[4 + k] = k < 3 ? vertex.normal(k) : 0;
                      values[8 + k] = vertex.color(k);
                      values[12 + k] = vertex.texCoord(k);
                    }
                  }),
              u,
              v);
          return values;
        });
  }

  /** The driver's; empty where it cannot evaluate the shape. */
  public static Optional<Reading> onDriver(
      Driver driver, Document document, Shape shape, double u, double v) {
    if (DocumentCalls.of(document, ShapeRun.safe(shape))
        .driverProblem(driver.info().maxOrder())
        .isPresent()) {
      return Optional.empty();
    }
    return Optional.of(
        of(
            document,
            shape,
            calls -> {
              Capture capture =
                  driver.capture(
                      Primitive.POINTS, 1, gl -> calls.drawPoint(ShapeRun.inWhite(gl), u, v));
              return IntStream.range(0, Capture.FLOATS_PER_VERTEX)
                  .mapToDouble(n -> capture.count() == 1 ? capture.values().get(n) : Double.NaN)
                  .toArray();
            }));
  }

  /** {@code side} gives a vertex in the layout of a {@link Capture}. */
  private static Reading of(
      Document document, Shape given, Function<DocumentCalls, double[]> side) {
    Shape shape = ShapeRun.safe(given);
    Net net = shape.patch().homogeneous();
    Shape slopes =
        shape.withMaps(
            Map.of(
                Attribute.COLOR_4,
                net.derivativeU(),
                Attribute.TEXTURE_COORD_4,
                net.derivativeV()));
    double[] point = side.apply(DocumentCalls.of(document, shape));
    double[] slope = side.apply(DocumentCalls.of(Document.EMPTY, slopes));
    Vec3 position = Vec3.of(point, 0).dividedBy(point[3]);
    IntFunction<Vec3> tangent =
        at -> Vec3.of(slope, at).minus(position.times(slope[at + 3])).dividedBy(point[3]);
    List<Double> values = Arrays.stream(point).boxed().toList();
    return new Reading(
        position,
        tangent.apply(8),
        tangent.apply(12),
        Vec3.of(point, 4),
        values.subList(8, 12),
        values.subList(12, 16));
  }
}
