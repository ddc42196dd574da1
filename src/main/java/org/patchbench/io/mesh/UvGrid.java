package org.patchbench.io.mesh;

import java.util.Arrays;

/** A board of 8 x 8 cells, lettered A to H along s and numbered 1 to 8 along t. */
final class UvGrid {
  private static final int CELL = 128;
  static final int SIZE = 8 * CELL;

  /** One per column: blue, teal, gold and rose, which also differ for the colour-blind. */
  private static final int[] HUES = {
    0x4f7fd9, 0x3f9fdc, 0x35b8c4, 0x63c69b, 0xe3cb4f, 0xf2a643, 0xee7f5b, 0xd96a9c
  };

  private static final int INK = 0x1c2638;
  private static final int WHITE = 0xffffff;
  private static final int BORDER = 2;
  private static final int LABEL_LEFT = CELL / 2 - StrokeGlyph.WIDTH;
  private static final int LABEL_BOTTOM = (CELL - StrokeGlyph.HEIGHT) / 2;

  private final StrokeGlyph[] letters = glyphs(StrokeGlyph.A_TO_H);
  private final StrokeGlyph[] digits = glyphs(StrokeGlyph.ONE_TO_EIGHT);

  private static StrokeGlyph[] glyphs(String outlines) {
    return Arrays.stream(outlines.split("\n")).map(StrokeGlyph::new).toArray(StrokeGlyph[]::new);
  }

  /** The pixel at (x, y), counted from the bottom left. */
  int colorAt(int x, int y) {
    int column = x / CELL;
    int row = y / CELL;
    int inX = x % CELL;
    int inY = y % CELL;
    if (Math.min(inX, inY) < BORDER || Math.max(inX, inY) >= CELL - BORDER) {
      return WHITE;
    }
    int ground = mix(HUES[column], WHITE, 0.03 * row + ((column + row) % 2 == 0 ? 0.05 : 0.45));
    double ink =
        letters[column].coverage(inX - LABEL_LEFT, inY - LABEL_BOTTOM)
            + digits[row].coverage(inX - CELL / 2, inY - LABEL_BOTTOM);
    return ink == 0 ? ground : mix(ground, INK, ink);
  }

  private static int mix(int from, int to, double share) {
    int mixed = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int start = (from >> shift) & 255;
      mixed |= (int) (start + share * (((to >> shift) & 255) - start) + 0.5) << shift;
    }
    return mixed;
  }
}
