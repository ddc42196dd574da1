package org.patchbench.io.program;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.patchbench.evaluator.DocumentCalls;
import org.patchbench.evaluator.internal.Walk;
import org.patchbench.geometry.Net;
import org.patchbench.io.internal.Target;
import org.patchbench.io.internal.Words;
import org.patchbench.io.mesh.TextureImages;
import org.patchbench.io.program.Statement.Array;
import org.patchbench.io.program.Statement.Call;
import org.patchbench.model.Document;
import org.patchbench.model.Shape;

/** Writes a complete program that draws a document with the driver's evaluators. */
public final class ProgramWriter {
  /** Starts a line of a template that only a textured program has. */
  private static final String TEXTURED = "@T";

  /** A value takes at most 8 bytes of a Java method's 65,535; one array may add 3,600 to these. */
  private static final int VALUES_PER_METHOD = 4000;

  /** A Java string constant holds 65,535 bytes. */
  private static final int LINES_PER_STRING = 600;

  private static final int MAX_COORD_CALLS = 1_000_000;

  private final Document document;
  private final Target target;
  private final Language language;
  private final Writer out;
  private int valuesInMethod;
  private int parts;

  private ProgramWriter(Document document, Target target, Language language) {
    this.document = document;
    this.target = target;
    this.language = language;
    this.out = target.text();
  }

  /** {@code extension} is c, java or py. */
  public static void write(Document document, Target target, String extension) throws IOException {
    Language language =
        Arrays.stream(Language.values())
            .filter(each -> each.extension.equals(extension))
            .findAny()
            .orElseThrow();
    try {
      new ProgramWriter(document, target, language).fillTemplate();
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
  }

  private void fillTemplate() throws IOException {
    boolean textured = document.appearance().texture().enabled();
    PixelRuns pixels = textured ? pixels() : new PixelRuns(0, 0, List.of());
    String template;
    try (InputStream in =
        ProgramWriter.class.getResourceAsStream(
            "/org/patchbench/programs/" + language.extension + ".txt")) {
      template = new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    }
    String className = className(template);
    for (String marked :
        template.lines().filter(line -> textured || !line.startsWith(TEXTURED)).toList()) {
      String line = marked.replaceFirst("^" + TEXTURED + " ?", "");
      switch (line) {
        case "@SETUP@" -> Stage.setUp(document.appearance()).forEach(this::print);
        case "@CAMERA@" -> Stage.camera(document).forEach(this::print);
        case "@SHAPES@" -> shapes();
        case "@PIXELS@" -> printPixels(pixels.lines());
        default ->
            line(
                line.replace("@CLASS@", className)
                    .replace("@WIDTH@", "" + pixels.width())
                    .replace("@HEIGHT@", "" + pixels.height()));
      }
    }
  }

  private PixelRuns pixels() throws IOException {
    BufferedImage image = TextureImages.of(document.appearance().texture());
    if (Math.max(image.getWidth(), image.getHeight()) > PixelRuns.MAX_SIDE) {
      target.warn("the texture was shrunk to at most " + PixelRuns.MAX_SIDE + " pixels a side");
    }
    return PixelRuns.of(image);
  }

  /** The file's name, where that is a name that the program does not use otherwise. */
  private String className(String template) {
    Path file = target.file();
    String name =
        file == null ? "" : String.valueOf(file.getFileName()).replaceFirst("\\.java$", "");
    boolean free =
        name.matches("(?!Part\\d)[A-Z]\\w*")
            && !Pattern.compile("\\b" + name + "\\b").matcher(template).find();
    return free ? name : "PatchbenchScene";
  }

  private void shapes() throws IOException {
    double coordCalls = 0;
    Stage.finish(document.appearance(), false).forEach(this::printInParts);
    for (int n = 0; n < document.shapes().size(); n++) {
      target.progress(n, document.shapes().size());
      if (n == document.patchCount()) {
        Stage.finish(document.appearance(), true).forEach(this::printInParts);
      }
      Shape shape = document.shape(n);
      Optional<DocumentCalls> calls = shape.hidden() ? Optional.empty() : drawable(n);
      if (calls.isPresent()) {
        Walk walk = Walk.of(shape, document.meshing());
        coordCalls += walk.usesEvalCoord() ? walk.vertexCount() : 0;
        if (coordCalls > MAX_COORD_CALLS) {
          throw target.refusal(
              "the lines take more than "
                  + MAX_COORD_CALLS
                  + " glEvalCoord calls; use a coarser grid or fewer line segments");
        }
        line("");
        printInParts(new Statement.Comment(document.label(n)));
        printInParts(Stage.color(document, shape));
        CallRecorder.record(calls.get(), n, this::printInParts);
      }
    }
    if (parts > 0) {
      line("  }}\n\n  private static void drawParts(GL2 gl) {");
      IntStream.rangeClosed(1, parts).forEach(part -> line("    Part" + part + ".draw(gl);"));
    }
  }

  /** The shape's calls, changed or left out where a driver would draw garbage. */
  private Optional<DocumentCalls> drawable(int n) {
    Shape shape = document.shape(n);
    DocumentCalls calls = DocumentCalls.of(document, shape);
    if (calls.driverProblem(Net.MAX_ORDER).isEmpty()) {
      return Optional.of(calls);
    }
    DocumentCalls plain =
        DocumentCalls.of(document, shape.withEvaluation(shape.evaluation().withAutoNormal(false)));
    Optional<String> problem = plain.driverProblem(Net.MAX_ORDER);
    target.warn(
        Words.oneLine(document.label(n))
            + problem
                .map(" is left out. "::concat)
                .orElse(" is drawn without AUTO_NORMAL, which drivers garble at order 1"));
    return problem.isPresent() ? Optional.empty() : Optional.of(plain);
  }

  /**
   * Java limits a method's code and a class's constants, so long drawing goes on in new classes.
   */
  private void printInParts(Statement statement) {
    if (language == Language.JAVA && valuesInMethod > VALUES_PER_METHOD) {
      line(parts == 0 ? "    drawParts(gl);\n  }\n" : "  }}\n");
      line("  private static final class Part" + ++parts + " { static void draw(GL2 gl) {");
      valuesInMethod = 0;
    }
    if (statement instanceof Call call) {
      valuesInMethod +=
          1
              + call.arguments().stream()
                  .mapToInt(argument -> argument instanceof Array array ? array.values().size() : 1)
                  .sum();
    }
    print(statement);
  }

  private void printPixels(List<String> lines) {
    for (int n = 0; n < lines.size(); n++) {
      if (language == Language.JAVA && n % LINES_PER_STRING == 0) {
        line(n == 0 ? "\"\"\"" : "\"\"\", \"\"\"");
      }
      line(language == Language.C ? "  \"" + lines.get(n) + "\"," : lines.get(n));
    }
    if (language == Language.JAVA) {
      line("\"\"\"");
    }
  }

  private void print(Statement statement) {
    language.lines(statement).forEach(line -> line(language.indent + line));
  }

  private void line(String text) {
    try {
      out.write(text + "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
