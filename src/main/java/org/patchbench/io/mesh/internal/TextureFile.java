package org.patchbench.io.mesh.internal;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.patchbench.io.internal.Target;
import org.patchbench.io.mesh.TextureImages;
import org.patchbench.model.Texture;

/** A texture as the bytes of a PNG or JPEG file. */
final class TextureFile {
  private static final byte[] PNG = {(byte) 0x89, 'P', 'N', 'G'};
  private static final byte[] JPEG = {(byte) 0xff, (byte) 0xd8};

  final byte[] bytes;

  private TextureFile(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Empty if the texture is off, or with a warning if its file cannot be read. */
  static Optional<TextureFile> of(Texture texture, Target target) throws IOException {
    if (!texture.enabled()) {
      return Optional.empty();
    }
    BufferedImage image;
    try {
      image = TextureImages.of(texture);
    } catch (IOException e) {
      target.warn("left out the texture: " + e.getMessage());
      return Optional.empty();
    }
    Path file = texture.file();
    TextureFile original = new TextureFile(file == null ? new byte[0] : Files.readAllBytes(file));
    if (original.startsWith(PNG) || original.startsWith(JPEG)) {
      return Optional.of(original);
    }
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
      ImageIO.write(image, "png", out);
    }
    return Optional.of(new TextureFile(png.toByteArray()));
  }

  /** Writes the texture beside the target, and gives its file name. */
  static Optional<String> writeBeside(Texture texture, Target target) throws IOException {
    if (texture.enabled() && target.file() == null) {
      target.warn("left out the texture, which needs a file beside the mesh");
      return Optional.empty();
    }
    Optional<TextureFile> image = of(texture, target);
    if (image.isEmpty()) {
      return Optional.empty();
    }
    // The suffix spares a picture of the model that has the model's name.
    String name = stem(target) + "_texture." + (image.get().startsWith(JPEG) ? "jpg" : "png");
    target.companion(name).write(image.get().bytes);
    return Optional.of(name);
  }

  /** The target's name without its extension, as one word that a text format can refer to. */
  static String stem(Target target) {
    String name = String.valueOf(Objects.requireNonNull(target.file()).getFileName());
    return word(name.replaceFirst("(?<=.)\\.[^.]*$", "")).replaceFirst("^-", "_");
  }

  /** Without anything that would end a word or a line, start a comment or continue a line. */
  static String word(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Z}#\\\\]", "_");
  }

  String mimeType() {
    return startsWith(JPEG) ? "image/jpeg" : "image/png";
  }

  private boolean startsWith(byte[] signature) {
    return Arrays.equals(
        bytes, 0, Math.min(bytes.length, signature.length), signature, 0, signature.length);
  }
}
