package org.patchbench.ui.analysis;

import static java.awt.event.KeyEvent.VK_2;
import static java.awt.event.KeyEvent.VK_CONTROL;
import static java.awt.event.KeyEvent.VK_N;
import static java.awt.event.KeyEvent.VK_SHIFT;
import static java.awt.event.KeyEvent.VK_Z;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javax.swing.JLabel;
import javax.swing.JSlider;
import javax.swing.JTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.patchbench.Pictures;
import org.patchbench.edit.Selection;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.gl.Camera;
import org.patchbench.gl.Shading;
import org.patchbench.gl.ViewMode;
import org.patchbench.model.Continuity;
import org.patchbench.model.Document;
import org.patchbench.model.PointRef;
import org.patchbench.model.Sample;
import org.patchbench.ui.User;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.viewport.ViewState;
import org.patchbench.ui.window.Menu;
import org.patchbench.ui.window.Workbench;

class AnalysisWindowTest {
  @RegisterExtension final User user = new User();
  @TempDir Path home;

  private void untilReads(String label, String text) {
    JLabel shown = user.find(JLabel.class, label);
    user.until(label + " to read " + text, () -> shown.getText().equals(text));
  }

  /** The pixels between two points of the model, on a line that runs up or to the right. */
  private int[] pixels(Workbench bench, Vec3 from, Vec3 to) {
    Rectangle line = new Rectangle(user.spot(0, from));
    line.add(user.spot(0, to));
    BufferedImage seen =
        user.see(
            bench.viewport(),
            new Rectangle(line.x, line.y, Math.max(1, line.width), Math.max(1, line.height)));
    return line.width > 0
        ? seen.getRGB(0, 0, seen.getWidth(), 1, null, 0, seen.getWidth())
        : seen.getRGB(0, 0, 1, seen.getHeight(), null, 0, 1);
  }

  private static long edges(int[] pixels) {
    return IntStream.range(1, pixels.length)
        .filter(n -> ((pixels[n] & 255) > 115) != ((pixels[n - 1] & 255) > 115))
        .count();
  }

  @Test
  void aBallShowsItsClosedForms() {
    Workbench bench = user.open(home, Sample.SPHERE.document());
    user.act(
        () -> {
          ViewState view = bench.viewport().view();
          view.setNet(false);
          view.setGround(false);
          view.setMode(ViewMode.NATIVE);
          view.setCamera(
              view.camera()
                  .from(Camera.Direction.TOP)
                  .withPerspective(false)
                  .lookingAt(Vec3.ZERO, 1.2));
        });
    BufferedImage plain = user.seePane(0);

    // A sphere map lays 20 even stripes across a ball, so its middle half has 20 edges.
    user.keys(VK_Z);
    assertEquals(ViewMode.JAVA, user.ask(() -> bench.viewport().view().mode()));
    assertEquals(20, edges(pixels(bench, new Vec3(0.2, -0.5, 0), new Vec3(0.2, 0.5, 0))));
    assertEquals(0, edges(pixels(bench, new Vec3(-0.5, 0.1, 0), new Vec3(0.5, 0.1, 0))));
    user.act(
        () ->
            User.descendants(bench.viewport())
                .filter(part -> "analysis.stripes.turn".equals(part.getName()))
                .forEach(part -> ((JSlider) part).setValue(90)));
    assertEquals(20, edges(pixels(bench, new Vec3(-0.5, 0.1, 0), new Vec3(0.5, 0.1, 0))));

    // The upper half mirrors the blue sky, and the lower half the brown floor.
    user.keys(VK_SHIFT, VK_Z);
    int[] mirrored = pixels(bench, new Vec3(0, -0.7, 0), new Vec3(0, 0.7, 0));
    Color top = new Color(mirrored[0]);
    Color bottom = new Color(mirrored[mirrored.length - 1]);
    assertTrue(
        top.getBlue() > top.getRed() + 50 && bottom.getRed() > bottom.getBlue(),
        top + " " + bottom);

    // Across the pole, a Gaussian curvature of 1 is the legend's red end, and a mean of -1 its
    // blue.
    assertPoleIs(bench, "analysis.shading.gaussian", 0xa11d26);
    assertPoleIs(bench, "analysis.shading.mean", 0x1c4f9c);
    user.enter("analysis.range.high", "2");
    user.until(
        "the new range",
        () ->
            bench.viewport().scene().shading() instanceof Shading.Field field && field.low() == -2);
    assertColor(0x7fb0da, pixels(bench, Vec3.X.times(-0.15), Vec3.X.times(0.15)));

    user.menu(Menu.ANALYSE, "analysis.layer.measures");
    untilReads("analysis.model.area", Text.number(4 * Math.PI));
    untilReads("analysis.model.volume", Text.number(4 * Math.PI / 3));
    user.act(
        () ->
            bench.workspace().select(Selection.ofShapes(bench.workspace().document(), List.of(0))));
    untilReads(
        "analysis.selection.area",
        Text.number(4 * Math.PI / Sample.SPHERE.document().patchCount()));
    untilReads("analysis.selection.volume", "Open edges: 3");

    user.click("analysis.off");
    user.act(
        () -> {
          bench.workspace().select(Selection.NONE);
          bench.viewport().view().setMode(ViewMode.NATIVE);
        });
    assertEquals(0, Pictures.difference(plain, user.seePane(0)), 1e-3);
  }

