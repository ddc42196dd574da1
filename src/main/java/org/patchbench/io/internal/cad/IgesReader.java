package org.patchbench.io.internal.cad;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.io.FormatException;
import org.patchbench.io.internal.Limits;
import org.patchbench.io.internal.Shapes;
import org.patchbench.io.internal.Source;
import org.patchbench.io.internal.SplineAxis;
import org.patchbench.model.Document;
import org.patchbench.model.Shape;

/**
 * The B-spline surfaces (entity 128) of an IGES 5.3 file, untrimmed, in place and in millimetres.
 */
public final class IgesReader {
  /** In the order of the global section's units flag, from 1. Flag 3 leaves it to the name. */
  private static final List<String> UNITS =
      List.of("IN", "MM", "", "FT", "MI", "M", "KM", "MIL", "UM", "CM", "UIN");

  private static final double[] MILLIMETRES = {
    25.4, 1, 1, 304.8, 1609344, 1e3, 1e6, 0.0254, 1e-3, 10, 25.4e-6
  };
  private static final int FIELDS_BEFORE_UNITS = 13;

  /** As a fraction of the knots' range: a parameter range may be printed with fewer digits. */
  private static final double RANGE_ROUNDING = 1e-5;

  private final Source source;
  private final IgesLines in;
  private final List<IgesEntity> entities = new ArrayList<>();

  /** Holds the surfaces to the limits before they are placed. */
  private final Shapes unplaced;

  private IgesReader(Source source, IgesLines in) {
    this.source = source;
    this.in = in;
    unplaced = new Shapes(source);
  }

  public static Document read(Source source) throws IOException {
    try (IgesLines in = new IgesLines(source)) {
      return new IgesReader(source, in).document();
    }
  }

  private Document document() throws IOException {
    do {
      in.advance();
    } while (in.section() == 'S');
    int globalLine = in.line();
    StringBuilder text = new StringBuilder();
    for (; in.section() == 'G'; in.advance()) {
      text.append(in.columns(0, IgesLines.DATA_WIDTH));
    }
    IgesFields global = IgesFields.global(source, text.toString(), globalLine);
    double unit = unit(global);
    for (; in.section() == 'D'; in.advance()) {
      if (entities.size() == Limits.ENTITIES) {
        throw in.error(Limits.exceeded(Limits.ENTITIES, "entities"));
      }
      entities.add(new IgesEntity(in));
    }
    while (in.section() == 'P') {
      readParameters(global);
    }
    return new IgesAssembly(source, entities).document(unit);
  }

  /** The file's unit in millimetres. */
  private double unit(IgesFields global) throws FormatException {
    for (int n = 0; n < FIELDS_BEFORE_UNITS && global.hasMore(); n++) {
      global.next("a global parameter");
    }
    if (!global.hasMore()) {
      return 1;
    }
    double flag = global.real("the units flag", 3);
    String name = global.hasMore() ? global.next("the unit").strip().toUpperCase(Locale.ROOT) : "";
    int index = flag == 3 ? UNITS.indexOf(name.replace("INCH", "IN")) : (int) (flag - 1);
    if (index < 0 || index >= UNITS.size()) {
      source.warn(global.line(), "the unit is unknown, so lengths are taken as they stand");
      return 1;
    }
    if (MILLIMETRES[index] != 1) {
      source.warn(
          0,
          "lengths were converted from "
              + UNITS.get(index)
              + " to millimetres, times "
              + MILLIMETRES[index]);
    }
    return MILLIMETRES[index];
  }

  private void readParameters(IgesFields global) throws IOException {
    int line = in.line();
    int pointer = in.field(8);
    IgesEntity entity = IgesAssembly.find(entities, pointer, source, line);
    StringBuilder text = new StringBuilder();
    for (; in.section() == 'P' && in.field(8) == pointer; in.advance()) {
      if (entity.isRead()) {
        text.append(in.columns(0, IgesLines.PARAMETER_WIDTH));
      }
    }
    entity.hasParameters = true;
    if (entity.isRead()) {
      parse(entity, global.entity(text.toString(), line));
    }
  }

