package org.patchbench.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** Another process. */
final class Program {
  static final Path SCRATCH = Path.of("target", "bench", "scratch").toAbsolutePath();
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();
  static final String JAR = Path.of("target", "patchbench.jar").toAbsolutePath().toString();

  private final ProcessBuilder builder;

  Program(Object... words) {
    builder =
        new ProcessBuilder(Stream.of(words).map(String::valueOf).toList())
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("PATCHBENCH_HOME", SCRATCH.resolve("settings").toString());
  }

  Process start() throws IOException {
    return builder.start();
  }

  String output() throws IOException, InterruptedException {
    Process process = start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    Check.that(process.waitFor() == 0, builder.command() + " failed");
    return output;
  }

  JsonNode json() throws IOException, InterruptedException {
    return new ObjectMapper().readTree(output());
  }

  /** From start to exit. */
  Double seconds() throws IOException, InterruptedException {
    long start = System.nanoTime();
    output();
    return (double) (System.nanoTime() - start) / 1e9;
  }

  /** The median of each timing. They take turns, so that a busy moment falls on all alike. */
  static double[] medians(int rounds, List<Callable<Double>> timings) throws Exception {
    double[][] times = new double[timings.size()][rounds];
    for (int round = 0; round < rounds; round++) {
      for (int n = 0; n < times.length; n++) {
        times[n][round] = timings.get(n).call();
      }
    }
    Arrays.stream(times).forEach(Arrays::sort);
    return Arrays.stream(times).mapToDouble(sorted -> sorted[rounds / 2]).toArray();
  }
}
