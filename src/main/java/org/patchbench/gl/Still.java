package org.patchbench.gl;

import com.jogamp.opengl.GL;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.patchbench.gl.driver.Offscreen;

/** A scene drawn without a window, with what the user should know about the picture. */
public record Still(BufferedImage image, List<String> notes) {
  /** Well within what drivers allow, and what a multisampled framebuffer may take of memory. */
  public static final int MAX_SIDE = 4096;

  /** Draws a scene laid out for {@code size}, at {@code scale} pixels to the unit. */
  public static Still of(Scene scene, Dimension size, double scale) {
    Dimension pixels =
        new Dimension((int) Math.round(size.width * scale), (int) Math.round(size.height * scale));
    try (Offscreen offscreen = Offscreen.open(pixels.width, pixels.height, Renderer.SAMPLES)) {
      Still still =
          offscreen.call(
              gl -> {
                Map<Pane.Side, List<String>> notes =
                    new Renderer(gl, false).draw(scene, size, pixels);
                offscreen.drawable().swapBuffers();
                return new Still(
                    readPixels(gl, pixels),
                    notes.values().stream().flatMap(List::stream).distinct().toList());
              });
      Graphics2D g = still.image().createGraphics();
      g.scale(scale, scale);
      Legend.paint(g, scene);
      g.dispose();
      return still;
    }
  }

  private static BufferedImage readPixels(GL gl, Dimension size) {
    ByteBuffer rgba = ByteBuffer.allocate(4 * size.width * size.height);
    gl.glReadPixels(0, 0, size.width, size.height, GL.GL_RGBA, GL.GL_UNSIGNED_BYTE, rgba);
    BufferedImage image = new BufferedImage(size.width, size.height, BufferedImage.TYPE_INT_RGB);
    for (int n = 0; n < size.width * size.height; n++) {
      image.setRGB(n % size.width, size.height - 1 - n / size.width, rgba.getInt(4 * n) >>> 8);
    }
    return image;
  }

  public void writePng(OutputStream out) throws IOException {
    try (MemoryCacheImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(image, "png", stream);
    }
  }
}
