package org.patchbench.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.Continuity;
import org.patchbench.model.Document;
import org.patchbench.model.Measurements;
import org.patchbench.model.Seams;
import org.patchbench.model.Shape;

class PipeTest {
  private static final Snapshot NOTHING = new Snapshot(Document.EMPTY, Selection.NONE);

  @Test
  void aTaperedPipeAlongALineIsAnExactFrustum() {
    Snapshot line =
        Create.curve(
            NOTHING,
            List.of(Vec3.ZERO, new Vec3(1, 2, 2), new Vec3(4, 8, 8)),
            Create.CurveStyle.POLYLINE);
    // Radii 1 and 6 over a length of 12 give a slant of 13.
    assertEquals(
        Math.PI * 7 * 13,
        Measurements.of(Pipe.along(line, 1, 6).document(), new Seams()).area(),
        1e-9);
  }

  @Test
  void aPipeAlongAnArcIsSmoothFacesOutwardAndStaysNearTheTorus() {
    Patch arc =
        Patch.of(
            3,
            1,
            (i, j) ->
                new ControlPoint(
                    new Vec3(i < 2 ? 4 : 0, i > 0 ? 4 : 0, 0), i == 1 ? Math.sqrt(0.5) : 1));
    Document pipe = Pipe.along(Shapes.add(NOTHING, List.of(Shape.curve(arc))), 1, 1).document();
    double worst = 0;
    for (Shape shape : pipe.patches()) {
      for (int n = 0; n < 121; n++) {
        double u = (n % 11) / 10.0;
        double v = Math.floorDiv(n, 11) / 10.0;
        Vec3 point = shape.patch().pointAt(u, v);
        Vec3 outward = point.minus(point.with(2, 0).unit().times(4));
        worst = Math.max(worst, Math.abs(outward.length() - 1));
        assertTrue(shape.patch().normalAt(u, v).dot(outward) > 0);
      }
    }
    assertTrue(worst < 0.01, "off by " + worst + " radii");
    Seams seams = new Seams().update(pipe);
    assertEquals(List.of(8, 0), List.of(seams.count(Continuity.OPEN), seams.count(Continuity.G0)));
  }

  @Test
  void aCurveThatDoublesBackIsRefused() {
    Snapshot hairpin =
        Create.curve(
            NOTHING, List.of(Vec3.ZERO, Vec3.X.times(2), Vec3.X), Create.CurveStyle.POLYLINE);
    assertThrows(EditException.class, () -> Pipe.along(hairpin, 1, 1));
  }
}
