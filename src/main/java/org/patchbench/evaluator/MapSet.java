package org.patchbench.evaluator;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.patchbench.evaluator.internal.MapKind;
import org.patchbench.geometry.internal.BasisCursor;

/** The nine maps of one or of two variables, with their enables and their grid. */
final class MapSet {
  private static final MapKind[] KINDS = MapKind.values();
  private static final BezierMap[] INITIAL =
      Arrays.stream(KINDS).map(MapSet::initial).toArray(BezierMap[]::new);

  GridAxis uGrid = GridAxis.INITIAL;
  GridAxis vGrid = GridAxis.INITIAL;

  private final BezierMap[] maps = INITIAL.clone();
  private final Set<MapKind> enabled = EnumSet.noneOf(MapKind.class);
  private boolean autoNormal;
  private @Nullable ActiveMaps active;

  private static BezierMap initial(MapKind kind) {
    double[] point =
        switch (kind) {
          case COLOR_4, INDEX -> new double[] {1, 1, 1, 1};
          case NORMAL -> new double[] {0, 0, 1};
          default -> new double[] {0, 0, 0, 1};
        };
    return new BezierMap(
        kind.size(), BezierMap.Axis.CONSTANT, BezierMap.Axis.CONSTANT, k -> point[k], 0, 0);
  }

  BezierMap get(MapKind kind) {
    return maps[kind.ordinal()];
  }

  void set(MapKind kind, BezierMap map) {
    maps[kind.ordinal()] = map;
    active = null;
  }

  boolean isEnabled(MapKind kind) {
    return enabled.contains(kind);
  }

  void setEnabled(MapKind kind, boolean on) {
    if (on ? enabled.add(kind) : enabled.remove(kind)) {
      active = null;
    }
  }

  boolean autoNormal() {
    return autoNormal;
  }

  void setAutoNormal(boolean on) {
    autoNormal = on;
    active = null;
  }

  /** Null while no vertex map is enabled. */
  @Nullable ActiveMaps active() {
    if (active == null) {
      BezierMap vertex = highest(MapKind.VERTEX_3, MapKind.VERTEX_4);
      if (vertex != null) {
        active =
            new ActiveMaps(
                vertex,
                autoNormal ? new AutoNormals(vertex) : null,
                ifEnabled(MapKind.NORMAL),
                ifEnabled(MapKind.COLOR_4),
                ifEnabled(MapKind.INDEX),
                highest(MapKind.TEXTURE_COORD_1, MapKind.TEXTURE_COORD_4),
                new BasisCursor(),
                new BasisCursor());
      }
    }
    return active;
  }

  private @Nullable BezierMap ifEnabled(MapKind kind) {
    return highest(kind, kind);
  }

  private @Nullable BezierMap highest(MapKind from, MapKind to) {
    for (int n = to.ordinal(); n >= from.ordinal(); n--) {
      if (isEnabled(KINDS[n])) {
        return maps[n];
      }
    }
    return null;
  }
}
