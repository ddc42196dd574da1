package org.patchbench.model;

import org.jspecify.annotations.Nullable;

/**
 * How one shape is handed to an evaluator.
 *
 * @param doubles whether the calls are glMap2d and its kin instead of glMap2f
 * @param gridDomain null for the map's domain
 * @param range null for the whole grid
 */
public record Evaluation(
    boolean autoNormal, boolean doubles, @Nullable Domain gridDomain, @Nullable IndexRange range) {

  public static final Evaluation DEFAULT = new Evaluation(true, false, null, null);

  /** The indices that glEvalMesh walks on this grid. */
  public IndexRange rangeOn(Meshing meshing) {
    return range == null ? new IndexRange(0, meshing.uSegments(), 0, meshing.vSegments()) : range;
  }

  public Evaluation withAutoNormal(boolean value) {
    return new Evaluation(value, doubles, gridDomain, range);
  }

  public Evaluation withDoubles(boolean value) {
    return new Evaluation(autoNormal, value, gridDomain, range);
  }

  public Evaluation withGridDomain(@Nullable Domain value) {
    return new Evaluation(autoNormal, doubles, value, range);
  }

  public Evaluation withRange(@Nullable IndexRange value) {
    return new Evaluation(autoNormal, doubles, gridDomain, value);
  }
}
