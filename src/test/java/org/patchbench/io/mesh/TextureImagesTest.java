package org.patchbench.io.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.patchbench.model.Texture;

class TextureImagesTest {
  @TempDir Path folder;

  private static BufferedImage builtIn(Texture.Image image) throws IOException {
    return TextureImages.of(Texture.DEFAULT.withImage(image));
  }

  @Test
  void theRedBookImageHasItsFirstRowAtTheBottom() throws IOException {
    BufferedImage image = builtIn(Texture.Image.RED_BOOK);
    assertEquals(new Color(127, 254, 254), new Color(image.getRGB(0, 63)));
    // a = pi / 2 and b = pi / 8: 127 (1 + 1), 127 (1 + 0.7071), 127 (1 - 0.3827).
    assertEquals(new Color(254, 216, 78), new Color(image.getRGB(4, 63 - 16)));
  }

  @Test
  void everyCellOfTheGridHasItsOwnLabel() throws IOException {
    BufferedImage image = builtIn(Texture.Image.UV_GRID);
    Set<BitSet> labels = new HashSet<>();
    for (int cell = 0; cell < 64; cell++) {
      int[] pixels = image.getRGB(128 * (cell % 8), 128 * (cell / 8), 128, 128, null, 0, 128);
      BitSet ink = new BitSet();
      IntStream.range(0, pixels.length).filter(n -> pixels[n] == 0xff1c2638).forEach(ink::set);
      labels.add(ink);
    }
    assertEquals(64, labels.size());
  }

  @Test
  void aPictureIsToldByItsContent() throws IOException {
    Path file = folder.resolve("not a.png");
    ImageIO.write(builtIn(Texture.Image.RED_BOOK), "jpeg", file.toFile());
    assertEquals(64, TextureImages.read(file).getWidth());
  }

  @Test
  void aBadPictureIsRefusedWithItsNameAndTheCause() throws IOException {
    Path file = folder.resolve("bad.png");
    assertRefused(file, "no such file");
    assertRefused(Files.writeString(file, "text"), "not a PNG or JPEG");
    ImageIO.write(builtIn(Texture.Image.RED_BOOK), "png", file.toFile());
    byte[] png = Files.readAllBytes(file);
    assertRefused(Files.write(file, Arrays.copyOf(png, 200)), "damaged");
    ByteBuffer header = ByteBuffer.wrap(png).putInt(16, 30_000).putInt(20, 30_000);
    CRC32 check = new CRC32();
    check.update(png, 12, 17);
    header.putInt(29, (int) check.getValue());
    assertRefused(Files.write(file, png), "30000 x 30000 pixels is more than the limit");
  }

  private static void assertRefused(Path file, String cause) {
    String message = assertThrows(IOException.class, () -> TextureImages.read(file)).getMessage();
    assertTrue(message.startsWith(file + ": ") && message.contains(cause), message);
  }
}
