package org.patchbench.io.mesh;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.IntBinaryOperator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.patchbench.model.Texture;

/**
 * The pixels of a texture. Needs no display and no fonts.
 *
 * <p>Images are upright, as a picture viewer shows them: the <em>bottom</em> row is t = 0 and the
 * left column s = 0. OpenGL wants the rows in the opposite order.
 */
public final class TextureImages {
  /**
   * The most pixels that a picture may have: 8192 x 8192, or any photograph up to 67 megapixels.
   */
  public static final int MAX_PIXELS = 8192 * 8192;

  private static final int CHECKER_SIZE = 512;
  private static final int CHECKER_LIGHT = 0xf6f3ec;
  private static final int CHECKER_DARK = 0x7fa3c9;
  private static final int RED_BOOK_SIZE = 64;

  private TextureImages() {}

  /** A new image of the texture, whether or not that is enabled. Only a file can fail. */
  public static BufferedImage of(Texture texture) throws IOException {
    return switch (texture.image()) {
      case CHECKER -> painted(CHECKER_SIZE, TextureImages::checker);
      case UV_GRID -> painted(UvGrid.SIZE, new UvGrid()::colorAt);
      case RED_BOOK -> painted(RED_BOOK_SIZE, TextureImages::redBook);
      case FILE -> read(Objects.requireNonNull(texture.file()));
    };
  }

  /**
   * A local PNG or JPEG, told by its content.
   *
   * @throws IOException with a message for the user that names the file and the cause
   */
  public static BufferedImage read(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new IOException(file + (Files.exists(file) ? ": not a file" : ": no such file"));
    }
    if (!Files.isReadable(file)) {
      throw new IOException(file + ": permission denied");
    }
    try (InputStream bytes = Files.newInputStream(file);
        ImageInputStream in = new MemoryCacheImageInputStream(bytes)) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      if (!readers.hasNext()) {
        throw new IOException(file + ": not a PNG or JPEG image");
      }
      ImageReader reader = readers.next();
      try {
        reader.setInput(in, true, true);
        return decode(reader, file);
      } finally {
        reader.dispose();
      }
    }
  }

  private static BufferedImage decode(ImageReader reader, Path file) throws IOException {
    String size;
    try {
      size = reader.getWidth(0) + " x " + reader.getHeight(0) + " pixels";
      if ((long) reader.getWidth(0) * reader.getHeight(0) <= MAX_PIXELS) {
        return reader.read(0);
      }
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      // The decoders throw unchecked exceptions at damaged data, and wrap a lack of memory.
      boolean memory = e instanceof OutOfMemoryError || e.getCause() instanceof OutOfMemoryError;
      throw new IOException(
          file
              + (memory
                  ? ": not enough memory for this image"
                  : ": the image is damaged or cut short"),
          e);
    }
    throw new IOException(
        file + ": " + size + " is more than the limit of " + MAX_PIXELS + " (8192 x 8192)");
  }

  /** From a function of the column and the row, counted from the bottom. */
  private static BufferedImage painted(int size, IntBinaryOperator color) {
    BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_RGB);
    int[] pixels = new int[size];
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        pixels[column] = color.applyAsInt(column, row);
      }
      image.getRaster().setDataElements(0, size - 1 - row, size, 1, pixels);
    }
    return image;
  }

  private static int checker(int column, int row) {
    int cell = CHECKER_SIZE / 8;
    return (column / cell + row / cell) % 2 == 0 ? CHECKER_DARK : CHECKER_LIGHT;
  }

  private static int redBook(int column, int row) {
    double a = 2 * Math.PI * row / RED_BOOK_SIZE;
    double b = 2 * Math.PI * column / RED_BOOK_SIZE;
    return (wave(Math.sin(a)) << 16) | (wave(Math.cos(2 * b)) << 8) | wave(Math.cos(a + b));
  }

  private static int wave(double height) {
    return (int) (127 * (1 + height));
  }
}
