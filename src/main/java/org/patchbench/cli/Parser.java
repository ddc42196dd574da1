package org.patchbench.cli;

import java.io.File;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The commands as picocli sees them. */
final class Parser {
  private Parser() {}

  /** Describing a command to picocli takes time, so a run that names one loads only that one. */
  static CommandLine of(String... args) {
    CommandLine root = new CommandLine(new EditorCommand());
    for (String name :
        args.length > 0 && Main.COMMANDS.contains(args[0]) ? List.of(args[0]) : Main.COMMANDS) {
      root.addSubcommand(name, command(name));
    }
    return root.setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler(Parser::badUsage)
        .setExecutionExceptionHandler(
            (failure, line, parsed) -> Main.failed(failure, line.getErr()));
  }

  private static Object command(String name) {
    return switch (name) {
      case "info" -> new InfoCommand();
      case "eval" -> new EvalCommand();
      case "convert" -> new ConvertCommand();
      case "compare" -> new CompareCommand();
      case "render" -> new RenderCommand();
      case "doctor" -> new DoctorCommand();
      case "bench" -> new BenchCommand();
      case "completion" -> new CompletionCommand();
      default -> throw new IllegalStateException(name);
    };
  }

  private static int badUsage(ParameterException problem, String[] args) {
    CommandLine line = problem.getCommandLine();
    if (problem instanceof UnmatchedArgumentException
        && line.getParent() == null
        && !args[0].startsWith("-")
        && !new File(args[0]).exists()
        && !args[0].startsWith("sample:")) {
      line.getErr()
          .println(args[0] + ": no such command; there are " + String.join(", ", Main.COMMANDS));
      return Main.BAD_INPUT;
    }
    line.getErr()
        .println(
            problem.getMessage() + " (see '" + line.getCommandSpec().qualifiedName() + " --help')");
    return Main.BAD_INPUT;
  }
}
