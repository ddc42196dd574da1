package org.patchbench.io.program;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** A texture as lines of hex digits that a program decodes in a few lines, with no library. */
record PixelRuns(int width, int height, List<String> lines) {
  /** A larger picture is shrunk, since its source would be too long to compile. */
  static final int MAX_SIDE = 1024;

  private static final int MAX_RUN = 255;
  private static final int LINE_LENGTH = 100;

  static PixelRuns of(BufferedImage image) {
    int width = Math.min(MAX_SIDE, image.getWidth());
    int height = Math.min(MAX_SIDE, image.getHeight());
    int[] pixels = new int[width * height];
    for (int n = 0; n < pixels.length; n++) {
      long row = height - 1L - n / width;
      pixels[n] =
          image.getRGB(
              (int) ((long) (n % width) * image.getWidth() / width),
              (int) (row * image.getHeight() / height));
    }
    HexFormat hex = HexFormat.of();
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    for (int start = 0, end = 0; start < pixels.length; start = end) {
      while (end < pixels.length && end - start < MAX_RUN && pixels[end] == pixels[start]) {
        end++;
      }
      line.append(hex.toHexDigits((byte) (end - start)))
          .append(hex.toHexDigits(Integer.rotateLeft(pixels[start], 8)));
      if (line.length() == LINE_LENGTH || end == pixels.length) {
        lines.add(line.toString());
        line.setLength(0);
      }
    }
    return new PixelRuns(width, height, lines);
  }
}
