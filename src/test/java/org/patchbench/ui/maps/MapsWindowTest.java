package org.patchbench.ui.maps;

import static java.awt.event.KeyEvent.VK_A;
import static java.awt.event.KeyEvent.VK_CONTROL;
import static java.awt.event.KeyEvent.VK_ESCAPE;
import static java.awt.event.KeyEvent.VK_RIGHT;
import static java.awt.event.KeyEvent.VK_SHIFT;
import static java.awt.event.KeyEvent.VK_UP;
import static java.awt.event.KeyEvent.VK_Z;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Component;
import java.awt.Point;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.patchbench.Models;
import org.patchbench.Pictures;
import org.patchbench.edit.Selection;
import org.patchbench.geometry.Net;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.Appearance;
import org.patchbench.model.Attribute;
import org.patchbench.model.Document;
import org.patchbench.model.Domain;
import org.patchbench.model.Evaluation;
import org.patchbench.model.IndexRange;
import org.patchbench.model.Sample;
import org.patchbench.model.Shape;
import org.patchbench.ui.User;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.window.Workbench;

class MapsWindowTest {
  private static final Document WAVE = Sample.WAVE.document();

  @RegisterExtension final User user = new User();
  @TempDir Path home;

  private Shape shape(int index) {
    return user.document().shape(index);
  }

  private Net map(Attribute attribute) {
    return shape(0).maps().get(attribute);
  }

  private void add(Attribute attribute) {
    user.click("maps.addButton");
    user.click(Text.key("maps.add", attribute));
  }

  private void assertBothPicturesChange(Runnable action) {
    List<BufferedImage> before = List.of(user.seePane(0), user.seePane(1));
    action.run();
    for (int pane = 0; pane < 2; pane++) {
      assertTrue(Pictures.difference(before.get(pane), user.seePane(pane)) > 0.03, "pane " + pane);
    }
  }

  @Test
  void thePatchTabSetsEveryCallOfAllSelectedShapesAndLeavesACurvesVAlone() {
    Document start = Sample.MAPS.document();
    Workbench bench = user.open(home, start);
    user.act(() -> bench.workspace().select(Selection.ofShapes(start, List.of(0, 1))));
    user.tab(bench.inspector(), "maps.patch");
    user.enter("maps.orders.v", "30");
    assertEquals(List.of(30, 1), List.of(shape(0).patch().vOrder(), shape(1).patch().vOrder()));
    user.enter("maps.orders.v", "3");
    assertEquals(3, shape(0).patch().vOrder());
    user.click("maps.patch.rational");
    assertTrue(shape(0).patch().isRational());
    // The saddle is z = (x * x - y * y) / 2 still.
    Models.assertNear(new Vec3(0.5, -0.8, -0.195), shape(0).patch().pointAt(0.75, 0.1), 1e-13);
    assertEquals(start.shape(1).patch(), shape(1).patch());

    user.enter("maps.patch.domain.u1", "1");
    user.enter("maps.patch.domain.v2", "4");
    assertEquals(
        List.of(new Domain(1, 0, 0, 4), new Domain(1, 0, 0, 1)),
        List.of(shape(0).domain(), shape(1).domain()));
    user.click("maps.patch.doubles");
    user.click("maps.patch.ownGrid");
    user.enter("maps.patch.grid.v2", "3");
    user.click("maps.patch.ownRange");
    user.enter("maps.patch.range.u2", "2.5");
    assertEquals(20, shape(0).evaluation().range().i2());
    assertBothPicturesChange(() -> user.enter("maps.patch.range.u2", "4"));
    user.click("maps.patch.autoNormal");
    assertEquals(
        new Evaluation(false, true, new Domain(1, 0, 0, 3), new IndexRange(0, 4, 0, 20)),
        shape(0).evaluation());

    user.act(() -> bench.workspace().select(Selection.ofShapes(start, List.of(1))));
    user.enter("maps.patch.name", "<html>arch");
    assertEquals("<html>arch", shape(1).name());
    List<String> shown =
        user.ask(
            () ->
                User.descendants(bench.inspector())
                    .filter(Component::isShowing)
                    .map(Component::getName)
                    .toList());
    assertTrue(shown.contains("maps.patch.range.u1"));
    assertTrue(
        Collections.disjoint(
            shown,
            List.of(
                "maps.orders.v",
                "maps.patch.domain.v1",
                "maps.patch.range.v1",
                "maps.patch.autoNormal")));
  }

