package org.patchbench.io.internal.json;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Net;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.io.FormatException;
import org.patchbench.io.internal.Limits;
import org.patchbench.io.internal.Words;
import org.patchbench.model.Attribute;
import org.patchbench.model.Domain;
import org.patchbench.model.Evaluation;
import org.patchbench.model.IndexRange;
import org.patchbench.model.Shape;

/** One patch or curve of a document. */
final class ShapeReader {
  private static final String[] MAP_KEYS =
      Arrays.stream(Attribute.values()).map(Spelling::of).toArray(String[]::new);

  private final JsonInput in;
  private final boolean curve;

  ShapeReader(JsonInput in, boolean curve) {
    this.in = in;
    this.curve = curve;
  }

  Shape shape() throws IOException {
    in.beginObject();
    int line = in.line();
    String name = "";
    Patch patch = null;
    Domain domain = Domain.UNIT;
    Map<Attribute, Net> maps = Map.of();
    Evaluation evaluation = Evaluation.DEFAULT;
    boolean hidden = false;
    boolean locked = false;
    while (in.nextKey()) {
      switch (in.key()) {
        case "name" -> name = in.text();
        case "points" -> {
          List<List<ControlPoint>> rows = rows(ShapeReader::point);
          patch = Patch.of(rows.size(), rows.get(0).size(), (i, j) -> rows.get(i).get(j));
        }
        case "domain" -> domain = domain();
        case "maps" -> maps = maps();
        case "evaluation" -> evaluation = evaluation();
        case "hidden" -> hidden = in.flag();
        case "locked" -> locked = in.flag();
        default ->
            in.skipUnknown("name", "points", "domain", "maps", "evaluation", "hidden", "locked");
      }
    }
    if (patch == null) {
      throw in.missing("points", curve ? "a curve" : "a patch", line);
    }
    return new Shape(
        curve ? Shape.Kind.CURVE : Shape.Kind.SURFACE,
        name,
        patch,
        domain,
        maps,
        evaluation,
        hidden,
        locked);
  }

  private static ControlPoint point(JsonInput in) throws IOException {
    double[] numbers = in.numbers(3, 4, "3 coordinates");
    return new ControlPoint(Vec3.of(numbers, 0), numbers.length == 4 ? numbers[3] : 1);
  }

  /** A curve lists its tuples directly, which makes rows of one. */
  private <T> List<List<T>> rows(JsonInput.Parse<T> tuple) throws IOException {
    List<List<T>> rows = new ArrayList<>();
    in.beginList("a list");
    while (in.nextItem()) {
      checkOrder(rows);
      List<T> row = curve ? List.of(tuple.from(in)) : row(tuple);
      if (!rows.isEmpty() && row.size() != rows.get(0).size()) {
        throw in.error(
            "rows differ in length: row "
                + rows.size()
                + " has "
                + Words.count(row.size(), "point")
                + ", and row 0 has "
                + rows.get(0).size());
      }
      rows.add(row);
    }
    if (rows.isEmpty() || rows.get(0).isEmpty()) {
      throw in.error("expected at least one point in " + Words.quote(in.key()));
    }
    return rows;
  }

  private <T> List<T> row(JsonInput.Parse<T> tuple) throws IOException {
    List<T> row = new ArrayList<>();
    in.beginList("a row of points");
    while (in.nextItem()) {
      checkOrder(row);
      row.add(tuple.from(in));
    }
    return row;
  }

  private void checkOrder(List<?> soFar) throws FormatException {
    if (soFar.size() == Limits.ORDER) {
      throw in.error("the order is " + Limits.exceeded(Limits.ORDER, "points each way"));
    }
  }

  private Map<Attribute, Net> maps() throws IOException {
    Map<Attribute, Net> maps = new EnumMap<>(Attribute.class);
    in.beginObject();
    while (in.nextKey()) {
      int index = Arrays.asList(MAP_KEYS).indexOf(in.key());
      if (index < 0) {
        in.skipUnknown(MAP_KEYS);
        continue;
      }
      Attribute attribute = Attribute.values()[index];
      List<List<double[]>> rows = rows(tuple -> tuple.numbers(attribute.dimension()));
      maps.put(
          attribute,
          Net.of(
              rows.size(),
              rows.get(0).size(),
              attribute.dimension(),
              (i, j, k) -> rows.get(i).get(j)[k]));
    }
    return maps;
  }

  private Domain domain() throws IOException {
    double[] u = {0, 1};
    double[] v = {0, 1};
    in.beginObject();
    while (in.nextKey()) {
      switch (in.key()) {
        case "u" -> u = in.numbers(2);
        case "v" -> v = in.numbers(2);
        default -> in.skipUnknown("u", "v");
      }
    }
    return new Domain(u[0], u[1], v[0], v[1]);
  }

  private Evaluation evaluation() throws IOException {
    Evaluation evaluation = Evaluation.DEFAULT;
    in.beginObject();
    while (in.nextKey()) {
      switch (in.key()) {
        case "autoNormal" -> evaluation = evaluation.withAutoNormal(in.flag());
        case "doubles" -> evaluation = evaluation.withDoubles(in.flag());
        case "gridDomain" -> evaluation = evaluation.withGridDomain(domain());
        case "range" -> evaluation = evaluation.withRange(range());
        default -> in.skipUnknown("autoNormal", "doubles", "gridDomain", "range");
      }
    }
    return evaluation;
  }

  private IndexRange range() throws IOException {
    int[] i = null;
    int[] j = curve ? new int[2] : null;
    in.beginObject();
    while (in.nextKey()) {
      switch (in.key()) {
        case "i" -> i = in.integerPair();
        case "j" -> j = in.integerPair();
        default -> in.skipUnknown("i", "j");
      }
    }
    if (i == null || j == null) {
      throw in.missing(i == null ? "i" : "j", "a range", in.line());
    }
    return new IndexRange(i[0], i[1], j[0], j[1]);
  }
}
