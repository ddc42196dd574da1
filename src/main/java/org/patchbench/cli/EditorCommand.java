package org.patchbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.patchbench.io.Formats;
import org.patchbench.io.Loaded;
import org.patchbench.model.Sample;
import org.patchbench.ui.Startup;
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
  public Integer call() throws IOException, InterruptedException {
    return edit(file);
  }

  static int edit(@Nullable String file) throws IOException, InterruptedException {
    Optional<Sample> sample =
        file == null ? Optional.of(Sample.WAVE) : DocumentArgument.sample(file);
    if (sample.isPresent()) {
      Startup.run(new Loaded(sample.get().document(), List.of()), null);
    } else if ("-".equals(file)) {
      Startup.run(Formats.read(System.in, "stdin"), null);
    } else {
      Path path = PathArgument.of(Objects.requireNonNull(file));
      Startup.run(read(path), path);
    }
    return Main.DONE;
  }

  private static Loaded read(Path path) throws IOException {
    try {
      return Formats.read(path);
    } catch (IOException problem) {
      Startup.tellDesktopUser(problem);
      throw problem;
    }
  }
}
