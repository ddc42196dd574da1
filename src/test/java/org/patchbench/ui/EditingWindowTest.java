package org.patchbench.ui;

import static java.awt.event.KeyEvent.VK_CONTROL;
import static java.awt.event.KeyEvent.VK_SHIFT;
import static java.awt.event.KeyEvent.VK_Z;
import static java.awt.event.MouseEvent.BUTTON1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.patchbench.Pictures;
import org.patchbench.edit.Selection;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Vec3;
import org.patchbench.gl.Palette;
import org.patchbench.model.Document;
import org.patchbench.model.MeshMode;
import org.patchbench.model.PointRef;
import org.patchbench.model.Sample;
import org.patchbench.model.Texture;
import org.patchbench.model.internal.Framing;
import org.patchbench.ui.viewport.ViewState;
import org.patchbench.ui.window.Workbench;

class EditingWindowTest {
  private static final PointRef PEAK = new PointRef(0, 2, 2);
  private static final PointRef CORNER = new PointRef(0, 0, 0);
  private static final Document WAVE = Sample.WAVE.document();
  private static final Vec3 START = WAVE.point(PEAK).position();

  @RegisterExtension final User user = new User();
  @TempDir Path home;

  private Vec3 peak() {
    return user.document().point(PEAK).position();
  }

  private static Point offset(Point from, int dx, int dy) {
    return new Point(from.x + dx, from.y + dy);
  }

  @Test
  void aDraggedPointStaysUnderTheCursorAndChangesBothPicturesAsItMoves() {
    Workbench bench = user.open(home, WAVE);
    List<BufferedImage> before = List.of(user.seePane(0), user.seePane(1));
    Point from = user.spot(1, PEAK);
    Point to = offset(from, -50, -70);
    user.moveTo(from);
    user.press(BUTTON1);
    user.moveTo(to);

    // The screen itself must show the selected point there, or picture and pick are out of step.
    BufferedImage under = user.see(bench.viewport(), new Rectangle(to.x, to.y, 1, 1));
    assertTrue(Pictures.distance(Palette.DARK.selected().getRGB(), under.getRGB(0, 0)) < 8);
    for (int pane = 0; pane < 2; pane++) {
      assertTrue(Pictures.difference(before.get(pane), user.seePane(pane)) > 0.03, "pane " + pane);
    }
    user.moveTo(offset(to, 10, 0));
    user.release(BUTTON1);
    assertTrue(user.spot(1, PEAK).distance(offset(to, 10, 0)) <= 1);

    Document dragged = user.document();
    user.keys(VK_CONTROL, VK_Z);
    assertEquals(WAVE, user.document());
    user.keys(VK_CONTROL, VK_SHIFT, VK_Z);
    assertEquals(dragged, user.document());
  }

  @Test
  void keysConstrainSnapAndCancelADrag() {
    user.open(home, WAVE);
    Point from = user.spot(0, PEAK);
    user.moveTo(from);
    user.press(BUTTON1);
    user.moveTo(offset(from, 40, -43));
    user.keys(VK_Z);
    assertEquals(START, peak().with(2, START.z()));
    assertTrue(peak().z() > START.z());
    user.holding(
        VK_CONTROL,
        () -> {
          user.moveTo(offset(from, 40, -47));
          assertEquals(0, peak().z() % 0.5, "on the ground grid's half units");
        });
    user.keys(KeyEvent.VK_ESCAPE);
    user.release(BUTTON1);
    assertEquals(WAVE, user.document());
  }

  @Test
  void gizmosMoveTurnAndScaleTheSelection() {
    user.open(home, WAVE);
    Point at = user.spot(0, PEAK);
    user.click(at);
    user.drag(offset(at, 0, -45), offset(at, 30, -80));
    assertEquals(START, peak().with(2, START.z()));
    assertEquals(at.y - 35, user.spot(0, PEAK).y, 3);
    user.keys(VK_CONTROL, VK_Z);

    user.keys(KeyEvent.VK_7);
    user.keys(KeyEvent.VK_5);
    user.drag(new Point(4, 40), new Point(390, 400));
    assertEquals(16, user.selection().points().size());
    Point center = user.spot(0, new Vec3(0, 0, 1.1));
    user.keys(KeyEvent.VK_E);
    user.holding(VK_CONTROL, () -> user.drag(offset(center, 80, 0), offset(center, 2, -80)));
    assertEquals(new Vec3(-0.5, 0.5, 2.1), peak());
    user.keys(KeyEvent.VK_R);
    user.holding(VK_CONTROL, () -> user.drag(offset(center, 50, 0), offset(center, 100, 0)));
    assertEquals(new Vec3(-1, 0.5, 2.1), peak());
  }

  @Test
  void clicksAddRemoveAndClearAndArrowsNudge() {
    user.open(home, WAVE);
    user.click(user.spot(0, PEAK));
    user.holding(VK_SHIFT, () -> user.click(user.spot(1, CORNER)));
    assertEquals(Set.of(PEAK, CORNER), user.selection().points());
    user.holding(VK_SHIFT, () -> user.click(user.spot(0, CORNER)));
    assertEquals(Set.of(PEAK), user.selection().points());
    user.keys(VK_SHIFT, KeyEvent.VK_UP);
    user.keys(KeyEvent.VK_RIGHT);
    assertEquals(START.plus(new Vec3(0.05, 0, 0.5)), peak());
    user.click(new Point(20, 60));
    assertEquals(Selection.NONE, user.selection());
  }

