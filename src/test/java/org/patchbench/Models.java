package org.patchbench;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.patchbench.edit.Selection;
import org.patchbench.edit.Snapshot;
import org.patchbench.geometry.BSpline;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Vec3;
import org.patchbench.io.Formats;
import org.patchbench.model.Continuity;
import org.patchbench.model.Document;
import org.patchbench.model.Seams;

/** Documents for tests, and comparisons of what they hold. */
public final class Models {
  private Models() {}

  public static Document published(String name) throws IOException {
    return Formats.read(SharedData.file(name), null, fraction -> {}).document();
  }

  /** Count x count patches of one bumpy B-spline, as smooth as its degree makes it. */
  public static Document sheet(Random random, int degree, int count, boolean rational) {
    double[] knots = new double[count + 2 * degree + 1];
    for (int n = 1; n < knots.length; n++) {
      knots[n] = knots[n - 1] + 0.5 + random.nextDouble();
    }
    BSpline spline =
        BSpline.surface(
            degree,
            degree,
            count + degree,
            count + degree,
            knots,
            knots,
            (i, j) ->
                new ControlPoint(
                    new Vec3(i, j, random.nextDouble()), rational ? 0.7 + random.nextDouble() : 1));
    return Document.ofPatches(spline.pieces().stream().map(BSpline.Piece::patch).toList());
  }

  public static Snapshot selecting(Document document, Integer... shapes) {
    return new Snapshot(document, Selection.ofShapes(document, List.of(shapes)));
  }

  public static Vec3 vector(Random random, double size) {
    return new Vec3(random.nextDouble() - 0.5, random.nextDouble() - 0.5, random.nextDouble() - 0.5)
        .times(2 * size);
  }

  /** The counts of open edges and of G0, G1 and G2 seams. */
  public static List<Integer> seamCounts(Document document) {
    Seams seams = new Seams().update(document);
    return Arrays.stream(Continuity.values()).map(seams::count).toList();
  }

  public static void assertNear(Vec3 expected, Vec3 actual, double tolerance) {
    assertTrue(
        expected.distanceTo(actual) <= tolerance,
        () -> "expected " + expected + " but found " + actual);
  }
}
