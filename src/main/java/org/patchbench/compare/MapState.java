package org.patchbench.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.patchbench.evaluator.DocumentCalls;
import org.patchbench.evaluator.Evaluator;
import org.patchbench.evaluator.JavaEvaluator;
import org.patchbench.evaluator.internal.MapKind;
import org.patchbench.model.Document;
import org.patchbench.model.Shape;

/** What glGetMap returns for one target, such as GL_MAP2_VERTEX_3, once a shape is loaded. */
public record MapState(
    String target, List<Integer> order, List<Double> domain, List<Double> coefficients) {

  /** Java's answers for each of the shape's maps. */
  public static List<MapState> inJava(Document document, Shape shape) {
    return read(DocumentCalls.of(document, shape), new JavaEvaluator(vertex -> {}));
  }

  /** The driver's answers, in the same order; none where it cannot take the shape. */
  public static List<MapState> onDriver(Driver driver, Document document, Shape shape) {
    DocumentCalls calls = DocumentCalls.of(document, ShapeRun.safe(shape));
    return calls.driverProblem(driver.info().maxOrder()).isPresent()
        ? List.of()
        : driver.query(evaluator -> read(calls, evaluator));
  }

  private static List<MapState> read(DocumentCalls calls, Evaluator evaluator) {
    calls.drawPoint(evaluator, 0, 0);
    List<MapState> states = new ArrayList<>();
    calls
        .maps()
        .forEach(
            (target, net) -> {
              int[] order = new int[MapKind.variables(target)];
              double[] domain = new double[2 * order.length];
              double[] coefficients = new double[net.uOrder() * net.vOrder() * net.dimension()];
              evaluator.getMapiv(target, Evaluator.GL_ORDER, order);
              evaluator.getMapdv(target, Evaluator.GL_DOMAIN, domain);
              evaluator.getMapdv(target, Evaluator.GL_COEFF, coefficients);
              states.add(
                  new MapState(
                      MapKind.nameOf(target),
                      Arrays.stream(order).boxed().toList(),
                      Arrays.stream(domain).boxed().toList(),
                      Arrays.stream(coefficients).boxed().toList()));
            });
    return states;
  }
}
