package org.patchbench.ui.modelling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JTable;
import javax.swing.JTextArea;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.patchbench.edit.Create;
import org.patchbench.edit.MoveOptions;
import org.patchbench.edit.Selection;
import org.patchbench.edit.Selections;
import org.patchbench.edit.Snapshot;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.Continuity;
import org.patchbench.model.Document;
import org.patchbench.model.Edge;
import org.patchbench.model.PointRef;
import org.patchbench.model.Sample;
import org.patchbench.model.Seams;
import org.patchbench.model.Shape;
import org.patchbench.model.Side;
import org.patchbench.model.internal.Framing;
import org.patchbench.ui.User;
import org.patchbench.ui.viewport.Picker;
import org.patchbench.ui.viewport.Pointer;
import org.patchbench.ui.window.Menu;
import org.patchbench.ui.window.Workbench;

class ModellingWindowTest {
  private static final Document WAVE = Sample.WAVE.document();

  @RegisterExtension final User user = new User();
  @TempDir Path home;
  private Workbench bench;

  private boolean hasPanel() {
    return user.ask(
        () -> User.descendants(bench.viewport()).anyMatch(OptionsPanel.class::isInstance));
  }

  private void untilPanelSays(String part) {
    JTextArea message = user.find(JTextArea.class, "modelling.message");
    user.until("the panel to say " + part, () -> message.getText().contains(part));
  }

  private void untilShapes(int count) {
    user.until(count + " shapes", () -> bench.workspace().document().shapes().size() == count);
  }

  @Test
  void aVaseIsModelledAndExportedWithMouseAndKeysAlone() throws IOException {
    Vase vase = new Vase(user, user.open(home, WAVE));
    vase.beginProfile();
    vase.endProfile();
    List<Shape> profile = user.document().curves();
    assertEquals(4, profile.size());
    assertEquals(0, profile.get(0).patch().position(0, 0).with(2, 0).length(), "on the axis");
    for (int n = 1; n < Vase.PROFILE.size(); n++) {
      assertTrue(
          user.spot(0, Vase.PROFILE.get(n))
                  .distance(user.spot(0, profile.get(n - 1).patch().position(3, 0)))
              <= 1);
    }

    vase.previewRevolve();
    vase.apply();
    Document round = user.document();
    assertEquals(16, round.shapes().size());
    vase.shapeRim();
    Document shaped = user.document();
    assertEquals(4, shaped.changedSince(round).length, "one patch of the rim in each quadrant");
    assertEquals(4, new Seams().update(shaped).count(Continuity.OPEN), "only the rim is open");

    Path file = home.resolve("vase.obj");
    vase.export(file);
    List<Vec3> vertices =
        Files.readAllLines(file).stream()
            .filter(line -> line.startsWith("v "))
            .map(
                line ->
                    Vec3.of(
                        Stream.of(line.split(" "))
                            .skip(1)
                            .mapToDouble(Double::parseDouble)
                            .toArray(),
                        0))
            .toList();
    Vec3 tip = shaped.shape(shaped.changedSince(round)[0]).patch().pointAt(0.5, 1);
    assertTrue(tip.z() > round.netBounds().max().z() + 0.15);
    for (Vec3 mirrored :
        List.of(
            tip, tip.with(0, -tip.x()), tip.with(1, -tip.y()), tip.times(-1).with(2, tip.z()))) {
      assertTrue(
          vertices.stream().anyMatch(vertex -> vertex.distanceTo(mirrored) < 1e-5),
          mirrored + " is in the file");
    }
  }

  @Test
  void aPreviewFollowsTypingRefusesNonsenseAndEndsWithItsDraft() {
    bench = user.open(home, WAVE);
    user.menu(Menu.CREATE, "modelling.plane");
    user.type("31");
    untilPanelSays("from 1 to 30");
    user.keys(KeyEvent.VK_ENTER);
    assertEquals(WAVE, user.document());
    user.keys(KeyEvent.VK_BACK_SPACE);
    Stream.of("\t", "7", "\t", "50").forEach(user::type);
    user.until("the typed plane", () -> bench.workspace().document().netBounds().max().x() == 25);
    Point center = user.spot(1, Vec3.ZERO);
    user.drag(MouseEvent.BUTTON3, center, new Point(center.x + 20, center.y));
    user.keys(KeyEvent.VK_ENTER);
    user.until("the plane to apply", () -> !bench.workspace().isDrafting());
    user.settle();
    Patch plane = user.document().shape(1).patch();
    assertEquals(List.of(3, 7), List.of(plane.uOrder(), plane.vOrder()));
    Rectangle pane = user.ask(() -> bench.viewport().panes().get(0).bounds());
    assertTrue(
        Framing.visiblePoints(user.document()).stream()
            .allMatch(point -> pane.contains(user.spot(0, point))));
    user.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_Z);

