package org.patchbench.ui.modelling;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.patchbench.Pictures;
import org.patchbench.model.Sample;
import org.patchbench.ui.User;

/** The pictures of the modelling page. */
class ManualPictures {
  @RegisterExtension final User user = new User();
  @TempDir Path home;

  private void save(String name) throws IOException {
    Pictures.saveForManual(user.seePane(0), name);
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
