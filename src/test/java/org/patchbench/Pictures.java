package org.patchbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Dimension;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** Compares pictures pixel by pixel, and saves them. */
public final class Pictures {
  /** Of 255: rounding in the lighting, which no eye sees, stays below this. */
  private static final int VISIBLE = 2;

  private Pictures() {}

  /** Writes a PNG, and any folders that it needs. */
  public static void save(BufferedImage picture, Path file) throws IOException {
    Files.createDirectories(file.getParent());
    assertTrue(ImageIO.write(picture, "png", file.toFile()));
  }

  public static void saveForManual(BufferedImage picture, String name) throws IOException {
    save(picture, Path.of("docs/images", name + ".png"));
  }

  /** The fraction of pixels that differ visibly. */
  public static double difference(BufferedImage a, BufferedImage b) {
    assertEquals(
        new Dimension(a.getWidth(), a.getHeight()), new Dimension(b.getWidth(), b.getHeight()));
    return fraction(a, (x, y) -> distance(a.getRGB(x, y), b.getRGB(x, y)) > VISIBLE);
  }

  /** The fraction of pixels that are not the colour of the top left one. */
  public static double coverage(BufferedImage image) {
    return fraction(image, (x, y) -> distance(image.getRGB(x, y), image.getRGB(0, 0)) > VISIBLE);
  }

  /** The largest difference in red, green or blue. */
  public static int distance(int a, int b) {
    return IntStream.of(0, 8, 16)
        .map(shift -> Math.abs(((a >> shift) & 255) - ((b >> shift) & 255)))
        .max()
        .orElseThrow();
  }

  private static double fraction(BufferedImage image, BiPredicate<Integer, Integer> counts) {
    int width = image.getWidth();
    int all = width * image.getHeight();
    return (double) IntStream.range(0, all).filter(n -> counts.test(n % width, n / width)).count()
        / all;
  }
}
