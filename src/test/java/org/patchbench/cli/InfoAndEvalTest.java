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
import org.patchbench.Models;
import org.patchbench.geometry.Vec3;

class InfoAndEvalTest {
  private static void assertVector(double x, double y, double z, JsonNode vector) {
    Models.assertNear(
        new Vec3(x, y, z),
        new Vec3(vector.get(0).asDouble(), vector.get(1).asDouble(), vector.get(2).asDouble()),
        1e-7);
  }

  @Test
  void infoGivesTheSpheresClosedForms() throws IOException {
    JsonNode info = Run.of("info", "sample:sphere", "--json").json();
    assertEquals(4 * Math.PI, info.get("area").asDouble(), 1e-10);
    assertEquals(4 * Math.PI / 3, info.get("volume").asDouble(), 1e-10);
    assertEquals(72, info.get("controlPoints").asInt());
    assertEquals("{\"open\":0,\"g0\":0,\"g1\":0,\"g2\":12}", info.get("seams").toString());
    assertTrue(Run.of("info", "sample:sphere").out().contains("12.5663706"));
  }

  @Test
  void anOpenModelHasTightBoundsAndNoVolume() throws IOException {
    JsonNode info = Run.of("info", "sample:saddle", "--json").json();
    assertVector(1, 1, 0.5, info.at("/bounds/max"));
    assertTrue(info.get("volume").isNull());
  }

  @Test
  void evalGivesWhatTheDriverGaveOnTheRedBookPatch() throws IOException {
    JsonNode points =
        Run.of(
                "eval",
                "sample:redbook-lit",
                "--patch",
                0,
                "--uv",
                "0.5,0.5",
                "--uv",
                "-1,0",
                "--json")
            .json();
    assertVector(0, 0, 1.21875, points.at("/0/position"));
    assertVector(0.23210354, 0.29012942, 0.92841417, points.at("/0/normal"));
    assertEquals(-4.5, points.at("/1/position/0").asDouble());
  }

  @Test
  void derivativesFollowTheDomainAndTheNormalDoesNot(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("flat.json"),
            """
        {"format": "patchbench", "version": 1, "patches": [
          {"points": [[[0,0,0], [0,1,0]], [[1,0,0], [1,1,0]]], "domain": {"u": [4,2], "v": [0,10]}},
          {"points": [[[1,2,3]]]}]}
        """);
    JsonNode point = Run.of("eval", file, "--patch", 0, "--uv", "3.5,5", "--json").json().get(0);
    assertVector(0.25, 0.5, 0, point.get("position"));
    assertVector(-0.5, 0, 0, point.get("du"));
    assertVector(0, 0.1, 0, point.get("dv"));
    assertVector(0, 0, 1, point.get("normal"));
    assertTrue(
        Run.of("eval", file, "--patch", 1, "--uv", "0,0", "--json").json().at("/0/mean").isNull());
  }

  @Test
  void badArgumentsAreNamed() {
    assertTrue(
        Run.of("eval", "sample:sphere", "--patch", 8, "--uv", "0,0").err().contains("0 to 7"));
    for (String uv : List.of("0.5", "1,2,3", "NaN,0", "a,b", "1e999,0", "1e200,1e200")) {
      Run run = Run.of("eval", "sample:wave", "--patch", 0, "--uv", uv);
      assertEquals(2, run.exitCode(), uv);
      assertTrue(run.err().contains("--uv " + uv), run.err());
    }
  }

  @Test
  void aMistypedCommandIsNamed() {
    Run run = Run.of("inof", "sample:sphere");
    assertEquals(2, run.exitCode());
    assertTrue(run.err().startsWith("inof: no such command; there are info, eval,"), run.err());
  }
}
