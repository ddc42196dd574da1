package org.patchbench.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.IntUnaryOperator;
import org.patchbench.evaluator.DocumentCalls;
import org.patchbench.evaluator.Evaluator;
import org.patchbench.evaluator.Primitive;
import org.patchbench.evaluator.VertexBuffers;
import org.patchbench.evaluator.internal.Walk;
import org.patchbench.geometry.Net;
import org.patchbench.model.Document;
import org.patchbench.model.Domain;
import org.patchbench.model.IndexRange;
import org.patchbench.model.MeshMode;
import org.patchbench.model.Shape;

/** Runs one shape through both sides. A large grid goes in bands of rows, to bound the memory. */
final class ShapeRun {
  /** The vertices that the driver emits for one band, at 64 bytes each. */
  private static final int BAND = 1 << 20;

  /** The most that is captured at once where no smaller band is possible. */
  private static final int MAX_BAND = 1 << 21;

  private final Driver driver;
  private final Diagnosis diagnosis;
  private final Document document;
  private final Shape shape;
  private final Walk walk;
  private final Verdicts verdicts;
  private final VertexBuffers java;
  private final float[][] perVertex;
  private final List<String> problems = new ArrayList<>();
  private long captured;
  private long nativeNanos;
  private long javaNanos;

  ShapeRun(
      Driver driver,
      Diagnosis diagnosis,
      Comparison.Options options,
      VertexBuffers java,
      Document document,
      Shape given) {
    this.driver = driver;
    this.diagnosis = diagnosis;
    this.java = java;
    this.document = document;
    this.shape = safe(given);
    this.walk = Walk.of(shape, document.meshing());
    DocumentCalls calls = DocumentCalls.of(document, shape);
    this.verdicts = new Verdicts(shape, calls.maps(), options.positionTolerance());
    long vertices = (long) walk.vertexCount();
    if (vertices > VertexBuffers.MAX_VERTICES
        || (walk.usesEvalCoord() ? vertices : 2 * walk.columns()) > MAX_BAND) {
      problems.add("Its index range or its lines have too many vertices to compare.");
    } else {
      calls
          .driverProblem(driver.info().maxOrder())
          .ifPresent(
              problem -> {
                problems.add(problem);
                verdicts.count(
                    calls.driverProblem(Net.MAX_ORDER).isEmpty()
                        ? Quirk.MAX_ORDER
                        : Quirk.FLOAT_RANGE,
                    vertices);
              });
    }
    if (Verdicts.hasAutoNormal(given) && !Verdicts.hasAutoNormal(shape)) {
      verdicts.count(Quirk.ORDER_ONE, vertices);
    }
    Domain domain = shape.domain();
    if (Verdicts.hasAutoNormal(shape)
        && (domain.u1() < domain.u2()) != (domain.v1() < domain.v2())
        && diagnosis.quirks().contains(Quirk.DOMAIN_DIRECTION)) {
      verdicts.count(Quirk.DOMAIN_DIRECTION, vertices);
    }
    this.perVertex =
        new float[Quantity.values().length]
            [options.perVertex() && problems.isEmpty() ? (int) vertices : 0];
  }

  /** The shape without the automatic normal that garbles order 1. */
  static Shape safe(Shape shape) {
    return Math.min(shape.patch().uOrder(), shape.patch().vOrder()) == 1
        ? shape.withEvaluation(shape.evaluation().withAutoNormal(false))
        : shape;
  }

  /** An earlier shape may have spoilt the current colour: see {@link Quirk#CURRENT_VALUES}. */
  static Evaluator inWhite(Evaluator evaluator) {
    evaluator.color4d(1, 1, 1, 1);
    return evaluator;
  }

  ShapeResult run() {
    IndexRange range = walk.range();
    int copies =
        switch (walk.meshing().mode()) {
          case POINT -> 1;
          case LINE -> 4;
          case FILL -> 6;
        };
    long rowsPerBand =
        walk.usesEvalCoord()
            ? walk.rows()
            : Math.max(2, BAND / copies / Math.max(1, walk.columns()));
    // Lines and triangles join a band's first row to the next, so bands share a row.
    int shared = walk.meshing().mode() == MeshMode.POINT ? 0 : 1;
    long row = 0;
    while (problems.isEmpty() && walk.vertexCount() > 0) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      long end = Math.min(walk.rows(), row + rowsPerBand);
      IndexRange band =
          new IndexRange(
              range.i1(), range.i2(), (int) (range.j1() + row), (int) (range.j1() + end - 1));
      compare(
          shape.withEvaluation(shape.evaluation().withRange(band)),
          (int) (row * walk.columns()),
          row == 0 ? 0 : (int) (shared * walk.columns()));
      if (end == walk.rows()) {
        break;
      }
      row = end - shared;
    }
    return new ShapeResult(verdicts.outcome(captured, problems, nativeNanos, javaNanos), perVertex);
  }

  private void compare(Shape band, int firstVertex, int repeated) {
    DocumentCalls calls = DocumentCalls.of(document, band);
    long start = System.nanoTime();
    calls.fill(java);
    javaNanos += System.nanoTime() - start;
    Primitive primitive = java.primitive();
    int expected = java.indexCount(primitive);
    Capture capture = driver.capture(primitive, expected, gl -> calls.draw(inWhite(gl)));
    captured += capture.count();
    nativeNanos += capture.nanos();
    int error = driver.query(Evaluator::getError);
    if (error != Evaluator.GL_NO_ERROR) {
      problems.add("The driver reported error 0x" + Integer.toHexString(error) + ".");
    } else if (capture.count() != expected) {
      problems.add(
          "The driver emitted "
              + (capture.count() > expected ? "more" : "fewer")
              + " vertices than Java's "
              + expected
              + ".");
    } else {
      int[] indices = java.indices(primitive);
      int columns = (int) walk.columns();
      IntUnaryOperator order =
          primitive == Primitive.TRIANGLES
              ? n -> indices[n - n % 6] + diagnosis.cornerOffset(n % 6, columns)
              : n -> indices[n];
      float[][] errors = Differences.of(capture, java, order, Verdicts.hasAutoNormal(shape));
      verdicts.judge(Walk.of(band, walk.meshing()), java, errors, repeated);
      for (int k = 0; k < errors.length && perVertex[k].length > 0; k++) {
        System.arraycopy(
            errors[k], repeated, perVertex[k], firstVertex + repeated, errors[k].length - repeated);
      }
    }
  }
}
