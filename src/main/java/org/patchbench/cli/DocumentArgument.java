package org.patchbench.cli;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.patchbench.model.Document;
import org.patchbench.model.Sample;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The FILE that a command starts with: a path, {@code sample:NAME}, or - for standard input. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class DocumentArgument {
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
    command.commandLine().getErr().flush();
    return sample(file).orElseThrow().document();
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
