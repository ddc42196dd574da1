package org.patchbench.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.patchbench.Models;
import org.patchbench.edit.Selections;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.internal.PointIndex;

class DocumentTest {
  private static final Patch LINE = Patch.of(2, 1, (i, j) -> ControlPoint.of(i, 0, 0));

  @Property(seed = "1", tries = 30)
  void changedSinceNamesExactlyTheReplacedShapes(@ForAll long seed) {
    Random random = new Random(seed);
    Document before = Document.ofPatches(Collections.nCopies(1 + random.nextInt(3000), LINE));
    int[] replaced = random.ints(5, 0, before.patchCount()).distinct().sorted().toArray();
    Document after = before;
    for (int shape : replaced) {
      after = after.withShape(shape, after.shape(shape).withName("n" + shape));
      assertEquals("n" + shape, after.label(shape));
      assertEquals("Patch " + shape, before.label(shape));
    }
    assertArrayEquals(replaced, after.changedSince(before));
  }

  @Test
  void patchesComeBeforeCurves() {
    Document document = Document.of(List.of(Shape.curve(LINE))).plus(List.of(Shape.surface(LINE)));
    assertEquals(List.of("Patch 0", "Curve 0"), List.of(document.label(0), document.label(1)));
    assertThrows(IllegalArgumentException.class, () -> document.withShape(0, Shape.curve(LINE)));
  }

  @Property(seed = "2", tries = 20)
  void anUpdatedIndexFindsWhatAScanFinds(@ForAll long seed) {
    Random random = new Random(seed);
    Document document = Models.sheet(random, 2, 4, false);
    List<PointRef> points = List.copyOf(Selections.all(document).points());
    PointIndex index = new PointIndex().update(document);
    for (int step = 0; step < 30; step++) {
      Vec3 target =
          document
              .point(points.get(random.nextInt(points.size())))
              .position()
              .plus(Models.vector(random, index.tolerance()));
      Document changed =
          document.withPoint(points.get(random.nextInt(points.size())), ControlPoint.of(target));
      assertEquals(
          points.stream()
              .filter(
                  point -> changed.point(point).position().distanceTo(target) <= index.tolerance())
              .toList(),
          index.update(changed).at(target));
      document = changed;
    }
  }
}
