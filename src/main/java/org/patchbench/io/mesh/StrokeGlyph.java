package org.patchbench.io.mesh;

import java.awt.geom.Line2D;
import java.util.Arrays;

/**
 * A character drawn with a round pen, so that labels are the same on every machine, with or without
 * fonts.
 *
 * <p>An outline is a list of steps on a sheet 26 wide and 42 high, y up: M moves, L draws a line
 * and C a cubic Bezier curve.
 */
final class StrokeGlyph {
  static final int WIDTH = 40;
  static final int HEIGHT = 56;

  static final String A_TO_H =
      """
      M -2 0,L 13 42,L 28 0,M 3 13,L 23 13
      M 1 0,L 1 42,L 12 42,C 27 42 27 22 12 22,L 1 22,L 13 22,C 30 22 30 0 13 0,L 1 0
      M 27 36,C 20 46 -2 46 -2 21,C -2 -4 20 -4 27 6
      M 0 0,L 0 42,L 8 42,C 34 42 34 0 8 0,L 0 0
      M 25 42,L 2 42,L 2 0,L 25 0,M 2 22,L 22 22
      M 25 42,L 2 42,L 2 0,M 2 21,L 22 21
      M 26 36,C 19 46 -2 46 -2 21,C -2 -6 27 -6 27 15,L 27 19,L 16 19
      M 0 0,L 0 42,M 26 0,L 26 42,M 0 22,L 26 22
      """;
  static final String ONE_TO_EIGHT =
      """
      M 5 34,L 16 42,L 16 0
      M 2 34,C 5 46 25 45 24 31,C 24 23 14 14 2 0,L 25 0
      M 3 37,C 8 45 23 44 23 33,C 23 26 18 22 11 22,C 20 22 25 18 25 11,C 25 -3 7 -3 1 5
      M 20 0,L 20 42,L 0 11,L 27 11
      M 23 42,L 5 42,L 3 23,C 12 29 25 26 25 13,C 25 -3 7 -3 2 5
      M 22 39,C 13 46 1 41 1 18,C 1 -7 25 -4 25 13,C 25 29 4 30 1 16
      M 1 42,L 25 42,L 9 0
      M 13 23,C -1 23 -1 42 13 42,C 27 42 27 23 13 23,C -3 23 -3 0 13 0,C 29 0 29 23 13 23
      """;

  private static final int MARGIN = 7;
  private static final double PEN_RADIUS = 3;
  private static final int CURVE_STEPS = 12;

  private final double[] coverage = new double[WIDTH * HEIGHT];
  private double penX;
  private double penY;

  StrokeGlyph(String outline) {
    for (String step : outline.split(",", -1)) {
      double[] n = Arrays.stream(step.split(" ")).skip(1).mapToDouble(Integer::parseInt).toArray();
      switch (step.charAt(0)) {
        case 'M' -> moveTo(n[0], n[1]);
        case 'L' -> lineTo(n[0], n[1]);
        default -> curveTo(n);
      }
    }
  }

  /** How much of a pixel the ink covers, from 0 to 1; 0 outside the glyph. */
  double coverage(int x, int y) {
    return x < 0 || y < 0 || x >= WIDTH || y >= HEIGHT ? 0 : coverage[y * WIDTH + x];
  }

  private void moveTo(double x, double y) {
    penX = x;
    penY = y;
  }

  private void lineTo(double x, double y) {
    int reach = (int) PEN_RADIUS + 2;
    int right = Math.min(WIDTH, (int) Math.max(penX, x) + MARGIN + reach);
    int top = Math.min(HEIGHT, (int) Math.max(penY, y) + MARGIN + reach);
    for (int row = Math.max(0, (int) Math.min(penY, y) + MARGIN - reach); row < top; row++) {
      for (int column = Math.max(0, (int) Math.min(penX, x) + MARGIN - reach);
          column < right;
          column++) {
        double distance =
            Line2D.ptSegDist(penX, penY, x, y, column + 0.5 - MARGIN, row + 0.5 - MARGIN);
        int pixel = row * WIDTH + column;
        coverage[pixel] = Math.max(coverage[pixel], Math.min(1, PEN_RADIUS + 0.5 - distance));
      }
    }
    moveTo(x, y);
  }

  private void curveTo(double[] n) {
    double x = penX;
    double y = penY;
    for (int step = 1; step <= CURVE_STEPS; step++) {
      double t = (double) step / CURVE_STEPS;
      lineTo(cubic(x, n[0], n[2], n[4], t), cubic(y, n[1], n[3], n[5], t));
    }
  }

  private static double cubic(double a, double b, double c, double d, double t) {
    double s = 1 - t;
    return s * s * (s * a + 3 * t * b) + t * t * (3 * s * c + t * d);
  }
}
