package org.patchbench.ui.modelling;

import java.math.BigDecimal;
import org.patchbench.ui.window.Workbench;

/** Round figures that suit the model, as defaults for lengths. */
final class Sizes {
  /** The size that an empty document is taken to have, which fills the view that it opens with. */
  private static final double OF_NOTHING = 4;

  private Sizes() {}

  /** A fraction of the visible model's diagonal. */
  static double ofModel(Workbench bench, double fraction) {
    double size = bench.viewport().picker().bounds().diagonal();
    return round(fraction * (size > 0 && Double.isFinite(size) ? size : OF_NOTHING));
  }

  /** A fraction of the selection's diagonal, or of the model's if the selection has none. */
  static double ofSelection(Workbench bench, double fraction) {
    double size = Selected.box(bench.workspace().snapshot()).diagonal();
    return size > 0 && Double.isFinite(size) ? round(fraction * size) : ofModel(bench, fraction);
  }

  /** The nearest of 1, 2 and 5 times a power of ten. */
  static double round(double length) {
    int exponent = (int) Math.floor(Math.log10(length));
    double leading = length / Math.pow(10, exponent);
    int digit = leading < 1.5 ? 1 : leading < 3.5 ? 2 : leading < 7.5 ? 5 : 10;
    return BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent).doubleValue();
  }
}
