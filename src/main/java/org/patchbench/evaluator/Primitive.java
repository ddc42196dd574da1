package org.patchbench.evaluator;

/** What a list of indices draws. */
public enum Primitive {
  POINTS(Evaluator.GL_POINTS, 1),
  LINES(Evaluator.GL_LINES, 2),
  TRIANGLES(Evaluator.GL_TRIANGLES, 3);

  private final int glMode;
  private final int corners;

  Primitive(int glMode, int corners) {
    this.glMode = glMode;
    this.corners = corners;
  }

  /** The mode for glDrawElements. */
  public int glMode() {
    return glMode;
  }

  /** The number of indices in one of them. */
  public int corners() {
    return corners;
  }

  /** What a mode of glBegin or glEvalMesh is broken down to. */
  static Primitive of(int mode) {
    return switch (mode) {
      case Evaluator.GL_POINTS, Evaluator.GL_POINT -> POINTS;
      case Evaluator.GL_LINES, Evaluator.GL_LINE_LOOP, Evaluator.GL_LINE_STRIP, Evaluator.GL_LINE ->
          LINES;
      default -> TRIANGLES;
    };
  }
}
