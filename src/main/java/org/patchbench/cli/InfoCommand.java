package org.patchbench.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.patchbench.geometry.Box;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.Continuity;
import org.patchbench.model.Document;
import org.patchbench.model.Measurements;
import org.patchbench.model.Seams;
import org.patchbench.model.Shape;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "info",
    description = "Print the patches, orders, bounds, area, volume and seams of a model.",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class)
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class InfoCommand implements Callable<Integer> {
  private record Orders(int u, int v) {}

  @Spec private CommandSpec spec;
  @Mixin private DocumentArgument file;

  @Option(names = "--json", description = "Print JSON instead of text.")
  private boolean asJson;

  @Override
  public Integer call() throws IOException {
    return print(file.load(), file.name(), asJson, spec.commandLine().getOut());
  }

  static int print(Document document, String name, boolean asJson, PrintWriter out)
      throws IOException {
    Seams seams = new Seams();
    Measurements size = Measurements.of(document, seams);
    if (!Double.isFinite(size.area() + size.bounds().diagonal())) {
      throw new IllegalArgumentException(name + ": the coordinates are too large to measure");
    }
    if (asJson) {
      JsonOutput.print(out, json -> writeJson(json, document, size, seams));
    } else {
      writeText(out, document, size, seams);
    }
    return 0;
  }

  private static void writeText(
      PrintWriter out, Document document, Measurements size, Seams seams) {
    StringJoiner orders = new StringJoiner(", ").setEmptyValue("none");
    orders(document)
        .forEach((order, count) -> orders.add(order.u() + "x" + order.v() + " (" + count + ")"));
    Box box = size.bounds();
    out.println("patches         " + document.patchCount());
    out.println("rational        " + rational(document));
    out.println("orders          " + orders);
    out.println("curves          " + document.curves().size());
    out.println("control points  " + controlPoints(document));
    out.println(
        "bounds          "
            + (box.isEmpty()
                ? "none"
                : Figures.text(box.min()) + "  to  " + Figures.text(box.max())));
    out.println("area            " + Figures.text(size.area()));
    out.println(
        "volume          "
            + (size.volume().isPresent()
                ? Figures.text(size.volume().getAsDouble())
                : "none (not closed)"));
    StringJoiner counts = new StringJoiner(", ");
    for (Continuity continuity : Continuity.values()) {
      counts.add(
          seams.count(continuity) + " " + (continuity == Continuity.OPEN ? "open" : continuity));
    }
    out.println("seams           " + counts);
  }

  private static void writeJson(
      JsonGenerator json, Document document, Measurements size, Seams seams) throws IOException {
    json.writeStartObject();
    json.writeNumberField("patches", document.patchCount());
    json.writeNumberField("rational", rational(document));
    json.writeArrayFieldStart("orders");
    for (Map.Entry<Orders, Integer> entry : orders(document).entrySet()) {
      json.writeStartObject();
      json.writeNumberField("u", entry.getKey().u());
      json.writeNumberField("v", entry.getKey().v());
      json.writeNumberField("patches", entry.getValue());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeNumberField("curves", document.curves().size());
    json.writeNumberField("controlPoints", controlPoints(document));
    Figures.field(json, "area", size.area());
    Figures.field(json, "volume", size.volume().orElse(Double.NaN));
    Box box = size.bounds().isEmpty() ? new Box(Vec3.ZERO, Vec3.ZERO) : size.bounds();
    json.writeObjectFieldStart("bounds");
    JsonOutput.vector(json, "min", box.min().plus(Vec3.ZERO));
    JsonOutput.vector(json, "max", box.max().plus(Vec3.ZERO));
    json.writeEndObject();
    json.writeObjectFieldStart("seams");
    for (Continuity continuity : Continuity.values()) {
      json.writeNumberField(continuity.name().toLowerCase(Locale.ROOT), seams.count(continuity));
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  private static Map<Orders, Integer> orders(Document document) {
    Map<Orders, Integer> counts =
        new TreeMap<>((a, b) -> a.u() == b.u() ? a.v() - b.v() : a.u() - b.u());
    for (Shape shape : document.patches()) {
      counts.merge(new Orders(shape.patch().uOrder(), shape.patch().vOrder()), 1, Integer::sum);
    }
    return counts;
  }

  private static long rational(Document document) {
    return document.patches().stream().filter(shape -> shape.patch().isRational()).count();
  }

  private static long controlPoints(Document document) {
    return document.shapes().stream().mapToLong(shape -> shape.patch().pointCount()).sum();
  }
}
