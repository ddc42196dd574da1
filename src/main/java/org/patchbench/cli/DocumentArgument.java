package org.patchbench.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.patchbench.io.Format;
import org.patchbench.io.Formats;
import org.patchbench.io.Loaded;
import org.patchbench.model.Document;
import org.patchbench.model.Sample;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The FILE that a command starts with: a path, {@code sample:NAME}, or - for standard input. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class DocumentArgument {
  static final String STANDARD_STREAM = "-";
  private static final String SAMPLE = "sample:";

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "A file in any format that is read, sample:NAME, or - for standard input.")
  private String file;

  String name() {
    return file;
  }

  /** Reads it, and prints its warnings to standard error. */
  Document load() throws IOException {
    return load(null);
  }

  /** With a null format, tells it from the content. */
  Document load(@Nullable Format format) throws IOException {
    return load(file, format, command.commandLine().getErr());
  }

  static Document load(String file, @Nullable Format format, PrintWriter err) throws IOException {
    Optional<Sample> sample = sample(file);
    if (sample.isPresent()) {
      return sample.get().document();
    }
    Loaded loaded =
        file.equals(STANDARD_STREAM)
            ? Formats.read(System.in, "stdin", format)
            : Formats.read(PathArgument.of(file), format, fraction -> {});
    warn(loaded.warnings(), err);
    return loaded.document();
  }

  void warn(List<String> warnings) {
    warn(warnings, command.commandLine().getErr());
  }

  private static void warn(List<String> warnings, PrintWriter err) {
    warnings.forEach(warning -> err.println("warning: " + warning));
  }

  /** The sample that an argument names; empty if it is not of the form {@code sample:NAME}. */
  static Optional<Sample> sample(String argument) {
    if (!argument.startsWith(SAMPLE)) {
      return Optional.empty();
    }
    Optional<Sample> sample = Sample.withId(argument.substring(SAMPLE.length()));
    if (sample.isEmpty()) {
      List<String> ids = Arrays.stream(Sample.values()).map(Sample::id).toList();
      throw new IllegalArgumentException(
          argument + ": no such sample; there are " + String.join(", ", ids));
    }
    return sample;
  }
}
