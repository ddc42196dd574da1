package org.patchbench.evaluator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.patchbench.gl.driver.CapturingDriver;

/** Runs the one suite on each implementation, and on faulty ones to show that it can fail. */
class ConformanceTest {
  @Nested
  class JavaIntoBuffers extends Conformance {
    @BeforeEach
    void open() {
      driver = JavaDriver.fast();
    }
  }

  @Nested
  class JavaIntoAnySink extends Conformance {
    @BeforeEach
    void open() {
      driver = JavaDriver.plain();
    }
  }

  @Nested
  class DriverByTransformFeedback extends Conformance {
    @BeforeEach
    void open() {
      driver = CapturingDriver.open(false);
    }

    @AfterEach
    void close() {
      ((CapturingDriver) driver).close();
    }
  }

  @Nested
  class DriverByFeedbackMode extends Conformance {
    @BeforeEach
    void open() {
      driver = CapturingDriver.open(true);
    }

    @AfterEach
    void close() {
      ((CapturingDriver) driver).close();
    }
  }

  @Test
  void aMutantThatChangesNothingPasses() throws ReflectiveOperationException {
    assertEquals(List.of(), failures("map2", arguments -> {}));
  }

  @Test
  void swappedStridesTurnItRed() throws ReflectiveOperationException {
    assertTrue(
        failures("map2", arguments -> Collections.swap(Arrays.asList(arguments), 3, 7))
            .contains("redBookPatchHasItsKnownMiddle"));
  }

  @Test
  void droppingTheDivisionByWTurnsItRed() throws ReflectiveOperationException {
    Consumer<Object[]> unitWeights =
        arguments -> {
          if (arguments[0].equals(Evaluator.GL_MAP2_VERTEX_4)) {
            double[] points = (double[]) arguments[9];
            arguments[9] =
                IntStream.range(0, points.length)
                    .mapToDouble(n -> n % 4 == 3 ? 1 : points[n])
                    .toArray();
          }
        };
    assertTrue(
        failures("map2d", unitWeights)
            .contains("aRationalPatchAndItsNormalAreThoseOfTheProjectedSurface"));
  }

  @Test
  void aMeshRangeOffByOneTurnsItRed() throws ReflectiveOperationException {
    assertTrue(
        failures("evalMesh2", arguments -> arguments[4] = (int) arguments[4] - 1)
            .contains("fillModeMakesOneClockwiseStripForEachRow"));
  }

  private static List<String> failures(String call, Consumer<Object[]> fault)
      throws ReflectiveOperationException {
    List<String> failed = new ArrayList<>();
    for (Method rule :
        AnnotationSupport.findAnnotatedMethods(
            Conformance.class, Test.class, HierarchyTraversalMode.TOP_DOWN)) {
      Conformance suite = new ConformanceTest().new JavaIntoBuffers();
      suite.driver = JavaDriver.mutant(call, fault);
      try {
        rule.invoke(suite);
      } catch (InvocationTargetException e) {
        failed.add(rule.getName());
      }
    }
    return failed;
  }
}
