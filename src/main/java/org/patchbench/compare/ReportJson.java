package org.patchbench.compare;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.patchbench.io.internal.json.IndentedJson;
import org.patchbench.model.Meshing;

/** A report as JSON. */
public final class ReportJson {
  private ReportJson() {}

  /** Leaves the writer open. */
  public static void write(Report report, Writer out) throws IOException {
    Outcome total = report.total();
    Meshing meshing = report.document().meshing();
    try (JsonGenerator json = IndentedJson.to(out)) {
      json.writeStartObject();
      json.writeStringField("renderer", report.driver().renderer());
      json.writeStringField("capture", report.driver().capture());
      json.writeStringField("mode", meshing.mode().name().toLowerCase(Locale.ROOT));
      json.writeFieldName("grid");
      json.writeArray(new int[] {meshing.uSegments(), meshing.vSegments()}, 0, 2);
      json.writeNumberField("vertices", total.vertices());
      json.writeNumberField("captured", total.captured());
      json.writeBooleanField("agree", total.agree());
      for (Quantity quantity : Quantity.values()) {
        errors(json, quantity, total.errors(quantity));
      }
      json.writeArrayFieldStart("quirks");
      for (Map.Entry<Quirk, Long> quirk : total.quirks().entrySet()) {
        quirk(json, quirk.getKey(), quirk.getValue());
      }
      json.writeEndArray();
      quirks(json, "driverQuirks", report.driverQuirks());
      json.writeArrayFieldStart("problems");
      for (String problem : total.problems()) {
        json.writeString(problem);
      }
      json.writeEndArray();
      json.writeObjectFieldStart("milliseconds");
      json.writeNumberField("native", (double) total.nativeNanos() / 1e6);
      json.writeNumberField("java", (double) total.javaNanos() / 1e6);
      json.writeEndObject();
      json.writeEndObject();
    }
    out.write('\n');
  }

  /** Writes a field that lists quirks with their explanations. */
  public static void quirks(JsonGenerator json, String field, Set<Quirk> quirks)
      throws IOException {
    json.writeArrayFieldStart(field);
    for (Quirk quirk : quirks) {
      quirk(json, quirk, null);
    }
    json.writeEndArray();
  }

  private static void quirk(JsonGenerator json, Quirk quirk, @Nullable Long vertices)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("id", quirk.id());
    if (vertices != null) {
      json.writeNumberField("vertices", vertices);
    }
    json.writeStringField("explanation", quirk.explanation());
    json.writeEndObject();
  }

  private static void errors(JsonGenerator json, Quantity quantity, Errors errors)
      throws IOException {
    String unit = quantity == Quantity.NORMAL ? "Degrees" : "";
    json.writeObjectFieldStart(quantity.id());
    json.writeNumberField("max" + unit, errors.max());
    json.writeNumberField("rms" + unit, errors.rms());
    json.writeNumberField("tolerance" + unit, errors.tolerance());
    json.writeNumberField("exceeding", errors.exceeding());
    Errors.Worst worst = errors.worst();
    if (worst == null) {
      json.writeNullField("worst");
    } else {
      json.writeObjectFieldStart("worst");
      json.writeNumberField("patch", worst.shape());
      json.writeNumberField("u", worst.u());
      json.writeNumberField("v", worst.v());
      json.writeFieldName("position");
      json.writeArray(IntStream.range(0, 3).mapToDouble(worst.position()::get).toArray(), 0, 3);
      json.writeEndObject();
    }
    json.writeArrayFieldStart("histogram");
    for (Errors.Bin bin : errors.histogram()) {
      json.writeStartArray();
      json.writeNumber(bin.from());
      json.writeNumber(bin.to());
      json.writeNumber(bin.count());
      json.writeEndArray();
    }
    json.writeEndArray();
    json.writeEndObject();
  }
}
