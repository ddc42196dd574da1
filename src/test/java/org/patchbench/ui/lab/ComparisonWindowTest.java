package org.patchbench.ui.lab;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTable;
import javax.swing.JTextPane;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.patchbench.compare.Capture;
import org.patchbench.evaluator.DocumentCalls;
import org.patchbench.evaluator.Primitive;
import org.patchbench.geometry.Vec3;
import org.patchbench.gl.driver.CapturingDriver;
import org.patchbench.model.Document;
import org.patchbench.model.Domain;
import org.patchbench.model.MeshMode;
import org.patchbench.model.Meshing;
import org.patchbench.model.PointRef;
import org.patchbench.model.Sample;
import org.patchbench.ui.User;
import org.patchbench.ui.window.Menu;
import org.patchbench.ui.window.Workbench;

class ComparisonWindowTest {
  private static final Document RED_BOOK = Sample.REDBOOK_LIT.document();

  @RegisterExtension final User user = new User();
  @TempDir Path home;

  private String text(String label) {
    return user.ask(user.find(JLabel.class, label)::getText);
  }

  private void awaitVerdict(String word) {
    JLabel verdict = user.find(JLabel.class, "lab.status.verdict");
    user.until(word, () -> verdict.getText().equals(word));
  }

  /**
   * The distance of each point that the driver emits for the Red Book patch from de Casteljau's.
   */
  private static double[] driverErrors(int grid) {
    Document points = RED_BOOK.withMeshing(new Meshing(MeshMode.POINT, grid, grid, 0));
    try (CapturingDriver driver = CapturingDriver.open(false)) {
      Capture capture =
          driver.capture(
              Primitive.POINTS, (grid + 1) * (grid + 1), gl -> DocumentCalls.drawAll(points, gl));
      return IntStream.range(0, capture.count())
          .mapToDouble(n -> capture.position(n).distanceTo(gridPoint(grid, n)))
          .toArray();
    }
  }

  private static Vec3 gridPoint(int grid, int n) {
    int row = n / (grid + 1);
    return RED_BOOK.shape(0).patch().pointAt((double) (n % (grid + 1)) / grid, (double) row / grid);
  }

  @Test
  void theFiguresAreTheDriversOwnAndLeadToTheWorstVertex() throws IOException {
    double[] errors = driverErrors(20);
    double largest = Arrays.stream(errors).max().orElseThrow();
    Workbench bench = user.open(home, RED_BOOK);
    awaitVerdict("Agree");
    // Java's vertices are rounded to floats too, and two digits are shown.
    double rounding = 3e-7;
    assertEquals(largest, Double.parseDouble(text("lab.status.largest").substring(2)), rounding);

    user.click("lab.status.verdict");
    JTable table = user.find(JTable.class, "lab.errors");
    double rms =
        Math.sqrt(Arrays.stream(errors).map(error -> error * error).average().orElseThrow());
    assertEquals(
        rms, Double.parseDouble(user.ask(() -> (String) table.getValueAt(0, 2))), 0.1 * rms);
    assertTrue(text("lab.summary").startsWith("441 vertices"));
    JPanel plot = user.find(JPanel.class, "lab.plot");
    Supplier<Matcher> at100 =
        () ->
            Pattern.compile("Grid 100: largest (\\S+),")
                .matcher(plot.getAccessibleContext().getAccessibleDescription());
    user.until("the plot to reach grid 100", () -> at100.get().find());
    double plotted =
        Double.parseDouble(
            user.ask(() -> at100.get().results().findFirst().orElseThrow().group(1)));
    assertEquals(Arrays.stream(driverErrors(100)).max().orElseThrow(), plotted, 0.1 * plotted);

    user.click("lab.quirks");
    assertTrue(
        user.ask(user.find(JTextPane.class, "lab.findings")::getText)
            .contains("coeff-order:  glGetMap returns"));

    user.click("view.mode.diff");
    user.click("view.net");
    user.click("lab.worst");
    Vec3 target = user.ask(() -> bench.viewport().view().camera().target());
    int vertex =
        IntStream.range(0, errors.length)
            .filter(n -> gridPoint(20, n).distanceTo(target) < 1e-5)
            .findAny()
            .orElseThrow();
    assertEquals(largest, errors[vertex], rounding);
    Point spot = user.spot(0, target);
    BufferedImage around =
        user.see(bench.viewport(), new Rectangle(spot.x - 10, spot.y - 10, 20, 20));
    assertTrue(
        shows(around, color -> color.getRed() > 220 && color.getGreen() < 130), "the red ring");
    assertTrue(
        shows(
            around,
            color -> color.getRed() > 150 && color.getGreen() > 150 && color.getBlue() < 60),
        "the legend's yellow");

    Path csv = home.resolve("errors.csv");
    user.click("lab.report");
    user.click("lab.report.csv");
    user.chooseFile(csv);
    user.until("the table", () -> Files.exists(csv));
    assertTrue(Files.readString(csv).contains("441"));
    Path json = home.resolve("errors.json");
    user.menu(Menu.ANALYSE, "lab.report.menu", "lab.report.json");
    user.chooseFile(json);
    user.until("the report", () -> Files.exists(json));
    Matcher max =
        Pattern.compile("\"position\"\\s*:\\s*\\{\\s*\"max\"\\s*:\\s*([^,]+),")
            .matcher(Files.readString(json));
    assertTrue(max.find());
    assertEquals(largest, Double.parseDouble(max.group(1)), rounding);
  }

  private static boolean shows(BufferedImage image, Predicate<Color> wanted) {
    return Arrays.stream(
            image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
        .mapToObj(Color::new)
        .anyMatch(wanted);
  }

  @Test
  void theFiguresFollowADragInPlaceAndSayWhatIsLeftOut() {
    Workbench bench = user.open(home, RED_BOOK);
    awaitVerdict("Agree");
    JLabel largest = user.find(JLabel.class, "lab.status.largest");
    JLabel java = user.find(JLabel.class, "lab.status.java");
    Point place = user.ask(java::getLocationOnScreen);
    String before = user.ask(() -> largest.getText() + java.getText());
    Point corner = user.spot(1, new PointRef(0, 0, 0));
    user.moveTo(corner);
    user.press(MouseEvent.BUTTON1);
    user.moveTo(new Point(corner.x - 300, corner.y - 20));
    user.until(
        "new figures during the drag", () -> !before.equals(largest.getText() + java.getText()));
    user.release(MouseEvent.BUTTON1);
    assertEquals(place, user.ask(java::getLocationOnScreen));
    assertTrue(
        user.ask(
            () ->
                java.getFontMetrics(java.getFont()).stringWidth("Java 88.8 ms")
                    <= java.getWidth()));

    // Floats cannot tell the ends of this domain apart.
    Document unfit =
        RED_BOOK.plus(
            List.of(
                RED_BOOK
                    .shape(0)
                    .withName("<html>thin")
                    .withDomain(new Domain(1, 1 + 1e-12, 0, 1))));
    user.act(() -> bench.workspace().apply("Add", unfit));
    awaitVerdict("Incomplete");
    user.tab(bench.dock(), "lab.comparison");
    user.click("lab.quirks");
    assertTrue(
        user.ask(user.find(JTextPane.class, "lab.findings")::getText)
            .startsWith("<html>thin: The driver works in floats"));
    user.act(() -> bench.workspace().apply("Delete", Document.EMPTY));
    awaitVerdict("No shapes");
  }
}
