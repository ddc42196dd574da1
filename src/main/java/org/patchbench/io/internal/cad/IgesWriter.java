package org.patchbench.io.internal.cad;

import java.io.IOException;
import java.io.Writer;
import java.text.Normalizer;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.patchbench.geometry.Box;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.io.internal.Decimals;
import org.patchbench.io.internal.Extra;
import org.patchbench.io.internal.Limits;
import org.patchbench.io.internal.Orders;
import org.patchbench.io.internal.Target;
import org.patchbench.io.internal.Words;
import org.patchbench.model.Document;
import org.patchbench.model.Shape;

/** IGES 5.3 in millimetres: a B-spline surface for each patch, and a property for each name. */
public final class IgesWriter {
  private static final int MAX_LINES = 9_999_999;

  private final Writer out;
  private final Map<Character, Integer> lineCounts = new HashMap<>();

  /** An entity, laid out as its lines of parameters. */
  private record Entity(int type, int form, List<String> lines) {}

  private IgesWriter(Writer out) {
    this.out = out;
  }

  public static void write(Document document, Target target) throws IOException {
    Extra.warnOfAllBut(document, target, Extra.NAMES);
    CadLimits.warnOfHighDegrees(document, target);
    long changed =
        document.patches().stream()
            .filter(shape -> !ascii(shape.name()).equals(shape.name()))
            .count();
    if (changed > 0) {
      target.warn("IGES text is plain ASCII, which changed " + Words.count(changed, "name"));
    }
    IgesWriter writer = new IgesWriter(target.text());
    writer.line('S', "Bezier patches from Patchbench");
    for (String line : wrap(global(document), IgesLines.DATA_WIDTH)) {
      writer.line('G', line);
    }
    writer.directory(document, target);
    writer.parameters(document, target);
    StringBuilder counts = new StringBuilder();
    for (char section : new char[] {'S', 'G', 'D', 'P'}) {
      counts.append(section).append(right(writer.lines(section), 7));
    }
    writer.line('T', counts.toString());
  }

  private static List<String> global(Document document) {
    String now =
        string(
            DateTimeFormatter.ofPattern("yyyyMMdd.HHmmss", Locale.ROOT)
                .format(ZonedDateTime.now(ZoneOffset.UTC)));
    String program = string("Patchbench");
    Box box = document.netBounds();
    double reach =
        IntStream.range(0, 3)
            .mapToDouble(k -> Math.max(-box.min().get(k), box.max().get(k)))
            .max()
            .orElseThrow();
    return List.of(
        "1H,",
        "1H;",
        program,
        string("patches.igs"),
        program,
        program,
        "32",
        "38",
        "6",
        "308",
        "15",
        program,
        "1.0",
        "2",
        "2HMM",
        "1",
        "1.0",
        now,
        Decimals.real(CadLimits.resolution(document)),
        Decimals.real(reach),
        "",
        "",
        "11",
        "0",
        now);
  }

  /**
   * The directory states the length of every entity, so each is laid out twice rather than kept.
   */
  private void directory(Document document, Target target) throws IOException {
    int count = document.patchCount();
    int parameterLine = 1;
    for (int n = 0; n < count; n++) {
      target.progress(n, 2L * count);
      for (Entity entity : entities(document.shape(n), lines('D') + 1)) {
        line(
            'D',
            fields(entity.type, parameterLine, 0, 0, 0, 0, 0, 0)
                + (entity.type == IgesEntity.PROPERTY ? "00010000" : "00000000"));
        line(
            'D',
            fields(entity.type, 0, 0, entity.lines.size(), entity.form)
                + " ".repeat(24)
                + fields(0));
        parameterLine += entity.lines.size();
      }
    }
  }

  private void parameters(Document document, Target target) throws IOException {
    int count = document.patchCount();
    int pointer = 1;
    for (int n = 0; n < count; n++) {
      target.progress((long) count + n, 2L * count);
      for (Entity entity : entities(document.shape(n), pointer)) {
        for (String text : entity.lines) {
          line('P', left(text, IgesLines.PARAMETER_WIDTH) + fields(pointer));
        }
        pointer += 2;
      }
    }
  }

