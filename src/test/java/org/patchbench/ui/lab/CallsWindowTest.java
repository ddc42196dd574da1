package org.patchbench.ui.lab;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Point;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.patchbench.edit.Selection;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Patch;
import org.patchbench.model.Document;
import org.patchbench.model.Evaluation;
import org.patchbench.model.MeshMode;
import org.patchbench.model.Meshing;
import org.patchbench.model.Shape;
import org.patchbench.ui.User;
import org.patchbench.ui.window.Workbench;

class CallsWindowTest {
  @RegisterExtension final User user = new User();
  @TempDir Path home;

  private static String text(JList<?> list) {
    return IntStream.range(0, list.getModel().getSize())
        .mapToObj(n -> (String) list.getModel().getElementAt(n))
        .collect(Collectors.joining("\n"));
  }

  private static Shape square(int n) {
    return Shape.surface(Patch.of(2, 2, (i, j) -> ControlPoint.of(n + i + 0.1, j, 0)));
  }

  @Test
  void theCallsFollowTheDocumentAndLeaveAsPrograms() throws Exception {
    Document row = Document.of(IntStream.range(0, 50).mapToObj(CallsWindowTest::square).toList());
    Document document =
        row.withShape(0, square(0).withEvaluation(Evaluation.DEFAULT.withDoubles(true)))
            .withMeshing(new Meshing(MeshMode.FILL, 2, 3, 0));
    Workbench bench = user.open(home, document);
    user.tab(bench.dock(), "lab.calls");
    JList<?> code = user.find(JList.class, "lab.calls.code");
    user.until(
        "the calls",
        () ->
            text(code)
                .contains("glMap2d(GL_MAP2_VERTEX_3, 0, 1, 6, 2, 0, 1, 3, 2, shape0_vertex_3);"));
    assertEquals("40 of 50 shapes", user.ask(user.find(JLabel.class, "lab.calls.scope")::getText));
    JTable maps = user.find(JTable.class, "lab.maps");
    user.until("glGetMap", () -> maps.getRowCount() > 3);
    Function<Integer, List<Object>> cells =
        n -> IntStream.range(0, 3).mapToObj(column -> maps.getValueAt(n, column)).toList();
    assertEquals(List.of("GL_ORDER", "2, 2", "2, 2"), user.ask(() -> cells.apply(1)));
    assertEquals(List.of("GL_COEFF[0]", "" + (double) 0.1f, "0.1"), user.ask(() -> cells.apply(3)));

    user.click("look.mode.line");
    user.until("the new mode", () -> text(code).contains("glEvalMesh2(GL_LINE, 0, 2, 0, 3);"));
    user.act(() -> bench.workspace().select(Selection.ofShapes(document, List.of(45))));
    user.until(
        "the selected patch",
        () ->
            "/* Patch 45 */".equals(code.getSelectedValue())
                && cells.apply(3).equals(List.of("GL_COEFF[0]", "45.1", "45.1")));
    assertEquals(user.ask(code::getSelectedIndex), user.ask(code::getFirstVisibleIndex));
    user.click("lab.calls.only");
    user.until("that patch alone", () -> !text(code).contains("Patch 44"));

    String copied = copy("lab.copy.c", "glutMainLoop");
    assertTrue(copied.contains("45.1f") && !copied.contains("43.1f"));
    user.moveTo(new Point(200, 200));
    user.wheel(3);
    Path file = home.resolve("scene.c");
    user.click("lab.program");
    user.click("lab.program.c");
    user.chooseFile(file);
    user.until("the program", () -> Files.exists(file));
    assertNotEquals(copied, Files.readString(file), "the camera has moved");
    assertTrue(copy("lab.copy.py", "from OpenGL").contains("glEvalMesh2(GL_LINE, 0, 2, 0, 3)"));
    assertTrue(copy("lab.copy.java", "com.jogamp").contains("class PatchbenchScene"));
  }

  private String copy(String command, String sign) {
    user.click("lab.copy");
    user.click(command);
    user.until("the clipboard", () -> clipboard().contains(sign));
    return clipboard();
  }

  private static String clipboard() {
    try {
      return (String)
          Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor);
    } catch (IOException | UnsupportedFlavorException e) {
      return "";
    }
  }
}
