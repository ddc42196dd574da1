package org.patchbench.io.internal.text;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Patch;
import org.patchbench.io.internal.Decimals;
import org.patchbench.io.internal.Doubles;
import org.patchbench.io.internal.Extra;
import org.patchbench.io.internal.Limits;
import org.patchbench.io.internal.Orders;
import org.patchbench.io.internal.Shapes;
import org.patchbench.io.internal.Source;
import org.patchbench.io.internal.Target;
import org.patchbench.model.Document;
import org.patchbench.model.Shape;

/** Newell's teaset: bicubic patches as 16 vertex numbers each, from 1, and then the vertices. */
public final class Newell {
  private static final int POINTS = 16;

  private Newell() {}

  public static Document read(Source source) throws IOException {
    return Tokens.parse(
        source,
        in -> {
          int count = in.leadingPatchCount();
          List<Row> rows = new ArrayList<>();
          for (int n = 0; n < count; n++) {
            in.expectPatch(n, count);
            rows.add(row(in));
          }
          int vertexCount = in.count("vertices", Limits.CONTROL_POINTS);
          Doubles vertices = new Doubles();
          for (int n = 0; n < vertexCount; n++) {
            if (in.atEnd()) {
              throw in.error("expected " + vertexCount + " vertices, found " + n);
            }
            vertices.add(in.position());
            in.suspectLongLine(
                "expected 3 coordinates, found more; write any decimal commas as points");
          }
          in.expectEnd(vertexCount + " vertices");
          Shapes shapes = new Shapes(source);
          for (Row row : rows) {
            int highest = Arrays.stream(row.vertices).max().orElseThrow();
            if (highest > vertexCount) {
              throw source.error(
                  row.line,
                  "vertex number " + highest + " is out of range: there are " + vertexCount);
            }
            shapes.add(
                Shape.surface(
                    Patch.of(
                        4,
                        4,
                        (i, j) ->
                            ControlPoint.of(vertices.position(3 * (row.vertices[4 * i + j] - 1))))),
                row.line);
          }
          return shapes.document();
        });
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Row(int[] vertices, int line) {}

  private static Row row(Tokens in) throws IOException {
    int[] vertices = new int[POINTS];
    for (int k = 0; k < POINTS; k++) {
      in.noteBreak(k, POINTS, "vertex numbers");
      vertices[k] = in.integer("a vertex number", 1, Limits.CONTROL_POINTS);
    }
    return new Row(vertices, in.line());
  }

  public static void write(Document document, Target target) throws IOException {
    Extra.warnOfAllBut(document, target);
    Writer out = target.text();
    int count = document.patchCount();
    VertexNumbers numbers = new VertexNumbers(POINTS * count);
    out.write(count + "\n");
    for (int n = 0; n < count; n++) {
      target.progress(n, 2L * count);
      Patch patch = Orders.bicubic(document, n, target);
      for (int k = 0; k < POINTS; k++) {
        int number = numbers.numberOf(patch.position(k / 4, k % 4));
        out.write(number + (k < POINTS - 1 ? "," : "\n"));
      }
    }
    out.write(numbers.count() + "\n");
    for (int number = 1; number <= numbers.count(); number++) {
      target.progress((long) numbers.count() + number, 2L * numbers.count());
      out.write(Decimals.of(numbers.position(number), ",") + "\n");
    }
  }
}
