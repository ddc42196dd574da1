package org.patchbench.ui.modelling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.patchbench.Models.assertNear;
import static org.patchbench.Models.selecting;

import java.awt.Component;
import java.awt.Toolkit;
import java.awt.datatransfer.Clipboard;
import java.awt.datatransfer.StringSelection;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JSpinner;
import javax.swing.JTextArea;
import javax.swing.text.JTextComponent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.patchbench.edit.Create;
import org.patchbench.edit.Selection;
import org.patchbench.edit.Selections;
import org.patchbench.edit.Shapes;
import org.patchbench.edit.Snapshot;
import org.patchbench.geometry.Box;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.Backdrop;
import org.patchbench.model.Continuity;
import org.patchbench.model.Document;
import org.patchbench.model.Edge;
import org.patchbench.model.Measurements;
import org.patchbench.model.PointRef;
import org.patchbench.model.Sample;
import org.patchbench.model.Seams;
import org.patchbench.model.Side;
import org.patchbench.ui.User;
import org.patchbench.ui.kit.Command;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.window.Menu;
import org.patchbench.ui.window.Workbench;

/** Runs each modelling command in a real window, and holds its effect against a closed form. */
class EveryCommandTest {
  private static final double EXACT = 1e-9;
  private static final Snapshot NOTHING = new Snapshot(Document.EMPTY, Selection.NONE);

  /** A flat bicubic patch whose points lie 1 apart, from -1.5 to 1.5. */
  private static final Snapshot SQUARE = Create.plane(NOTHING, 4, 4, 3, 3);

  private static final PointRef INNER = new PointRef(0, 1, 2);

  @RegisterExtension final User user = new User();
  @TempDir Path home;
  private final Set<String> covered = new TreeSet<>();
  private Workbench bench;

  @Test
  void everyCommandHasItsEffectAndOneUndoTakesItBack() throws IOException {
    bench = user.open(home, Document.EMPTY);
    primitives();
    surfaces();
    points();
    shapes();
    seams();
    visibility();
    selections();
    clipboard();
    backdrop();
    tools();
    List<Command> own =
        user.ask(
            () ->
                bench.commands().all().stream()
                    .filter(command -> command.key().startsWith("modelling."))
                    .toList());
    assertEquals(
        own.stream().map(Command::key).collect(Collectors.toCollection(TreeSet::new)), covered);
    JLabel status = user.find(JLabel.class, "status");
    user.act(
        () -> {
          bench.workspace().open(SQUARE.document(), null);
          for (Command command : own) {
            Text.find(command.key() + ".needs")
                .ifPresent(
                    needs -> {
                      command.run();
                      assertEquals(needs, status.getText());
                      assertFalse(bench.workspace().isDrafting());
                    });
          }
        });
  }

  private void primitives() {
    Document plane =
        edit(
            "plane",
            NOTHING,
            "orders.u=30",
            "orders.v=2",
            "width=2",
            "depth=5",
            "place.y=7",
            "normal.y");
    assertEquals(60, plane.shape(0).patch().pointCount());
    assertEquals(new Box(new Vec3(-2.5, 7, -1), new Vec3(2.5, 7, 1)), plane.netBounds());
    assertVolume(12 * Math.PI, edit("cylinder", NOTHING, "radius=2", "height=3"));
    assertVolume(4 * Math.PI, edit("cone", NOTHING, "radius=2", "height=3", "axis.x"));
    assertVolume(36 * Math.PI, edit("sphere", NOTHING, "radius=3"));
    assertVolume(6 * Math.PI * Math.PI, edit("torus", NOTHING, "ringRadius=3", "tubeRadius=1"));
    String quarterCylinder =
        "1 0 0\n1 0 2\n\n{1, 1, 0, 0.7071067811865476},\n1 1 2 0.7071067811865476\n0 1 0\n0 1 2";
    assertArea(
        Math.PI,
        edit(
            "spline",
            NOTHING,
            "degrees.u=2",
            "degrees.v=1",
            "counts.u=3",
            "counts.v=2",
            "uKnots=0,0,0, 4,4,4",
            "points=" + quarterCylinder));
    assertEquals(8, edit("spline", NOTHING, "counts.u=7").patchCount());
  }

  private void surfaces() {
    Snapshot line = lines(NOTHING, new Vec3(1, 0, 0), new Vec3(1, 0, 2));
    Document extruded = edit("extrude", line, "offset.y=3", "keepCurves");
    assertArea(6, extruded);
    assertEquals(1, extruded.curves().size());
    Document bracket =
        lines(NOTHING, Vec3.ZERO, Vec3.X, new Vec3(1, 0, 2), new Vec3(0, 0, 2)).document();
    Document can = edit("revolve", at(bracket, new PointRef(0, 0, 0)));
    assertVolume(2 * Math.PI, can);
    assertEquals(List.of(), can.curves());
    assertArea(2 * Math.PI, edit("pipe", line, "startRadius=0.5", "endRadius=0.5"));
    assertArea(
        8,
        edit(
            "loft", selecting(lines(line, new Vec3(5, 0, 0), new Vec3(5, 0, 2)).document(), 0, 1)));
    assertArea(
        1, edit("coons", lines(NOTHING, Vec3.ZERO, Vec3.X, new Vec3(1, 1, 0), Vec3.Y, Vec3.ZERO)));
    Snapshot edge =
        new Snapshot(
            SQUARE.document(),
            Selections.ofEdges(SQUARE.document(), List.of(new Edge(0, Side.U1))));
    assertArea(27, edit("extend", edge, "reach=2", "continuity.g2"));
  }

