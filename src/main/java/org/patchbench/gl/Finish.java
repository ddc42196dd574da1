package org.patchbench.gl;

import org.patchbench.model.Appearance;
import org.patchbench.model.MeshMode;
import org.patchbench.model.Rgb;

/** How one kind of shape is drawn. Both sides take it from here, so they cannot drift apart. */
record Finish(Rgb color, boolean lit, boolean textured, double lineWidth) {
  static final double POINT_SIZE = 3;

  static Finish of(Scene scene, boolean curve) {
    Appearance look = scene.document().appearance();
    if (curve) {
      return new Finish(Palette.rgb(scene.palette().curve()), false, false, 2.5);
    }
    // Thin unlit lines in the material's colour would vanish on one theme or the other.
    boolean bareWire =
        scene.document().meshing().mode() != MeshMode.FILL
            && !look.lighting()
            && !look.texture().enabled();
    return new Finish(
        bareWire ? Palette.rgb(scene.palette().ink()) : look.material().diffuse(),
        look.lighting(),
        look.texture().enabled(),
        1);
  }
}
