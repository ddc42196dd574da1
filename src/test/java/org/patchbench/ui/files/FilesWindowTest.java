package org.patchbench.ui.files;

import static java.awt.event.KeyEvent.VK_CONTROL;
import static java.awt.event.KeyEvent.VK_ESCAPE;
import static java.awt.event.KeyEvent.VK_I;
import static java.awt.event.KeyEvent.VK_N;
import static java.awt.event.KeyEvent.VK_O;
import static java.awt.event.KeyEvent.VK_Q;
import static java.awt.event.KeyEvent.VK_S;
import static java.awt.event.KeyEvent.VK_SHIFT;
import static java.awt.event.KeyEvent.VK_W;
import static java.awt.event.KeyEvent.VK_Z;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.patchbench.ui.files.Answers.PEAK;
import static org.patchbench.ui.files.Answers.WAVE;
import static org.patchbench.ui.files.Answers.raised;

import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.dnd.DnDConstants;
import java.awt.dnd.DragSource;
import java.awt.dnd.DragSourceAdapter;
import java.awt.dnd.DragSourceDragEvent;
import java.awt.event.MouseEvent;
import java.awt.event.WindowEvent;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.imageio.ImageIO;
import javax.swing.JButton;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JWindow;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.patchbench.edit.Selection;
import org.patchbench.io.Formats;
import org.patchbench.model.Document;
import org.patchbench.model.Sample;
import org.patchbench.ui.User;
import org.patchbench.ui.kit.Theme;
import org.patchbench.ui.window.Menu;
import org.patchbench.ui.window.Workbench;

class FilesWindowTest {
  @RegisterExtension final User user = new User();
  private final Answers answers = new Answers(user);
  @TempDir Path home;
  @TempDir Path folder;

  private Path written(String name, Document document) throws IOException {
    Path file = folder.resolve(name);
    Formats.write(document, file);
    return file;
  }

  private void awaitTitle(Workbench bench, String name) {
    user.until("the title " + name, () -> bench.frame().getTitle().equals(name + " – Patchbench"));
  }

  private void awaitShapes(Workbench bench, Document expected) {
    user.until(
        "the document", () -> bench.workspace().document().shapes().equals(expected.shapes()));
  }

  @Test
  void aDraggedModelIsSavedBesideItsSourceAndReopensWithItsCamera() throws IOException {
    Path source = written("wave.bpt", WAVE);
    String original = Files.readString(source);
    Workbench bench = user.open(home, Formats.read(source).document(), source);
    awaitTitle(bench, "wave.bpt");
    Point peak = user.spot(1, PEAK);
    user.drag(peak, new Point(peak.x - 40, peak.y - 40));
    user.wheel(2);
    awaitTitle(bench, "*wave.bpt");
    Document edited = user.ask(bench.viewport()::documentWithCamera);

    user.keys(VK_CONTROL, VK_S);
    user.chooseFile(folder.resolve("wave.v2"));
    awaitTitle(bench, "wave.v2.patchbench");
    Path saved = folder.resolve("wave.v2.patchbench");
    assertEquals(edited, Formats.read(saved).document());
    assertEquals(original, Files.readString(source));

    answers.shortcut(bench, VK_CONTROL, VK_SHIFT, VK_O);
    answers.give("gallery.torus");
    awaitTitle(bench, "Torus");
    assertEquals(Sample.TORUS.document(), user.document());
    user.menu(Menu.VIEW, "view.dark");
    user.menu(Menu.VIEW, "window.show", "window.show.outline");
    answers.shortcut(bench, VK_CONTROL, VK_Q);
    user.until("the window to close", () -> !bench.frame().isDisplayable());

    user.act(Theme.DARK::apply);
    Workbench next = user.open(home, WAVE);
    assertEquals(Theme.LIGHT, Theme.current());
    assertFalse(user.ask(next.outline()::isShowing));
    assertEquals(List.of(saved, source), new RecentFiles(next.settings()).all());
    user.menu(Menu.FILE, "files.recent", saved.toString());
    awaitTitle(next, "wave.v2.patchbench");
    assertEquals(edited, user.document());
    assertEquals(
        edited.camera().extent(), user.ask(() -> next.viewport().view().camera().extent()), 1e-12);
  }

