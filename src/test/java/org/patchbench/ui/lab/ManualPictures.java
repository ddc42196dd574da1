package org.patchbench.ui.lab;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Path;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.patchbench.Pictures;
import org.patchbench.gl.Shading;
import org.patchbench.model.Document;
import org.patchbench.model.PointRef;
import org.patchbench.model.Sample;
import org.patchbench.ui.User;
import org.patchbench.ui.window.Settings;
import org.patchbench.ui.window.Workbench;

/** The pictures of the lab's page. */
class ManualPictures {
  @RegisterExtension final User user = new User();
  @TempDir Path home;

  /** The viewport and the panel under it, or the panel alone. */
  private void save(Workbench bench, boolean withView, String name) throws IOException {
    JComponent part = withView ? (JComponent) bench.dock().getParent() : bench.dock();
    user.moveTo(bench.status(), new Point(5, 5));
    Pictures.saveForManual(user.see(part, new Rectangle(part.getSize())), name);
  }

  @Test
  void comparison() throws IOException {
    Workbench bench = user.open(home, Sample.REDBOOK_LIT.document());
    user.click("view.mode.diff");
    user.click("view.net");
    user.click("view.ground");
    user.tab(bench.dock(), "lab.comparison");
    JPanel plot = user.find(JPanel.class, "lab.plot");
    user.until(
        "the plot",
        () -> plot.getAccessibleContext().getAccessibleDescription().contains("Grid 500"));
    user.click("lab.worst");
    user.keys(KeyEvent.VK_HOME);
    save(bench, true, "lab-comparison");
    user.tab(bench.dock(), "lab.calls");
    user.until(
        "glGetMap",
        () ->
            User.descendants(bench.dock())
                .anyMatch(
                    part ->
                        part instanceof JTable table
                            && "lab.maps".equals(table.getName())
                            && table.getRowCount() > 0));
    save(bench, false, "lab-calls");
  }

  @Test
  void probe() throws IOException {
    new Settings(home).put("theme.dark", false);
    Document wave = Sample.WAVE.document();
    Workbench bench =
        user.open(
            home,
            wave.withAppearance(
                wave.appearance().withTexture(wave.appearance().texture().withEnabled(false))));
    user.click("view.ground");
    user.keys(KeyEvent.VK_P);
    user.click(user.spot(1, new PointRef(0, 2, 2)));
    user.enter("lab.probing.u", "0.6");
    user.enter("lab.probing.v", "0.35");
    JTable table = user.find(JTable.class, "lab.readings");
    user.until(
        "the readings",
        () ->
            table.getRowCount() > 0 && bench.viewport().scene().shading() instanceof Shading.Field);
    save(bench, true, "lab-probe");
  }
}
