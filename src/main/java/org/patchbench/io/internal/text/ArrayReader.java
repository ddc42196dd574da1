package org.patchbench.io.internal.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Patch;
import org.patchbench.io.FormatException;
import org.patchbench.io.internal.Doubles;
import org.patchbench.io.internal.Limits;
import org.patchbench.io.internal.Numbers;
import org.patchbench.io.internal.Shapes;
import org.patchbench.io.internal.Source;
import org.patchbench.io.internal.Words;
import org.patchbench.model.Document;
import org.patchbench.model.Shape;

/**
 * Control points in C or Java source, from one pasted array to a whole program. Where glMap calls
 * say how an array is used, they decide. Otherwise its sizes do, with the first index as u.
 */
public final class ArrayReader {
  private static final Pattern MAP_CALL = Pattern.compile("glMap[12][fd]");
  private static final Pattern NOT_POSITIONS =
      Pattern.compile("(?i)(?<!ver)tex|colou?r|normal|light|knot|diffuse|ambient|specular");

  /** Shorter arrays are lights and colours, so their faults are none of ours. */
  private static final int FEWEST_NUMBERS = 6;

  private static final int BICUBIC = 16;

  private final Source source;
  private final Shapes shapes;
  private final List<CodeArray> arrays = new ArrayList<>();
  private final List<MapCall> calls = new ArrayList<>();
  private final List<FormatException> faults = new ArrayList<>();

  private ArrayReader(Source source) {
    this.source = source;
    shapes = new Shapes(source);
  }

  public static Document read(Source source) throws IOException {
    ArrayReader reader = new ArrayReader(source);
    try (CodeTokens in = new CodeTokens(source)) {
      reader.scan(in);
    }
    return reader.document();
  }

  private void scan(CodeTokens in) throws IOException {
    in.advance();
    if (in.at("{") || in.at("[") || in.at("(")) {
      initializer(in, "", List.of(), true);
    }
    String name = "";
    List<Integer> declared = new ArrayList<>();
    boolean assigned = false;
    while (!in.at("")) {
      String token = in.current();
      if (assigned && (in.at("{") || in.at("[") || in.at("new"))) {
        initializer(in, name, declared, false);
      } else if (in.atName()) {
        name = token;
        declared = new ArrayList<>();
        in.advance();
        if (MAP_CALL.matcher(token).matches()) {
          MapCall.parse(in).ifPresent(calls::add);
        }
      } else if (in.take("[")) {
        declared.add(Numbers.isInt(in.number()) ? (int) in.number() : 0);
        while (in.atName() || in.at("*") || in.at("+") || !Double.isNaN(in.number())) {
          in.advance();
        }
      } else {
        in.advance();
      }
      assigned = token.equals("=") || token.equals("return") || (token.equals("]") && in.at("{"));
    }
  }

  private void initializer(CodeTokens in, String name, List<Integer> declared, boolean bare)
      throws IOException {
    CodeArray.Parser parser = new CodeArray.Parser(in);
    try {
      CodeArray array = parser.parse(name, bare);
      // C lets an initializer leave out its inner braces.
      boolean flattened =
          declared.size() > array.depth()
              && declared.stream().allMatch(size -> size > 0)
              && declared.stream().mapToDouble(size -> size).reduce(1, (a, b) -> a * b)
                  == parser.count();
      if (parser.count() > 0) {
        arrays.add(flattened ? new CodeArray(name, array.line(), declared, array.values()) : array);
      }
    } catch (FormatException e) {
      if (bare || (in.at("") && parser.count() > 0)) {
        throw e;
      }
      if (parser.count() >= FEWEST_NUMBERS || declared.size() > 1) {
        faults.add(e);
      }
    }
  }

  private Document document() throws FormatException {
    List<CodeArray> used = byCalls();
    if (used.isEmpty()) {
      used = bySizes();
    }
    if (used.isEmpty()) {
      throw !faults.isEmpty()
          ? faults.get(0)
          : source.error(
              arrays.isEmpty() ? 0 : arrays.get(0).line(),
              "expected an array of control points, such as [4][4][3], found "
                  + (arrays.isEmpty() ? "none" : CodeArray.describe(arrays.get(0).sizes())));
    }
    for (FormatException fault : faults) {
      source.skip("array|s that could not be read");
      source.warn(fault);
    }
    for (int n = used.size(); n < arrays.size(); n++) {
      source.skip("other array");
    }
    return shapes.document();
  }

  private List<CodeArray> byCalls() throws FormatException {
    Map<String, CodeArray> named = new HashMap<>();
    arrays.forEach(array -> named.putIfAbsent(array.name(), array));
    Set<CodeArray> used = new HashSet<>();
    Set<Shape> seen = new HashSet<>();
    for (MapCall call : calls) {
      CodeArray array = named.get(call.array());
      if (array != null) {
        used.add(array);
        try {
          Shape shape = call.shape(array.values()).withName(array.name());
          if (seen.add(shape)) {
            shapes.add(shape, call.line());
          }
        } catch (IllegalArgumentException e) {
          throw source.error(call.line(), e);
        }
      }
    }
    return List.copyOf(used);
  }

