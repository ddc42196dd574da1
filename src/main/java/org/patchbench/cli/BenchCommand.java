package org.patchbench.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.patchbench.compare.Comparison;
import org.patchbench.compare.Driver;
import org.patchbench.compare.Outcome;
import org.patchbench.evaluator.DocumentCalls;
import org.patchbench.evaluator.VertexBuffers;
import org.patchbench.gl.driver.CapturingDriver;
import org.patchbench.io.internal.Words;
import org.patchbench.model.Document;
import org.patchbench.model.MeshMode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "bench",
    description = "Measures how many vertices a second the driver and the Java evaluator give.",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class)
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class BenchCommand implements Callable<Integer> {
  private static final int MAX_SECONDS = 600;
  private static final int MAX_WARM_UP_ROUNDS = 6;
  private static final double QUIET_COMPILER_SHARE = 0.2;

  @Spec private CommandSpec spec;
  @Mixin private DocumentArgument file;
  @Mixin private MeshingOptions meshing;

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description =
          "How long to measure each of the three (default 1). Each first warms up for 2 to 6 times"
              + " as long, until Java has compiled it.")
  private double seconds = 1;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  private record Speed(String key, String label, double verticesPerSecond) {}

  @Override
  public Integer call() throws IOException {
    if (!(seconds > 0 && seconds <= MAX_SECONDS)) {
      throw new IllegalArgumentException(
          "--seconds takes a number above 0 and up to " + MAX_SECONDS);
    }
    Document loaded = file.load();
    // As points, unless asked otherwise, the driver too evaluates each grid point once.
    Document document =
        meshing
            .applyTo(loaded.withMeshing(loaded.meshing().withMode(MeshMode.POINT)))
            .withShapes(loaded.shapes().stream().filter(shape -> !shape.hidden()).toList());
    int[] shapes = IntStream.range(0, document.shapes().size()).toArray();
    ThreadLocal<VertexBuffers> buffers = ThreadLocal.withInitial(VertexBuffers::new);
    try (CapturingDriver driver = CapturingDriver.open(false)) {
      for (int n : shapes) {
        DocumentCalls.of(document, document.shape(n))
            .driverProblem(driver.info().maxOrder())
            .ifPresent(
                problem -> {
                  throw new IllegalArgumentException(
                      file.name() + ": " + Words.oneLine(document.label(n)) + ": " + problem);
                });
      }
      Outcome outcome =
          new Comparison(driver, Comparison.Options.SUMMARY).compare(document).total();
      if (!outcome.problems().isEmpty()) {
        throw new IllegalArgumentException(
            file.name() + ": " + Words.oneLine(outcome.problems().get(0)));
      }
      long vertices = outcome.vertices();
      print(
          driver.info(),
          outcome,
          List.of(
              new Speed(
                  "native",
                  "driver",
                  rate(vertices, () -> driver.finish(gl -> DocumentCalls.drawAll(document, gl)))),
              new Speed(
                  "java",
                  "Java, one thread",
                  rate(
                      vertices,
                      () ->
                          document
                              .shapes()
                              .forEach(
                                  shape -> DocumentCalls.of(document, shape).fill(buffers.get())))),
              new Speed(
                  "javaParallel",
                  "Java, " + Words.count(Runtime.getRuntime().availableProcessors(), "core"),
                  rate(
                      vertices,
                      () -> DocumentCalls.fillAll(document, shapes, n -> buffers.get())))));
      return outcome.agree() ? Main.DONE : Main.DIFFERENT;
    }
  }

  private double rate(long vertices, Runnable pass) {
    warmUp(pass);
    return (double) vertices * 1e9 / (double) medianNanos(pass);
  }

  /**
   * Goes on while Java is compiling, which takes a core from the parallel passes. One quiet round
   * says little, because a compilation is counted only when it ends.
   */
  private void warmUp(Runnable pass) {
    int quietRounds = 0;
    for (int round = 0; round < MAX_WARM_UP_ROUNDS && quietRounds < 2; round++) {
      double before = compilerSeconds();
      medianNanos(pass);
      boolean quiet = compilerSeconds() - before < QUIET_COMPILER_SHARE * seconds;
      quietRounds = quiet ? quietRounds + 1 : 0;
    }
  }

  private static double compilerSeconds() {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    return compiler != null && compiler.isCompilationTimeMonitoringSupported()
        ? (double) compiler.getTotalCompilationTime() / 1e3
        : 0;
  }

  /** The median, because other programs take the processor away from some passes. */
  private long medianNanos(Runnable pass) {
    LongStream.Builder passes = LongStream.builder();
    long start = System.nanoTime();
    for (long now = start; (double) (now - start) < seconds * 1e9; ) {
      long before = now;
      pass.run();
      now = System.nanoTime();
      passes.add(now - before);
    }
    long[] sorted = passes.build().sorted().toArray();
    return Math.max(1, sorted[sorted.length / 2]);
  }

  private void print(Driver.Info driver, Outcome outcome, List<Speed> speeds) throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      JsonOutput.print(
          out,
          body -> {
            body.writeStartObject();
            body.writeStringField("renderer", driver.renderer());
            body.writeNumberField("vertices", outcome.vertices());
            body.writeBooleanField("agree", outcome.agree());
            body.writeNumberField("cores", Runtime.getRuntime().availableProcessors());
            for (Speed speed : speeds) {
              body.writeObjectFieldStart(speed.key());
              body.writeNumberField("verticesPerSecond", speed.verticesPerSecond());
              body.writeEndObject();
            }
            body.writeEndObject();
          });
      return;
    }
    out.println(driver.renderer());
    out.println(
        outcome.vertices()
            + " vertices, on which the driver and Java "
            + (outcome.agree() ? "agree" : "do not agree"));
    for (Speed speed : speeds) {
      out.printf(
          Locale.ROOT,
          "%-18s %8.2f million vertices a second %7.1fx%n",
          speed.label(),
          speed.verticesPerSecond() / 1e6,
          speed.verticesPerSecond() / speeds.get(0).verticesPerSecond());
    }
  }
}
