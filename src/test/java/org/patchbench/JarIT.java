package org.patchbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged jar under plain {@code java -jar}, on the JDK that runs the tests. */
class JarIT {
  private static final Path JAR = Path.of("target/patchbench.jar").toAbsolutePath();
  private static final Consumer<Map<String, String>> NO_DISPLAY =
      variables -> variables.remove("DISPLAY");

  @TempDir Path folder;

  private record Result(int status, String out, String err) {
    void assertQuietSuccess() {
      assertEquals("", err);
      assertEquals(0, status, out);
    }

    void assertAdvice(String advice) {
      assertEquals(3, status, err);
      assertEquals(1, err.lines().count(), err);
      assertTrue(err.contains(advice), err);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--version",
        "info sample:redbook-lit --json",
        "eval sample:redbook-lit --patch 0 --uv 0.5,0.5",
        "convert sample:redbook-textured out.glb"
      })
  void commandsThatNeedNoOpenGlLoadNoneOfIt(String command) throws Exception {
    run(NO_DISPLAY, command, "-Xlog:class+load:file=classes.log").assertQuietSuccess();
    String loaded = Files.readString(folder.resolve("classes.log"));
    assertTrue(loaded.contains("org.patchbench.cli.Main"));
    assertFalse(loaded.contains("jogamp."));
    assertFalse(loaded.contains("javax.swing."));
  }

  @ParameterizedTest
  @ValueSource(strings = {"compare sample:redbook-lit", "render sample:redbook-textured out.png"})
  void commandsThatNeedOpenGlRunWithoutFlagsOrWarnings(String command) throws Exception {
    run(variables -> {}, command).assertQuietSuccess();
  }

  @EnabledOnOs(OS.LINUX)
  @ParameterizedTest
  @ValueSource(
      strings = {
        "sample:redbook-lit",
        "compare sample:redbook-lit",
        "render sample:redbook-lit out.png",
        "doctor"
      })
  void withoutADisplayTheySayWhatToDo(String command) throws Exception {
    run(NO_DISPLAY, command).assertAdvice("xvfb-run");
  }

  @EnabledOnOs(OS.LINUX)
  @ParameterizedTest
  @ValueSource(strings = {"sample:redbook-lit", "compare sample:redbook-lit"})
  void aMalformedDisplayIsNamed(String command) throws Exception {
    run(variables -> variables.put("DISPLAY", "nonsense"), command, "-Dpatchbench.desktop=true")
        .assertAdvice("nonsense");
  }

  @EnabledOnOs(OS.LINUX)
  @Test
  void waylandAloneAsksForXwayland() throws Exception {
    run(NO_DISPLAY.andThen(variables -> variables.put("WAYLAND_DISPLAY", "unused")), "doctor")
        .assertAdvice("XWayland");
  }

  @Test
  void theEditorRefusesAHeadlessJava() throws Exception {
    run(variables -> {}, "sample:redbook-lit", "-Djava.awt.headless=true").assertAdvice("headless");
  }

  private Result run(Consumer<Map<String, String>> environment, String command, String... options)
      throws IOException, InterruptedException {
    List<String> line = new ArrayList<>();
    line.add(Jvm.JAVA);
    line.addAll(List.of(options));
    line.addAll(List.of("-jar", JAR.toString()));
    line.addAll(List.of(command.split(" ")));
    Path out = folder.resolve("out.log");
    Path err = folder.resolve("err.log");
    ProcessBuilder builder =
        new ProcessBuilder(line)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder
        .environment()
        .keySet()
        .removeAll(
            List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "WAYLAND_DISPLAY"));
    builder.environment().put("PATCHBENCH_HOME", folder.resolve("home").toString());
    environment.accept(builder.environment());
    Process process = builder.start();
    try {
      assertTrue(process.waitFor(2, TimeUnit.MINUTES), command);
      return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
    }
  }
}
