package org.patchbench.io.internal.text;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.patchbench.geometry.Patch;
import org.patchbench.io.internal.Doubles;
import org.patchbench.io.internal.Numbers;
import org.patchbench.model.Domain;
import org.patchbench.model.Shape;

/** A call of glMap1 or glMap2 for vertices, which says how its array is laid out. */
record MapCall(boolean curve, int dimension, Axis u, Axis v, String array, int line) {
  record Axis(double from, double to, int stride, int order) {}

  private static final Pattern TARGET = Pattern.compile("(?:\\w+\\.)*GL_MAP([12])_VERTEX_([34])");

  /** The start of an array, as C and JOGL pass it. */
  private static final Pattern POINTS =
      Pattern.compile("(?:\\(\\w+\\*\\))?[&*]{0,2}(\\w+)(?:\\[0]){0,4}");

  private static final int MAX_TEXT = 400;

  /** Reads the arguments, from the opening bracket on. Empty unless they are all literal. */
  static Optional<MapCall> parse(CodeTokens in) throws IOException {
    int line = in.line();
    StringBuilder text = new StringBuilder();
    for (; !in.at(";") && !in.at("") && text.length() < MAX_TEXT; in.advance()) {
      text.append(
          Double.isNaN(in.number()) ? in.current() : in.current().replaceFirst("[fFdD]$", ""));
    }
    if (text.length() < 2 || text.length() >= MAX_TEXT) {
      return Optional.empty();
    }
    List<String> arguments = List.of(text.substring(1, text.length() - 1).split(",", -1));
    Matcher target = TARGET.matcher(arguments.get(0));
    if (!target.matches()) {
      return Optional.empty();
    }
    boolean curve = target.group(1).equals("1");
    int pointsAt = curve ? 5 : 9;
    if (arguments.size() <= pointsAt) {
      return Optional.empty();
    }
    double[] numbers =
        arguments.subList(1, pointsAt).stream().mapToDouble(Numbers::parse).toArray();
    Matcher points = POINTS.matcher(arguments.get(pointsAt));
    boolean noOffset = arguments.size() == pointsAt + 1 || arguments.get(pointsAt + 1).equals("0");
    if (!points.matches() || !noOffset || !Arrays.stream(numbers).allMatch(Double::isFinite)) {
      return Optional.empty();
    }
    return Optional.of(
        new MapCall(
            curve,
            Integer.parseInt(target.group(2)),
            axis(numbers, 0),
            curve ? new Axis(0, 1, 0, 1) : axis(numbers, 4),
            points.group(1),
            line));
  }

  private static Axis axis(double[] numbers, int at) {
    return new Axis(numbers[at], numbers[at + 1], (int) numbers[at + 2], (int) numbers[at + 3]);
  }

  Shape shape(Doubles values) {
    Patch patch =
        Patch.of(
            u.order,
            v.order,
            (i, j) -> {
              long at = (long) i * u.stride + (long) j * v.stride;
              if (at < 0 || at + dimension > values.size()) {
                throw new IllegalArgumentException(
                    "the strides and orders reach beyond the "
                        + values.size()
                        + " numbers of "
                        + array);
              }
              return ArrayReader.point(values, (int) at, dimension);
            });
    return (curve ? Shape.curve(patch) : Shape.surface(patch))
        .withDomain(new Domain(u.from, u.to, v.from, v.to));
  }
}
