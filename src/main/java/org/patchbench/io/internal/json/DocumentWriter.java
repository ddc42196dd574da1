package org.patchbench.io.internal.json;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.patchbench.geometry.Net;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.io.internal.Decimals;
import org.patchbench.io.internal.Limits;
import org.patchbench.io.internal.Target;
import org.patchbench.model.Appearance;
import org.patchbench.model.Backdrop;
import org.patchbench.model.Document;
import org.patchbench.model.Domain;
import org.patchbench.model.Evaluation;
import org.patchbench.model.IndexRange;
import org.patchbench.model.Material;
import org.patchbench.model.Meshing;
import org.patchbench.model.Rgb;
import org.patchbench.model.Shape;
import org.patchbench.model.Texture;
import org.patchbench.model.Viewpoint;

/**
 * The Patchbench document, laid out to diff well: keys in a fixed order, a row of points to a line,
 * and nothing on a shape that has its default.
 */
public final class DocumentWriter {
  private DocumentWriter() {}

  public static void write(Document document, Target target) throws IOException {
    long points = document.shapes().stream().mapToLong(shape -> shape.patch().pointCount()).sum();
    if (document.shapes().size() > Limits.SHAPES || points > Limits.CONTROL_POINTS) {
      target.warn("saved, but it is past the limits on what Patchbench opens; export it in parts");
    }
    List<String> head = new ArrayList<>();
    head.add(entry("format", text(DocumentReader.FORMAT)));
    head.add(entry("version", DocumentReader.VERSION));
    head.add(entry("meshing", meshing(document.meshing())));
    head.add(entry("appearance", appearance(document.appearance(), target)));
    if (document.camera() != null) {
      head.add(entry("camera", camera(document.camera())));
    }
    if (document.backdrop() != null) {
      head.add(entry("backdrop", backdrop(document.backdrop(), target)));
    }
    target.text().write("{\n  " + String.join(",\n  ", head));
    int patches = document.patchCount();
    writeShapes("patches", document, 0, patches, target);
    if (patches < document.shapes().size()) {
      writeShapes("curves", document, patches, document.shapes().size(), target);
    }
    target.text().write("\n}\n");
  }

  private static void writeShapes(String key, Document document, int from, int to, Target target)
      throws IOException {
    target.text().write(",\n  " + entry(key, "["));
    for (int n = from; n < to; n++) {
      target.progress(n, document.shapes().size());
      target.text().write((n > from ? ",\n    " : "\n    ") + shape(document.shape(n)));
    }
    target.text().write(from < to ? "\n  ]" : "]");
  }

  private static String meshing(Meshing meshing) {
    return object(
        entry("mode", choice(meshing.mode())),
        entry("grid", numbers(meshing.uSegments(), meshing.vSegments())),
        entry("lineSegments", meshing.lineSegments()));
  }

  private static String appearance(Appearance appearance, Target target) {
    Material material = appearance.material();
    Rgb diffuse = material.diffuse();
    Texture texture = appearance.texture();
    return block(
        "{}",
        1,
        List.of(
            entry("lighting", appearance.lighting()),
            entry("twoSided", appearance.twoSided()),
            entry("smooth", appearance.smooth()),
            entry(
                "material",
                object(
                    entry("diffuse", numbers(diffuse.red(), diffuse.green(), diffuse.blue())),
                    entry("specular", Decimals.of(material.specular())),
                    entry("shininess", Decimals.of(material.shininess())))),
            entry(
                "texture",
                object(
                    entry("enabled", texture.enabled()),
                    texture.file() == null
                        ? entry("image", choice(texture.image()))
                        : file(texture.file(), target),
                    entry("tiles", numbers(texture.sTiles(), texture.tTiles())),
                    entry("filter", choice(texture.filter())),
                    entry("blend", choice(texture.blend()))))));
  }

  private static String camera(Viewpoint camera) {
    return object(
        entry("target", vector(camera.target())),
        entry("axis", vector(camera.axis())),
        entry("degrees", Decimals.of(camera.degrees())),
        entry("extent", Decimals.of(camera.extent())),
        entry("perspective", camera.perspective()));
  }

  private static String backdrop(Backdrop backdrop, Target target) {
    return object(
        file(backdrop.file(), target),
        entry("facing", choice(backdrop.facing())),
        entry("center", vector(backdrop.center())),
        entry("width", Decimals.of(backdrop.width())),
        entry("opacity", Decimals.of(backdrop.opacity())));
  }

