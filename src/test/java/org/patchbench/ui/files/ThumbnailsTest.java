package org.patchbench.ui.files;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Dimension;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.junit.jupiter.api.Test;
import org.patchbench.Pictures;
import org.patchbench.geometry.Vec3;
import org.patchbench.gl.Camera;
import org.patchbench.gl.Pane;
import org.patchbench.gl.Scene;
import org.patchbench.gl.Shading;
import org.patchbench.gl.Still;
import org.patchbench.gl.ViewMode;
import org.patchbench.model.Document;
import org.patchbench.model.Sample;
import org.patchbench.ui.kit.Theme;

class ThumbnailsTest {
  /** Of 255, over the picture: room for another driver's way of smoothing edges. */
  private static final double MEAN_ERROR = 3;

  /** What the gallery's picture should be. ManualPictures stores it. */
  static byte[] jpeg(Sample sample, Theme theme) throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
    ImageWriteParam quality = writer.getDefaultWriteParam();
    quality.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    quality.setCompressionQuality(0.92f);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(out);
      writer.write(null, new IIOImage(draw(sample, theme), null, null), quality);
    }
    return bytes.toByteArray();
  }

  private static BufferedImage draw(Sample sample, Theme theme) {
    Dimension size = SampleGallery.PICTURE;
    Document document = sample.document();
    List<Vec3> surface =
        document.shapes().stream()
            .flatMap(
                shape ->
                    IntStream.range(0, 81)
                        .mapToObj(n -> shape.patch().pointAt(n % 9 / 8.0, (n - n % 9) / 72.0)))
            .toList();
    Camera camera = Camera.of(document).framing(surface, size.getWidth() / size.height);
    List<Pane> panes = ViewMode.JAVA.panes(camera, size.width, size.height, 0);
    return Still.of(
            new Scene(
                document,
                document.netBounds(),
                panes,
                theme.palette(),
                Shading.Style.DOCUMENT,
                false,
                false,
                List.of()),
            size,
            2)
        .image();
  }

  private static double meanError(BufferedImage a, BufferedImage b) {
    int width = a.getWidth();
    return IntStream.range(0, width * a.getHeight())
        .map(n -> Pictures.distance(a.getRGB(n % width, n / width), b.getRGB(n % width, n / width)))
        .average()
        .orElseThrow();
  }

  @Test
  void everySampleHasAPictureThatStillLooksLikeIt() throws IOException {
    for (Sample sample : Sample.values()) {
      BufferedImage drawn = ImageIO.read(new ByteArrayInputStream(jpeg(sample, Theme.DARK)));
      double error = meanError(drawn, SampleGallery.picture(sample, Theme.DARK));
      assertTrue(
          error < MEAN_ERROR, sample + " is out of date by " + error + ": run docs/pictures");
      assertTrue(meanError(drawn, SampleGallery.picture(sample, Theme.LIGHT)) > 10 * MEAN_ERROR);
    }
  }
}
