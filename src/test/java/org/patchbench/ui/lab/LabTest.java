package org.patchbench.ui.lab;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patchbench.Models;
import org.patchbench.compare.Comparison;
import org.patchbench.evaluator.internal.Walk;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Derivatives;
import org.patchbench.geometry.Patch;
import org.patchbench.gl.DiffShading;
import org.patchbench.gl.driver.CapturingDriver;
import org.patchbench.model.Document;
import org.patchbench.model.Evaluation;
import org.patchbench.model.IndexRange;
import org.patchbench.model.MeshMode;
import org.patchbench.model.Meshing;
import org.patchbench.model.Sample;
import org.patchbench.model.Shape;

class LabTest {
  private static final Document RED_BOOK = Sample.REDBOOK_LIT.document();

  @Test
  void longWorkAnswersQuestionsOnTheWayAndStopsWhenOvertaken() throws InterruptedException {
    DriverThread driver = new DriverThread();
    BlockingQueue<Object> events = new LinkedBlockingQueue<>();
    AtomicBoolean answered = new AtomicBoolean();
    try {
      driver.work(
          comparison -> {
            driver.ask(
                this,
                real -> {
                  answered.set(true);
                  return real.isPresent();
                },
                events::add);
            return comparison.atGrid(RED_BOOK, Meshing.MAX_SEGMENTS);
          },
          answered::get,
          events::add);
      assertEquals(true, events.poll(1, TimeUnit.MINUTES));
      assertEquals(new DriverThread.Overtaken<>(), events.poll(1, TimeUnit.MINUTES));
    } finally {
      driver.close();
    }
  }

  @Test
  void aVertexBeyondItsToleranceIsADifference() {
    try (CapturingDriver driver = CapturingDriver.open(false)) {
      assertEquals(
          Verdict.DIFFER,
          Verdict.of(
              new Comparison(driver, new Comparison.Options(1e-12, false)).compare(RED_BOOK)));
    }
  }

  @Test
  void anIndexRangeKeepsItsParametersWhenTheGridIsCoarsened() {
    Shape ranged =
        RED_BOOK
            .shape(0)
            .withEvaluation(Evaluation.DEFAULT.withRange(new IndexRange(1000, 1002, 2000, 2001)));
    Document drawn =
        DiffShading.asDrawn(
            RED_BOOK.withShape(0, ranged).withMeshing(new Meshing(MeshMode.FILL, 4000, 4000, 0)));
    assertTrue(drawn.meshing().uSegments() < 4000);
    Walk walk = Walk.of(drawn.shape(0), drawn.meshing());
    assertEquals(6, walk.vertexCount());
    assertEquals(0.25, walk.u(0), 1e-15);
    assertEquals(0.50025, walk.v(5), 1e-15);
  }

  @Test
  void theDriversTangentsHoldToFourDigitsAtEveryOrderAndOnTheEdges() {
    Random random = new Random(7);
    try (CapturingDriver driver = CapturingDriver.open(false)) {
      for (int order : List.of(1, 2, 4, 8, 16, 30)) {
        Patch patch =
            Patch.of(
                order,
                3,
                (i, j) -> new ControlPoint(Models.vector(random, 1), 0.7 + random.nextDouble()));
        for (double s : List.of(0.0, random.nextDouble(), 1.0)) {
          ProbeReading reading =
              ProbeReading.onDriver(
                      driver, Document.EMPTY, new ProbePoint(0, Shape.surface(patch), s, 0.3))
                  .orElseThrow();
          Derivatives exact = patch.derivativesAt(s, 0.3);
          Models.assertNear(exact.du(), reading.du(), 2e-5 * Math.max(1, exact.du().length()));
          Models.assertNear(exact.dv(), reading.dv(), 2e-5 * Math.max(1, exact.dv().length()));
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "llvmpipe (LLVM 15.0.6, 256 bits) | llvmpipe",
        "NVIDIA GeForce RTX 3080/PCIe/SSE2 | RTX 3080",
        "Mesa Intel(R) UHD Graphics 620 (KBL GT2) | UHD Graphics 620",
        "AMD Radeon Pro 560 OpenGL Engine | Pro 560",
        "Apple M2 | Apple M2"
      })
  void aRenderersShortNameIsItsModel(String renderer, String name) {
    assertEquals(name, StatusReadings.shortName(renderer));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "2.54e-6, 2.5e-6",
    "9.99e-11, 1.0e-10",
    "0.05, 0.050",
    "180, 1.8e2",
    "3.5e38, ∞"
  })
  void anErrorHasTwoDigits(double error, String text) {
    assertEquals(text, Numerals.error(error));
  }
}
