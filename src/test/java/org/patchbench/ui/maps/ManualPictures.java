package org.patchbench.ui.maps;

import static java.awt.event.KeyEvent.VK_G;
import static java.awt.event.KeyEvent.VK_N;

import java.awt.Point;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.swing.JComponent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.patchbench.Pictures;
import org.patchbench.model.Document;
import org.patchbench.model.Sample;
import org.patchbench.ui.User;
import org.patchbench.ui.window.Settings;
import org.patchbench.ui.window.Workbench;

/** The pictures of the manual's page on maps. */
class ManualPictures {
  @RegisterExtension final User user = new User();
  @TempDir Path home;

  private void save(Workbench bench, String name) throws IOException {
    JComponent root = bench.frame().getRootPane();
    user.moveTo(root, new Point(900, 10));
    Pictures.saveForManual(user.see(root, new Rectangle(root.getSize())), name);
  }

  private Workbench open(Document document, boolean dark) {
    new Settings(home)
        .putAll(
            Map.of(
                "theme.dark",
                dark,
                "outline.visible",
                false,
                "dock.visible",
                false,
                "window.width",
                1000,
                "window.height",
                660));
    Workbench bench = user.open(home, document);
    user.keys(VK_N);
    user.keys(VK_G);
    user.tab(bench.inspector(), "maps.page");
    return bench;
  }

  private void add(String attribute) {
    user.click("maps.addButton");
    user.click("maps.add." + attribute);
  }

  @Test
  void texture() throws IOException {
    Workbench bench = open(Sample.WAVE.document(), true);
    add("texture_coord_2");
    user.enter("maps.mapOrders.u", "3");
    user.enter("maps.mapOrders.v", "3");
    UvPanel panel = user.find(UvPanel.class, "maps.uv");
    user.click(panel, new Point(panel.getWidth() / 2, 22));
    user.enter("maps.uv.t", "0.5");
    save(bench, "maps-texture");
  }

  @Test
  void colors() throws IOException {
    Workbench bench =
        open(Document.ofPatches(List.of(Sample.WAVE.document().shape(0).patch())), false);
    add("index");
    add("color_4");
    user.enter("maps.mapOrders.u", "5");
    user.enter("maps.mapOrders.v", "3");
    user.click("maps.swatches");
    user.enter("maps.color.hex", "ffffff");
    save(bench, "maps-colors");
  }
}
