package org.patchbench.compare;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.patchbench.gl.driver.CapturingDriver;
import org.patchbench.model.Document;
import org.patchbench.model.Sample;
import org.patchbench.model.Shape;

/** A driver for each way of capturing, open for all tests of a class. */
abstract class OnRealDrivers {
  static final Shape RED_BOOK = Sample.REDBOOK_LIT.document().shape(0);
  static CapturingDriver transform;
  static CapturingDriver feedback;

  @BeforeAll
  static void open() {
    transform = CapturingDriver.open(false);
    feedback = CapturingDriver.open(true);
  }

  @AfterAll
  static void close() {
    transform.close();
    feedback.close();
  }

  static Outcome compare(Driver driver, Document document) {
    return new Comparison(driver, Comparison.Options.SUMMARY).compare(document).total();
  }

  static Document of(Shape shape) {
    return Document.of(List.of(shape));
  }

  static Outcome assertAgrees(Driver driver, Document document) {
    Outcome outcome = compare(driver, document);
    assertTrue(
        outcome.agree(),
        () ->
            document.meshing()
                + " "
                + outcome.problems()
                + outcome.errors().entrySet().stream()
                    .filter(each -> each.getValue().exceeding() > 0)
                    .map(each -> each.getKey() + " " + each.getValue().worst())
                    .toList());
    return outcome;
  }
}
