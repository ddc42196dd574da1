package org.patchbench.ui.files;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.swing.SwingUtilities;
import javax.swing.TransferHandler;
import org.patchbench.io.mesh.TextureImages;
import org.patchbench.model.Document;
import org.patchbench.model.Texture;
import org.patchbench.ui.kit.EntryField;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.window.Workbench;

/** Takes files dropped on the window: a picture is the texture, a model opens, more are added. */
@SuppressWarnings("serial")
final class FileDrop extends TransferHandler {
  private static final Pattern PICTURE = Pattern.compile("(?is).*\\.(png|jpe?g)");

  private final Workbench bench;
  private final DocumentFile document;

  FileDrop(Workbench bench, DocumentFile document) {
    this.bench = bench;
    this.document = document;
  }

  @Override
  public boolean canImport(TransferSupport support) {
    boolean files =
        support.isDataFlavorSupported(DataFlavor.javaFileListFlavor) && !Messages.isAsking();
    // Accepting a move would let the file manager delete the original.
    if (files && support.isDrop()) {
      if ((support.getSourceDropActions() & COPY) == 0) {
        return false;
      }
      support.setDropAction(COPY);
    }
    return files;
  }

  @Override
  public boolean importData(TransferSupport support) {
    try {
      List<?> dropped =
          (List<?>) support.getTransferable().getTransferData(DataFlavor.javaFileListFlavor);
      List<Path> files = dropped.stream().map(file -> ((File) file).toPath()).toList();
      // The other program waits until this returns, so no question may be asked here.
      SwingUtilities.invokeLater(() -> take(files));
      return true;
    } catch (UnsupportedFlavorException | IOException | InvalidPathException e) {
      bench.status().warn(Text.of("files.drop.failed", String.valueOf(e.getMessage())));
      return false;
    }
  }

  void take(List<Path> files) {
    EntryField.commitFocused();
    List<Path> models = files.stream().filter(file -> !isPicture(file)).toList();
    if (models.isEmpty() || document.open(models.get(0))) {
      models.stream().skip(1).forEach(document::importFile);
      files.stream().filter(FileDrop::isPicture).findFirst().ifPresent(this::useAsTexture);
    }
  }

  private static boolean isPicture(Path file) {
    return PICTURE.matcher(file.toString()).matches();
  }

  private void useAsTexture(Path file) {
    if (Job.attempt(bench, "files.open", file.getFileName(), progress -> TextureImages.read(file))
        .isPresent()) {
      Document now = bench.workspace().document();
      Texture texture =
          now.appearance().texture().withFile(file.toAbsolutePath()).withEnabled(true);
      bench
          .workspace()
          .apply(
              Text.of("look.texture"), now.withAppearance(now.appearance().withTexture(texture)));
      bench.status().inform(Text.of("files.drop.texture", file.getFileName()));
    }
  }
}