  @Test
  void aTexturePointFollowsTheMouseInBothPicturesAsOneUndoStep() {
    Workbench bench = user.open(home, WAVE);
    user.tab(bench.inspector(), "maps.page");
    add(Attribute.TEXTURE_COORD_4);
    user.enter("maps.uv.q", "2");
    Document before = user.document();
    UvPanel panel = user.find(UvPanel.class, "maps.uv");
    Point middle = new Point(panel.getWidth() / 2, panel.getHeight() / 2);
    // The image's 220 units lie in the middle of the panel, with t upward.
    Point corner = new Point(middle.x - 110, middle.y + 110);
    user.moveTo(panel, corner);
    user.press(MouseEvent.BUTTON1);
    user.moveTo(panel, new Point(corner.x + 20, corner.y));
    assertBothPicturesChange(() -> user.moveTo(panel, new Point(corner.x + 110, corner.y - 55)));
    user.release(MouseEvent.BUTTON1);
    assertArrayEquals(
        new double[] {2 * 0.5, 2 * 0.25, 0, 2},
        map(Attribute.TEXTURE_COORD_4).valueAt(0, 0),
        1e-12);
    user.keys(VK_CONTROL, VK_Z);
    assertEquals(before, user.document());

    user.moveTo(panel, corner);
    user.press(MouseEvent.BUTTON1);
    user.moveTo(panel, middle);
    user.keys(VK_ESCAPE);
    user.moveTo(panel, new Point(middle.x + 9, middle.y));
    user.release(MouseEvent.BUTTON1);
    assertEquals(before, user.document());

    user.keys(VK_CONTROL, VK_RIGHT);
    user.keys(VK_SHIFT, VK_UP);
    assertArrayEquals(
        new double[] {1, 0.1, 0, 1}, map(Attribute.TEXTURE_COORD_4).valueAt(1, 0), 1e-12);

    add(Attribute.TEXTURE_COORD_1);
    assertBothPicturesChange(() -> user.click("maps.obstacle.higher_texture_wins.fix"));
    assertEquals(Set.of(Attribute.TEXTURE_COORD_1), shape(0).maps().keySet());
  }

  @Test
  void coloursIndicesAndNormalsReachBothPicturesOnceNothingWinsOverThem() {
    Document plain = Sample.SADDLE.document();
    Workbench bench = user.open(home, plain.withAppearance(Appearance.DEFAULT.withLighting(false)));
    user.tab(bench.inspector(), "maps.page");
    add(Attribute.COLOR_4);
    user.enter("maps.mapOrders.u", "30");
    user.enter("maps.mapOrders.v", "30");
    user.click("maps.swatches");
    user.keys(VK_CONTROL, VK_A);
    user.enter("maps.color.hex", "ff8000");
    assertSurfaceIs(0xff8000);

    add(Attribute.INDEX);
    user.click("maps.obstacle.color_wins.fix");
    user.click("maps.swatches");
    user.keys(VK_CONTROL, VK_A);
    Component strip = user.find(Component.class, "maps.index.strip");
    user.click(strip, new Point(1, 8));
    assertArrayEquals(new double[4], map(Attribute.INDEX).toArray());
    assertSurfaceIs(0x1a40e6);

    add(Attribute.NORMAL);
    double third = Math.sqrt(1 / 3.0);
    assertArrayEquals(
        new double[] {third, -third, third}, map(Attribute.NORMAL).valueAt(0, 0), 1e-15);
    user.click("maps.obstacle.auto_normal.fix");
    user.click("maps.obstacle.lighting_off.fix");
    user.click("maps.swatches");
    user.keys(VK_CONTROL, VK_A);
    assertBothPicturesChange(() -> user.enter("maps.normal.x", "-9"));
    user.click("maps.normal.unit");
    assertEquals(1, Vec3.of(map(Attribute.NORMAL).valueAt(0, 0), 0).length(), 1e-15);
    user.click("maps.remove.normal");
    assertEquals(Set.of(Attribute.INDEX), shape(0).maps().keySet());
  }

  private void assertSurfaceIs(int rgb) {
    for (int pane = 0; pane < 2; pane++) {
      BufferedImage picture = user.seePane(pane);
      long matching =
          IntStream.of(
                  picture.getRGB(
                      0, 0, picture.getWidth(), picture.getHeight(), null, 0, picture.getWidth()))
              .filter(pixel -> Pictures.distance(pixel, rgb) <= 2)
              .count();
      assertTrue(
          matching > 0.02 * picture.getWidth() * picture.getHeight(),
          "pane " + pane + " has " + matching);
    }
  }
}
