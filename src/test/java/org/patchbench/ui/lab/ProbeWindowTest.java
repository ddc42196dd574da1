package org.patchbench.ui.lab;

import static java.awt.event.KeyEvent.VK_7;
import static java.awt.event.KeyEvent.VK_B;
import static java.awt.event.KeyEvent.VK_ESCAPE;
import static java.awt.event.KeyEvent.VK_HOME;
import static java.awt.event.KeyEvent.VK_P;
import static java.awt.event.KeyEvent.VK_RIGHT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.JPanel;
import javax.swing.JTable;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.patchbench.Models;
import org.patchbench.Pictures;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.gl.Shading;
import org.patchbench.model.Document;
import org.patchbench.model.Domain;
import org.patchbench.model.PointRef;
import org.patchbench.model.Sample;
import org.patchbench.model.Shape;
import org.patchbench.ui.User;
import org.patchbench.ui.window.Workbench;

class ProbeWindowTest {
  @RegisterExtension final User user = new User();
  @TempDir Path home;

  /** {@code side} is 0 for the driver and 1 for Java. */
  private static Vec3 reading(JTable table, int row, int side) {
    return Vec3.of(
        IntStream.range(0, 3)
            .mapToDouble(k -> Double.parseDouble((String) table.getValueAt(row, 1 + 3 * side + k)))
            .toArray(),
        0);
  }

  private JTable awaitPosition(Vec3 expected, double tolerance) {
    JTable table = user.find(JTable.class, "lab.readings");
    user.until(
        "the probe at " + expected,
        () -> table.getRowCount() > 0 && reading(table, 0, 1).distanceTo(expected) < tolerance);
    return table;
  }

  private void assertBothSides(JTable table, int row, Vec3 expected, double tolerance) {
    for (int side : List.of(0, 1)) {
      Models.assertNear(expected, user.ask(() -> reading(table, row, side)), tolerance);
    }
  }

  /** The weight that the tooltip gives at a fraction of the way across the grid, near its top. */
  private String weightAt(double across) {
    JPanel grid = user.find(JPanel.class, "lab.weights");
    return user.ask(
        () ->
            grid.getToolTipText(
                new MouseEvent(grid, 0, 0, 0, (int) (across * grid.getWidth()), 30, 0, false)));
  }

  @Test
  void theProbeReadsTheRedBookPatchAndPaintsABasisFunction() {
    Document document = Sample.REDBOOK_LIT.document();
    Workbench bench = user.open(home, document.withMeshing(document.meshing().withGrid(3, 3)));
    user.keys(VK_7);
    user.keys(VK_HOME);
    BufferedImage plain = user.seePane(0);
    user.keys(VK_P);
    // Seen from above, x and y are 3u - 1.5 and 3v - 1.5.
    Vec3 aside = document.shape(0).patch().pointAt(0.8, 0.2);
    user.moveTo(user.spot(0, aside));
    awaitPosition(aside, 0.1);
    assertEquals(
        0.8,
        Double.parseDouble(user.ask(user.find(JTextField.class, "lab.probing.u")::getText)),
        0.02);
    assertTrue(Pictures.difference(plain, user.seePane(0)) > 0.01, "the construction is drawn");

    user.click(user.spot(0, aside));
    user.enter("lab.probing.u", "0.5");
    user.enter("lab.probing.v", "0.5");
    user.moveTo(user.spot(0, aside));
    JTable table = awaitPosition(new Vec3(0, 0, 1.21875), 1e-6);
    assertBothSides(table, 0, new Vec3(0, 0, 1.21875), 2e-6);
    assertBothSides(table, 1, new Vec3(3, 0, -0.75), 5e-5);
    assertBothSides(table, 2, new Vec3(0, 3, -0.9375), 5e-5);
    assertBothSides(table, 3, new Vec3(0.23210354, 0.29012942, 0.92841417), 2e-6);
    assertEquals("Point [1][3]: " + 3 / 64.0, weightAt(0.35));

    user.click(user.spot(1, new PointRef(0, 1, 2)));
    user.until(
        "the basis function", () -> bench.viewport().scene().shading() instanceof Shading.Field);
    float[] basis =
        user.ask(() -> ((Shading.Field) bench.viewport().scene().shading()).values().apply(0));
    for (int n = 0; n < 16; n++) {
      double u = n % 4 / 3.0;
      double v = Math.floor(n / 4.0) / 3;
      assertEquals(3 * u * (1 - u) * (1 - u) * 3 * v * v * (1 - v), basis[n], 1e-6);
    }

    user.keys(VK_RIGHT);
    assertEquals("0.51", user.ask(user.find(JTextField.class, "lab.probing.u")::getText));
    user.keys(VK_ESCAPE);
    user.keys(VK_ESCAPE);
    assertEquals(Shading.Style.DOCUMENT, user.ask(() -> bench.viewport().scene().shading()));
    user.keys(VK_B);
    user.until(
        "the basis function again",
        () -> bench.viewport().scene().shading() instanceof Shading.Field);
  }

  @Test
  void onARationalCurveTheWeightsAndTheDomainCount() {
    double half = Math.sqrt(0.5);
    List<ControlPoint> quarter =
        List.of(
            ControlPoint.of(1, 0, 0),
            ControlPoint.of(1, 1, 0).weighted(half),
            ControlPoint.of(0, 1, 0));
    Shape circle =
        Shape.curve(Patch.of(3, 1, (i, j) -> quarter.get(i))).withDomain(new Domain(2, 4, 0, 1));
    user.open(home, Document.of(List.of(circle)));
    user.keys(VK_7);
    user.click("lab.probe");
    Vec3 middle = new Vec3(half, half, 0);
    user.click(user.spot(1, middle));
    awaitPosition(middle, 0.02);
    user.enter("lab.probing.u", "3");
    JTable table = awaitPosition(middle, 2e-6);
    assertEquals(2, user.ask(table::getRowCount));
    // The speed is 2 / (1 + w) times the chord, over a domain of length 2.
    assertBothSides(table, 1, new Vec3(-1, 1, 0).dividedBy(1 + half), 2e-5);
    assertEquals("Point [1][0]: 0.414214", weightAt(0.5));
  }
}
