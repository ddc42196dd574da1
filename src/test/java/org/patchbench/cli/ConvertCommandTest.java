package org.patchbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patchbench.Jvm;
import org.patchbench.io.Formats;
import org.patchbench.model.MeshMode;
import org.patchbench.model.Meshing;

class ConvertCommandTest {
  private static final String SADDLE = "1\n1 1\n0 0 0\n0 1 0\n1 0 0\n1 1 0.5\n";

  @TempDir Path folder;

  /** A process of its own, for the real standard streams. Returns what it printed. */
  private String piped(String jvmOption, String... args) throws Exception {
    List<String> command = Jvm.command(List.of(jvmOption), Main.class.getName(), "convert");
    command.addAll(List.of(args));
    Process process =
        new ProcessBuilder(command)
            .redirectInput(Files.writeString(folder.resolve("in"), SADDLE).toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), output);
    return output;
  }

  @Test
  void aDashIsTheStandardStream() throws Exception {
    assertEquals(SADDLE, piped("-Duser.language=de", "-", "-", "--to", "BPT"));
  }

  @Test
  void readingBptLoadsNoLibraryOfAnotherFormat() throws Exception {
    String loaded = piped("-verbose:class", "-", folder.resolve("a.bv").toString());
    assertTrue(loaded.contains("BptReader"));
    assertEquals(
        List.of(),
        loaded
            .lines()
            .filter(
                line ->
                    line.matches(
                        ".* (java\\.awt\\.|de\\.javagl\\.|com\\.jogamp\\.|com\\.fasterxml\\.jackson\\.core\\.Json).*"))
            .toList());
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void lettersBeyondAsciiWorkInTheCLocale() throws Exception {
    Files.writeString(folder.resolve("in"), SADDLE);
    String classPath =
        Arrays.stream(System.getProperty("java.class.path").split(":"))
            .map(entry -> Path.of(entry).toAbsolutePath().toString())
            .collect(Collectors.joining(":"));
    String script =
        """
   name=$(printf 'K\\303\\244 nne'); cp in "$name.bpt" &&
   LC_ALL=C "$0" -cp "$1" org.patchbench.cli.Main convert "$name.bpt" "$PWD/$name-2.bpt" &&
   cmp in "$name-2.bpt" && rm "$name"*""";
    Process process =
        new ProcessBuilder("sh", "-c", script, Jvm.JAVA, classPath)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    assertEquals("", new String(process.getInputStream().readAllBytes(), UTF_8));
    assertEquals(0, process.waitFor());
  }

  @Test
  void optionsOverrideTheExtensionAndTheDocument() throws IOException {
    Path out = folder.resolve("a.bpt");
    assertEquals(
        new Run(0, "", ""),
        Run.of(
            "convert",
            "sample:redbook-lit",
            out,
            "--to",
            "json",
            "--grid",
            "3x5",
            "--mode",
            "line"));
    assertEquals(new Meshing(MeshMode.LINE, 3, 5, 0), Formats.read(out).document().meshing());
  }

  @Test
  void warningsGoToStandardError() {
    Run run = Run.of("convert", "sample:redbook-textured", folder.resolve("a.obj"), "--freeform");
    assertEquals(0, run.exitCode());
    assertTrue(
        run.err().startsWith("warning: " + folder.resolve("a.obj") + ": not kept: "), run.err());
  }

  @ParameterizedTest
  @CsvSource({
    "a.xyz,--grid=2,cannot tell which format",
    "a.bpt,--to=geomdl,--to takes one of",
    "a.bpt,--from=step,--from takes one of",
    "a.bpt,--from=bez,in:",
    "a.bpt,--freeform,is for OBJ",
    "a.igs,--tolerance=1,is for meshes",
    "a.obj,--tolerance=0,must be above 0"
  })
  void badUseExitsWith2AndWritesNothing(String out, String option, String message)
      throws IOException {
    Run run =
        Run.of(
            "convert",
            Files.writeString(folder.resolve("in"), SADDLE),
            folder.resolve(out),
            option);
    assertEquals(2, run.exitCode());
    assertTrue(run.err().contains(message), run.err());
    assertFalse(Files.exists(folder.resolve(out)));
  }
}
