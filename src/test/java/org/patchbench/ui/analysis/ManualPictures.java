package org.patchbench.ui.analysis;

import static java.awt.event.KeyEvent.VK_2;
import static java.awt.event.KeyEvent.VK_CONTROL;
import static java.awt.event.KeyEvent.VK_G;
import static java.awt.event.KeyEvent.VK_N;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.patchbench.Pictures;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.gl.Shading;
import org.patchbench.model.Document;
import org.patchbench.model.Meshing;
import org.patchbench.ui.User;
import org.patchbench.ui.window.Menu;
import org.patchbench.ui.window.Settings;
import org.patchbench.ui.window.Workbench;

/** The pictures of the manual's page on analysis. */
class ManualPictures {
  /** Cubic pieces as radius and height: two that join with G2, then a G1 joint, then a crease. */
  private static final double[][] PROFILE = {
    {0.6, 0, 1.1, 0.3, 1.3, 0.7, 1.3, 1.1}, {1.3, 1.1, 1.3, 1.5, 1.1, 1.9, 0.8, 2.1},
    {0.8, 2.1, 0.5, 2.3, 0.45, 2.5, 0.5, 2.7}, {0.5, 2.7, 0.7, 2.75, 0.85, 2.85, 0.9, 3}
  };

  @RegisterExtension final User user = new User();
  @TempDir Path home;

  private static Document vase() {
    List<Patch> patches = new ArrayList<>();
    int[][] circle = {{1, 0}, {1, -1}, {0, -1}, {-1, -1}, {-1, 0}, {-1, 1}, {0, 1}, {1, 1}, {1, 0}};
    for (double[] piece : PROFILE) {
      for (int start : new int[] {0, 2, 4, 6}) {
        patches.add(
            Patch.of(
                4,
                3,
                (i, j) ->
                    new ControlPoint(
                        new Vec3(
                            piece[2 * i] * circle[start + j][0],
                            piece[2 * i] * circle[start + j][1],
                            piece[2 * i + 1]),
                        j == 1 ? Math.sqrt(0.5) : 1)));
      }
    }
    return Document.ofPatches(patches).withMeshing(Meshing.DEFAULT.withGrid(40, 40));
  }

  private Workbench open(boolean dark, int height) {
    new Settings(home)
        .putAll(
            Map.of(
                "theme.dark",
                dark,
                "outline.visible",
                false,
                "inspector.visible",
                false,
                "window.width",
                1000,
                "window.height",
                height));
    Workbench bench = user.open(home, vase());
    user.keys(VK_N);
    user.keys(VK_G);
    user.keys(VK_CONTROL, VK_2);
    return bench;
  }

  @Test
  void shadings() throws IOException {
    Workbench bench = open(true, 630);
    BufferedImage sheet = new BufferedImage(4 * 236, 280, BufferedImage.TYPE_INT_RGB);
    List<String> commands =
        List.of("shading.zebra", "shading.reflection", "shading.gaussian", "layer.combs");
    for (int n = 0; n < commands.size(); n++) {
      String command = commands.get(n);
      user.menu(Menu.ANALYSE, "analysis." + command);
      user.until(
          "the picture",
          () ->
              command.startsWith("layer")
                  ? bench.viewport().scene().marks().size() > 2
                  : bench.viewport().scene().shading() != Shading.Style.DOCUMENT);
      user.act(() -> bench.viewport().getComponent(0).setVisible(false));
      Rectangle middle =
          new Rectangle(
              bench.viewport().getWidth() / 2 - 118,
              bench.viewport().getHeight() / 2 - 140,
              236,
              280);
      sheet.getGraphics().drawImage(user.see(bench.viewport(), middle), 236 * n, 0, 236, 280, null);
      user.menu(Menu.ANALYSE, "analysis.off");
    }
    Pictures.saveForManual(sheet, "analysis-shadings");
  }

  @Test
  void seams() throws IOException {
    Workbench bench = open(false, 760);
    user.menu(Menu.ANALYSE, "analysis.shading.mean");
    user.menu(Menu.ANALYSE, "analysis.layer.measures");
    user.menu(Menu.ANALYSE, "analysis.list");
    JTable table = user.find(JTable.class, "analysis.seams.table");
    user.until("the rows", () -> table.getRowCount() > 0);
    user.click(table, new Point(200, 10));
    JLabel area = user.find(JLabel.class, "analysis.selection.area");
    user.until("the area", () -> area.getText().length() > 1);
    JComponent root = bench.frame().getRootPane();
    Pictures.saveForManual(user.see(root, new Rectangle(root.getSize())), "analysis-seams");
  }
}
