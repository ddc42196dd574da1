package org.patchbench.ui.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;
import org.patchbench.Jvm;
import org.patchbench.io.FormatException;
import org.patchbench.io.Formats;
import org.patchbench.io.Loaded;
import org.patchbench.io.WriteOptions;
import org.patchbench.model.Document;
import org.patchbench.ui.Editor;
import org.patchbench.ui.window.Settings;

/** A second process for tests to hinder or kill. It prints a line when it is ready for that. */
final class Victim {
  private Victim() {}

  /** The wrapper is a command that runs the rest of its arguments. */
  static Process start(List<String> wrapper, String act, Path... paths) throws IOException {
    List<String> command = new ArrayList<>(wrapper);
    command.addAll(
        Jvm.command(List.of("-XX:-UsePerfData", "-Xmx128m"), Victim.class.getName(), act));
    Stream.of(paths).map(Path::toString).forEach(command::add);
    return new ProcessBuilder(command).redirectError(Redirect.INHERIT).start();
  }

  static String firstLine(Process process) throws IOException {
    return String.valueOf(process.inputReader().readLine());
  }

  public static void main(String[] args) throws Exception {
    Path file = Path.of(args[1]);
    Document large = Document.ofPatches(Collections.nCopies(2000, Answers.WAVE.shape(0).patch()));
    switch (args[0]) {
      case "save" -> {
        try {
          Formats.write(large, file);
        } catch (FormatException e) {
          System.out.println(e.getMessage());
        }
      }
      case "stall" ->
          Formats.write(
              large,
              file,
              null,
              WriteOptions.DEFAULT,
              fraction -> {
                if (fraction > 0.5) {
                  System.out.println("half written");
                  awaitTheEnd();
                }
              });
      default -> edit(new Settings(Path.of(args[2])), file, args[0].equals("exhaust"));
    }
  }

  private static void edit(Settings settings, Path file, boolean exhaust) throws Exception {
    Loaded loaded = Formats.read(file);
    Crashes.install(settings);
    SwingUtilities.invokeAndWait(
        () -> Editor.open(settings, loaded, file).workspace().apply("Raise", Answers.raised(3)));
    if (exhaust) {
      SwingUtilities.invokeLater(
          () -> {
            List<long[]> hoard = new ArrayList<>();
            while (hoard.add(new long[1 << 14])) {
              Thread.onSpinWait();
            }
          });
      while (!Messages.isAsking()) {
        Thread.sleep(50);
      }
    }
    System.out.println(exhaust ? "told" : "edited");
    awaitTheEnd();
  }

  /** Standard input ends when the test's process does, so a failed test leaves nothing running. */
  private static void awaitTheEnd() {
    try {
      System.in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Runtime.getRuntime().halt(1);
  }
}
