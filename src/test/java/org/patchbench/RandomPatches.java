package org.patchbench;

import java.util.Random;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;

/** Seeded patches for property tests: bumpy sheets about two units across. */
public final class RandomPatches {
  private RandomPatches() {}

  public static Patch of(Random random, int uOrder, int vOrder, boolean rational) {
    return Patch.of(
        uOrder,
        vOrder,
        (i, j) ->
            new ControlPoint(
                new Vec3(
                    2 * (i + random.nextDouble() / 2) / uOrder - 1,
                    2 * (j + random.nextDouble() / 2) / vOrder - 1,
                    random.nextDouble() - 0.5),
                rational ? 0.5 + 1.5 * random.nextDouble() : 1));
  }

  /** Orders from 2 to {@code maxOrder}, rational half the time. */
  public static Patch of(Random random, int maxOrder) {
    return of(
        random,
        2 + random.nextInt(maxOrder - 1),
        2 + random.nextInt(maxOrder - 1),
        random.nextBoolean());
  }
}
