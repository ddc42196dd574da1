package org.patchbench.compare;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.patchbench.evaluator.VertexBuffers;
import org.patchbench.model.Document;
import org.patchbench.model.MeshMode;
import org.patchbench.model.Meshing;
import org.patchbench.model.Shape;
import org.patchbench.model.Texture;

/**
 * Compares documents on one driver. It remembers the last one, so after an edit only the changed
 * shapes are evaluated. For one thread; interrupting it throws {@link CancellationException} and
 * keeps the shapes that were finished.
 */
public final class Comparison {
  /**
   * @param positionTolerance null for the derived one
   * @param perVertex whether to keep every vertex's errors, at 16 bytes each
   */
  public record Options(@Nullable Double positionTolerance, boolean perVertex) {
    public static final Options SUMMARY = new Options(null, false);
    public static final Options PER_VERTEX = new Options(null, true);
  }

  /** All that a shape's calls take from its document. */
  private record Settings(Meshing meshing, double sTiles, double tTiles) {}

  private final Driver driver;
  private final Options options;
  private final Diagnosis diagnosis;
  private final VertexBuffers buffers = new VertexBuffers();
  private IdentityHashMap<Shape, ShapeResult> known = new IdentityHashMap<>();
  private @Nullable Settings settings;

  public Comparison(Driver driver, Options options) {
    this.driver = driver;
    this.options = options;
    this.diagnosis = new Diagnosis(driver);
  }

  /** Compares every shape that is not hidden. */
  public Report compare(Document document) {
    Texture texture = document.appearance().texture();
    Settings now = new Settings(document.meshing(), texture.sTiles(), texture.tTiles());
    if (!now.equals(settings)) {
      known.clear();
      settings = now;
    }
    IdentityHashMap<Shape, ShapeResult> used = new IdentityHashMap<>(document.shapes().size());
    Report report =
        report(
            document,
            shape -> {
              ShapeResult result = known.computeIfAbsent(shape, key -> run(document, key, options));
              used.put(shape, result);
              return result;
            });
    known = used;
    return report;
  }

  /** The document on a square grid of this many segments, for a plot of error against grid size. */
  public Outcome atGrid(Document document, int segments) {
    Document points = document.withMeshing(new Meshing(MeshMode.POINT, segments, segments, 0));
    return report(
            points,
            shape ->
                run(
                    points,
                    shape.withEvaluation(shape.evaluation().withRange(null)),
                    Options.SUMMARY))
        .total();
  }

  private ShapeResult run(Document document, Shape shape, Options chosen) {
    return new ShapeRun(driver, diagnosis, chosen, buffers, document, shape).run();
  }

  private Report report(Document document, Function<Shape, ShapeResult> results) {
    SortedMap<Integer, ShapeResult> shapes = new TreeMap<>();
    for (int n = 0; n < document.shapes().size(); n++) {
      if (!document.shape(n).hidden()) {
        shapes.put(n, results.apply(document.shape(n)));
      }
    }
    return new Report(
        driver.info(),
        diagnosis.quirks(),
        document,
        Collections.unmodifiableSortedMap(shapes),
        Outcome.sum(document, shapes));
  }
}