  @Test
  void theWindowClosesOnlyOnceTheChangesAreSavedOrGivenUp() throws IOException {
    Path file = written("wave.json", WAVE);
    Workbench bench = user.open(home, WAVE, file);
    user.act(() -> bench.workspace().apply("Raise", raised(3)));
    user.keys(VK_CONTROL, VK_N);
    assertTrue(answers.read("files.answer.save").contains("wave.json"));
    user.keys(VK_ESCAPE);

    // A full disk: the user is told, and the document stays unsaved and bound to its old file.
    Path full = Files.createSymbolicLink(folder.resolve("full.patchbench"), Path.of("/dev/full"));
    answers.shortcut(bench, VK_CONTROL, VK_SHIFT, VK_S);
    JFileChooser chooser = user.find(JFileChooser.class, "the file dialog", any -> true);
    SwingUtilities.invokeLater(
        () -> {
          chooser.setSelectedFile(full.toFile());
          chooser.approveSelection();
        });
    user.click(user.find(JButton.class, "Replace", button -> "Yes".equals(button.getText())));
    assertTrue(answers.give("files.answer.ok").contains("no space left on device"));
    awaitTitle(bench, "*wave.json");

    answers.shortcut(bench, VK_CONTROL, VK_Q);
    answers.give("files.answer.cancel");
    assertEquals(raised(3), user.document());
    assertEquals(WAVE, Formats.read(file).document());
    answers.shortcut(bench, VK_CONTROL, VK_W);
    answers.give("files.answer.discard");
    awaitTitle(bench, "Untitled");
    assertEquals(WAVE, Formats.read(file).document());

    answers.shortcut(bench, VK_CONTROL, VK_O);
    user.chooseFile(file);
    awaitTitle(bench, "wave.json");
    user.act(() -> bench.workspace().apply("Raise", raised(4)));
    SwingUtilities.invokeLater(
        () ->
            bench
                .frame()
                .dispatchEvent(new WindowEvent(bench.frame(), WindowEvent.WINDOW_CLOSING)));
    answers.give("files.answer.save");
    user.until("the window to close", () -> !bench.frame().isDisplayable());
    assertEquals(raised(4).shapes(), Formats.read(file).document().shapes());
    assertEquals(List.of(), RecoveryFolder.claimAbandoned(RecoveryFolder.root(bench.settings())));
  }

  @Test
  void aBadFileLeavesTheDocumentAloneAndWarningsStayText() throws IOException {
    Workbench bench = user.open(home, WAVE);
    user.keys(VK_CONTROL, VK_O);
    user.chooseFile(
        Files.writeString(folder.resolve("<html>bad.bpt"), "1\n1 1\n0 0 0\n0 1\n1 0 0\n1 1 1\n"));
    JLabel headline =
        user.find(
            JLabel.class,
            "the headline",
            label -> "<html>bad.bpt could not be opened".equals(label.getText()));
    assertNull(headline.getClientProperty("html"));
    assertTrue(answers.give("files.answer.ok").contains("bad.bpt:4: expected 3 coordinates"));
    assertEquals(WAVE, user.document());

    answers.shortcut(bench, VK_CONTROL, VK_I);
    user.chooseFile(
        Files.writeString(
            folder.resolve("odd.json"),
            """
        {"format": "patchbench", "version": 1, "<html><b>": 1,
         "patches": [{"points": [[[0,0,0], [0,1,0]], [[1,0,0], [1,1,1]]]}]}
        """));
    assertTrue(answers.give("files.answer.ok").contains("<html><b>"));
    assertEquals(2, user.document().patchCount());
    assertEquals(Set.of(1), user.selection().shapes());
    answers.shortcut(bench, VK_CONTROL, VK_Z);
    assertEquals(WAVE, user.document());
  }

