package org.patchbench.io.internal.cad;

import java.util.function.IntFunction;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;

/** An affine map, by where it takes the three axes and the origin. */
record Placement(Vec3 x, Vec3 y, Vec3 z, Vec3 origin) {
  static final Placement NONE = scaling(1, Vec3.ZERO);

  static Placement scaling(double factor, Vec3 origin) {
    return new Placement(Vec3.X.times(factor), Vec3.Y.times(factor), Vec3.Z.times(factor), origin);
  }

  /** From the rows of a 3 x 4 matrix. */
  static Placement ofRows(double[] m) {
    IntFunction<Vec3> column = k -> new Vec3(m[k], m[4 + k], m[8 + k]);
    return new Placement(column.apply(0), column.apply(1), column.apply(2), column.apply(3));
  }

  /** This map applied to the result of {@code inner}. */
  Placement after(Placement inner) {
    return new Placement(
        turn(inner.x), turn(inner.y), turn(inner.z), turn(inner.origin).plus(origin));
  }

  Patch apply(Patch patch) {
    return equals(NONE) ? patch : patch.transformed(point -> turn(point).plus(origin));
  }

  private Vec3 turn(Vec3 v) {
    return x.times(v.x()).plus(y.times(v.y())).plus(z.times(v.z()));
  }
}
