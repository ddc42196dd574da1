package org.patchbench.io.internal.text;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.io.FormatException;
import org.patchbench.io.internal.Doubles;
import org.patchbench.io.internal.Limits;
import org.patchbench.io.internal.Numbers;
import org.patchbench.io.internal.Shapes;
import org.patchbench.io.internal.Source;
import org.patchbench.io.internal.SplineAxis;
import org.patchbench.io.internal.Words;
import org.patchbench.model.Document;
import org.patchbench.model.Shape;

/** The free-form surfaces and curves of Wavefront OBJ, with Bezier or B-spline bases. */
public final class FreeformReader {
  private static final List<String> BASES =
      List.of("bezier", "bspline", "bmatrix", "cardinal", "taylor");

  private final Source source;
  private final Tokens in;
  private final Shapes shapes;

  /** x, y, z and w of each. */
  private final Doubles vertices = new Doubles();

  private String basis = "";
  private boolean rational;
  private int uDegree = -1;
  private int vDegree = -1;
  private String group = "";
  private String object = "";
  private @Nullable Element open;

  /** What stands between "surf" or "curv" and "end". */
  private static final class Element {
    final int line;
    final boolean surface;
    final Doubles range = new Doubles();
    final Doubles indices = new Doubles();
    double[] uParameters = {};
    double[] vParameters = {};

    Element(int line, boolean surface) {
      this.line = line;
      this.surface = surface;
    }
  }

  private FreeformReader(Source source, Tokens in) {
    this.source = source;
    this.in = in;
    shapes = new Shapes(source);
  }

  public static Document read(Source source) throws IOException {
    return Tokens.parse(source, in -> new FreeformReader(source, in).document());
  }

  private Document document() throws IOException {
    in.joinContinuedLines();
    while (!in.atEnd()) {
      statement(in.word("a statement").toLowerCase(Locale.ROOT));
    }
    if (open != null) {
      throw in.error("the file ends before the \"end\" of what starts on line " + open.line);
    }
    return shapes.document();
  }

  private void statement(String keyword) throws IOException {
    switch (keyword) {
      case "v" -> vertex();
      case "cstype" -> {
        finish();
        basis();
      }
      case "deg" -> {
        finish();
        uDegree = onLine("a degree").degree();
        vDegree = in.atLineEnd() ? -1 : in.degree();
      }
      case "surf", "curv" -> {
        finish();
        start(keyword.equals("surf"));
      }
      case "parm" -> parameters();
      case "end", "curv2" -> {
        finish();
        in.restOfLine();
      }
      case "g" -> group = in.restOfLine();
      case "o" -> {
        object = in.restOfLine();
        group = "";
      }
      case "f", "fo" -> skip("polygon face");
      case "l" -> skip("polyline");
      case "p" -> skip("point element");
      case "trim", "hole" -> skip("trim loop");
      case "scrv", "sp", "con" -> skip("special curve|s, point or connection");
      case "usemtl" -> skip("material");
      case "vt", "vn", "vp", "s", "mg", "mtllib", "bmat", "step", "ctech", "stech" ->
          in.restOfLine();
      default -> {
        if (!Double.isNaN(Numbers.parse(keyword)) && open != null) {
          throw in.error(
              "a line starts with a number; end the line before it with \\ to continue it");
        }
        skip("line|s with an unknown statement");
      }
    }
  }

  private void skip(String noun) throws IOException {
    source.skip(noun);
    in.restOfLine();
  }

  private Tokens onLine(String what) throws IOException {
    if (in.atLineEnd()) {
      throw in.error("expected " + what + ", found the end of the line");
    }
    return in;
  }

  private void vertex() throws IOException {
    if (vertices.size() / 4 == Limits.CONTROL_POINTS) {
      throw in.error(Limits.exceeded(Limits.CONTROL_POINTS, "vertices"));
    }
    vertices.add(onLine("3 coordinates").positionOnLine());
    double fourth = 1;
    int extras = 0;
    for (; !in.atLineEnd(); extras++) {
      fourth = in.number("a weight");
    }
    // Three or more further numbers are a colour.
    if (extras == 2) {
      throw in.error("expected 3 coordinates and at most a weight, found 5 numbers");
    }
    if (extras == 1 && fourth <= 0) {
      throw in.error("a weight must be above 0, found " + fourth);
    }
    vertices.add(extras == 1 ? fourth : 1);
  }

  private void basis() throws IOException {
    basis = onLine("a type").word("a type").toLowerCase(Locale.ROOT);
    rational = basis.equals("rat");
    if (rational) {
      basis = onLine("a type").word("a type").toLowerCase(Locale.ROOT);
    }
    if (!BASES.contains(basis)) {
      throw in.error("expected " + Words.list(BASES, "or") + ", found " + Words.quote(basis));
    }
  }

