package org.patchbench.compare;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.patchbench.evaluator.DocumentCalls;
import org.patchbench.evaluator.Evaluator;
import org.patchbench.evaluator.Primitive;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Net;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.Attribute;
import org.patchbench.model.Document;
import org.patchbench.model.Domain;
import org.patchbench.model.Evaluation;
import org.patchbench.model.MeshMode;
import org.patchbench.model.Meshing;
import org.patchbench.model.Shape;

/** Finds a driver's quirks by small experiments. */
public final class Diagnosis {
  private static final Patch SQUARE = Patch.of(2, 2, (i, j) -> ControlPoint.of(i, j, 0));
  private static final int DRIFT_SEGMENTS = 1000;
  private static final List<Vec3> JAVA_QUAD =
      List.of(Vec3.ZERO, Vec3.Y, Vec3.X, Vec3.X, Vec3.Y, Vec3.X.plus(Vec3.Y));

  private final Driver driver;
  private final Set<Quirk> quirks = EnumSet.noneOf(Quirk.class);

  /** The corners of the unit square in the order that the driver's two triangles name them. */
  private final List<Vec3> quad;

  /** The driver must be in its initial state. */
  public Diagnosis(Driver driver) {
    this.driver = driver;
    note(Quirk.AUTO_NORMAL_OFF, !driver.query(gl -> gl.isEnabled(Evaluator.GL_AUTO_NORMAL)));
    note(Quirk.MAX_ORDER, driver.info().maxOrder() < Net.MAX_ORDER);
    note(Quirk.COEFF_ORDER, driver.query(Diagnosis::returnsVFastest));
    note(Quirk.FLOAT_RANGE, driver.query(Diagnosis::roundsDoubles));

    note(Quirk.INITIAL_GRID, initialGridIsStuck());
    note(Quirk.CURRENT_VALUES, driver.query(Diagnosis::overwritesColor));

    Shape square = Shape.surface(SQUARE);
    Capture fill = capture(square, MeshMode.FILL, 1, Primitive.TRIANGLES);
    List<Vec3> corners = IntStream.range(0, fill.count()).mapToObj(fill::position).toList();
    quad = coversSquare(corners) ? corners : JAVA_QUAD;
    if (coversSquare(corners)) {
      Vec3 winding = quad.get(1).minus(quad.get(0)).cross(quad.get(2).minus(quad.get(0)));
      note(Quirk.CLOCKWISE_FILL, winding.dot(fill.vector(0, Quantity.NORMAL)) < 0);
      note(Quirk.OTHER_DIAGONAL, quad.stream().filter(corner -> corner.length() == 0).count() == 2);
    }
    note(Quirk.LINE_LOOP_END, capture(square, MeshMode.LINE, 1, Primitive.LINES).count() == 8);
    Shape line = Shape.curve(Patch.of(2, 1, SQUARE::point));
    note(Quirk.MESH1_STRIP, capture(line, MeshMode.LINE, 3, Primitive.LINES).count() == 6);

    Capture fine = capture(line, MeshMode.POINT, DRIFT_SEGMENTS, Primitive.POINTS);
    note(Quirk.DRIFT, fine.count() > DRIFT_SEGMENTS && fine.position(DRIFT_SEGMENTS).x() != 1);
    Capture reversed = points(square.withDomain(new Domain(1, 0, 0, 1)));
    note(
        Quirk.DOMAIN_DIRECTION,
        reversed.count() > 0 && reversed.vector(0, Quantity.NORMAL).z() > 0);
    Capture triangle = points(Shape.surface(SQUARE.with(0, 1, SQUARE.point(0, 0))));
    note(
        Quirk.ZERO_NORMAL,
        triangle.count() > 0 && !(triangle.vector(0, Quantity.NORMAL).z() > 0.5));
    Capture tiny = points(Shape.surface(SQUARE.transformed(point -> point.times(1e-30))));
    note(Quirk.FLOAT_NORMAL, tiny.count() > 0 && !(tiny.vector(0, Quantity.NORMAL).z() > 0.5));
    Patch thin = Patch.of(1, 2, (i, j) -> ControlPoint.of(1, 2, 3 + j));
    Capture garbled = points(Shape.surface(thin));
    note(
        Quirk.ORDER_ONE,
        IntStream.range(0, garbled.count())
            .anyMatch(n -> !garbled.position(n).equals(thin.position(0, n / 2 % 2))));
  }