  private static List<Entity> entities(Shape shape, int pointer) {
    List<String> surface = surface(Orders.atLeastLinear(shape.patch()));
    if (shape.name().isEmpty()) {
      return List.of(entity(IgesEntity.SPLINE_SURFACE, 0, surface));
    }
    surface.addAll(List.of("0", "1", String.valueOf(pointer + 2)));
    return List.of(
        entity(IgesEntity.SPLINE_SURFACE, 0, surface),
        entity(
            IgesEntity.PROPERTY, IgesEntity.NAME_FORM, List.of("1", string(ascii(shape.name())))));
  }

  private static Entity entity(int type, int form, List<String> parameters) {
    List<String> all = new ArrayList<>(parameters);
    all.add(0, String.valueOf(type));
    return new Entity(type, form, wrap(all, IgesLines.PARAMETER_WIDTH));
  }

  private static List<String> surface(Patch patch) {
    String uDegree = String.valueOf(patch.uOrder() - 1);
    String vDegree = String.valueOf(patch.vOrder() - 1);
    List<String> fields =
        new ArrayList<>(
            List.of(
                uDegree,
                vDegree,
                uDegree,
                vDegree,
                "0",
                "0",
                patch.isRational() ? "0" : "1",
                "0",
                "0"));
    for (int order : new int[] {patch.uOrder(), patch.vOrder()}) {
      fields.addAll(Collections.nCopies(order, "0."));
      fields.addAll(Collections.nCopies(order, "1."));
    }
    for (int n = 0; n < patch.pointCount(); n++) {
      fields.add(Decimals.real(patch.weight(n % patch.uOrder(), n / patch.uOrder())));
    }
    for (int n = 0; n < patch.pointCount(); n++) {
      Vec3 position = patch.position(n % patch.uOrder(), n / patch.uOrder());
      for (int k = 0; k < 3; k++) {
        fields.add(Decimals.real(position.get(k)));
      }
    }
    fields.addAll(List.of("0.", "1.", "0.", "1."));
    return fields;
  }

  /** Only a string too long for any line is split. */
  private static List<String> wrap(List<String> fields, int width) {
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    for (int n = 0; n < fields.size(); n++) {
      if (line.length() + fields.get(n).length() >= width && !line.isEmpty()) {
        lines.add(line.toString());
        line.setLength(0);
      }
      line.append(fields.get(n)).append(n < fields.size() - 1 ? ',' : ';');
      for (; line.length() > width; line.delete(0, width)) {
        lines.add(line.substring(0, width));
      }
    }
    lines.add(line.toString());
    return lines;
  }

  private static String ascii(String name) {
    return name.isEmpty()
        ? name
        : Normalizer.normalize(Words.oneLine(name), Normalizer.Form.NFD)
            .replaceAll("(?<=[a-zA-Z])\\p{M}+", "")
            .replaceAll("[^ -~]", "?");
  }

  private static String string(String text) {
    return text.length() + "H" + text;
  }

  private static String fields(int... values) {
    StringBuilder fields = new StringBuilder();
    for (int value : values) {
      fields.append(right(value, 8));
    }
    return fields.toString();
  }

  private static String right(int value, int width) {
    if (value > MAX_LINES) {
      throw new IllegalArgumentException("IGES would need " + Limits.exceeded(MAX_LINES, "lines"));
    }
    String digits = String.valueOf(value);
    return " ".repeat(width - digits.length()) + digits;
  }

  private static String left(String text, int width) {
    return text + " ".repeat(width - text.length());
  }

  private int lines(char section) {
    return lineCounts.getOrDefault(section, 0);
  }

  private void line(char section, String data) throws IOException {
    out.write(
        left(data, IgesLines.DATA_WIDTH)
            + section
            + right(lineCounts.merge(section, 1, Integer::sum), 7)
            + "\n");
  }
}
