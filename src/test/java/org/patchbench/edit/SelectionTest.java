package org.patchbench.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Patch;
import org.patchbench.model.Document;
import org.patchbench.model.Shape;

class SelectionTest {
  private static final Patch LINE = Patch.of(2, 1, (i, j) -> ControlPoint.of(i, 0, 0));

  @Test
  void aSelectionLosesWhatIsGoneOrLocked() {
    Selection all = Selection.ofShapes(Document.ofPatches(List.of(LINE, LINE)), List.of(0, 1));
    Selection left = all.within(Document.of(List.of(Shape.surface(LINE).withLocked(true))));
    assertEquals(Set.of(0), left.shapes());
    assertEquals(Set.of(), left.points());
  }
}