  @Test
  void droppedFilesOpenAndAnotherProgramsJsonIsNotSavedOver() throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("geomdl.json"),
            """
        {"shape": {"type": "surface", "count": 1, "data": [{"type": "spline", "rational": false,
         "degree_u": 1, "degree_v": 1, "size_u": 2, "size_v": 2,
         "knotvector_u": [0, 0, 1, 1], "knotvector_v": [0, 0, 1, 1],
         "control_points": {"points": [[0,0,0], [0,1,0], [1,0,0], [1,1,1]]}}]}}
        """);
    String original = Files.readString(model);
    Path picture = folder.resolve("Wood.PNG");
    ImageIO.write(new BufferedImage(4, 4, BufferedImage.TYPE_INT_RGB), "png", picture.toFile());
    Workbench bench = user.open(home, WAVE);
    drop(bench, List.of(picture.toFile(), model.toFile()));
    awaitTitle(bench, "*geomdl.json");
    assertEquals(picture, user.document().appearance().texture().file());

    answers.shortcut(bench, VK_CONTROL, VK_S);
    user.chooseFile(folder.resolve("ours"));
    awaitTitle(bench, "ours.patchbench");
    assertEquals(original, Files.readString(model));
  }

  /** Drags files with the mouse from a window of their own onto the viewport. */
  private void drop(Workbench bench, List<File> files) {
    Transferable data =
        new Transferable() {
          @Override
          public DataFlavor[] getTransferDataFlavors() {
            return new DataFlavor[] {DataFlavor.javaFileListFlavor};
          }

          @Override
          public boolean isDataFlavorSupported(DataFlavor flavor) {
            return flavor.isFlavorJavaFileListType();
          }

          @Override
          public Object getTransferData(DataFlavor flavor) {
            return files;
          }
        };
    JWindow source = user.ask(() -> new JWindow(bench.frame()));
    AtomicBoolean accepted = new AtomicBoolean();
    user.act(
        () -> {
          DragSource drags = new DragSource();
          drags.createDefaultDragGestureRecognizer(
              source.getContentPane(),
              DnDConstants.ACTION_COPY_OR_MOVE,
              gesture -> gesture.startDrag(null, data));
          drags.addDragSourceListener(
              new DragSourceAdapter() {
                @Override
                public void dragOver(DragSourceDragEvent event) {
                  accepted.set(event.getTargetActions() != DnDConstants.ACTION_NONE);
                }
              });
          source.setBounds(
              new Rectangle(bench.viewport().getLocationOnScreen(), new Dimension(80, 80)));
          source.setVisible(true);
        });
    user.settle();
    user.moveTo(new Point(20, 20));
    user.press(MouseEvent.BUTTON1);
    for (int step = 1; step < 100 && !accepted.get(); step++) {
      user.moveTo(new Point(20 + 20 * Math.min(step, 6) + step, 60));
    }
    user.release(MouseEvent.BUTTON1);
    user.act(source::dispose);
  }

  @Test
  void aFileChangedOnDiskReloadsUnlessThereAreEditsHere() throws IOException {
    Path file = written("wave.patchbench", WAVE);
    Workbench bench = user.open(home, WAVE, file);
    user.act(() -> bench.workspace().select(Selection.ofPoints(List.of(PEAK))));
    Formats.write(raised(3), file);
    awaitShapes(bench, raised(3));
    awaitTitle(bench, "wave.patchbench");

    Files.writeString(file, "{\"format\": \"patchbench\", ");
    answers.awaitStatus("was not reloaded");
    awaitTitle(bench, "*wave.patchbench");
    Files.delete(file);
    answers.awaitStatus("was deleted");
    Formats.write(raised(4), file);
    awaitShapes(bench, raised(4));
    awaitTitle(bench, "wave.patchbench");

    user.act(() -> bench.workspace().apply("Raise", raised(5)));
    Formats.write(raised(6), file);
    answers.give("files.answer.reload");
    awaitShapes(bench, raised(6));
    answers.shortcut(bench, VK_CONTROL, VK_Z);
    awaitShapes(bench, raised(5));

    Formats.write(raised(7), file);
    answers.give("files.answer.keep");
    answers.shortcut(bench, VK_CONTROL, VK_S);
    answers.read("files.answer.overwrite");
    assertEquals(raised(7), Formats.read(file).document());
    answers.give("files.answer.overwrite");
    awaitTitle(bench, "wave.patchbench");
    assertEquals(raised(5).shapes(), Formats.read(file).document().shapes());
  }
}
