package org.patchbench.edit;

import org.patchbench.geometry.Patch;
import org.patchbench.model.Domain;

/** One of a patch's two parameters. */
public enum Direction {
  U,
  V;

  /** Turns the patch so that this direction is u, or back again. */
  public Patch asU(Patch patch) {
    return this == U ? patch : patch.transposed();
  }

  Domain asU(Domain domain) {
    return this == U ? domain : new Domain(domain.v1(), domain.v2(), domain.u1(), domain.u2());
  }

  String letter() {
    return this == U ? "u" : "v";
  }
}