  public Set<Quirk> quirks() {
    return Collections.unmodifiableSet(quirks);
  }

  /**
   * Where the driver's nth vertex of a quad lies in the grid, counted from the quad's first corner.
   */
  int cornerOffset(int n, int columns) {
    return (int) (quad.get(n).x() + quad.get(n).y() * columns);
  }

  private static boolean coversSquare(List<Vec3> corners) {
    if (corners.size() != JAVA_QUAD.size() || !Set.copyOf(corners).equals(Set.copyOf(JAVA_QUAD))) {
      return false;
    }
    // Two triangles that meet along a diagonal have their common centre in the middle.
    return corners.stream().reduce(Vec3.ZERO, Vec3::plus).equals(new Vec3(3, 3, 0));
  }

  private void note(Quirk quirk, boolean found) {
    if (found) {
      quirks.add(quirk);
    }
  }

  private Capture points(Shape shape) {
    return capture(shape, MeshMode.POINT, 1, Primitive.POINTS);
  }

  private Capture capture(Shape shape, MeshMode mode, int segments, Primitive primitive) {
    Document document = Document.EMPTY.withMeshing(new Meshing(mode, segments, 1, 0));
    return driver.capture(primitive, 8 * segments, DocumentCalls.of(document, shape)::draw);
  }

  private static boolean returnsVFastest(Evaluator gl) {
    double[] values = {0, 1, 2, 3};
    gl.map2d(Evaluator.GL_MAP2_TEXTURE_COORD_1, 0, 1, 2, 2, 0, 1, 1, 2, values, 0);
    gl.getMapdv(Evaluator.GL_MAP2_TEXTURE_COORD_1, Evaluator.GL_COEFF, values);
    return values[1] == 1;
  }

  private static boolean roundsDoubles(Evaluator gl) {
    double[] values = {0.1};
    gl.map1d(Evaluator.GL_MAP1_TEXTURE_COORD_1, 0, 1, 1, 1, values, 0);
    gl.getMapdv(Evaluator.GL_MAP1_TEXTURE_COORD_1, Evaluator.GL_COEFF, values);
    return values[0] != 0.1;
  }

  private boolean initialGridIsStuck() {
    Capture end =
        driver.capture(
            Primitive.POINTS,
            1,
            gl -> {
              gl.map1d(Evaluator.GL_MAP1_VERTEX_3, 0, 1, 3, 2, new double[] {0, 0, 0, 1, 0, 0}, 0);
              gl.enable(Evaluator.GL_MAP1_VERTEX_3);
              gl.evalMesh1(Evaluator.GL_POINT, 1, 1);
              gl.disable(Evaluator.GL_MAP1_VERTEX_3);
            });
    return end.count() == 1 && end.position(0).x() != 1;
  }

  private static boolean overwritesColor(Evaluator gl) {
    double[] color = {0.25, 0.5, 0.75, 1};
    double[] after = new double[color.length];
    gl.color4d(color[0], color[1], color[2], color[3]);
    // Without AUTO_NORMAL the calls set a normal, which Mesa takes for the colour the second time.
    Shape colored =
        Shape.surface(SQUARE)
            .withMap(Attribute.COLOR_4, Net.of(1, 1, 4, (i, j, k) -> 0))
            .withEvaluation(Evaluation.DEFAULT.withAutoNormal(false));
    DocumentCalls.drawAll(Document.of(List.of(colored, colored)), gl);
    gl.getDoublev(Evaluator.GL_CURRENT_COLOR, after);
    return !Arrays.equals(color, after);
  }
}
