package org.patchbench.io.internal;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.patchbench.geometry.Box;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Patch;
import org.patchbench.io.FormatException;
import org.patchbench.model.Document;

/** Changes a patch's orders for a format that limits them, without changing its surface. */
public final class Orders {
  private static final int CUBIC = 4;

  /** As a fraction of the largest coordinate: the rounding that raising to order 30 can leave. */
  private static final double ROUNDING = 1e-13;

  private Orders() {}

  /** CAD formats know no degree 0. */
  public static Patch atLeastLinear(Patch patch) {
    return bothWays(patch, strip -> raised(strip, 2));
  }

  /** The same surface as a polynomial bicubic patch; refuses one that has no such form. */
  public static Patch bicubic(Document document, int index, Target target) throws FormatException {
    Patch patch = document.shape(index).patch();
    Patch plain =
        Patch.of(patch.uOrder(), patch.vOrder(), (i, j) -> ControlPoint.of(patch.position(i, j)));
    Patch cubic =
        bothWays(
            plain, strip -> strip.uOrder() > CUBIC ? loweredIfCubic(strip) : raised(strip, CUBIC));
    boolean evenWeights =
        IntStream.range(0, patch.pointCount())
            .allMatch(
                n -> patch.weight(n / patch.vOrder(), n % patch.vOrder()) == patch.weight(0, 0));
    if (!evenWeights || cubic.pointCount() != CUBIC * CUBIC) {
      throw target.refusal(
          "patch "
              + index
              + (evenWeights
                  ? " has order " + patch.uOrder() + " x " + patch.vOrder()
                  : " is rational, with weights")
              + ", and this format holds only polynomial bicubic patches; write BPT, OBJ free-form or IGES instead");
    }
    return cubic;
  }

  private static Patch bothWays(Patch patch, UnaryOperator<Patch> alongU) {
    return alongU.apply(alongU.apply(patch).transposed()).transposed();
  }

  private static Patch raised(Patch patch, int order) {
    return patch.uOrder() >= order ? patch : raised(patch.elevatedU(), order);
  }

  /**
   * A cubic is fixed by its ends and their tangents; raising it again shows if it is this patch.
   */
  private static Patch loweredIfCubic(Patch patch) {
    int last = patch.uOrder() - 1;
    Patch cubic =
        Patch.of(
            CUBIC,
            patch.vOrder(),
            (i, j) ->
                ControlPoint.of(
                    switch (i) {
                      case 0 -> patch.position(0, j);
                      case 1 -> patch.position(0, j).lerp(patch.position(1, j), last / 3.0);
                      case 2 ->
                          patch.position(last, j).lerp(patch.position(last - 1, j), last / 3.0);
                      default -> patch.position(last, j);
                    }));
    Patch again = raised(cubic, patch.uOrder());
    Box box = patch.netBounds();
    double tolerance = ROUNDING * Math.max(box.min().length(), box.max().length());
    for (int i = 0; i <= last; i++) {
      for (int j = 0; j < patch.vOrder(); j++) {
        if (!(again.position(i, j).distanceTo(patch.position(i, j)) <= tolerance)) {
          return patch;
        }
      }
    }
    return cubic;
  }
}
