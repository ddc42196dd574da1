package org.patchbench.ui.modelling;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.edit.MoveOptions;
import org.patchbench.geometry.Box;
import org.patchbench.geometry.Vec3;
import org.patchbench.gl.Marks;
import org.patchbench.gl.Palette;
import org.patchbench.ui.window.Workbench;

/**
 * Shows each plane of symmetry that is switched on, as a lattice around the model in its axis's
 * colour.
 */
final class SymmetryPlanes implements Supplier<List<Marks>> {
  private static final int CELLS = 6;

  /** As a fraction of the model's size: how far a plane stands out. */
  private static final double MARGIN = 0.06;

  private final Workbench bench;
  private MoveOptions shownOptions = MoveOptions.DEFAULT;
  private Box shownBounds = Box.EMPTY;
  private List<Marks> marks = List.of();

  SymmetryPlanes(Workbench bench) {
    this.bench = bench;
  }

  @Override
  public List<Marks> get() {
    MoveOptions options = bench.moveOptions();
    Box bounds = bench.viewport().picker().bounds();
    if (!options.equals(shownOptions) || !bounds.equals(shownBounds)) {
      shownOptions = options;
      shownBounds = bounds;
      marks =
          IntStream.range(0, 3)
              .filter(options::mirrors)
              .boxed()
              .flatMap(axis -> plane(axis, bounds))
              .toList();
    }
    return marks;
  }

  private static Stream<Marks> plane(int axis, Box bounds) {
    Vec3 margin = new Vec3(1, 1, 1).times(bounds.diagonal() > 0 ? MARGIN * bounds.diagonal() : 1);
    Box box = bounds.including(bounds.center());
    Vec3 low = box.min().minus(margin).with(axis, 0);
    Vec3 high = box.max().plus(margin).with(axis, 0);
    List<Vec3> rim = new ArrayList<>();
    List<Vec3> lattice = new ArrayList<>();
    for (int across : new int[] {(axis + 1) % 3, (axis + 2) % 3}) {
      for (int n = 0; n <= CELLS; n++) {
        double at = low.lerp(high, (double) n / CELLS).get(across);
        Collections.addAll(
            n % CELLS == 0 ? rim : lattice, low.with(across, at), high.with(across, at));
      }
    }
    Color color = Palette.axis(axis);
    return Stream.of(
        Marks.lines(rim, color, 1.6f),
        Marks.lines(lattice, Palette.faded(color, 0.3), 1).withHiddenOpacity(0));
  }
}
