package org.patchbench.ui.window;

import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatSystemProperties;
import com.formdev.flatlaf.util.SystemFileChooser;
import com.formdev.flatlaf.util.SystemFileChooser.FileNameExtensionFilter;
import com.formdev.flatlaf.util.SystemInfo;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.logging.Logger;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import org.patchbench.ui.kit.Text;

/** The platform's own file dialogs. They start in the folder that was used last. */
public final class FileDialogs {
  private static final String FOLDER = "dialogs.folder";

  /** A kind of file to offer, with its extensions, the usual one first and none with a dot. */
  public record Kind(String description, List<String> extensions) {}

  /** Held here because a logger that nothing refers to forgets its filter. */
  private static final Logger FLATLAF_LOG = Logger.getLogger(FlatLaf.class.getName());

  static {
    // Where there is no GTK 3, Swing's dialog stands in, which is no cause for a stack trace.
    FLATLAF_LOG.setFilter(entry -> !(entry.getThrown() instanceof UnsatisfiedLinkError));
    // It stands in without a session bus too, where GTK's fills the terminal with warnings.
    if (SystemInfo.isLinux
        && !hasSessionBus()
        && System.getProperty(FlatSystemProperties.USE_SYSTEM_FILE_CHOOSER) == null) {
      System.setProperty(FlatSystemProperties.USE_SYSTEM_FILE_CHOOSER, "false");
    }
  }

  private FileDialogs() {}

  private static boolean hasSessionBus() {
    String runtime = System.getenv("XDG_RUNTIME_DIR");
    return System.getenv("DBUS_SESSION_BUS_ADDRESS") != null
        || (runtime != null && new File(runtime, "bus").exists());
  }

  public static Optional<Path> open(Workbench bench, String title, List<Kind> kinds) {
    SystemFileChooser chooser = chooser(bench, title, kinds);
    return chosen(bench, chooser, chooser.showOpenDialog(bench.frame()));
  }

  /** A name that has none of the kinds' extensions gets the first. */
  public static Optional<Path> save(
      Workbench bench, String title, String suggestedName, List<Kind> kinds) {
    SystemFileChooser chooser = chooser(bench, title, kinds);
    chooser.setSelectedFile(new File(chooser.getCurrentDirectory(), suggestedName));
    return chosen(bench, chooser, chooser.showSaveDialog(bench.frame()))
        .map(
            file ->
                hasExtension(file, kinds)
                    ? file
                    : Path.of(file + "." + kinds.get(0).extensions().get(0)))
        .filter(
            file ->
                file.toFile().equals(chooser.getSelectedFile())
                    || !Files.exists(file)
                    || confirmReplace(bench, file));
  }

  private static boolean hasExtension(Path file, List<Kind> kinds) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return kinds.stream()
        .flatMap(kind -> kind.extensions().stream())
        .anyMatch(extension -> name.endsWith("." + extension));
  }

  /** The dialog asks this itself, but only about the name as it was typed. */
  private static boolean confirmReplace(Workbench bench, Path file) {
    JLabel question = Text.plain(new JLabel());
    question.setText(Text.of("window.replace", file.getFileName()));
    return JOptionPane.showConfirmDialog(
            bench.frame(), question, Text.of("window.replace.title"), JOptionPane.OK_CANCEL_OPTION)
        == JOptionPane.OK_OPTION;
  }

  private static SystemFileChooser chooser(Workbench bench, String title, List<Kind> kinds) {
    Optional<String> beside =
        bench.workspace().file().map(Path::toAbsolutePath).map(Path::getParent).map(Path::toString);
    SystemFileChooser chooser =
        new SystemFileChooser(
            bench.settings().get(FOLDER).or(() -> beside).orElse(System.getProperty("user.dir")));
    chooser.setDialogTitle(title);
    kinds.forEach(
        kind ->
            chooser.addChoosableFileFilter(
                new FileNameExtensionFilter(
                    kind.description(), kind.extensions().toArray(String[]::new))));
    Arrays.stream(chooser.getChoosableFileFilters())
        .filter(FileNameExtensionFilter.class::isInstance)
        .findFirst()
        .ifPresent(chooser::setFileFilter);
    return chooser;
  }

  private static Optional<Path> chosen(Workbench bench, SystemFileChooser chooser, int answer) {
    if (answer != SystemFileChooser.APPROVE_OPTION) {
      return Optional.empty();
    }
    Path file = chooser.getSelectedFile().toPath().toAbsolutePath();
    bench.settings().put(FOLDER, String.valueOf(file.getParent()));
    return Optional.of(file);
  }
}
