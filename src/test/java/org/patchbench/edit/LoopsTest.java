package org.patchbench.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.patchbench.Models;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.Document;
import org.patchbench.model.PointRef;
import org.patchbench.model.internal.PointIndex;

class LoopsTest {
  private static Set<Vec3> loop(Document document, PointRef point, Direction along) {
    return Loops.through(
            new Snapshot(document, Selection.ofPoints(List.of(point))), along, new PointIndex())
        .points()
        .stream()
        .map(found -> document.point(found).position().plus(Vec3.ZERO))
        .collect(Collectors.toSet());
  }

  @Test
  void aLoopAroundARevolvedShapeIsOneWholeRingAlsoOnASeamOrWhereAPatchIsTurned() {
    Snapshot profile =
        Create.curve(
            new Snapshot(Document.EMPTY, Selection.NONE),
            List.of(Vec3.X, new Vec3(2, 0, 1), new Vec3(1, 0, 2)),
            Create.CurveStyle.THROUGH_POINTS);
    Document round = Document.of(Surfacing.revolve(profile, 2, 360).document().patches());
    Document turned = Reparametrise.swap(Models.selecting(round, 2)).document();
    for (int j = 0; j < 4; j++) {
      double height = turned.shape(0).patch().position(0, j).z();
      Set<Vec3> ring = loop(turned, new PointRef(0, 1, j), Direction.U);
      assertEquals(8, ring.size());
      assertTrue(ring.stream().allMatch(point -> point.z() == height));
    }
    assertEquals(7, loop(turned, new PointRef(0, 0, 1), Direction.V).size(), "from rim to rim");
  }
}
