package org.patchbench.gl;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL2GL3;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.IntBuffer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.patchbench.model.Texture;

/** A texture object that is loaded again only when it is asked to show something else. */
final class Picture {
  @FunctionalInterface
  interface Source {
    BufferedImage load() throws IOException;
  }

  private final Device device;
  private int id;
  private @Nullable Object shown;
  private Optional<String> problem = Optional.empty();
  private double aspect = 1;

  Picture(Device device) {
    this.device = device;
  }

  /** Binds the image that {@code key} stands for, or plain white if that cannot be read. */
  void bind(Object key, Source source, Texture.Filter filter, int wrap) {
    GL gl = device.gl();
    id = id == 0 ? device.newTexture() : id;
    gl.glBindTexture(GL.GL_TEXTURE_2D, id);
    if (!key.equals(shown)) {
      shown = key;
      upload(load(source));
    }
    int smooth = filter == Texture.Filter.NEAREST ? GL.GL_NEAREST : GL.GL_LINEAR;
    gl.glTexParameteri(GL.GL_TEXTURE_2D, GL.GL_TEXTURE_MAG_FILTER, smooth);
    gl.glTexParameteri(
        GL.GL_TEXTURE_2D,
        GL.GL_TEXTURE_MIN_FILTER,
        filter == Texture.Filter.MIPMAP ? GL.GL_LINEAR_MIPMAP_LINEAR : smooth);
    gl.glTexParameteri(GL.GL_TEXTURE_2D, GL.GL_TEXTURE_WRAP_S, wrap);
    gl.glTexParameteri(GL.GL_TEXTURE_2D, GL.GL_TEXTURE_WRAP_T, wrap);
  }

  /** Why the image could not be read. */
  Optional<String> problem() {
    return problem;
  }

  /** Width over height. */
  double aspect() {
    return aspect;
  }

  private BufferedImage load(Source source) {
    try {
      problem = Optional.empty();
      return source.load();
    } catch (IOException e) {
      problem = Optional.of(String.valueOf(e.getMessage()));
      BufferedImage white = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB);
      white.setRGB(0, 0, Color.WHITE.getRGB());
      return white;
    }
  }

  /**
   * Flips the rows, since t = 0 is the image's bottom, and skips pixels past the driver's limit.
   */
  private void upload(BufferedImage image) {
    GL gl = device.gl();
    int[] limit = new int[1];
    gl.glGetIntegerv(GL.GL_MAX_TEXTURE_SIZE, limit, 0);
    int width = Math.min(image.getWidth(), limit[0]);
    int height = Math.min(image.getHeight(), limit[0]);
    boolean plain = image.getType() == BufferedImage.TYPE_INT_RGB;
    int[] row = new int[image.getWidth()];
    int[] argb = new int[width * height];
    for (int y = 0; y < height; y++) {
      int source = (int) ((long) y * image.getHeight() / height);
      if (plain) {
        image.getRaster().getDataElements(0, source, row.length, 1, row);
      } else {
        image.getRGB(0, source, row.length, 1, row, 0, row.length);
      }
      for (int x = 0; width < row.length && x < width; x++) {
        row[x] = row[(int) ((long) x * row.length / width)];
      }
      System.arraycopy(row, 0, argb, (height - 1 - y) * width, width);
    }
    gl.glTexImage2D(
        GL.GL_TEXTURE_2D,
        0,
        plain ? GL.GL_RGB : GL.GL_RGBA,
        width,
        height,
        0,
        GL.GL_BGRA,
        GL2GL3.GL_UNSIGNED_INT_8_8_8_8_REV,
        IntBuffer.wrap(argb));
    gl.glGenerateMipmap(GL.GL_TEXTURE_2D);
    aspect = (double) image.getWidth() / image.getHeight();
  }
}