  private void start(boolean surface) throws IOException {
    if (basis.isEmpty()) {
      throw in.error("a \"cstype\" line must come before this one");
    }
    if (!basis.equals("bezier") && !basis.equals("bspline")) {
      skip(basis + (surface ? " surface" : " curve"));
      return;
    }
    if (uDegree < 0 || (surface && vDegree < 0)) {
      throw in.error(
          "a \"deg\" line with "
              + (surface ? "two degrees" : "a degree")
              + " must come before this one");
    }
    Element element = new Element(in.line(), surface);
    for (int k = 0; k < (surface ? 4 : 2); k++) {
      element.range.add(onLine("a parameter range").number("a parameter range"));
    }
    boolean attributes = false;
    while (!in.atLineEnd()) {
      String reference = in.word("a vertex number");
      int slash = reference.indexOf('/');
      attributes |= slash >= 0;
      element.indices.add(vertexIndex(slash < 0 ? reference : reference.substring(0, slash)));
      if (element.indices.size() > Limits.CONTROL_POINTS) {
        throw in.error(Limits.exceeded(Limits.CONTROL_POINTS, "control points"));
      }
    }
    if (attributes) {
      source.skip("set|s of texture coordinates or normals");
    }
    open = element;
  }

  private int vertexIndex(String word) throws FormatException {
    double number = Numbers.parse(word);
    int count = vertices.size() / 4;
    if (!Numbers.isInt(number)) {
      throw in.error("expected a vertex number, found " + Words.quote(word));
    }
    if (number == 0 || Math.abs(number) > count) {
      throw in.error(
          "vertex number " + (int) number + " is out of range: there are " + count + " so far");
    }
    return (int) (number < 0 ? count + number : number - 1);
  }

  private void parameters() throws IOException {
    Element element = open;
    if (element == null) {
      in.restOfLine();
      return;
    }
    String direction = onLine("u or v").word("u or v");
    Doubles values = new Doubles();
    while (!in.atLineEnd()) {
      values.add(in.number("a parameter value"));
    }
    switch (direction) {
      case "u", "U" -> element.uParameters = values.toArray();
      case "v", "V" -> element.vParameters = values.toArray();
      default -> throw in.error("expected u or v after \"parm\", found " + Words.quote(direction));
    }
  }

  private void finish() throws FormatException {
    Element element = open;
    if (element == null) {
      return;
    }
    open = null;
    SplineAxis u = axis(element, "u", uDegree, element.uParameters, 0);
    SplineAxis v =
        element.surface ? axis(element, "v", vDegree, element.vParameters, 2) : SplineAxis.NONE;
    if ((long) u.pointCount() * v.pointCount() != element.indices.size()) {
      throw source.error(
          element.line,
          "the degrees and \"parm\" lines call for "
              + u.pointCount()
              + " x "
              + v.pointCount()
              + " control points, found "
              + element.indices.size());
    }
    String name = group.isEmpty() || group.equals(FreeformWriter.NO_GROUP) ? object : group;
    shapes.addSpline(
        u,
        v,
        (i, j) -> {
          int at = 4 * (int) element.indices.get(j * u.pointCount() + i);
          return new ControlPoint(vertices.position(at), rational ? vertices.get(at + 3) : 1);
        },
        element.surface ? Shape::surface : Shape::curve,
        name,
        element.line);
  }

  private SplineAxis axis(
      Element element, String name, int degree, double[] parameters, int rangeAt)
      throws FormatException {
    double from = element.range.get(rangeAt);
    double to = element.range.get(rangeAt + 1);
    double[] knots = parameters;
    if (basis.equals("bezier")) {
      if ((long) (parameters.length - 2) * degree > element.indices.size()) {
        throw source.error(
            element.line, "\"parm " + name + "\" has more segments than the control points allow");
      }
      knots = bezierKnots(degree, parameters.length == 0 ? new double[] {from, to} : parameters);
    }
    if (knots.length < 2 * degree + 2) {
      throw source.error(
          element.line, "\"parm " + name + "\" is missing or too short for degree " + degree);
    }
    return new SplineAxis(degree, knots, from, to);
  }

  /** Segments that share their end points are a B-spline whose inner knots repeat degree times. */
  private static double[] bezierKnots(int degree, double[] breaks) {
    Doubles knots = new Doubles();
    for (int n = 0; n < breaks.length; n++) {
      for (int k = n == 0 || n == breaks.length - 1 ? -1 : 0; k < degree; k++) {
        knots.add(breaks[n]);
      }
    }
    return knots.toArray();
  }
}
