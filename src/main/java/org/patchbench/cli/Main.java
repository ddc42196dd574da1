package org.patchbench.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.patchbench.gl.NoOpenGlException;

/**
 * The entry point: picks the command, and turns every failure into one message and an exit code.
 */
public final class Main {
  static final int DONE = 0;
  static final int DIFFERENT = 1;
  static final int BAD_INPUT = 2;
  static final int NO_OPENGL = 3;
  static final int INTERNAL_ERROR = 70;

  static final List<String> COMMANDS =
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
      List<String> words = List.of(args);
      if (words.isEmpty() || (words.size() == 1 && isFile(args[0]))) {
        return EditorCommand.edit(words.isEmpty() ? null : args[0]);
      }
      if (isPlainInfo(words)) {
        return InfoCommand.print(
            DocumentArgument.load(args[1], null, err), args[1], words.size() == 3, out);
      }
      return Parser.of(args).setOut(out).setErr(err).execute(args);
    } catch (IOException | InterruptedException | RuntimeException failure) {
      return failed(failure, err);
    } catch (OutOfMemoryError e) {
      err.println("out of memory: use a coarser grid, or give Java more with -Xmx");
      return BAD_INPUT;
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** The commonest lines go round picocli, whose reflection would take longer than they do. */
  private static boolean isPlainInfo(List<String> words) {
    return (words.size() == 2 || (words.size() == 3 && words.get(2).equals("--json")))
        && words.get(0).equals("info")
        && isFile(words.get(1));
  }

  private static boolean isFile(String word) {
    return !word.startsWith("-") && !COMMANDS.contains(word);
  }

  static int failed(Throwable failure, PrintWriter err) {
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
