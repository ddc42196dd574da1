package org.patchbench.io.mesh.internal;

import java.io.IOException;
import java.util.Locale;
import java.util.stream.IntStream;
import org.patchbench.geometry.Vec3;
import org.patchbench.io.internal.Target;
import org.patchbench.mesh.internal.Elements;

/** Binary STL. */
public final class StlWriter {
  private static final int HEADER_BYTES = 80;

  private StlWriter() {}

  public static void write(Exported exported, Target target) throws IOException {
    exported.checkFloats("STL");
    Elements mesh = exported.triangles("STL").elements;
    int count =
        (int) IntStream.range(0, mesh.count()).filter(n -> normal(mesh, n).length() > 0).count();
    Output out = new Output(target, count);
    // A header that starts with "solid" would be taken for text.
    out.text(String.format(Locale.ROOT, "%-" + HEADER_BYTES + "s", "Patchbench mesh, z up"));
    out.binary(count);
    for (int triangle = 0; triangle < mesh.count(); triangle++) {
      Vec3 normal = normal(mesh, triangle);
      if (normal.length() > 0) {
        out.floats(normal);
        for (int corner = 0; corner < 3; corner++) {
          out.floats(corner(mesh, triangle, corner));
        }
        out.put(0).put(0).next();
      }
    }
    out.flush();
  }

  /** Of the triangle as a reader will see it; zero if rounding left it no area. */
  private static Vec3 normal(Elements mesh, int triangle) {
    Vec3 first = corner(mesh, triangle, 0);
    return corner(mesh, triangle, 1)
        .minus(first)
        .cross(corner(mesh, triangle, 2).minus(first))
        .unit();
  }

  /** Adding 0 turns -0 into 0, for readers that match corners by their bytes. */
  private static Vec3 corner(Elements mesh, int triangle, int corner) {
    Vec3 exact = mesh.position(mesh.positionOf(mesh.vertex(triangle, corner)));
    return new Vec3((float) exact.x() + 0f, (float) exact.y() + 0f, (float) exact.z() + 0f);
  }
}
