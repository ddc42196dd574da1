package org.patchbench.mesh;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.patchbench.Models;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Halves;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.Shape;

/** Closed models whose seams are awkward in one way each. */
final class AwkwardModels {
  private AwkwardModels() {}

  static List<Patch> published(String name) throws IOException {
    return Models.published(name).patches().stream().map(Shape::patch).toList();
  }

  /** The cube from -1 to 1, where u edges meet v edges. */
  static List<Patch> cube() {
    Vec3[] axes = {Vec3.X, Vec3.Y, Vec3.Z};
    List<Patch> faces = new ArrayList<>();
    for (int axis = 0; axis < 3; axis++) {
      for (int sign : new int[] {1, -1}) {
        Vec3 normal = axes[axis].times(sign),
            u = axes[(axis + 1) % 3].times(sign),
            v = axes[(axis + 2) % 3];
        faces.add(
            Patch.of(
                2,
                2,
                (i, j) ->
                    ControlPoint.of(normal.plus(u.times(2 * i - 1)).plus(v.times(2 * j - 1)))));
      }
    }
    return faces;
  }

  /** Two patches that share all four edges. */
  static List<Patch> pillow() {
    return List.of(cushion(1), cushion(-1).transposed());
  }

  private static Patch cushion(double height) {
    return Patch.of(3, 3, (i, j) -> ControlPoint.of(i, j, i == 1 && j == 1 ? height : 0));
  }

  /** One patch that closes on itself in u and has a pole at both ends of v. */
  static List<Patch> spindle() {
    double[][] loop = {{1, 0}, {1, 2}, {-4, 0}, {1, -2}, {1, 0}};
    return List.of(
        Patch.of(
            5,
            3,
            (i, j) ->
                j == 1 ? ControlPoint.of(loop[i][0], loop[i][1], 1) : ControlPoint.of(0, 0, j)));
  }

  /** One patch that closes on itself in both directions. */
  static List<Patch> ring() {
    double[][] loop = {{1, 0}, {1, 2}, {-4, 0}, {1, -2}, {1, 0}};
    return List.of(
        Patch.of(
            5,
            5,
            (i, j) -> {
              double radius = 4 + loop[j][0];
              return ControlPoint.of(radius * loop[i][0], radius * loop[i][1], loop[j][1]);
            }));
  }

  /** The same surface after some splits, raised degrees, quarter turns and changes of pace. */
  static List<Patch> reworked(List<Patch> model, Random random) {
    List<Patch> patches = new ArrayList<>(model);
    for (int step = 0; step < 10; step++) {
      Patch patch = patches.remove(random.nextInt(patches.size()));
      patch = random.nextBoolean() ? patch.transposed().reversedU() : patch;
      Patch old = patch;
      switch (random.nextInt(4)) {
        case 0 -> patches.add(patch.elevatedU());
        // Weights in geometric progression change the parameter and keep the surface.
        case 1 ->
            patches.add(
                Patch.of(
                    old.uOrder(),
                    old.vOrder(),
                    (i, j) -> old.point(i, j).weighted(old.weight(i, j) * Math.pow(1.5, i))));
        default -> {
          Halves<Patch> halves =
              patch.splitU(random.nextBoolean() ? 0.5 : 0.1 + 0.8 * random.nextDouble());
          patches.add(halves.before());
          patches.add(halves.after());
        }
      }
    }
    return patches;
  }
}
