package org.patchbench.io.internal.cad;

import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.StringJoiner;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.io.internal.Decimals;
import org.patchbench.io.internal.Extra;
import org.patchbench.io.internal.Orders;
import org.patchbench.io.internal.Target;
import org.patchbench.model.Document;
import org.patchbench.model.Shape;

/** STEP AP214 in millimetres: one part, whose shape is a set of B-spline surfaces. */
public final class StepWriter {
  private final Writer out;
  private long entities;

  private StepWriter(Writer out) {
    this.out = out;
  }

  public static void write(Document document, Target target) throws IOException {
    Extra.warnOfAllBut(document, target, Extra.NAMES);
    CadLimits.warnOfHighDegrees(document, target);
    Writer out = target.text();
    out.write("ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION(('Bezier patches'),'2;1');\n");
    out.write(
        "FILE_NAME('patches','"
            + Instant.now().truncatedTo(ChronoUnit.SECONDS)
            + "',(''),(''),'Patchbench','Patchbench','');\n");
    out.write("FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));\nENDSEC;\nDATA;\n");
    StepWriter writer = new StepWriter(out);
    StringJoiner surfaces = new StringJoiner(",\n  ", "(", ")");
    int count = document.patchCount();
    for (int n = 0; n < count; n++) {
      target.progress(n, count);
      surfaces.add(writer.surface(document.shape(n)));
    }
    String set = writer.add("GEOMETRIC_SET(''," + surfaces + ")");
    String context = writer.context(CadLimits.resolution(document));
    String shape =
        writer.add(
            "GEOMETRICALLY_BOUNDED_SURFACE_SHAPE_REPRESENTATION('',(" + set + ")," + context + ")");
    writer.add("SHAPE_DEFINITION_REPRESENTATION(" + writer.product() + "," + shape + ")");
    out.write("ENDSEC;\nEND-ISO-10303-21;\n");
  }

  /** Writes an entity and returns the reference to it. */
  private String add(String entity) throws IOException {
    String reference = "#" + ++entities;
    out.write(reference + "=" + entity + ";\n");
    return reference;
  }

  private String surface(Shape shape) throws IOException {
    Patch patch = Orders.atLeastLinear(shape.patch());
    StringJoiner points = new StringJoiner(",\n  ", "(\n  ", ")");
    StringJoiner weights = new StringJoiner(",\n  ", "(\n  ", ")");
    for (int i = 0; i < patch.uOrder(); i++) {
      StringJoiner pointRow = new StringJoiner(",", "(", ")");
      StringJoiner weightRow = new StringJoiner(",", "(", ")");
      for (int j = 0; j < patch.vOrder(); j++) {
        Vec3 p = patch.position(i, j);
        pointRow.add(
            add(
                "CARTESIAN_POINT('',("
                    + Decimals.real(p.x())
                    + ","
                    + Decimals.real(p.y())
                    + ","
                    + Decimals.real(p.z())
                    + "))"));
        weightRow.add(Decimals.real(patch.weight(i, j)));
      }
      points.add(pointRow.toString());
      weights.add(weightRow.toString());
    }
    int u = patch.uOrder();
    int v = patch.vOrder();
    String net = (u - 1) + "," + (v - 1) + "," + points + ",\n  .UNSPECIFIED.,.F.,.F.,.U.";
    String knots = "(" + u + "," + u + "),(" + v + "," + v + "),(0.,1.),(0.,1.),.UNSPECIFIED.";
    String name = string(shape.name());
    return add(
        patch.isRational()
            ? "(BOUNDED_SURFACE() B_SPLINE_SURFACE("
                + net
                + ")\n  B_SPLINE_SURFACE_WITH_KNOTS("
                + knots
                + ")\n  GEOMETRIC_REPRESENTATION_ITEM() RATIONAL_B_SPLINE_SURFACE("
                + weights
                + ")\n  REPRESENTATION_ITEM("
                + name
                + ") SURFACE())"
            : "B_SPLINE_SURFACE_WITH_KNOTS(" + name + "," + net + "," + knots + ")");
  }

  private String context(double resolution) throws IOException {
    String length = add("(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.))");
    String angle = add("(NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT($,.RADIAN.))");
    String solidAngle = add("(NAMED_UNIT(*) SI_UNIT($,.STERADIAN.) SOLID_ANGLE_UNIT())");
    String uncertainty =
        add(
            "UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE("
                + Decimals.real(resolution)
                + "),"
                + length
                + ",'distance_accuracy_value','')");
    return add(
        "(GEOMETRIC_REPRESENTATION_CONTEXT(3) GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT(("
            + uncertainty
            + "))\n  GLOBAL_UNIT_ASSIGNED_CONTEXT(("
            + String.join(",", length, angle, solidAngle)
            + ")) REPRESENTATION_CONTEXT('','3D'))");
  }

  /** The chain of entities without which a reader finds no part to show. */
  private String product() throws IOException {
    String application =
        add("APPLICATION_CONTEXT('core data for automotive mechanical design processes')");
    add(
        "APPLICATION_PROTOCOL_DEFINITION('international standard','automotive_design',2000,"
            + application
            + ")");
    String discipline = add("PRODUCT_CONTEXT(''," + application + ",'mechanical')");
    String product = add("PRODUCT('patches','patches','',(" + discipline + "))");
    add("PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,(" + product + "))");
    String formation = add("PRODUCT_DEFINITION_FORMATION('',''," + product + ")");
    String stage =
        add("PRODUCT_DEFINITION_CONTEXT('part definition'," + application + ",'design')");
    return add(
        "PRODUCT_DEFINITION_SHAPE('','',"
            + add("PRODUCT_DEFINITION('design',''," + formation + "," + stage + ")")
            + ")");
  }

  /** Also escapes what a careless parser would take for the end of a string, entity or comment. */
  private static String string(String text) {
    StringBuilder string = new StringBuilder("'");
    text.codePoints()
        .forEach(
            c -> {
              if (c >= ' ' && c <= '~' && "'\\*;".indexOf(c) < 0) {
                string.append((char) c);
              } else {
                string.append(
                    String.format(
                        Locale.ROOT,
                        Character.isBmpCodePoint(c) ? "\\X2\\%04X\\X0\\" : "\\X4\\%08X\\X0\\",
                        c));
              }
            });
    return string.append('\'').toString();
  }
}