  private void points() {
    Snapshot one = at(SQUARE.document(), INNER);
    assertEquals(new Vec3(0.5, 0.5, -2), inner(edit("move", one, "offset.x=1", "offset.z=-2")));
    assertEquals(new Vec3(-0.5, 0, 0.5), inner(edit("rotate", one, "axis.x", "pivot.origin")));
    assertEquals(new Vec3(-1, 3, 0), inner(edit("scale", SQUARE, "factor=2", "stretch.y=3")));
    assertNear(new Vec3(-0.5, 0.5, 2), inner(edit("slide", one, "distance=2")), EXACT);
    assertNear(
        new Vec3(-0.5, 0.75, 0), inner(edit("slide", one, "distance=0.25", "along.v")), EXACT);
    assertEquals(new Vec3(1.5, 0.5, 0), inner(edit("align", SQUARE, "axis.x", "to.max")));
    Patch flat = edit("flatten", selecting(Sample.WAVE.document(), 0)).shape(0).patch();
    assertEquals(0, flat.normalAt(0.1, 0.2).angleTo(flat.normalAt(0.8, 0.6)), EXACT);
  }

  private void shapes() {
    Document split = edit("split", SQUARE, "at=0.25", "direction.both");
    assertEquals(4, split.patchCount());
    assertEquals(9.0 / 16, split.shape(0).patch().area(), EXACT);
    assertEquals(36, edit("raise", SQUARE, "steps=2").shape(0).patch().pointCount());
    // A parabola's chord is half the height of its middle control point away.
    Snapshot arch =
        Create.curve(
            NOTHING,
            List.of(Vec3.ZERO, new Vec3(1, 0, 3), new Vec3(2, 0, 0)),
            Create.CurveStyle.BEZIER);
    start("lower", arch);
    JTextArea message = user.find(JTextArea.class, "modelling.message");
    user.until(
        "the deviation", () -> message.getText().equals("Order 2. Deviation: " + Text.number(1.5)));
    assertEquals(2, edit("lower", arch).shape(0).patch().uOrder());
    assertEquals(-1, edit("flip", SQUARE).shape(0).patch().normalAt(0.5, 0.5).z(), EXACT);
    assertEquals(new Vec3(0.5, -0.5, 0), inner(edit("swap", SQUARE)));
    assertTrue(edit("duplicate", SQUARE).shape(1).patch().netBounds().min().x() > 1.5);
    assertEquals(-3, edit("mirror", arch, "across.z").netBounds().min().z());
    assertEquals(List.of(), edit("delete", at(SQUARE.document(), INNER)).shapes());
  }

  private void seams() {
    Snapshot apart = selecting(Shapes.duplicate(SQUARE, new Vec3(3, 0, 0.05)).document(), 0, 1);
    assertEquals(
        6, new Seams().update(edit("weld", apart, "tolerance=0.1")).count(Continuity.OPEN));
    Document matched = edit("match", apart, "continuity.g2", "follower.earlier");
    assertEquals(1, new Seams().update(matched).count(Continuity.G2));
    assertEquals(apart.document().shape(1), matched.shape(1));
  }

  private void visibility() {
    Document hidden = edit("hide", SQUARE);
    Document locked = edit("lock", SQUARE);
    assertTrue(hidden.shape(0).hidden() && locked.shape(0).locked());
    assertEquals(SQUARE.document(), edit("show_all", selecting(hidden)));
    assertEquals(SQUARE.document(), edit("unlock_all", selecting(locked)));
  }

  private void selections() {
    Document three =
        Shapes.duplicate(Shapes.duplicate(SQUARE, new Vec3(3, 0, 0)), new Vec3(9, 0, 0)).document();
    Map<String, Predicate<PointRef>> expected =
        Map.of(
            "all",
            point -> true,
            "none",
            point -> false,
            "invert",
            point -> !point.equals(new PointRef(0, 1, 0)),
            "row",
            point -> point.shape() == 0 && point.i() == 1,
            "column",
            point -> point.shape() == 0 && point.j() == 0,
            "boundary",
            point -> point.shape() == 0 && point.j() == 0,
            "row_loop",
            point -> point.shape() == 0 && point.i() == 1,
            "column_loop",
            point -> point.shape() < 2 && point.j() == 0,
            "shapes",
            point -> point.shape() == 0,
            "connected",
            point -> point.shape() < 2);
    expected.forEach(
        (name, chosen) -> {
          start("select." + name, at(three, new PointRef(0, 1, 0)));
          assertEquals(
              Selections.all(three).points().stream().filter(chosen).toList(),
              List.copyOf(user.selection().points()),
              name);
        });
  }

