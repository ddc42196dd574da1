package org.patchbench.ui.lab;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Component;
import java.awt.Point;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import javax.swing.JLabel;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patchbench.Jvm;
import org.patchbench.model.Document;
import org.patchbench.model.PointRef;
import org.patchbench.model.Sample;
import org.patchbench.ui.User;
import org.patchbench.ui.window.Workbench;

/**
 * What shows only in a process of its own: another driver profile, and what JOGL prints at exit.
 */
class LabProcessTest {
  @TempDir Path home;

  /**
   * Opens an editor, prints the verdict before and after an edit, and closes it in mid-comparison.
   */
  public static void main(String[] args) {
    User user = new User();
    Document wave = Sample.WAVE.document();
    Workbench bench = user.open(Path.of(args[0]), wave);
    JLabel verdict = user.find(JLabel.class, "lab.status.verdict");
    user.until("a verdict", () -> !verdict.getText().matches("|Comparing"));
    System.out.println(
        user.ask(
            () ->
                User.descendants(verdict.getParent())
                    .filter(Component::isShowing)
                    .filter(JLabel.class::isInstance)
                    .map(label -> ((JLabel) label).getText())
                    .collect(Collectors.joining(" "))));
    Point peak = user.spot(1, new PointRef(0, 2, 2));
    user.drag(peak, new Point(peak.x, peak.y - 40));
    System.out.println("edited: " + !user.document().equals(wave));
    user.act(
        () -> {
          bench.workspace().apply("Grid", wave.withMeshing(wave.meshing().withGrid(1500, 1500)));
          bench.dispose();
        });
    System.exit(0);
  }

  @ParameterizedTest
  @CsvSource({", Agree", "3.3FC, Java only .*no compatibility profile"})
  void theEditorGivesItsVerdictGoesOnEditingAndEndsSilently(String version, String verdict)
      throws Exception {
    Path errors = home.resolve("stderr");
    ProcessBuilder builder =
        new ProcessBuilder(Jvm.command(List.of(), LabProcessTest.class.getName(), home.toString()))
            .redirectError(errors.toFile());
    if (version != null) {
      builder.environment().put("MESA_GL_VERSION_OVERRIDE", version);
    }
    Path output = home.resolve("stdout");
    Process editor = builder.redirectOutput(output.toFile()).start();
    try {
      assertTrue(editor.waitFor(2, TimeUnit.MINUTES));
    } finally {
      editor.destroyForcibly();
    }
    assertEquals("", Files.readString(errors));
    String printed = Files.readString(output);
    assertTrue(printed.matches(verdict + ".*\\Redited: true\\R"), printed);
  }
}
