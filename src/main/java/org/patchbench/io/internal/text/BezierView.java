package org.patchbench.io.internal.text;

import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.Map;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.io.FormatException;
import org.patchbench.io.internal.Decimals;
import org.patchbench.io.internal.Extra;
import org.patchbench.io.internal.Limits;
import org.patchbench.io.internal.Shapes;
import org.patchbench.io.internal.Source;
import org.patchbench.io.internal.Target;
import org.patchbench.io.internal.Words;
import org.patchbench.model.Document;
import org.patchbench.model.Shape;

/** SurfLab's BezierView: records to the end of the file, each starting with its kind. */
public final class BezierView {
  private static final int POLYGONS = 1;
  private static final int TRIANGLE = 3;
  private static final int SQUARE = 4;
  private static final int TENSOR = 5;
  private static final int RATIONAL = 8;
  private static final int PN_TRIANGLE = 9;
  private static final int PN_QUAD = 10;

  /** BezierView wants a name for every group, so this one stands for none. */
  private static final String UNNAMED = "(unnamed)";

  private final Source source;
  private final Tokens in;
  private final Shapes shapes;
  private String group = "";

  private BezierView(Source source, Tokens in) {
    this.source = source;
    this.in = in;
    shapes = new Shapes(source);
  }

  public static Document read(Source source) throws IOException {
    return Tokens.parse(source, in -> new BezierView(source, in).document());
  }

  private Document document() throws IOException {
    while (!in.atEnd() && !in.atNumber() && !atGroup()) {
      in.skipLine();
    }
    while (!in.atEnd()) {
      if (atGroup()) {
        in.word("Group");
        in.number("a group number");
        String name = in.restOfLine();
        group = name.equals(UNNAMED) ? "" : name;
      } else {
        readRecord(in.integer("a record kind", POLYGONS, PN_QUAD));
      }
    }
    return shapes.document();
  }

  private boolean atGroup() throws IOException {
    return "group".equalsIgnoreCase(in.peek());
  }

  private void readRecord(int kind) throws IOException {
    switch (kind) {
      case SQUARE, TENSOR, RATIONAL -> {
        int uOrder = in.degree() + 1;
        int vOrder = kind == SQUARE ? uOrder : in.degree() + 1;
        add(
            in.patch(
                uOrder,
                vOrder,
                () -> kind == RATIONAL ? homogeneousPoint() : ControlPoint.of(in.position())));
      }
      case PN_QUAD -> {
        int uOrder = in.degree() + 1;
        int vOrder = in.degree() + 1;
        int normals = (in.degree() + 1) * (in.degree() + 1);
        add(in.patch(uOrder, vOrder, () -> ControlPoint.of(in.position())));
        skipPoints(normals, "normal field|s of PN quads");
      }
      case TRIANGLE -> skipPoints(trianglePoints(), "triangular patch|es");
      case PN_TRIANGLE -> skipPoints(trianglePoints() + trianglePoints(), "triangular PN patch|es");
      case POLYGONS -> skipPolygons();
      default ->
          throw in.error(
              "records of kind "
                  + kind
                  + " cannot be read; the known kinds are 1, 3, 4, 5, 8, 9 and 10");
    }
  }

  private void add(Patch patch) throws FormatException {
    shapes.add(Shape.surface(patch).withName(group), in.line());
  }

  private ControlPoint homogeneousPoint() throws IOException {
    double[] tuple = new double[4];
    for (int k = 0; k < 4; k++) {
      in.noteBreak(k, 4, "coordinates");
      tuple[k] = k < 3 ? in.number("a coordinate") : in.weight();
    }
    Vec3 position = Vec3.of(tuple, 0).dividedBy(tuple[3]);
    if (!position.isFinite()) {
      throw in.error("the weight is too small for its point");
    }
    return new ControlPoint(position, tuple[3]);
  }

  private int trianglePoints() throws IOException {
    int degree = in.integer("a degree", 0, 1000);
    return (degree + 1) * (degree + 2) / 2;
  }

  private void skipPoints(int count, String noun) throws IOException {
    for (int n = 0; n < count; n++) {
      in.position();
    }
    source.skip(noun);
  }

  private void skipPolygons() throws IOException {
    int vertices = in.count("vertices", Limits.CONTROL_POINTS);
    int faces = in.count("faces", Limits.CONTROL_POINTS);
    skipPoints(vertices, "polygon mesh|es");
    for (int n = 0; n < faces; n++) {
      for (int corners = in.count("corners", Limits.CONTROL_POINTS); corners > 0; corners--) {
        in.integer("a vertex number", 0, vertices);
      }
    }
  }

  public static void write(Document document, Target target) throws IOException {
    Extra.warnOfAllBut(document, target, Extra.NAMES);
    Writer out = target.text();
    Map<String, Integer> groups = new HashMap<>();
    String current = "";
    int count = document.patchCount();
    for (int n = 0; n < count; n++) {
      target.progress(n, count);
      String name = Words.oneLine(document.shape(n).name()).strip();
      if (!name.equals(current)) {
        out.write(
            "Group "
                + groups.computeIfAbsent(name, added -> groups.size() + 1)
                + " "
                + (name.isEmpty() ? UNNAMED : name)
                + "\n");
        current = name;
      }
      writePatch(document.shape(n).patch(), out);
    }
  }

  private static void writePatch(Patch patch, Writer out) throws IOException {
    boolean rational = patch.isRational();
    out.write(
        (rational ? RATIONAL : TENSOR)
            + "\n"
            + (patch.uOrder() - 1)
            + " "
            + (patch.vOrder() - 1)
            + "\n");
    for (int i = 0; i < patch.uOrder(); i++) {
      for (int j = 0; j < patch.vOrder(); j++) {
        double weight = patch.weight(i, j);
        out.write(
            Decimals.of(patch.position(i, j).times(weight), " ")
                + (rational ? " " + Decimals.of(weight) : "")
                + "\n");
      }
    }
  }
}
