package org.patchbench.io.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.patchbench.geometry.BSpline;
import org.patchbench.geometry.Patch;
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
  private void expect(long moreShapes, long morePoints, int line) throws FormatException {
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

  /** Adds the pieces of one thing, numbering its name if there are several. */
  public void add(List<Patch> pieces, Function<Patch, Shape> kind, String name, int line)
      throws FormatException {
    for (int n = 0; n < pieces.size(); n++) {
      add(
          kind.apply(pieces.get(n))
              .withName(name.isEmpty() || pieces.size() == 1 ? name : name + " " + n),
          line);
    }
  }

  /** Adds a B-spline as its Bezier pieces, and returns them. */
  public List<Patch> addSpline(
      SplineAxis u,
      SplineAxis v,
      Patch.Points net,
      Function<Patch, Shape> kind,
      String name,
      int line)
      throws FormatException {
    long count = u.spanCount() * v.spanCount();
    expect(count, count * (u.degree() + 1) * (v.degree() + 1), line);
    List<Patch> pieces;
    try {
      // Knot insertion multiplies by the weights and divides again, which would change last bits.
      pieces =
          u.isBezier() && v.isBezier()
              ? List.of(Patch.of(u.pointCount(), v.pointCount(), net))
              : BSpline.surface(
                      u.degree(),
                      v.degree(),
                      u.pointCount(),
                      v.pointCount(),
                      u.knots(),
                      v.knots(),
                      net)
                  .pieces(u.from(), u.to(), v.from(), v.to())
                  .stream()
                  .map(BSpline.Piece::patch)
                  .toList();
    } catch (IllegalArgumentException e) {
      throw source.error(line, e);
    }
    add(pieces, kind, name, line);
    return pieces;
  }

  public Document document() {
    return Document.of(shapes);
  }
}
