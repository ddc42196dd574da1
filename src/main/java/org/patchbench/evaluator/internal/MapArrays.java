package org.patchbench.evaluator.internal;

/** The bounds check that C leaves out of glMap. */
public final class MapArrays {
  private MapArrays() {}

  /** Throws if the call would read outside its array. A call that OpenGL refuses reads nothing. */
  public static void requireReadable(
      int target,
      int uStride,
      int uOrder,
      int vStride,
      int vOrder,
      int maxOrder,
      int length,
      int offset) {
    if (offset < 0 || offset > length) {
      throw new IndexOutOfBoundsException(
          "offset " + offset + " lies outside an array of " + length);
    }
    MapKind kind = MapKind.of(target);
    if (kind == null
        || Math.min(uStride, vStride) < kind.size()
        || Math.min(uOrder, vOrder) < 1
        || Math.max(uOrder, vOrder) > maxOrder) {
      return;
    }
    long end = offset + (uOrder - 1L) * uStride + (vOrder - 1L) * vStride + kind.size();
    if (end > length) {
      throw new IndexOutOfBoundsException(
          "these orders and strides need an array of " + end + " values, found " + length);
    }
  }
}
