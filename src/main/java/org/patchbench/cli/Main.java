package org.patchbench.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.patchbench.gl.NoOpenGlException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/**
 * The entry point: picks the command, and turns every failure into one message and an exit code.
 */
public final class Main {
  static final int DONE = 0;
  static final int DIFFERENT = 1;
  static final int BAD_INPUT = 2;
  static final int NO_OPENGL = 3;
  static final int INTERNAL_ERROR = 70;

  private static final List<String> COMMANDS =
      List.of("info", "eval", "convert", "compare", "render", "doctor", "bench", "completion");

  private Main() {}

  public static void main(String[] args) {
    System.exit(run(writer(System.out), writer(System.err), args));
  }

  private static PrintWriter writer(PrintStream stream) {
    return new PrintWriter(stream, true, StandardCharsets.UTF_8);
  }

  static int run(PrintWriter out, PrintWriter err, String... args) {
    try {
      return commandLine(args).setOut(out).setErr(err).execute(args);
    } catch (OutOfMemoryError e) {
      err.println("out of memory: use a coarser grid, or give Java more with -Xmx");
      return BAD_INPUT;
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** Describing a command to picocli takes time, so a run that names one loads only that one. */
  static CommandLine commandLine(String... args) {
    CommandLine root = new CommandLine(new EditorCommand());
    for (String name :
        args.length > 0 && COMMANDS.contains(args[0]) ? List.of(args[0]) : COMMANDS) {
      root.addSubcommand(name, command(name));
    }
    return root.setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler(Main::badUsage)
        .setExecutionExceptionHandler((failure, line, parsed) -> failed(failure, line.getErr()));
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
    line.getErr()
        .println(
            problem.getMessage() + " (see '" + line.getCommandSpec().qualifiedName() + " --help')");
    return BAD_INPUT;
  }

  private static int failed(Throwable failure, PrintWriter err) {
    if (failure instanceof UncheckedIOException wrapper && wrapper.getCause() != null) {
      return failed(wrapper.getCause(), err);
    }
    if (failure instanceof IOException || failure instanceof IllegalArgumentException) {
      err.println(failure.getMessage());
      return BAD_INPUT;
    }
    if (failure instanceof NoOpenGlException) {
      err.println(failure.getMessage());
      return NO_OPENGL;
    }
    err.println("internal error, please report it: " + failure);
    if (Boolean.getBoolean("patchbench.debug")) {
      failure.printStackTrace(err);
    }
    return INTERNAL_ERROR;
  }
}
