package org.patchbench.model;

/** The parameter rectangle of a map or a grid. Either direction may be reversed. */
public record Domain(double u1, double u2, double v1, double v2) {

  public static final Domain UNIT = new Domain(0, 1, 0, 1);

  public Domain {
    if (!Double.isFinite(u2 - u1) || !Double.isFinite(v2 - v1) || u1 == u2 || v1 == v2) {
      throw new IllegalArgumentException("the two ends of a domain must be finite and differ");
    }
  }

  /** Where u falls in the patch's unit square. */
  public double toUnitU(double u) {
    return (u - u1) / (u2 - u1);
  }

  public double toUnitV(double v) {
    return (v - v1) / (v2 - v1);
  }

  /** The u at a fraction of the way from u1 to u2; exact at both ends. */
  public double uAt(double fraction) {
    return (1 - fraction) * u1 + fraction * u2;
  }

  public double vAt(double fraction) {
    return (1 - fraction) * v1 + fraction * v2;
  }
}
