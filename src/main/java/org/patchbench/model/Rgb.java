package org.patchbench.model;

/** A colour with components from 0 to 1. */
public record Rgb(double red, double green, double blue) {

  public Rgb {
    if (!(Math.min(red, Math.min(green, blue)) >= 0 && Math.max(red, Math.max(green, blue)) <= 1)) {
      throw new IllegalArgumentException("a colour's components run from 0 to 1");
    }
  }
}