  @Test
  void theInspectorTheTableAndTheViewStayInStep() {
    user.open(home, WAVE);
    JTable table = user.find(JTable.class, "panels.table", shown -> shown.getColumnCount() == 7);
    user.click(user.spot(0, PEAK));
    assertEquals(10, user.ask(table::getSelectedRow));
    user.enter("panels.point.z", "1,75");
    user.enter("panels.point.weight", "3");
    assertEquals(new ControlPoint(START.with(2, 1.75), 3), user.document().point(PEAK));
    assertEquals("1.75", user.ask(() -> table.getValueAt(10, 5)));
    user.enter("panels.point.weight", "0");
    assertEquals(3, user.document().point(PEAK).weight());
    assertEquals("A weight must be above 0.", user.ask(user.find(JLabel.class, "status")::getText));

    Rectangle cell = user.ask(() -> table.getCellRect(9, 3, true));
    user.click(table, new Point(cell.x + 10, cell.y + 10));
    user.type("-0.25\n");
    assertEquals(-0.25, user.document().point(new PointRef(0, 2, 1)).position().x());
    user.keys(VK_CONTROL, VK_Z);
    assertEquals(Set.of(new PointRef(0, 2, 1)), user.selection().points());
    assertEquals("0.5", user.ask(user.find(JTextField.class, "panels.point.x")::getText));
  }

  @Test
  void coincidentPointsMoveTogetherUnlessThatIsTurnedOff() {
    Document sphere = Sample.SPHERE.document();
    Workbench bench = user.open(home, sphere);
    Point pole = user.spot(0, Vec3.Z);
    user.drag(pole, offset(pole, 0, -30));
    assertEquals(0, user.ask(() -> bench.pointIndex().at(Vec3.Z).size()));
    user.keys(VK_CONTROL, VK_Z);
    user.click("panels.move.coincident");
    user.drag(pole, offset(pole, 0, -30));
    assertEquals(11, user.ask(() -> bench.pointIndex().at(Vec3.Z).size()));
  }

  @Test
  void modeAndTextureChangeBothPictures() {
    Workbench bench = user.open(home, WAVE);
    user.tab(bench.inspector(), "look.page");
    List<Runnable> changes =
        List.of(
            () -> user.choose("look.image", "Checker"),
            () -> user.click("look.mode.line"),
            () -> user.keys(KeyEvent.VK_ALT, KeyEvent.VK_1));
    for (Runnable change : changes) {
      List<BufferedImage> before = List.of(user.seePane(0), user.seePane(1));
      change.run();
      for (int pane = 0; pane < 2; pane++) {
        assertTrue(Pictures.difference(before.get(pane), user.seePane(pane)) > 0.02);
      }
    }
    assertEquals(MeshMode.POINT, user.document().meshing().mode());
    assertEquals(Texture.Image.CHECKER, user.document().appearance().texture().image());
  }

  @Test
  void navigationMovesTheCameraAndUploadsNothing() {
    Workbench bench = user.open(home, WAVE);
    ViewState view = bench.viewport().view();
    long uploaded = user.ask(() -> bench.viewport().counts().orElseThrow().uploadedBytes());
    Vec3 onSurface = WAVE.shape(0).patch().pointAt(0.8, 0.2);
    Point at = user.spot(0, onSurface);
    double extent = user.ask(() -> view.camera().extent());
    user.moveTo(at);
    user.wheel(-3);
    assertTrue(user.ask(() -> view.camera().extent()) < 0.7 * extent);
    assertTrue(user.spot(0, onSurface).distance(at) <= 1.5, "zoom keeps what is under the cursor");

    Vec3 target = user.ask(() -> view.camera().target());
    Point middle = user.spot(0, target);
    user.holding(VK_SHIFT, () -> user.drag(MouseEvent.BUTTON2, at, offset(at, 30, 20)));
    assertTrue(user.spot(0, target).distance(offset(middle, 30, 20)) <= 1);
    Vec3 back = user.ask(() -> view.camera().back());
    user.drag(MouseEvent.BUTTON3, at, offset(at, 60, 0));
    Vec3 turned = user.ask(() -> view.camera().back());
    assertEquals(back.z(), turned.z(), 1e-12);
    assertTrue(back.angleTo(turned) > 0.3);

    user.keys(KeyEvent.VK_1);
    assertEquals(-1, user.ask(() -> view.camera().back().y()), 1e-12);
    user.keys(KeyEvent.VK_HOME);
    Rectangle pane = user.ask(() -> bench.viewport().panes().get(0).bounds());
    Framing.visiblePoints(WAVE).forEach(point -> assertTrue(pane.contains(user.spot(0, point))));
    assertEquals(uploaded, user.ask(() -> bench.viewport().counts().orElseThrow().uploadedBytes()));
    assertFalse(user.ask(bench.workspace()::isModified));
  }
}
