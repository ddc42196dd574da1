package org.patchbench.io;

import java.util.OptionalDouble;

/**
 * How to export. The grid and the mesh mode come from the document.
 *
 * @param freeform whether OBJ holds exact surfaces in place of a mesh
 * @param tolerance when present, meshes are adaptive and stay this close to the surface
 */
public record WriteOptions(boolean freeform, OptionalDouble tolerance) {
  public static final WriteOptions DEFAULT = new WriteOptions(false, OptionalDouble.empty());

  public WriteOptions {
    if (!(tolerance.orElse(1) > 0 && Double.isFinite(tolerance.orElse(1)))) {
      throw new IllegalArgumentException("a tolerance must be above 0 and finite");
    }
  }

  public WriteOptions withFreeform(boolean value) {
    return new WriteOptions(value, tolerance);
  }

  public WriteOptions withTolerance(double value) {
    return new WriteOptions(freeform, OptionalDouble.of(value));
  }
}
