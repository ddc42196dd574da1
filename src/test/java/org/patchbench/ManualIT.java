package org.patchbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the manual to what the packaged program does. */
class ManualIT {
  private static final Pattern SHELL_BLOCK = Pattern.compile("(?ms)^```sh\\n(.*?)^```");
  private static final Pattern LINK = Pattern.compile("\\]\\(([^)#:]+)(#[^)]*)?\\)");
  private static final Pattern OPENS_THE_EDITOR =
      Pattern.compile("patchbench( sample:\\S+| \\S+\\.\\w+)?");
  private static final Path ROOT = Path.of("").toAbsolutePath();

  @TempDir Path folder;

  static Stream<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(
          Stream.of(Path.of("README.md")),
          docs.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList()
          .stream();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkAndPictureExists(Path page) throws IOException {
    for (Matcher link = LINK.matcher(Files.readString(page)); link.find(); ) {
      assertTrue(
          Files.exists(page.resolveSibling(link.group(1))), page + " links to " + link.group(1));
    }
  }

  /** In order, in an empty folder. Scripts that build or test are too slow to nest here. */
  @ParameterizedTest
  @MethodSource("pages")
  void everyCommandRuns(Path page) throws Exception {
    for (Matcher block = SHELL_BLOCK.matcher(Files.readString(page)); block.find(); ) {
      for (String line : block.group(1).replace("\\\n", " ").lines().toList()) {
        String command =
            line.replaceFirst("(^|\\s+)#.*", "").replaceFirst("^\\./patchbench", "patchbench");
        String program = command.split(" ", -1)[0];
        if (OPENS_THE_EDITOR.matcher(command).matches()) {
          assertOpensAWindow(command);
        } else if (command.matches("(.*[ (])?patchbench [-a-z].*")) {
          Process process = start(command);
          assertTrue(process.waitFor(5, TimeUnit.MINUTES), command);
          assertEquals(
              0,
              process.exitValue(),
              command + "\n" + Files.readString(folder.resolve("errors.log")));
        } else if (program.contains("/")) {
          assertTrue(
              Files.isExecutable(ROOT.resolve(program)) || Files.exists(folder.resolve(program)),
              page + " names " + program);
        }
      }
    }
  }

  private Process start(String command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder("bash", "-o", "pipefail", "-c", command)
            .directory(folder.toFile())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(folder.resolve("errors.log").toFile());
    builder
        .environment()
        .merge("PATH", ROOT.toString(), (old, root) -> root + File.pathSeparator + old);
    builder.environment().put("PATCHBENCH_HOME", folder.resolve("home").toString());
    return builder.start();
  }

  private void assertOpensAWindow(String command) throws Exception {
    Process editor = start("exec " + command);
    try {
      List<String> search =
          List.of(
              "timeout",
              "60",
              "xdotool",
              "search",
              "--sync",
              "--onlyvisible",
              "--pid",
              String.valueOf(editor.pid()));
      assertEquals(0, new ProcessBuilder(search).start().waitFor(), command + " opens a window");
      assertEquals("", Files.readString(folder.resolve("errors.log")));
    } finally {
      editor.destroyForcibly().waitFor();
    }
  }
}