  private static String file(Path picture, Target target) {
    return entry("file", text(PicturePaths.stored(picture, target.file())));
  }

  private static String shape(Shape shape) {
    List<String> entries = new ArrayList<>();
    if (!shape.name().isEmpty()) {
      entries.add(entry("name", text(shape.name())));
    }
    if (shape.hidden()) {
      entries.add(entry("hidden", true));
    }
    if (shape.locked()) {
      entries.add(entry("locked", true));
    }
    if (!shape.domain().equals(Domain.UNIT)) {
      entries.add(entry("domain", domain(shape.domain())));
    }
    if (!shape.evaluation().equals(Evaluation.DEFAULT)) {
      entries.add(entry("evaluation", evaluation(shape.evaluation())));
    }
    Patch patch = shape.patch();
    Net points =
        Net.of(
            patch.uOrder(),
            patch.vOrder(),
            patch.isRational() ? 4 : 3,
            (i, j, k) -> k < 3 ? patch.position(i, j).get(k) : patch.weight(i, j));
    entries.add(entry("points", rows(points, shape.isCurve(), 3)));
    if (!shape.maps().isEmpty()) {
      entries.add(
          entry(
              "maps",
              block(
                  "{}",
                  3,
                  shape.maps().entrySet().stream()
                      .map(
                          map ->
                              entry(
                                  Spelling.of(map.getKey()),
                                  rows(map.getValue(), shape.isCurve(), 4)))
                      .toList())));
    }
    return block("{}", 2, entries);
  }

  private static String evaluation(Evaluation evaluation) {
    List<String> entries =
        new ArrayList<>(
            List.of(
                entry("autoNormal", evaluation.autoNormal()),
                entry("doubles", evaluation.doubles())));
    if (evaluation.gridDomain() != null) {
      entries.add(entry("gridDomain", domain(evaluation.gridDomain())));
    }
    IndexRange range = evaluation.range();
    if (range != null) {
      entries.add(
          entry(
              "range",
              object(
                  entry("i", "[" + range.i1() + ", " + range.i2() + "]"),
                  entry("j", "[" + range.j1() + ", " + range.j2() + "]"))));
    }
    return object(entries.toArray(String[]::new));
  }

  private static String domain(Domain domain) {
    return object(
        entry("u", numbers(domain.u1(), domain.u2())),
        entry("v", numbers(domain.v1(), domain.v2())));
  }

  private static String rows(Net net, boolean curve, int depth) {
    double[] values = net.toArray();
    List<String> rows = new ArrayList<>();
    for (int i = 0, at = 0; i < net.uOrder(); i++) {
      StringJoiner row = curve ? new StringJoiner("") : new StringJoiner(", ", "[", "]");
      for (int j = 0; j < net.vOrder(); j++, at += net.dimension()) {
        row.add(numbers(Arrays.copyOfRange(values, at, at + net.dimension())));
      }
      rows.add(row.toString());
    }
    return block("[]", depth, rows);
  }

  /** One item to a line, inside a pair of brackets that stands at the given depth. */
  private static String block(String brackets, int depth, List<String> items) {
    String newLine = "\n" + "  ".repeat(depth);
    return brackets.charAt(0)
        + newLine
        + "  "
        + String.join("," + newLine + "  ", items)
        + newLine
        + brackets.charAt(1);
  }

  private static String object(String... entries) {
    return "{" + String.join(", ", entries) + "}";
  }

  private static String entry(String key, Object json) {
    return "\"" + key + "\": " + json;
  }

  private static String vector(Vec3 vector) {
    return numbers(vector.x(), vector.y(), vector.z());
  }

  private static String numbers(double... values) {
    StringJoiner list = new StringJoiner(", ", "[", "]");
    for (double value : values) {
      list.add(Decimals.of(value));
    }
    return list.toString();
  }

  private static String choice(Enum<?> constant) {
    return text(Spelling.of(constant));
  }

  /** Half a surrogate pair is escaped too, since UTF-8 cannot hold it. */
  private static String text(String value) {
    StringBuilder json = new StringBuilder("\"");
    value
        .codePoints()
        .forEach(
            c -> {
              if (c == '"' || c == '\\') {
                json.append('\\').appendCodePoint(c);
              } else if (Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE) {
                json.append(String.format(Locale.ROOT, "\\u%04x", c));
              } else {
                json.appendCodePoint(c);
              }
            });
    return json.append('"').toString();
  }
}
