package org.patchbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patchbench.Pictures;

class RenderCommandTest {
  @TempDir Path folder;

  @Test
  void aSplitPictureHasTheAskedSizeAndTheSameSurfaceTwice() throws IOException {
    Path file = folder.resolve("split.png");
    assertEquals(
        new Run(0, "", ""),
        Run.of(
            "render",
            "sample:redbook-lit",
            file,
            "--view",
            "split",
            "--size",
            "400x150",
            "--grid",
            "6"));
    BufferedImage picture = ImageIO.read(file.toFile());
    assertEquals(List.of(400, 150), List.of(picture.getWidth(), picture.getHeight()));
    assertTrue(Pictures.coverage(picture) > 0.03);
    assertTrue(
        Pictures.difference(
                picture.getSubimage(0, 0, 200, 150), picture.getSubimage(200, 0, 200, 150))
            < 0.005);
  }

  @ParameterizedTest
  @CsvSource({
    "a.png,--size,0x5,--size",
    "a.png,--size,99999x99999,--size",
    "a.png,--grid,0,grid",
    "a.png,--view,both,--view",
    "a.jpg,--grid,2,.png",
    "no/a.png,--grid,2,a.png"
  })
  void badUsageIsOneLineAndNoFile(String name, String option, String value, String mentioned) {
    Run run = Run.of("render", "sample:saddle", folder.resolve(name), option, value);
    assertEquals(2, run.exitCode());
    assertEquals(1, run.err().lines().count());
    assertTrue(run.err().contains(mentioned), run.err());
    assertFalse(Files.exists(folder.resolve(name)));
  }
}
