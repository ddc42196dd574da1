package org.patchbench.ui.modelling;

import java.util.Collection;
import org.patchbench.edit.Snapshot;
import org.patchbench.model.Shape;
import org.patchbench.ui.kit.Text;

/** How many shapes, in words. */
final class Counts {
  private Counts() {}

  /** Such as "1 patch", "4 curves" or "5 shapes". */
  static String of(Collection<Shape> shapes) {
    long curves = shapes.stream().filter(Shape::isCurve).count();
    String kind = curves == 0 ? "patch" : curves == shapes.size() ? "curve" : "shape";
    return Text.of("modelling.count." + kind + (shapes.size() == 1 ? "" : ".many"), shapes.size());
  }

  /** The result of an operation that selects the shapes it made. */
  static Operation.Result made(Snapshot state) {
    return new Operation.Result(state, Text.of("modelling.makes", of(Selected.shapes(state))));
  }
}
