package org.patchbench.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import org.patchbench.geometry.Vec3;
import org.patchbench.io.internal.json.IndentedJson;

/** What {@code --json} prints: one indented value and a line end. */
final class JsonOutput {
  @FunctionalInterface
  interface Body {
    void write(JsonGenerator json) throws IOException;
  }

  private JsonOutput() {}

  static void print(PrintWriter out, Body body) throws IOException {
    try (JsonGenerator json = IndentedJson.to(out)) {
      body.write(json);
    }
    out.println();
  }

  static void vector(JsonGenerator json, String name, Vec3 value) throws IOException {
    json.writeFieldName(name);
    json.writeArray(new double[] {value.x(), value.y(), value.z()}, 0, 3);
  }
}
