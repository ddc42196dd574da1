package org.patchbench.ui.files;

import static java.awt.event.KeyEvent.VK_A;
import static java.awt.event.KeyEvent.VK_CONTROL;
import static java.awt.event.KeyEvent.VK_E;

import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.swing.JLabel;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.patchbench.Pictures;
import org.patchbench.gl.ViewMode;
import org.patchbench.model.Appearance;
import org.patchbench.model.Sample;
import org.patchbench.ui.User;
import org.patchbench.ui.kit.Theme;
import org.patchbench.ui.window.Workbench;

/** Writes the pictures of docs/files.md, and the gallery's thumbnails. */
class ManualPictures {
  @RegisterExtension final User user = new User();
  @TempDir Path home;

  @Test
  void thumbnails() throws IOException {
    Files.createDirectories(Path.of("resources/samples"));

    for (Sample sample : Sample.values()) {
      for (Theme theme : Theme.values()) {
        Files.write(
            Path.of("resources", SampleGallery.pictureName(sample, theme)),
            ThumbnailsTest.jpeg(sample, theme));
      }
    }
  }

  @Test
  void export() throws IOException {
    Workbench bench = user.open(home, Sample.TORUS.document().withAppearance(Appearance.DEFAULT));
    user.act(
        () -> {
          bench.viewport().view().setMode(ViewMode.JAVA);
          bench.viewport().view().setNet(false);
          bench.viewport().view().setGround(false);
        });
    user.keys(VK_CONTROL, VK_E);
    new Answers(user).dialogOf("export.confirm");
    JLabel watertight = user.find(JLabel.class, "export.watertight");
    user.until("the first figures", () -> watertight.getText().equals("Yes"));
    user.settle();
    user.choose("export.method", "Adaptive");
    JTextField tolerance = user.find(JTextField.class, "export.tolerance");
    user.click(tolerance);
    user.keys(VK_CONTROL, VK_A);
    user.type("0.01\t");

    user.until("the figures", () -> watertight.getText().equals("Yes"));
    Rectangle part =
        user.ask(
            () ->
                new Rectangle(
                    120, 0, bench.viewport().getWidth() + bench.inspector().getWidth() - 117, 474));
    Pictures.saveForManual(user.see(bench.viewport(), part), "export");
  }
}
