package org.patchbench.cli;

import static java.awt.event.KeyEvent.VK_4;
import static java.awt.event.KeyEvent.VK_5;
import static java.awt.event.KeyEvent.VK_CONTROL;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Point;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.swing.JLabel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.patchbench.Pictures;
import org.patchbench.model.Sample;
import org.patchbench.ui.User;
import org.patchbench.ui.window.Workbench;

class DiffWindowTest {
  @RegisterExtension final User user = new User();
  @TempDir Path home;

  @Test
  void theDiffViewIsThePictureThatRenderWrites() throws IOException {
    Workbench bench = user.open(home, Sample.REDBOOK_LIT.document());
    user.keys(VK_CONTROL, VK_5);
    user.click("view.net");
    user.click("view.ground");
    JLabel verdict = user.find(JLabel.class, "lab.status.verdict");
    user.until("the comparison", () -> verdict.getText().equals("Agree"));
    BufferedImage position = user.seePane(0);
    user.click("lab.diff.normal");
    BufferedImage normal = user.seePane(0);

    Path file = home.resolve("diff.png");
    Run.of(
        "render",
        "sample:redbook-lit",
        file.toString(),
        "--view",
        "diff",
        "--quantity",
        "normal",
        "--size",
        normal.getWidth() + "x" + normal.getHeight());
    assertEquals(
        2,
        Run.of("render", "sample:wave", file, "--view", "diff", "--quantity", "size").exitCode());
    BufferedImage rendered = ImageIO.read(file.toFile());
    assertTrue(difference(rendered, normal) < 0.005);
    assertTrue(difference(rendered, position) > 0.05);

    user.keys(VK_CONTROL, VK_4);
    int width = user.ask(bench.viewport()::getWidth);
    user.drag(new Point(width / 2, 150), new Point(width / 4, 150));
    assertEquals(width / 4.0, user.ask(() -> bench.viewport().panes().get(0).visible().width), 2);
  }

  /** At scale 2 a window can stand on an odd pixel, which puts a screenshot off by one. */
  private static double difference(BufferedImage rendered, BufferedImage seen) {
    return IntStream.range(0, 9)
        .mapToDouble(
            n -> Pictures.difference(middle(rendered, 0, 0), middle(seen, n % 3 - 1, n / 3 - 1)))
        .min()
        .orElseThrow();
  }

  /** Without the caption, the compass, the choice of quantity and the legend. */
  private static BufferedImage middle(BufferedImage image, int dx, int dy) {
    return image.getSubimage(
        image.getWidth() * 37 / 100 + dx, 1 + dy, image.getWidth() * 3 / 10, image.getHeight() - 2);
  }
}
