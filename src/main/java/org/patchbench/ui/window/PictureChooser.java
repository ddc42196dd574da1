package org.patchbench.ui.window;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.patchbench.io.mesh.TextureImages;
import org.patchbench.ui.kit.Text;

/** Asks for a PNG or JPEG file, and says why if the chosen one cannot be read. */
public final class PictureChooser {
  private PictureChooser() {}

  public static Optional<Path> ask(Workbench bench, String titleKey) {
    FileDialogs.Kind pictures =
        new FileDialogs.Kind(Text.of("window.pictures"), List.of("png", "jpg", "jpeg"));
    return FileDialogs.open(bench, Text.of(titleKey), List.of(pictures))
        .filter(
            file -> {
              try {
                TextureImages.read(file);
                return true;
              } catch (IOException e) {
                bench.status().warn(String.valueOf(e.getMessage()));
                return false;
              }
            });
  }
}
