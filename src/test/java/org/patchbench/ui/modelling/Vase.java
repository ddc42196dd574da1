package org.patchbench.ui.modelling;

import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import javax.swing.JButton;
import javax.swing.SwingUtilities;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.internal.Framing;
import org.patchbench.ui.User;
import org.patchbench.ui.window.Menu;
import org.patchbench.ui.window.Workbench;

/** The manual's walk-through, step by step, with the mouse and the keys alone. */
record Vase(User user, Workbench bench) {
  /** The first click misses the axis a little, as a hand does. */
  static final List<Vec3> PROFILE =
      List.of(
          new Vec3(0.04, 0, -1.9),
          new Vec3(0.7, 0, -1.9),
          new Vec3(1.1, 0, -0.7),
          new Vec3(0.5, 0, 0.7),
          new Vec3(0.8, 0, 1.4));

  /** Stops with the cursor where the last point will be. */
  void beginProfile() {
    user.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_N);
    user.until("an empty document", () -> bench.workspace().document().shapes().isEmpty());
    user.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_2);
    user.keys(KeyEvent.VK_1);
    user.keys(KeyEvent.VK_C);
    user.click(user.spot(0, PROFILE.get(0)));
    user.holding(KeyEvent.VK_SHIFT, () -> user.click(user.spot(0, PROFILE.get(1))));
    PROFILE.subList(2, 4).forEach(point -> user.click(user.spot(0, point)));
    user.moveTo(user.spot(0, PROFILE.get(4)));
    user.until("three pieces", () -> bench.workspace().document().curves().size() == 3);
  }

  void endProfile() {
    user.click(user.spot(0, PROFILE.get(4)));
    apply();
  }

  void previewRevolve() {
    user.keys(KeyEvent.VK_0);
    user.menu(Menu.CREATE, "modelling.revolve");
    user.until("the preview", () -> bench.workspace().document().patchCount() > 0);
  }

  void apply() {
    user.keys(KeyEvent.VK_ENTER);
    user.until("the panel to close", () -> !bench.workspace().isDrafting());
  }

  /** Lifts the corner of the rim's net that is nearest to the eye. */
  void shapeRim() {
    user.keys(KeyEvent.VK_ESCAPE);
    user.click("panels.move.mirror.x");
    user.click("panels.move.mirror.y");
    Vec3 top = user.document().netBounds().max();
    Vec3 corner =
        Framing.visiblePoints(user.document()).stream()
            .filter(point -> point.z() == top.z())
            .max(Comparator.comparingDouble(point -> point.x() - point.y()))
            .orElseThrow();
    user.moveTo(user.spot(0, corner));
    user.press(MouseEvent.BUTTON1);
    user.moveTo(user.spot(0, corner.plus(Vec3.Z.times(0.2))));
    user.keys(KeyEvent.VK_Z);
    user.moveTo(user.spot(0, corner.plus(Vec3.Z.times(0.5))));
    user.release(MouseEvent.BUTTON1);
  }

  void export(Path file) {
    user.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_E);
    JButton confirm = user.find(JButton.class, "export.confirm");
    user.until(
        "the export to be possible",
        () -> confirm.isEnabled() && SwingUtilities.getWindowAncestor(confirm).isFocused());
    user.keys(KeyEvent.VK_ENTER);
    user.chooseFile(file);
    user.until("the file", () -> Files.exists(file));
  }
}