    for (Runnable ending :
        List.<Runnable>of(
            () -> user.keys(KeyEvent.VK_ESCAPE),
            () -> user.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_Z),
            () -> user.act(() -> bench.workspace().open(WAVE, null)))) {
      user.act(bench.commands().get("modelling.sphere")::run);
      untilPanelSays("8 patches");
      ending.run();
      assertFalse(hasPanel());
      assertEquals(WAVE, user.document());
      user.until("the view to have the keys again", bench.viewport()::isFocusOwner);
    }

    // A selection that does not suit can be put right while the panel is open.
    user.act(() -> bench.workspace().select(Selection.ofPoints(List.of(new PointRef(0, 1, 1)))));
    user.act(bench.commands().get("modelling.extend")::run);
    untilPanelSays("Select all the control points");
    user.act(
        () -> bench.workspace().select(Selections.ofEdges(WAVE, List.of(new Edge(0, Side.U1)))));
    untilPanelSays("1 patch");
  }

  @Test
  void toolsDragTheSurfaceSlidePointsAndDrawCurves() {
    bench = user.open(home, WAVE);
    Patch before = WAVE.shape(0).patch();
    user.keys(KeyEvent.VK_S);
    Point from = user.spot(1, before.pointAt(0.5, 0.4));
    Picker.SurfaceHit hit =
        user.ask(
            () ->
                bench
                    .viewport()
                    .picker()
                    .surface(
                        new Pointer(bench.viewport().panes().get(1), from.x, from.y, false, false))
                    .orElseThrow());
    Point to = new Point(from.x + 15, from.y - 40);
    user.drag(from, to);
    assertTrue(
        user.spot(1, user.document().shape(0).patch().pointAt(hit.u(), hit.v())).distance(to) <= 1);
    user.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_Z);
    assertEquals(WAVE, user.document());

    user.keys(KeyEvent.VK_M);
    PointRef corner = new PointRef(0, 3, 0);
    Vec3 goal = before.position(3, 0).plus(before.normalAt(1, 0).times(0.5));
    user.drag(user.spot(1, corner), user.spot(1, goal));
    Vec3 shift = user.document().point(corner).position().minus(before.position(3, 0));
    assertEquals(0, shift.angleTo(before.normalAt(1, 0)), 1e-9);
    assertEquals(0.5, shift.length(), 0.05);
    user.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_Z);
    assertEquals(WAVE, user.document());

    user.act(() -> bench.workspace().open(Document.EMPTY, null));
    user.keys(KeyEvent.VK_C);
    user.click("modelling.option.style.polyline");
    user.holding(
        KeyEvent.VK_CONTROL,
        () ->
            Stream.of(new Vec3(1.04, 0, 0.95), new Vec3(2, 0, 1), new Vec3(1.53, 0, -1))
                .forEach(point -> user.click(user.spot(1, point))));
    untilShapes(2);
    user.keys(KeyEvent.VK_BACK_SPACE);
    untilShapes(1);
    user.click(user.spot(1, new Vec3(-1, 0, 1)));
    untilShapes(2);
    user.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_Z);
    untilShapes(1);
    user.moveTo(user.spot(1, new Vec3(0.03, 0, 2)));
    Robot hand = user.ask(Robot::new);
    for (int click = 0; click < 2; click++) {
      hand.mousePress(InputEvent.BUTTON1_DOWN_MASK);
      hand.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    }
    user.until("the curve to end", () -> !bench.workspace().isDrafting());
    List<Vec3> drawn = Framing.visiblePoints(user.document());
    assertEquals(
        List.of(new Vec3(1, 0, 1), new Vec3(2, 0, 1), new Vec3(2, 0, 1)), drawn.subList(0, 3));
    assertEquals(List.of(4, 0.0), List.of(drawn.size(), drawn.get(3).with(2, 0).length()));
    user.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_Z);
    assertEquals(Document.EMPTY, user.document());
  }

  @Test
  void clipboardKeysWorkInTheOutlineAndTheTable() {
    bench = user.open(home, WAVE);
    for (String table : List.of("panels.outline", "panels.table")) {
      user.click(user.find(JTable.class, table).getParent(), new Point(40, 10));
      user.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_X);
      untilShapes(0);
      user.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_V);
      untilShapes(1);
      user.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_V);
      untilShapes(2);
      user.keys(KeyEvent.VK_DELETE);
      assertEquals(WAVE.shapes(), user.document().shapes());
    }
  }

  @Test
  void followersAndSymmetryPlanesShowOnlyWhileSwitchedOn() {
    Document flat =
        Create.plane(new Snapshot(Document.EMPTY, Selection.NONE), 4, 4, 3, 3).document();
    bench = user.open(home, flat);
    user.act(
        () -> {
          Followers followers = new Followers(bench);
          SymmetryPlanes planes = new SymmetryPlanes(bench);
          bench.workspace().select(Selection.ofPoints(List.of(new PointRef(0, 0, 0))));
          assertEquals(List.of(), followers.get());
          assertEquals(List.of(), planes.get());
          bench.setMoveOptions(MoveOptions.DEFAULT.withSoftRadius(1.2).withMirror(0, true));
          // Two neighbours at distance 1, and the mirror images of them and of the corner.
          assertEquals(5, followers.get().stream().mapToInt(marks -> marks.xyz().length / 3).sum());
          float[] rim = planes.get().get(0).xyz();
          assertTrue(
              rim.length > 0 && IntStream.range(0, rim.length / 3).allMatch(n -> rim[3 * n] == 0));
        });
  }
}
