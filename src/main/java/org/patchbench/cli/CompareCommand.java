package org.patchbench.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.patchbench.compare.Comparison;
import org.patchbench.compare.Errors;
import org.patchbench.compare.Outcome;
import org.patchbench.compare.Quantity;
import org.patchbench.compare.Report;
import org.patchbench.compare.ReportCsv;
import org.patchbench.compare.ReportJson;
import org.patchbench.gl.driver.CapturingDriver;
import org.patchbench.io.internal.Words;
import org.patchbench.model.Document;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "compare",
    description = "Compares what the driver emits with the Java evaluator, vertex by vertex.",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class)
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class CompareCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private DocumentArgument file;
  @Mixin private MeshingOptions meshing;
  @Mixin private CaptureOption capture;

  @Option(
      names = "--position-tolerance",
      paramLabel = "T",
      description = "The distance allowed, in place of the one derived from float precision.")
  private @Nullable Double positionTolerance;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Option(names = "--csv", description = "Print CSV, with a row for each patch and quantity.")
  private boolean csv;

  @Override
  public Integer call() throws IOException {
    if (json && csv) {
      throw new IllegalArgumentException("choose one of --json and --csv");
    }
    if (positionTolerance != null
        && !(positionTolerance >= 0 && Double.isFinite(positionTolerance))) {
      throw new IllegalArgumentException(
          "--position-tolerance takes a distance of 0 or more, not " + positionTolerance);
    }
    Document document = meshing.applyTo(file.load());
    Report report;
    try (CapturingDriver driver = capture.open()) {
      report =
          new Comparison(driver, new Comparison.Options(positionTolerance, false))
              .compare(document);
    }
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      ReportJson.write(report, out);
    } else if (csv) {
      ReportCsv.write(report, out);
    } else {
      print(report, out);
    }
    return report.total().agree() ? Main.DONE : Main.DIFFERENT;
  }

  private static void print(Report report, PrintWriter out) {
    Outcome total = report.total();
    out.println(report.driver().renderer() + ", by " + report.driver().capture());
    out.printf(
        Locale.ROOT,
        "%d vertices: driver %.1f ms, Java %.1f ms%n%n",
        total.vertices(),
        (double) total.nativeNanos() / 1e6,
        (double) total.javaNanos() / 1e6);
    out.printf(
        Locale.ROOT,
        "%-16s %9s %9s %9s %7s  %s%n",
        "",
        "largest",
        "rms",
        "tolerance",
        "beyond",
        "worst at");
    for (Quantity quantity : Quantity.values()) {
      Errors errors = total.errors(quantity);
      Errors.Worst worst = errors.worst();
      String place =
          worst == null || worst.error() == 0
              ? "-"
              : String.format(
                  Locale.ROOT, "patch %d, u %.4g, v %.4g", worst.shape(), worst.u(), worst.v());
      out.printf(
          Locale.ROOT,
          "%-16s %9.2e %9.2e %9.2e %7d  %s%n",
          quantity.id() + (quantity == Quantity.NORMAL ? " (degrees)" : ""),
          errors.max(),
          errors.rms(),
          errors.tolerance(),
          errors.exceeding(),
          place);
    }
    out.println();
    total
        .quirks()
        .forEach(
            (quirk, vertices) ->
                out.println(quirk.id() + " (" + vertices + " vertices): " + quirk.explanation()));
    total.problems().forEach(problem -> out.println(Words.oneLine(problem)));
    out.println(total.agree() ? "The driver and Java agree." : "The driver and Java do not agree.");
  }
}