  private List<CodeArray> bySizes() throws FormatException {
    List<CodeArray> candidates = arrays.stream().filter(ArrayReader::holdsPoints).toList();
    if (candidates.size() > 1) {
      candidates =
          candidates.stream().filter(array -> !NOT_POSITIONS.matcher(array.name()).find()).toList();
    }
    Optional<CodeArray> table = arrays.stream().filter(ArrayReader::holdsIndices).findFirst();
    Optional<CodeArray> list = candidates.stream().filter(array -> array.depth() == 2).findFirst();
    if (table.isPresent() && list.isPresent()) {
      addIndexed(table.get(), list.get());
      return List.of(table.get(), list.get());
    }
    int depth = Math.min(3, candidates.stream().mapToInt(CodeArray::depth).max().orElse(0));
    List<CodeArray> used = candidates.stream().filter(array -> array.depth() >= depth).toList();
    for (CodeArray array : used) {
      try {
        add(array);
      } catch (IllegalArgumentException e) {
        throw source.error(array.line(), e);
      }
    }
    return used;
  }

  private static boolean holdsPoints(CodeArray array) {
    return array.depth() == 1
        ? array.innermost() % 3 == 0 && array.innermost() >= 12
        : array.depth() <= 4 && (array.innermost() == 3 || array.innermost() == 4);
  }

  private static boolean holdsIndices(CodeArray array) {
    List<Integer> row = array.sizes().subList(1, array.depth());
    return (row.equals(List.of(BICUBIC)) || row.equals(List.of(4, 4)))
        && Arrays.stream(array.values().toArray())
            .allMatch(value -> Numbers.isInt(value) && value >= 0);
  }

  /** Vertex numbers start at 1 if none is 0 and the highest is the number of points. */
  private void addIndexed(CodeArray table, CodeArray list) throws FormatException {
    double[] numbers = table.values().toArray();
    int count = list.sizes().get(0);
    int highest = (int) Arrays.stream(numbers).max().orElseThrow();
    int first = highest == count && Arrays.stream(numbers).allMatch(number -> number > 0) ? 1 : 0;
    if (highest - first >= count) {
      throw source.error(
          table.line(), "vertex number " + highest + " is out of range: there are " + count);
    }
    int dimension = list.innermost();
    try {
      for (int n = 0; n < numbers.length; n += BICUBIC) {
        int start = n;
        shapes.add(
            Shape.surface(
                Patch.of(
                    4,
                    4,
                    (i, j) ->
                        point(
                            list.values(),
                            dimension * ((int) numbers[start + 4 * i + j] - first),
                            dimension))),
            table.line());
      }
    } catch (IllegalArgumentException e) {
      throw source.error(list.line(), e);
    }
  }

  private void add(CodeArray array) throws FormatException {
    int dimension = array.depth() == 1 ? 3 : array.innermost();
    int points = array.values().size() / dimension;
    boolean listed = array.depth() < 3 || (array.depth() == 3 && array.sizes().get(1) == BICUBIC);
    int uOrder = listed ? listOrder(points) : array.sizes().get(array.depth() - 3);
    int vOrder = !listed ? array.sizes().get(array.depth() - 2) : uOrder == points ? 1 : uOrder;
    boolean curve = listed && vOrder == 1;
    List<Patch> patches = new ArrayList<>();
    for (int n = 0; n < points; n += uOrder * vOrder) {
      int start = n;
      patches.add(
          Patch.of(
              uOrder,
              vOrder,
              (i, j) -> point(array.values(), dimension * (start + i * vOrder + j), dimension)));
    }
    if (listed) {
      source.warn(
          array.line(),
          points
              + " points in a list were read as "
              + (curve
                  ? "a curve"
                  : Words.count(patches.size(), "patch|es") + " of " + uOrder + " x " + vOrder));
    }
    if (dimension == 4) {
      source.warn(
          array.line(),
          "points of 4 numbers were read as wx, wy, wz, w, as GL_MAP2_VERTEX_4 takes them");
    }
    shapes.add(patches, curve ? Shape::curve : Shape::surface, array.name(), array.line());
  }

  /** A plain list is bicubic patches if it can be, then one square patch, and else a curve. */
  private static int listOrder(int points) {
    int side = (int) Math.round(Math.sqrt(points));
    if (points % BICUBIC == 0) {
      return 4;
    }
    if (side > 2 && side * side == points) {
      return side;
    }
    if (points > Limits.ORDER) {
      throw new IllegalArgumentException(
          "cannot tell the rows of a list of " + points + " points; put each row in braces");
    }
    return points;
  }

  /** A fourth number makes the point homogeneous, as in OpenGL. */
  static ControlPoint point(Doubles values, int at, int dimension) {
    double weight = dimension == 4 ? values.get(at + 3) : 1;
    if (weight <= 0) {
      throw new IllegalArgumentException("a weight must be above 0, found " + weight);
    }
    return new ControlPoint(values.position(at).dividedBy(weight), weight);
  }
}