  private void clipboard() {
    assertEquals(List.of(), edit("cut", SQUARE).shapes());
    assertEquals(SQUARE.document(), edit("paste", NOTHING));
    Document beside = edit("paste", SQUARE);
    assertEquals(
        8, new Seams().update(beside).count(Continuity.OPEN), "not joined to its original");
    Snapshot wave = selecting(Sample.WAVE.document(), 0);
    start("copy", wave);
    JLabel status = user.find(JLabel.class, "status");
    user.until("the copy", () -> status.getText().equals("Copied 1 patch."));
    assertEquals(wave.document().shapes(), edit("paste", NOTHING).shapes());

    Clipboard clipboard = Toolkit.getDefaultToolkit().getSystemClipboard();
    clipboard.setContents(
        new StringSelection("GLfloat net[2][2][3] = {{{0,0,0},{0,2,0}},{{3,0,0},{3,2,0}}};"), null);
    assertArea(6, edit("paste", NOTHING));
    clipboard.setContents(new StringSelection("a shopping list"), null);
    start("paste", NOTHING);
    user.until("the refusal", () -> status.getText().startsWith("Clipboard"));
    assertEquals(Document.EMPTY, user.document());
  }

  private void backdrop() throws IOException {
    Path file = home.resolve("sketch.png");
    ImageIO.write(new BufferedImage(4, 4, BufferedImage.TYPE_INT_RGB), "png", file.toFile());
    user.menu(Menu.CREATE, "modelling.backdrop");
    user.chooseFile(file);
    user.until("the picture", () -> bench.workspace().document().backdrop() != null);
    Document placed =
        edit(
            "backdrop",
            selecting(user.document()),
            "width=7",
            "center.z=1",
            "opacity=0.25",
            "facing.top");
    assertEquals(new Backdrop(file, Backdrop.Facing.TOP, Vec3.Z, 7, 0.25), placed.backdrop());
    assertEquals(Document.EMPTY, edit("remove_backdrop", selecting(placed)));
  }

  /** What they do with the mouse is in {@link ModellingWindowTest}. */
  private void tools() {
    Map.of("drag", DragSurfaceTool.class, "slider", SlideTool.class, "curve", DrawCurveTool.class)
        .forEach(
            (name, type) -> {
              start(name, SQUARE);
              assertEquals(type, user.ask(() -> bench.viewport().tool().getClass()));
            });
  }

  private void start(String name, Snapshot state) {
    covered.add("modelling." + name);
    user.act(
        () -> {
          bench.workspace().open(state.document(), null);
          bench.workspace().select(state.selection());
          bench.commands().get("modelling." + name).run();
        });
  }

  /**
   * Each option is a button to press, or {@code field=text}. Returns the result, having undone it.
   */
  private Document edit(String name, Snapshot state, String... options) {
    start(name, state);
    for (String option : options) {
      String[] parts = option.split("=", 2);
      user.act(
          () -> {
            Component control = control(Options.key(parts[0]));
            if (control instanceof AbstractButton button) {
              button.doClick(0);
            } else {
              (control instanceof JSpinner spinner
                      ? ((JSpinner.DefaultEditor) spinner.getEditor()).getTextField()
                      : (JTextComponent) control)
                  .setText(parts[1]);
            }
          });
    }
    user.until(
        name + " to apply",
        () -> {
          if (bench.workspace().isDrafting()) {
            ((JButton) control("modelling.apply")).doClick(0);
          }
          return bench.workspace().undoLabel().isPresent();
        });
    return user.ask(
        () -> {
          Document result = bench.workspace().document();
          bench.workspace().undo();
          assertEquals(state, bench.workspace().snapshot(), name);
          return result;
        });
  }

  private Component control(String name) {
    return User.descendants(bench.viewport())
        .filter(part -> name.equals(part.getName()))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no " + name));
  }

  private static Snapshot lines(Snapshot state, Vec3... points) {
    return Create.curve(state, List.of(points), Create.CurveStyle.POLYLINE);
  }

  private static Snapshot at(Document document, PointRef point) {
    return new Snapshot(document, Selection.ofPoints(List.of(point)));
  }

  private static Vec3 inner(Document document) {
    return document.point(INNER).position();
  }

  private static void assertArea(double expected, Document document) {
    assertEquals(expected, Measurements.of(document, new Seams()).area(), EXACT * expected);
  }

  private static void assertVolume(double expected, Document document) {
    assertEquals(
        expected, Measurements.of(document, new Seams()).volume().orElseThrow(), EXACT * expected);
  }
}
