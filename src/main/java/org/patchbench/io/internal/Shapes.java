package org.patchbench.io.internal;

import java.util.ArrayList;
import java.util.List;
import org.patchbench.io.FormatException;
import org.patchbench.model.Document;
import org.patchbench.model.Shape;

/** The shapes read so far, held within the limits. */
public final class Shapes {
  private final Source source;
  private final List<Shape> shapes = new ArrayList<>();
  private long points;

  public Shapes(Source source) {
    this.source = source;
  }

  /** Refuses what a file announces, before it is built. */
  public void expect(long moreShapes, long morePoints, int line) throws FormatException {
    if (moreShapes > Limits.SHAPES - shapes.size()) {
      throw source.error(line, Limits.exceeded(Limits.SHAPES, "patches"));
    }
    if (morePoints > Limits.CONTROL_POINTS - points) {
      throw source.error(line, Limits.exceeded(Limits.CONTROL_POINTS, "control points"));
    }
  }

  public void add(Shape shape, int line) throws FormatException {
    expect(1, shape.patch().pointCount(), line);
    shapes.add(shape);
    points += shape.patch().pointCount();
  }

  public Document document() {
    return Document.of(shapes);
  }
}
