package org.patchbench.model.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.Document;
import org.patchbench.model.PointRef;
import org.patchbench.model.Shape;

/**
 * Finds the control points that coincide. It is a cache for one thread: keep one, and {@link
 * #update} costs only as much as the document changed.
 */
public final class PointIndex {
  /** As a fraction of the model's size: above the rounding of floats, far below what shows. */
  private static final double COINCIDENT = 1e-6;

  /** In tolerances: wide enough that most searches look into one cell. */
  private static final double CELL = 32;

  /** Keeps round coordinates away from the walls of the cells. */
  private static final double CELL_OFFSET = 0.381966;

  private static final int NONE = -1;

  private final boolean cornersOnly;
  private Document document = Document.EMPTY;
  private double tolerance = COINCIDENT;

  // Chained hashing in flat arrays, since a model can have millions of points.
  private int[] heads = {NONE};
  private int[] next = {};
  private long[] entries = {};
  private int used;
  private int free = NONE;

  public PointIndex() {
    this(false);
  }

  public PointIndex(boolean cornersOnly) {
    this.cornersOnly = cornersOnly;
  }

  /** Makes this the index of {@code changed}, and returns it. */
  public PointIndex update(Document changed) {
    Document earlier = document;
    document = changed;
    int[] shapes = changed.changedSince(earlier);
    if (isWholesale(earlier, changed, shapes)) {
      rebuild();
    } else {
      for (int shape : shapes) {
        file(shape, earlier.shape(shape).patch(), false);
        file(shape, changed.shape(shape).patch(), true);
      }
    }
    return this;
  }

  /** Whether so much changed that the model's size must be taken anew. */
  public static boolean isWholesale(Document earlier, Document later, int[] changed) {
    int count = later.shapes().size();
    return count != earlier.shapes().size() || 2 * changed.length > count;
  }

  public Document document() {
    return document;
  }

  /** The distance within which two points count as one, in model units. */
  public double tolerance() {
    return tolerance;
  }

  /** The control points at a position, in order; hidden and locked shapes included. */
  public List<PointRef> at(Vec3 position) {
    return at(position, Integer.MAX_VALUE);
  }

  /** At most {@code limit} of them, for searches that must stay quick on a stack of copies. */
  public List<PointRef> at(Vec3 position, int limit) {
    List<PointRef> found = new ArrayList<>();
    long[] low = new long[3];
    long[] spread = new long[3];
    for (int axis = 0; axis < 3; axis++) {
      low[axis] = cell(position.get(axis) - tolerance);
      spread[axis] = cell(position.get(axis) + tolerance) == low[axis] ? 0 : 1;
    }
    for (int x = 0; x <= spread[0]; x++) {
      for (int y = 0; y <= spread[1]; y++) {
        for (int z = 0; z <= spread[2]; z++) {
          collect(bucket(low[0] + x, low[1] + y, low[2] + z), position, found, limit);
        }
      }
    }
    Collections.sort(found);
    // Two cells can share a bucket.
    for (int n = found.size() - 1; n > 0; n--) {
      if (found.get(n).compareTo(found.get(n - 1)) == 0) {
        found.remove(n);
      }
    }
    return found;
  }

  private void collect(int bucket, Vec3 position, List<PointRef> found, int limit) {
    for (int slot = heads[bucket]; slot != NONE && found.size() < limit; slot = next[slot]) {
      long entry = entries[slot];
      PointRef ref = new PointRef((int) (entry >> 16), (int) (entry >> 8) & 255, (int) entry & 255);
      if (document.shape(ref.shape()).patch().position(ref.i(), ref.j()).distanceTo(position)
          <= tolerance) {
        found.add(ref);
      }
    }
  }

  private void rebuild() {
    double size = document.netBounds().diagonal();
    tolerance = COINCIDENT * (size > 0 && Double.isFinite(size) ? size : 1);
    int count = 16;
    for (Shape shape : document.shapes()) {
      count += cornersOnly ? 4 : shape.patch().pointCount();
    }
    heads = new int[2 * Integer.highestOneBit(count)];
    Arrays.fill(heads, NONE);
    next = new int[count];
    entries = new long[count];
    used = 0;
    free = NONE;
    for (int shape = 0; shape < document.shapes().size(); shape++) {
      file(shape, document.shape(shape).patch(), true);
    }
  }

  private void file(int shape, Patch patch, boolean adding) {
    for (int i = 0; i < patch.uOrder(); i += stride(patch.uOrder())) {
      for (int j = 0; j < patch.vOrder(); j += stride(patch.vOrder())) {
        Vec3 position = patch.position(i, j);
        int bucket = bucket(cell(position.x()), cell(position.y()), cell(position.z()));
        long entry = ((long) shape << 16) | ((long) i << 8) | j;
        if (adding) {
          add(bucket, entry);
        } else {
          remove(bucket, entry);
        }
      }
    }
  }

  private int stride(int order) {
    return cornersOnly ? Math.max(1, order - 1) : 1;
  }

  private void add(int bucket, long entry) {
    int slot = free;
    if (slot == NONE) {
      slot = used++;
    } else {
      free = next[slot];
    }
    if (slot == next.length) {
      next = Arrays.copyOf(next, 2 * slot);
      entries = Arrays.copyOf(entries, 2 * slot);
    }
    entries[slot] = entry;
    next[slot] = heads[bucket];
    heads[bucket] = slot;
  }

  /** The chain's first entry takes the place of the one removed. */
  private void remove(int bucket, long entry) {
    int first = heads[bucket];
    int slot = first;
    while (entries[slot] != entry) {
      slot = next[slot];
    }
    entries[slot] = entries[first];
    heads[bucket] = next[first];
    next[first] = free;
    free = first;
  }

  private long cell(double coordinate) {
    return (long) Math.floor(coordinate / (CELL * tolerance) + CELL_OFFSET);
  }

  private int bucket(long x, long y, long z) {
    long golden = 0x9E3779B97F4A7C15L;
    return (int) ((((x * golden + y) * golden + z) * golden) >>> 33) & (heads.length - 1);
  }
}
