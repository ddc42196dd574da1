package org.patchbench.evaluator;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.patchbench.geometry.internal.BasisCursor;

/** The Bernstein basis at a run of grid points, as [function][point]. Never changed. */
final class BasisTable {
  private static final int MAX_CACHED = 128;

  private static final Map<Key, BasisTable> CACHE = new ConcurrentHashMap<>();

  /** {@code span} is the grid's domain in the map's unit interval. */
  private record Key(int order, int segments, Interval span, int first, int count) {}

  final int count;
  final double[] parameters;
  final double[][] values;

  /** The same as [point][function]. */
  final double[][] valuesAt;

  /** Whether the points lie in mirrored pairs about 0.5, as those of a whole map do. */
  final boolean symmetric;

  private BasisTable(Key key) {
    count = key.count();
    symmetric =
        key.span().start() + key.span().end() == 1
            && 2L * key.first() + count - 1 == key.segments();
    parameters = new double[count];
    values = new double[key.order()][count];
    valuesAt = new double[count][];

    Interval rest = new Interval(1 - key.span().start(), 1 - key.span().end());
    BasisCursor basis = new BasisCursor();
    for (int n = 0; n < count; n++) {
      long index = (long) key.first() + n;
      parameters[n] = key.span().at(index, key.segments());
      basis.set(key.order(), parameters[n], rest.at(index, key.segments()));
      valuesAt[n] = Arrays.copyOf(basis.values, key.order());

      for (int i = 0; i < key.order(); i++) {
        values[i][n] = basis.values[i];
      }
    }
  }

  /** Whether no point is extrapolated. */
  boolean staysInside() {
    return Math.min(parameters[0], parameters[count - 1]) >= 0
        && Math.max(parameters[0], parameters[count - 1]) <= 1;
  }

  static BasisTable of(int order, Interval domain, GridAxis grid, int first, int count) {
    Interval span =
        new Interval(domain.toUnit(grid.domain().start()), domain.toUnit(grid.domain().end()));
    Key key = new Key(order, grid.segments(), span, first, count);
    BasisTable table = CACHE.get(key);
    if (table == null) {
      table = new BasisTable(key);
      if (CACHE.size() >= MAX_CACHED) {
        CACHE.clear();
      }
      CACHE.put(key, table);
    }
    return table;
  }
}
