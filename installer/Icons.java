import com.formdev.flatlaf.extras.FlatSVGUtils;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import javax.imageio.ImageIO;

/** Draws an SVG into each platform's icon file. Arguments: the SVG and a folder. */
public final class Icons {
  private static final int[] ICO_SIZES = {16, 24, 32, 48, 64, 256};
  private static final Map<String, Integer> ICNS_SIZES =
      new TreeMap<>(
          Map.of("ic07", 128, "ic08", 256, "ic09", 512, "ic10", 1024, "ic11", 32, "ic12", 64));

  public static void main(String[] args) throws IOException {
    URL svg = Path.of(args[0]).toUri().toURL();
    Files.write(Path.of(args[1], "patchbench.png"), png(svg, 256));
    Files.write(Path.of(args[1], "patchbench.ico"), ico(svg));
    Files.write(Path.of(args[1], "patchbench.icns"), icns(svg));
  }

  private static byte[] png(URL svg, int size) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageIO.write(FlatSVGUtils.svg2image(svg, size, size), "png", bytes);
    return bytes.toByteArray();
  }

  /** A directory of 16-byte entries, then the pictures. The size 256 is written as 0. */
  private static byte[] ico(URL svg) throws IOException {
    ByteBuffer directory =
        ByteBuffer.allocate(6 + 16 * ICO_SIZES.length).order(ByteOrder.LITTLE_ENDIAN);
    directory.putShort((short) 0).putShort((short) 1).putShort((short) ICO_SIZES.length);
    ByteArrayOutputStream pictures = new ByteArrayOutputStream();
    for (int size : ICO_SIZES) {
      byte[] png = png(svg, size);
      directory
          .put((byte) size)
          .put((byte) size)
          .putShort((short) 0)
          .putShort((short) 1)
          .putShort((short) 32);
      directory.putInt(png.length).putInt(directory.capacity() + pictures.size());
      pictures.writeBytes(png);
    }
    return ByteBuffer.allocate(directory.capacity() + pictures.size())
        .put(directory.array())
        .put(pictures.toByteArray())
        .array();
  }

  private static byte[] icns(URL svg) throws IOException {
    ByteArrayOutputStream pictures = new ByteArrayOutputStream();
    for (Map.Entry<String, Integer> entry : ICNS_SIZES.entrySet()) {
      pictures.writeBytes(chunk(entry.getKey(), png(svg, entry.getValue())));
    }
    return chunk("icns", pictures.toByteArray());
  }

  private static byte[] chunk(String type, byte[] data) {
    return ByteBuffer.allocate(8 + data.length)
        .put(type.getBytes(StandardCharsets.US_ASCII))
        .putInt(8 + data.length)
        .put(data)
        .array();
  }
}
