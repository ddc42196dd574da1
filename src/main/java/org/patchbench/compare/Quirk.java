package org.patchbench.compare;

import java.util.Locale;

/** A way in which a driver departs from the reference pages or from exact arithmetic. */
public enum Quirk {
  DRIFT(
      "The driver reaches each grid point by adding up steps in floats, so its parameters drift and miss the end of the grid; Java computes each one directly."),
  ZERO_NORMAL(
      "Where dP/du x dP/dv vanishes, as on a collapsed edge, the driver's normal is zero or rounding noise; Java gives the limit normal."),
  FLOAT_NORMAL(
      "Where the tangents are tiny, huge, nearly parallel or short for their distance from the origin, floats cannot hold their cross product, so the driver's normal cannot be trusted."),
  ORDER_ONE(
      "With order 1 and AUTO_NORMAL on the driver's positions are garbage, so such a patch is compared with AUTO_NORMAL off."),
  DOMAIN_DIRECTION(
      "The automatic normal ignores the direction of the domain, so reversing u or v does not flip it; Java does the same."),
  MAX_ORDER(
      "The driver refuses a map of an order above its MAX_EVAL_ORDER, so such a shape cannot be compared."),
  FLOAT_RANGE(
      "The driver keeps maps in floats, even those given in doubles, so a shape whose values or domain floats cannot hold cannot be compared."),
  CLOCKWISE_FILL(
      "FILL's triangles run clockwise seen from the side that the automatic normal points to; Java's buffers do the same."),
  OTHER_DIAGONAL(
      "The driver cuts FILL's quads along the other diagonal than Java does, so coarse grids look different although their vertices agree."),
  CURRENT_VALUES(
      "Evaluating a map can overwrite the current colour, normal or texture coordinate, so set them again afterwards; Java leaves them alone, as specified."),
  INITIAL_GRID(
      "Until glMapGrid is first called every grid point is the same one; Java starts with one segment from 0 to 1, as specified."),
  COEFF_ORDER(
      "glGetMap returns COEFF with the v index fastest, where the reference page has u fastest; Java follows the driver."),
  AUTO_NORMAL_OFF(
      "AUTO_NORMAL starts disabled, as the specification says and the reference page denies; Java follows the driver."),
  MESH1_STRIP(
      "glEvalMesh1 draws LINE as one strip, where the reference page has separate lines; Java follows the driver."),
  LINE_LOOP_END(
      "The lines along v of glEvalMesh2 run to j2, where the reference page misprints j1; Java follows the driver.");

  private final String explanation;

  Quirk(String explanation) {
    this.explanation = explanation;
  }

  /** Its name in reports, such as {@code zero-normal}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String explanation() {
    return explanation;
  }
}
