package org.patchbench.model.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.patchbench.geometry.Vec3;
import org.patchbench.geometry.internal.Integrals;
import org.patchbench.model.Document;
import org.patchbench.model.Seam;
import org.patchbench.model.Seam.Stretch;
import org.patchbench.model.Seams;

/** The volume of a closed model, by the divergence theorem. */
public final class Enclosure {
  private Enclosure() {}

  /**
   * Each connected shell faces the way most of its patches do, so an inner shell that faces inward
   * is a cavity. Empty if a shell has no two sides.
   */
  public static OptionalDouble volume(Document document, Seams seams) {
    int[] facing = new int[document.patchCount()];
    double accuracy = Integrals.accuracyFor(facing.length);
    double total = 0;
    for (int first = 0; first < facing.length; first++) {
      if (facing[first] != 0) {
        continue;
      }
      facing[first] = 1;
      List<Integer> shell = new ArrayList<>(List.of(first));
      Vec3 apex = document.shape(first).patch().position(0, 0);
      double volume = 0;
      int majority = 0;
      for (int n = 0; n < shell.size(); n++) {
        int shape = shell.get(n);
        if (!spread(shape, seams, facing, shell)) {
          return OptionalDouble.empty();
        }
        volume +=
            facing[shape] * Integrals.coneVolume(document.shape(shape).patch(), apex, accuracy);
        majority += facing[shape];
      }
      total += majority < 0 ? -volume : volume;
    }
    return OptionalDouble.of(Math.abs(total));
  }

  /** Passes a patch's facing on to its neighbours; false if one already faces otherwise. */
  private static boolean spread(int shape, Seams seams, int[] facing, List<Integer> shell) {
    for (Seam seam : seams.of(shape)) {
      Stretch a = seam.first();
      Stretch b = Objects.requireNonNull(seam.second());
      int other = a.edge().shape() + b.edge().shape() - shape;
      int wanted = runsForward(a) == runsForward(b) ? -facing[shape] : facing[shape];
      if (facing[other] == 0) {
        facing[other] = wanted;
        shell.add(other);
      } else if (facing[other] != wanted) {
        return false;
      }
    }
    return true;
  }

  /** Patches that face the same way go round their shared edge in opposite senses. */
  private static boolean runsForward(Stretch stretch) {
    return stretch.edge().side().keepsNormal() == (stretch.to() > stretch.from());
  }
}
