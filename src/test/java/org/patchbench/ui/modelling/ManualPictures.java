package org.patchbench.ui.modelling;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.patchbench.model.Sample;
import org.patchbench.ui.User;

/** The pictures of the modelling page. */
class ManualPictures {
  @RegisterExtension final User user = new User();
  @TempDir Path home;

  private void save(String name) throws IOException {
    Path file = Files.createDirectories(Path.of("docs/images")).resolve(name + ".png");
    assertTrue(ImageIO.write(user.seePane(0), "png", file.toFile()));
  }

  @Test
  void vase() throws IOException {
    Vase vase = new Vase(user, user.open(home, Sample.WAVE.document()));
    vase.beginProfile();
    save("vase-profile");
    vase.endProfile();
    vase.previewRevolve();
    save("vase-revolve");
    vase.apply();
    vase.shapeRim();
    save("vase-symmetry");
  }
}
