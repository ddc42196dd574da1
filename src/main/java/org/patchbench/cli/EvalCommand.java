package org.patchbench.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.patchbench.geometry.Curvature;
import org.patchbench.geometry.Derivatives;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.Document;
import org.patchbench.model.Domain;
import org.patchbench.model.Shape;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "eval",
    description = "Print the position, derivatives, normal and curvatures at points of a patch.",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class)
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class EvalCommand implements Callable<Integer> {
  private record Result(
      double u, double v, Vec3 position, Vec3 du, Vec3 dv, Vec3 normal, Curvature curvature) {}

  @Spec private CommandSpec spec;
  @Mixin private DocumentArgument file;

  @Option(
      names = "--patch",
      required = true,
      paramLabel = "K",
      description = "The patch's number, from 0.")
  private int patch;

  @Option(
      names = "--uv",
      required = true,
      paramLabel = "U,V",
      description =
          "A point in the patch's own domain; outside it, the patch is extrapolated. Repeats.")
  private List<String> points;

  @Option(names = "--json", description = "Print JSON instead of text.")
  private boolean asJson;

  @Override
  public Integer call() throws IOException {
    Document document = file.load();
    int count = document.patchCount();
    if (patch < 0 || patch >= count) {
      throw new IllegalArgumentException(
          file.name()
              + ": no patch "
              + patch
              + "; "
              + (count == 0
                  ? "it has no patches"
                  : count == 1 ? "it has only patch 0" : "its patches are 0 to " + (count - 1)));
    }
    List<Result> results =
        points.stream().map(point -> evaluate(document.shape(patch), point)).toList();
    PrintWriter out = spec.commandLine().getOut();
    if (asJson) {
      JsonOutput.print(out, json -> writeJson(json, results));
    } else {
      results.forEach(result -> writeText(out, result));
    }
    return 0;
  }

  private static Result evaluate(Shape shape, String point) {
    double[] uv = parse(point);
    Domain domain = shape.domain();
    double s = domain.toUnitU(uv[0]);
    double t = domain.toUnitV(uv[1]);
    Derivatives d = shape.patch().derivativesAt(s, t);
    Vec3 du = d.du().dividedBy(domain.u2() - domain.u1());
    Vec3 dv = d.dv().dividedBy(domain.v2() - domain.v1());
    Vec3 normal = shape.patch().normalAt(s, t);
    if (!(d.position().isFinite() && du.isFinite() && dv.isFinite() && normal.isFinite())) {
      throw new IllegalArgumentException("--uv " + point + ": the patch has no finite point there");
    }
    return new Result(uv[0], uv[1], d.position(), du, dv, normal, shape.patch().curvatureAt(s, t));
  }

  private static double[] parse(String point) {
    String problem = "--uv " + point + ": expected two numbers and a comma, such as 0.5,0.25";
    String[] parts = point.split(",", -1);
    if (parts.length != 2) {
      throw new IllegalArgumentException(problem);
    }
    try {
      // Unlike parseDouble, this refuses NaN, Infinity and suffixes such as 1f.
      return Arrays.stream(parts)
          .mapToDouble(part -> new BigDecimal(part.strip()).doubleValue())
          .toArray();
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(problem, e);
    }
  }

  private static void writeText(PrintWriter out, Result result) {
    Curvature curvature = result.curvature();
    out.println("u " + Figures.text(result.u()) + ", v " + Figures.text(result.v()));
    out.println("  position   " + Figures.text(result.position()));
    out.println("  du         " + Figures.text(result.du()));
    out.println("  dv         " + Figures.text(result.dv()));
    out.println("  normal     " + Figures.text(result.normal()));
    out.println("  gaussian   " + Figures.text(curvature.gaussian()));
    out.println("  mean       " + Figures.text(curvature.mean()));
    out.println(
        "  principal  " + Figures.text(curvature.min()) + " " + Figures.text(curvature.max()));
  }

  private static void writeJson(JsonGenerator json, List<Result> results) throws IOException {
    json.writeStartArray();
    for (Result result : results) {
      json.writeStartObject();
      Figures.field(json, "u", result.u());
      Figures.field(json, "v", result.v());
      JsonOutput.vector(json, "position", result.position());
      JsonOutput.vector(json, "du", result.du());
      JsonOutput.vector(json, "dv", result.dv());
      JsonOutput.vector(json, "normal", result.normal());
      Figures.field(json, "gaussian", result.curvature().gaussian());
      Figures.field(json, "mean", result.curvature().mean());
      Figures.field(json, "minCurvature", result.curvature().min());
      Figures.field(json, "maxCurvature", result.curvature().max());
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
