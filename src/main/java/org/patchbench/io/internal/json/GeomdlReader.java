package org.patchbench.io.internal.json;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.io.FormatException;
import org.patchbench.io.internal.Doubles;
import org.patchbench.io.internal.Limits;
import org.patchbench.io.internal.Shapes;
import org.patchbench.io.internal.Source;
import org.patchbench.io.internal.SplineAxis;
import org.patchbench.model.Document;
import org.patchbench.model.Shape;

/** The JSON that NURBS-Python (geomdl) exports: B-spline surfaces, or curves. */
public final class GeomdlReader {
  private final Source source;
  private final JsonInput in;
  private final Shapes shapes;

  /** What one entry of "data" says. A curve's "degree" and "knotvector" have no direction. */
  private static final class Entry {
    final Map<String, Integer> counts = new HashMap<>();
    final Map<String, double[]> lists = new HashMap<>();
    final Doubles points = new Doubles();
    String name = "";
    boolean reversed;
  }

  private GeomdlReader(Source source, JsonInput in) {
    this.source = source;
    this.in = in;
    shapes = new Shapes(source);
  }

  /** Whether "shape" comes before any key that marks a Patchbench document. */
  public static boolean recognizes(Source source) throws IOException {
    return JsonInput.parse(
        source,
        in -> {
          in.beginObject();
          while (in.nextKey() && !List.of("format", "patches").contains(in.key())) {
            if (in.key().equals("shape")) {
              return true;
            }
            in.skipValue();
          }
          return false;
        });
  }

  public static Document read(Source source) throws IOException {
    return JsonInput.parse(source, in -> new GeomdlReader(source, in).document());
  }

  private Document document() throws IOException {
    in.beginObject();
    while (in.nextKey()) {
      if (in.key().equals("shape")) {
        shape();
      } else {
        in.skipUnknown("shape");
      }
    }
    in.expectEnd();
    return shapes.document();
  }

  private void shape() throws IOException {
    in.beginObject();
    while (in.nextKey()) {
      switch (in.key()) {
        case "type", "count" -> in.skipValue();
        case "data" -> {
          in.beginList("a list");
          while (in.nextItem()) {
            int line = in.line();
            add(entry(), line);
          }
        }
        default -> in.skipUnknown("type", "count", "data");
      }
    }
  }

  private Entry entry() throws IOException {
    Entry entry = new Entry();
    in.beginObject();
    while (in.nextKey()) {
      String key = in.key();
      switch (key) {
        case "degree", "degree_u", "degree_v", "degree_w", "size_u", "size_v", "size_w" ->
            entry.counts.put(key, in.integer());
        case "knotvector", "knotvector_u", "knotvector_v", "knotvector_w" ->
            entry.lists.put(key, in.numbers(2, Limits.CONTROL_POINTS, "knots"));
        case "control_points" -> controlPoints(entry);
        case "name" -> entry.name = in.text();
        case "reversed" -> entry.reversed = in.truth();
        case "trims" -> skipTrims();
        case "type", "rational", "dimension", "delta", "id" -> in.skipValue();
        default ->
            in.skipUnknown(
                "degree_u",
                "degree_v",
                "size_u",
                "size_v",
                "knotvector_u",
                "knotvector_v",
                "control_points",
                "name",
                "reversed",
                "trims");
      }
    }
    return entry;
  }

  private void controlPoints(Entry entry) throws IOException {
    in.beginObject();
    while (in.nextKey()) {
      switch (in.key()) {
        case "points" -> {
          in.beginList("a list of points");
          int dimension = 0;
          while (in.nextItem()) {
            if (entry.points.size() / 3 == Limits.CONTROL_POINTS) {
              throw in.error(Limits.exceeded(Limits.CONTROL_POINTS, "control points"));
            }
            double[] point =
                dimension == 0
                    ? in.numbers(2, 3, "2 or 3 coordinates")
                    : in.numbers(dimension, dimension, dimension + " coordinates");
            dimension = point.length;
            entry.points.add(Vec3.of(Arrays.copyOf(point, 3), 0));
          }
        }
        case "weights" ->
            entry.lists.put("weights", in.numbers(0, Limits.CONTROL_POINTS, "weights"));
        default -> in.skipUnknown("points", "weights");
      }
    }
  }

  private void skipTrims() throws IOException {
    if (in.atList()) {
      while (in.nextItem()) {
        source.skip("trim curve");
        in.skipValue();
      }
      return;
    }
    in.beginObject();
    while (in.nextKey()) {
      if (in.key().equals("data")) {
        skipTrims();
      } else {
        in.skipValue();
      }
    }
  }

  private void add(Entry entry, int line) throws FormatException {
    if (entry.counts.containsKey("degree_w")) {
      source.skip("volume");
      return;
    }
    boolean curve = entry.counts.containsKey("degree");
    int count = entry.points.size() / 3;
    if (count == 0) {
      throw in.missing("control_points", "a shape", line);
    }
    SplineAxis u =
        curve
            ? axis(entry, "", count, line)
            : axis(entry, "_u", required(entry.counts, "size_u", line), line);
    SplineAxis v =
        curve ? SplineAxis.NONE : axis(entry, "_v", required(entry.counts, "size_v", line), line);
    if ((long) u.pointCount() * v.pointCount() != count) {
      throw source.error(
          line,
          "expected "
              + u.pointCount()
              + " x "
              + v.pointCount()
              + " control points, found "
              + count);
    }
    double[] weights = entry.lists.get("weights");
    if (weights != null && weights.length != count) {
      throw source.error(line, "expected " + count + " weights, found " + weights.length);
    }
    Function<Patch, Shape> kind =
        curve ? Shape::curve : patch -> Shape.surface(entry.reversed ? patch.reversedU() : patch);
    shapes.addSpline(
        u,
        v,
        (i, j) -> {
          int at = i * v.pointCount() + j;
          return new ControlPoint(entry.points.position(3 * at), weights == null ? 1 : weights[at]);
        },
        kind,
        entry.name,
        line);
  }

  private SplineAxis axis(Entry entry, String direction, int size, int line)
      throws FormatException {
    int degree = required(entry.counts, "degree" + direction, line);
    double[] knots = required(entry.lists, "knotvector" + direction, line);
    if (degree < 0 || degree >= Limits.ORDER || size <= degree) {
      throw source.error(
          line,
          "\"degree"
              + direction
              + "\" must be from 0 to "
              + (Limits.ORDER - 1)
              + " and below the "
              + size
              + " points of that direction, found "
              + degree);
    }
    if (knots.length != size + 1L + degree) {
      throw source.error(
          line,
          "expected "
              + (size + 1L + degree)
              + " knots in \"knotvector"
              + direction
              + "\", found "
              + knots.length);
    }
    return SplineAxis.whole(degree, knots);
  }

  private <T> T required(Map<String, T> values, String key, int line) throws FormatException {
    T value = values.get(key);
    if (value == null) {
      throw in.missing(key, "a shape", line);
    }
    return value;
  }
}
