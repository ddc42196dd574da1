package org.patchbench.gl;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;

/** Colour scales that are ordered by lightness, so that they read with any colour vision. */
public enum ColorRamp {
  /** From dark violet to yellow, after viridis. */
  SEQUENTIAL("440154 472d7b 3b528b 2c728e 21918c 28ae80 5ec962 addc30 fde725"),
  /** From blue through white to red, for values with a sign. */
  DIVERGING("1c4f9c 3f7fc1 7fb0da bfd8ec f5f5f2 f8cfb4 ee9a72 d25c42 a11d26");

  static final int STOPS = 9;

  private final String stops;

  ColorRamp(String stops) {
    this.stops = stops;
  }

  /** The colours at equal steps from the low end to the high end. */
  public List<Color> colors() {
    return Arrays.stream(stops.split(" "))
        .map(hex -> new Color(Integer.parseInt(hex, 16)))
        .toList();
  }
}
