package org.patchbench.io.internal.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.patchbench.io.FormatException;
import org.patchbench.io.internal.Doubles;
import org.patchbench.io.internal.Limits;
import org.patchbench.io.internal.Numbers;
import org.patchbench.io.internal.Words;

/**
 * An array of numbers in source code.
 *
 * @param sizes the length at each depth, outermost first
 */
record CodeArray(String name, int line, List<Integer> sizes, Doubles values) {
  int depth() {
    return sizes.size();
  }

  int innermost() {
    return sizes.get(sizes.size() - 1);
  }

  /** Parses one initializer: nested braces, brackets or constructor calls around numbers. */
  static final class Parser {
    private static final Map<String, String> CLOSERS = Map.of("{", "}", "[", "]", "(", ")");

    private final CodeTokens in;
    private final Doubles values = new Doubles();

    Parser(CodeTokens in) {
      this.in = in;
    }

    /** How many numbers it read, also after a failure. */
    int count() {
      return values.size();
    }

    /** With {@code bare}, takes rows that were copied without their outer braces as well. */
    CodeArray parse(String name, boolean bare) throws IOException {
      int line = in.line();
      List<Integer> sizes = new ArrayList<>(bare ? elements("", 0) : element(0));
      if (bare && sizes.size() > 1 && sizes.get(0) == 1) {
        sizes.remove(0);
      }
      return new CodeArray(name, line, sizes, values);
    }

    private List<Integer> element(int depth) throws IOException {
      if (depth > Limits.NESTING) {
        throw in.error(Limits.exceeded(Limits.NESTING, "levels of nesting"));
      }
      if (in.atName()) {
        skipConstructorName();
      }
      String closer = CLOSERS.get(in.current());
      if (closer == null) {
        values.add(value());
        if (values.size() > 4 * Limits.CONTROL_POINTS) {
          throw in.error(Limits.exceeded(Limits.CONTROL_POINTS, "control points"));
        }
        return List.of();
      }
      in.advance();
      if (closer.equals(")")
          && (in.take("float") || in.take("double") || in.take("GLfloat") || in.take("GLdouble"))
          && in.take(")")) {
        return element(depth + 1);
      }
      List<Integer> sizes = elements(closer, depth);
      in.advance();
      return sizes;
    }

    /** Passes {@code new float[]}, {@code new Point3f} or {@code glm::vec3}. */
    private void skipConstructorName() throws IOException {
      FormatException notNumber = notNumber();
      while (in.atName() || in.at(":") || in.at(".") || in.at("[") || in.at("]")) {
        in.advance();
      }
      if (!in.at("(") && !in.at("{")) {
        throw notNumber;
      }
    }

    private List<Integer> elements(String closer, int depth) throws IOException {
      List<Integer> inner = List.of();
      int count = 0;
      for (boolean more = !in.at(closer); more; count++) {
        int line = in.line();
        List<Integer> sizes = element(depth + 1);
        if (count > 0 && !sizes.equals(inner)) {
          throw in.error(
              line,
              "rows differ in length: expected "
                  + describe(inner)
                  + " like the first, found "
                  + describe(sizes));
        }
        inner = sizes;
        more = in.take(",") && !in.at(closer);
      }
      if (!closer.isEmpty() && !in.at(closer)) {
        throw in.error("expected a comma or " + closer + ", found " + found());
      }
      List<Integer> sizes = new ArrayList<>(inner);
      sizes.add(0, count);
      return sizes;
    }

    /** A literal, or a product or quotient of literals such as {@code 4.0 / 3}. */
    private double value() throws IOException {
      boolean whole = isWholeLiteral();
      double value = literal();
      while (in.at("*") || in.at("/")) {
        boolean divide = in.at("/");
        in.advance();
        whole &= isWholeLiteral();
        value = divide ? value / literal() : value * literal();
        if (whole && value != Math.rint(value)) {
          throw in.error(
              "a division of whole numbers drops its remainder in C and Java; write 1.0 / 3");
        }
      }
      if (!Double.isFinite(value)) {
        throw in.error("a number is not finite");
      }
      return value;
    }

    private boolean isWholeLiteral() {
      return in.current().chars().allMatch(Numbers::isDigit);
    }

    private double literal() throws IOException {
      double sign = in.at("-") ? -1 : 1;
      if (in.at("-") || in.at("+")) {
        in.advance();
      }
      double value = in.number();
      if (Double.isNaN(value)) {
        throw notNumber();
      }
      in.advance();
      return sign * value;
    }

    private FormatException notNumber() {
      return in.error("expected a number, found " + found());
    }

    private String found() {
      return in.at("") ? "the end of the text" : Words.quote(in.current());
    }
  }

  static String describe(List<Integer> sizes) {
    return sizes.isEmpty()
        ? "one number"
        : sizes.stream().map(String::valueOf).collect(Collectors.joining(" x ")) + " numbers";
  }
}
