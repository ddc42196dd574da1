package org.patchbench.ui;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import javax.swing.JComponent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.patchbench.Pictures;
import org.patchbench.model.PointRef;
import org.patchbench.model.Sample;
import org.patchbench.ui.window.Settings;
import org.patchbench.ui.window.Workbench;

/** The README's and the editor page's pictures. */
class ManualPictures {
  private static final int FRAMES = 24;

  @RegisterExtension final User user = new User();
  @TempDir Path home;

  private void save(Workbench bench, String file) throws IOException {
    JComponent root = bench.frame().getRootPane();
    Pictures.save(user.see(root, new Rectangle(root.getSize())), Path.of(file));
  }

  @Test
  void editor() throws IOException {
    Workbench bench = user.open(home, Sample.WAVE.document());
    user.click(user.spot(1, new PointRef(0, 2, 2)));
    save(bench, "docs/images/editor.png");
  }

  @Test
  void fourViews() throws IOException {
    new Settings(home).put("theme.dark", false);
    Workbench bench = user.open(home, Sample.TORUS.document());
    user.click("view.mode.quad");
    user.keys(KeyEvent.VK_HOME);
    user.tab(bench.inspector(), "look.page");
    save(bench, "docs/images/four-views.png");
  }

  @Test
  void drag() throws IOException {
    new Settings(home)
        .putAll(
            Map.of(
                "window.width",
                1000,
                "window.height",
                560,
                "outline.visible",
                false,
                "inspector.visible",
                false,
                "dock.visible",
                false));
    Workbench bench = user.open(home, Sample.WAVE.document());
    Point start = user.spot(1, new PointRef(0, 1, 1));
    user.moveTo(start);
    user.press(MouseEvent.BUTTON1);
    for (int frame = 1; frame <= FRAMES; frame++) {
      double angle = 2 * Math.PI * frame / FRAMES;
      user.moveTo(
          new Point(
              start.x + (int) (45 * (1 - Math.cos(angle))),
              start.y - (int) (150 * Math.sin(angle))));
      save(bench, "target/drag/%02d.png".formatted(frame));
    }
    user.release(MouseEvent.BUTTON1);
  }
}
