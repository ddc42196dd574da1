package org.patchbench.ui.maps;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.TexturePaint;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.patchbench.io.mesh.TextureImages;
import org.patchbench.model.Texture;
import org.patchbench.ui.kit.Latest;
import org.patchbench.ui.window.Workbench;

/** The document's texture image, read in the background and shrunk to the size of a panel. */
final class UvImage {
  private static final int SIZE = 512;

  private final Latest reader = new Latest("texture preview");
  private final Runnable onRead;
  private @Nullable Object source;
  private Optional<BufferedImage> image = Optional.empty();

  UvImage(Workbench bench, Runnable onRead) {
    this.onRead = onRead;
    bench.onClosed(reader::close);
  }

  void follow(Texture texture) {
    Object wanted = Objects.<Object>requireNonNullElse(texture.file(), texture.image());
    if (!wanted.equals(source)) {
      source = wanted;
      reader.submit(
          () -> read(texture),
          result -> {
            image = result;
            onRead.run();
          });
    }
  }

  private static Optional<BufferedImage> read(Texture texture) {
    BufferedImage small = new BufferedImage(SIZE, SIZE, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = small.createGraphics();
    try {
      g.setRenderingHint(
          RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
      g.drawImage(TextureImages.of(texture), 0, 0, SIZE, SIZE, Color.WHITE, null);
      return Optional.of(small);
    } catch (IOException e) {
      // The viewport already says why the file cannot be read.
      return Optional.empty();
    } finally {
      g.dispose();
    }
  }

  /** Fills the panel with the tiled image, or with its bottom row for a map that has no t. */
  void paint(
      Graphics2D g, AffineTransform toPanel, Dimension panel, Texture texture, boolean bottomRow) {
    image.ifPresent(
        whole -> {
          double width = Math.max(1, Math.min(1e7, toPanel.getScaleX() / texture.sTiles()));
          double height = Math.max(1, Math.min(1e7, toPanel.getScaleX() / texture.tTiles()));
          Rectangle2D tile =
              new Rectangle2D.Double(
                  toPanel.getTranslateX(), toPanel.getTranslateY() - height, width, height);
          g.setRenderingHint(
              RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
          g.setPaint(
              new TexturePaint(bottomRow ? whole.getSubimage(0, SIZE - 1, SIZE, 1) : whole, tile));
          g.fillRect(0, 0, panel.width, panel.height);
        });
  }
}