  private void assertPoleIs(Workbench bench, String command, int rgb) {
    user.menu(Menu.ANALYSE, command);
    user.until("the curvature", () -> bench.viewport().scene().shading() instanceof Shading.Field);
    assertColor(rgb, pixels(bench, Vec3.X.times(-0.15), Vec3.X.times(0.15)));
  }

  private static void assertColor(int rgb, int[] pixels) {
    assertTrue(
        IntStream.of(pixels).allMatch(pixel -> Pictures.distance(pixel, rgb) <= 3),
        Integer.toHexString(pixels[0]));
  }

  @Test
  void aCreaseIsListedSelectedMatchedAndFollowedThroughADrag() {
    double slope = Math.tan(Math.toRadians(30));
    Workbench bench =
        user.open(
            home,
            Document.ofPatches(
                List.of(
                    Patch.of(4, 2, (i, j) -> ControlPoint.of(i - 3, 3 * j, 0)),
                    Patch.of(4, 2, (i, j) -> ControlPoint.of(i, 3 * j, i * slope)))));
    user.keys(VK_CONTROL, VK_2);
    user.keys(VK_N);
    user.menu(Menu.ANALYSE, "analysis.list");
    untilReads("analysis.key.open", "Open: 6");
    user.click("analysis.fold");
    JTable table = user.find(JTable.class, "analysis.seams.table");
    user.until("the rows", () -> table.getRowCount() == 7);
    user.click("analysis.filter.open");
    user.until("the one seam", () -> table.getRowCount() == 1);
    assertEquals(String.format("%.1f°", 30.0), user.ask(() -> table.getValueAt(0, 4)));
    assertSeamIs(bench, 0xf0e442);

    user.click(table, new Point(150, 10));
    assertEquals(
        Set.of(
            new PointRef(0, 3, 0),
            new PointRef(0, 3, 1),
            new PointRef(1, 0, 0),
            new PointRef(1, 0, 1)),
        user.selection().points());
    user.click("analysis.match.g2");
    user.until("the match", () -> table.getValueAt(0, 0).equals(new SeamStyle(Continuity.G2)));
    // To continue a plane with G2, three rows must lie in it.
    Patch follower = user.document().shape(1).patch();
    assertEquals(
        0, Math.abs(follower.position(1, 0).z()) + Math.abs(follower.position(2, 1).z()), 1e-12);
    user.act(() -> bench.workspace().select(Selection.NONE));
    assertSeamIs(bench, 0x009e73);

    user.click("view.net");
    Point handle = user.spot(0, new PointRef(1, 1, 0));
    user.moveTo(handle);
    user.press(MouseEvent.BUTTON1);
    user.moveTo(new Point(handle.x, handle.y - 40));
    user.until(
        "the crease, before the drag ends",
        () -> table.getValueAt(0, 0).equals(new SeamStyle(Continuity.G0)));
    assertSeamIs(bench, 0xf0e442);
    user.release(MouseEvent.BUTTON1);
  }

  private void assertSeamIs(Workbench bench, int rgb) {
    Point at = user.spot(0, new Vec3(0, 2.2, 0));
    BufferedImage near = user.see(bench.viewport(), new Rectangle(at.x - 4, at.y - 4, 8, 8));
    assertTrue(
        IntStream.of(near.getRGB(0, 0, near.getWidth(), near.getHeight(), null, 0, near.getWidth()))
            .anyMatch(pixel -> Pictures.distance(pixel, rgb) <= 3));
  }
}
