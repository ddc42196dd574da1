package org.patchbench.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.patchbench.gl.driver.Profiles;
import org.patchbench.io.Formats;
import org.patchbench.io.Loaded;
import org.patchbench.model.Sample;
import org.patchbench.ui.Editor;
import org.patchbench.ui.window.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "patchbench",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    description = "Edit Bezier surfaces, with the driver's evaluator and Java's side by side.",
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:Done",
      "1:compare found a difference beyond tolerance",
      "2:Bad usage or bad input",
      "3:No usable OpenGL or display"
    })
final class EditorCommand implements Callable<Integer> {
  @Parameters(arity = "0..1", paramLabel = "FILE", description = "A file to edit, or sample:NAME.")
  private @Nullable String file;

  @Override
  public Integer call() throws Exception {
    Optional<Sample> sample =
        file == null ? Optional.of(Sample.WAVE) : DocumentArgument.sample(file);
    Path path = sample.isPresent() ? null : Path.of(Objects.requireNonNull(file));
    Loaded loaded =
        path == null ? new Loaded(sample.orElseThrow().document(), List.of()) : Formats.read(path);
    Profiles.best();
    CountDownLatch closed = new CountDownLatch(1);
    SwingUtilities.invokeAndWait(
        () -> Editor.open(Settings.ofUser(), loaded, path).onClosed(closed::countDown));
    closed.await();
    return Main.DONE;
  }
}
