package org.patchbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.patchbench.Jvm;
import org.patchbench.SharedData;

class DriverCommandsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"point", "line", "fill"})
  void theTeapotAgreesToFloatPrecision(String mode) throws IOException {
    Run run =
        Run.of(
            "compare", SharedData.file("bpt/teapot.bpt"), "--grid", 20, "--mode", mode, "--json");
    JsonNode report = run.json();
    assertEquals(0, run.exitCode());
    assertTrue(report.get("agree").booleanValue());
    assertEquals(32 * 21 * 21, report.get("vertices").intValue());
    double max = report.at("/position/max").doubleValue();
    assertTrue(max > 0 && max < report.at("/position/tolerance").doubleValue() && max < 1e-4);
    assertEquals("zero-normal", report.at("/quirks/0/id").textValue());
    assertEquals(8 * 21, report.at("/quirks/0/vertices").intValue());
    for (String key :
        List.of(
            "/position/rms",
            "/position/worst/patch",
            "/position/worst/u",
            "/normal/maxDegrees",
            "/color/max",
            "/texCoord/max")) {
      assertTrue(report.at(key).isNumber(), key);
    }
  }

  @Test
  void aToleranceBelowFloatPrecisionExitsWithOne() {
    Run run = Run.of("compare", "sample:redbook-lit", "--position-tolerance", "1e-12");
    assertEquals(1, run.exitCode());
    assertTrue(run.out().contains("do not agree"));
  }

  @Test
  void badOptionsExitWithTwo() {
    assertEquals(2, Run.of("compare", "sample:wave", "--position-tolerance", "NaN").exitCode());
    assertEquals(2, Run.of("compare", "sample:wave", "--json", "--csv").exitCode());
    assertEquals(2, Run.of("bench", "sample:wave", "--seconds", 0).exitCode());
  }

  @Test
  void aFlagForcesTheFallbackCapture() throws IOException {
    assertEquals(
        "transform-feedback", Run.of("doctor", "--json").json().get("capture").textValue());
    assertEquals(
        "gl-feedback",
        Run.of("compare", "sample:maps", "--feedback", "--json").json().get("capture").textValue());
  }

  @Test
  void benchGivesThreeRates() throws IOException {
    JsonNode report = Run.of("bench", "sample:torus", "--seconds", 0.01, "--json").json();
    for (String side : List.of("native", "java", "javaParallel")) {
      assertTrue(report.get(side).get("verticesPerSecond").doubleValue() > 0);
    }
  }

  @ParameterizedTest
  @CsvSource({"--feedback=false, transform-feedback", "--feedback, gl-feedback"})
  void softpipeAgreesToo(String option, String capture) throws Exception {
    Run run =
        inNewProcessWith(
            "GALLIUM_DRIVER", "softpipe", "compare", "sample:sphere", "--json", option);
    assertEquals(new Run(0, run.out(), ""), run);
    assertEquals("softpipe", run.json().get("renderer").textValue());
    assertEquals(capture, run.json().get("capture").textValue());
  }

  @Test
  void withoutADriverOurMessageIsTheOnlyOneBesidesTheLoaders() throws Exception {
    Run run = inNewProcessWith("LIBGL_DRIVERS_PATH", folder.toString(), "doctor");
    List<String> lines = run.err().lines().filter(line -> !line.startsWith("libGL")).toList();
    assertEquals(3, run.exitCode());
    assertEquals(1, lines.size(), run.err());
    assertTrue(lines.get(0).contains("install a driver"));
  }

  @Test
  void openGl21FallsBackByItself() throws Exception {
    Run run =
        inNewProcessWith("MESA_GL_VERSION_OVERRIDE", "2.1", "compare", "sample:maps", "--json");
    assertEquals(0, run.exitCode());
    assertEquals("gl-feedback", run.json().get("capture").textValue());
  }

  @ParameterizedTest
  @CsvSource({"DISPLAY, '', xvfb-run", "MESA_GL_VERSION_OVERRIDE, 3.3FC, compatibility profile"})
  void withoutEvaluatorsOneLineSaysWhatToDo(String variable, String value, String advice)
      throws Exception {
    Run run = inNewProcessWith(variable, value, "doctor");
    assertEquals(3, run.exitCode());
    assertEquals(1, run.err().lines().count(), run.err());
    assertTrue(run.err().contains(advice));
  }

  private Run inNewProcessWith(String variable, String value, String... args) throws Exception {
    List<String> command = Jvm.command(List.of(), Main.class.getName(), args);
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
    builder.environment().put(variable, value);
    return new Run(builder.start().waitFor(), Files.readString(out), Files.readString(err));
  }
}
