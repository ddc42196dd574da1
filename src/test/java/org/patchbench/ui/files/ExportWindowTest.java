package org.patchbench.ui.files;

import static java.awt.event.KeyEvent.VK_A;
import static java.awt.event.KeyEvent.VK_CONTROL;
import static java.awt.event.KeyEvent.VK_E;
import static java.awt.event.KeyEvent.VK_SHIFT;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Window;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JProgressBar;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.patchbench.Pictures;
import org.patchbench.edit.Selection;
import org.patchbench.geometry.Vec3;
import org.patchbench.io.Formats;
import org.patchbench.io.internal.AtomicFile;
import org.patchbench.model.Document;
import org.patchbench.model.Sample;
import org.patchbench.ui.User;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.window.Workbench;

class ExportWindowTest {
  @RegisterExtension final User user = new User();
  private final Answers answers = new Answers(user);
  @TempDir Path home;
  @TempDir Path folder;

  private String figure(String key) {
    JLabel label = user.find(JLabel.class, key);
    user.until(key, () -> !label.getText().equals("…"));
    return user.ask(label::getText);
  }

  private void openDialog(Workbench bench, int... keys) {
    answers.shortcut(bench, keys);
    answers.dialogOf("export.confirm");
  }

  private Path export(String typed, String name) {
    Window dialog = answers.dialogOf("export.confirm");
    user.click("export.confirm");
    user.chooseFile(folder.resolve(typed));
    user.until("the export to end", () -> !dialog.isShowing());
    return folder.resolve(name);
  }

  private void fill(String field, String text) {
    user.click(field);
    user.keys(VK_CONTROL, VK_A);
    user.type(text + "\t");
  }

  @Test
  void theFiguresShownAreThoseOfTheFileWritten() throws IOException {
    Document sphere = Sample.SPHERE.document();
    Workbench bench = user.open(home, sphere);
    BufferedImage plain = user.seePane(1);
    openDialog(bench, VK_CONTROL, VK_E);
    assertEquals("Yes", figure("export.watertight"));
    user.choose("export.method", "Adaptive");
    fill("export.tolerance", "0.02");
    long triangles = Long.parseLong(figure("export.triangles").replaceAll("\\D", ""));
    double deviation = Text.parseNumber(figure("export.deviation")).orElseThrow();
    assertTrue(Pictures.difference(plain, user.seePane(1)) > 0.01, "the edges show");
    List<String[]> lines =
        Files.readAllLines(export("ball", "ball.obj")).stream()
            .map(line -> line.split(" "))
            .toList();
    List<Vec3> vertices =
        lines.stream()
            .filter(line -> line[0].equals("v"))
            .map(
                line ->
                    new Vec3(
                        Double.parseDouble(line[1]),
                        Double.parseDouble(line[2]),
                        Double.parseDouble(line[3])))
            .toList();
    double[] depths =
        lines.stream()
            .filter(line -> line[0].equals("f"))
            .map(
                line ->
                    Stream.of(line)
                        .skip(1)
                        .map(
                            corner ->
                                vertices.get(Integer.parseInt(corner.replaceAll("/.*", "")) - 1))
                        .reduce(Vec3.ZERO, Vec3::plus))
            .mapToDouble(sum -> 1 - sum.length() / 3)
            .sorted()
            .toArray();
    assertEquals(triangles, depths.length);
    double deepest = depths[depths.length - 1];
    assertTrue(
        deepest <= 1.01 * deviation && deviation <= 0.02 && deviation < 1.5 * deepest,
        deepest + " against " + deviation);
    assertTrue(Files.exists(folder.resolve("ball.mtl")));

    openDialog(bench, VK_CONTROL, VK_E);
    user.choose("export.scope", "Selected");
    assertFalse(user.ask(user.find(JButton.class, "export.confirm")::isEnabled));
    user.act(() -> bench.workspace().select(Selection.ofShapes(sphere, List.of(2))));
    assertEquals("No", figure("export.watertight"));
    user.choose("export.format", "Patchbench JSON");
    assertEquals(
        List.of(sphere.shape(2)), Formats.read(export("part", "part.json")).document().shapes());

    openDialog(bench, VK_CONTROL, VK_SHIFT, VK_E);
    fill("export.scale", "2");
    BufferedImage picture = ImageIO.read(export("view.png", "view.png").toFile());
    assertEquals(2 * bench.viewport().getWidth(), picture.getWidth());
    assertEquals(2 * bench.viewport().getHeight(), picture.getHeight());
    assertTrue(Pictures.coverage(picture) > 0.05);
    assertSame(sphere, user.document());
  }

  @Test
  void aSlowWriteShowsItsProgressAndCancelLeavesTheOldFile() throws Exception {
    Workbench bench = user.open(home, Answers.WAVE);
    Path file = Files.writeString(folder.resolve("old.obj"), "old");
    CompletableFuture<Optional<Path>> outcome =
        CompletableFuture.supplyAsync(
            () ->
                Job.attempt(
                    bench,
                    "files.export",
                    "old.obj",
                    progress -> {
                      AtomicFile.write(
                          file,
                          out -> {
                            progress.accept(0.4);
                            out.write(new byte[1 << 20]);
                            while (!Thread.currentThread().isInterrupted()) {
                              LockSupport.park();
                            }
                          });
                      return file;
                    }),
            SwingUtilities::invokeLater);
    JProgressBar bar = user.find(JProgressBar.class, "files.progress");
    user.until("the progress", () -> bar.getValue() == 40);
    answers.give("files.progress.cancel");
    assertEquals(Optional.empty(), outcome.get());
    assertEquals("old", Files.readString(file));
    assertArrayEquals(new String[] {"old.obj"}, folder.toFile().list());
  }
}