  private void parse(IgesEntity entity, IgesFields fields) throws FormatException {
    if (fields.pointer() != entity.type) {
      throw fields.error("expected the parameters of an entity of type " + entity.type);
    }
    switch (entity.type) {
      case IgesEntity.SPLINE_SURFACE -> {
        entity.patches = surface(fields);
        entity.properties = properties(fields);
      }
      case IgesEntity.TRANSFORM ->
          entity.placement = Placement.ofRows(fields.reals(12, "a matrix element"));
      case IgesEntity.TRIMMED_SURFACE -> {
        entity.parts = List.of(fields.pointer());
        fields.next("the boundary flag");
        int holes = fields.integer("a count", 0, Limits.ENTITIES);
        for (int n = 0; n <= holes && fields.hasMore(); n++) {
          fields.next("a boundary");
        }
        entity.properties = properties(fields);
      }
      case IgesEntity.BOUNDED_SURFACE -> {
        fields.next("the boundary type");
        entity.parts = List.of(fields.pointer());
      }
      case IgesEntity.SUBFIGURE -> {
        fields.next("a depth");
        entity.name = name(fields);
        entity.parts = pointers(fields);
      }
      case IgesEntity.INSTANCE -> {
        entity.parts = List.of(fields.pointer());
        Vec3 offset = fields.position();
        entity.placement =
            Placement.scaling(fields.hasMore() ? fields.real("a scale", 1) : 1, offset);
      }
      default -> {
        fields.next("a count");
        entity.name = name(fields);
      }
    }
  }

  private static String name(IgesFields fields) throws FormatException {
    String name = fields.next("a name");
    String decoded = new String(name.getBytes(ISO_8859_1), UTF_8);
    return decoded.indexOf('\uFFFD') < 0 && name.chars().allMatch(c -> c <= 0xFF) ? decoded : name;
  }

  private static List<Integer> pointers(IgesFields fields) throws FormatException {
    List<Integer> pointers = new ArrayList<>();
    for (int n = fields.hasMore() ? fields.integer("a count", 0, Limits.ENTITIES) : 0; n > 0; n--) {
      pointers.add(fields.pointer());
    }
    return List.copyOf(pointers);
  }

  /** The second of the two optional lists that end any entity. */
  private static List<Integer> properties(IgesFields fields) throws FormatException {
    pointers(fields);
    return pointers(fields);
  }

  private List<Patch> surface(IgesFields fields) throws FormatException {
    int line = fields.line();
    int uCount = fields.integer("the last index in u", 0, Limits.CONTROL_POINTS) + 1;
    int vCount = fields.integer("the last index in v", 0, Limits.CONTROL_POINTS) + 1;
    if ((long) uCount * vCount > Limits.CONTROL_POINTS) {
      throw fields.error(Limits.exceeded(Limits.CONTROL_POINTS, "control points"));
    }
    int uDegree = fields.integer("the degree in u", 0, Limits.ORDER - 1);
    int vDegree = fields.integer("the degree in v", 0, Limits.ORDER - 1);
    fields.reals(5, "a flag");
    double[] uKnots = fields.reals(uCount + uDegree + 1, "a knot");
    double[] vKnots = fields.reals(vCount + vDegree + 1, "a knot");
    double[] weights = fields.reals(uCount * vCount, "a weight");
    double[] points = fields.reals(3 * uCount * vCount, "a coordinate");
    SplineAxis u = inRange(SplineAxis.whole(uDegree, uKnots), fields);
    SplineAxis v = inRange(SplineAxis.whole(vDegree, vKnots), fields);
    return unplaced.addSpline(
        u,
        v,
        (i, j) -> new ControlPoint(Vec3.of(points, 3 * (j * uCount + i)), weights[j * uCount + i]),
        Shape::surface,
        "",
        line);
  }

  /** Some programs write a range that their knots do not have, and mean all of the surface. */
  private SplineAxis inRange(SplineAxis whole, IgesFields fields) throws FormatException {
    double from = fields.real("the parameter range", 0);
    double to = fields.real("the parameter range", 0);
    double slack = RANGE_ROUNDING * (whole.to() - whole.from());
    if (from < to && from >= whole.from() - slack && to <= whole.to() + slack) {
      return new SplineAxis(whole.degree(), whole.knots(), from, to);
    }
    source.warn(
        fields.line(),
        "the parameter range "
            + from
            + " to "
            + to
            + " does not fit the knots, so their whole range is used");
    return whole;
  }
}
