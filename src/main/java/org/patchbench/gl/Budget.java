package org.patchbench.gl;

/**
 * How much one pane may draw in a frame. What exceeds it is coarsened or left out, with a note.
 *
 * @param nativeShapes loading a shape's maps costs the driver as much as some hundred vertices
 * @param guidePoints of the control net, and of each set of marks
 */
record Budget(
    long javaVertices, long nativeVertices, int nativeShapes, int guidePoints, boolean moving) {
  /** For a picture that nobody interacts with. */
  static final Budget STILL =
      new Budget(Long.MAX_VALUE, Detail.JAVA_BUDGET, Integer.MAX_VALUE, Integer.MAX_VALUE, false);

  /** A software rasteriser takes some tenths of a second for this. */
  private static final Budget AT_REST = new Budget(400_000, 300_000, 10_000, 20_000, false);

  /** And about a twentieth for this. */
  private static final Budget IN_MOTION = new Budget(40_000, 20_000, 800, 3_000, true);

  /** How much more a graphics card draws. Evaluators gain nothing: drivers run them on the CPU. */
  private static final int HARDWARE = 100;

  static Budget interactive(boolean moving, boolean hardware) {
    Budget soft = moving ? IN_MOTION : AT_REST;
    return hardware
        ? new Budget(
            HARDWARE * soft.javaVertices,
            2 * soft.nativeVertices,
            soft.nativeShapes,
            HARDWARE * soft.guidePoints,
            moving)
        : soft;
  }
}
