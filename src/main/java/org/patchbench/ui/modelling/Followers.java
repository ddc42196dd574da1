package org.patchbench.ui.modelling;

import com.formdev.flatlaf.util.ColorFunctions;
import java.awt.Color;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.patchbench.edit.MoveOptions;
import org.patchbench.edit.Selection;
import org.patchbench.edit.Snapshot;
import org.patchbench.geometry.Vec3;
import org.patchbench.gl.Marks;
import org.patchbench.model.PointRef;
import org.patchbench.ui.window.Workbench;

/**
 * Marks the points that will follow the selection, by softness or symmetry: the warmer, the more.
 */
final class Followers implements Supplier<List<Marks>> {
  private static final int SHADES = 6;
  private static final Color WEAK = new Color(0x7a5cff);
  private static final Color STRONG = new Color(0xff5a3c);

  private final Workbench bench;
  private @Nullable Snapshot shown;
  private @Nullable MoveOptions shownOptions;
  private Map<PointRef, Double> weights = Map.of();
  private boolean held;
  private List<Marks> marks = List.of();

  Followers(Workbench bench) {
    this.bench = bench;
  }

  @Override
  @SuppressWarnings(
      "ReferenceEquality") // Comparing contents would cost as much as the model is large.
  public List<Marks> get() {
    MoveOptions options = bench.moveOptions();
    Snapshot state = bench.workspace().snapshot();
    boolean on =
        options.softRadius() > 0 || options.mirrorX() || options.mirrorY() || options.mirrorZ();
    if (!on || !bench.viewport().view().showsNet() || state.selection().points().isEmpty()) {
      shown = null;
      return List.of();
    }
    boolean drafting = bench.workspace().isDrafting();
    if (state != shown || !options.equals(shownOptions) || (held && !drafting)) {
      // A drag keeps the weights that it started with.
      held =
          drafting
              && shown != null
              && shown.selection() == state.selection()
              && options.equals(shownOptions);
      weights = held ? weights : bench.move(state.selection().points()).softWeights();
      shown = state;
      shownOptions = options;
      marks = marks(state);
    }
    return marks;
  }

  private List<Marks> marks(Snapshot state) {
    Set<Vec3> selected = new HashSet<>(Selected.positions(state));
    Map<Integer, List<Vec3>> byShade = new TreeMap<>();
    for (PointRef point : Selection.ofPoints(weights.keySet()).within(state.document()).points()) {
      Vec3 position = state.document().point(point).position();
      if (!selected.contains(position)) {
        byShade
            .computeIfAbsent(
                (int) Math.ceil(SHADES * weights.getOrDefault(point, 0.0)),
                shade -> new ArrayList<>())
            .add(position);
      }
    }
    return byShade.entrySet().stream()
        .map(
            shade -> {
              float share = (float) shade.getKey() / SHADES;
              return Marks.dots(
                      shade.getValue(),
                      ColorFunctions.mix(STRONG, WEAK, Math.min(1, share)),
                      8 + 3 * share)
                  .withHiddenOpacity(0.5f);
            })
        .toList();
  }
}
