package org.patchbench.benchmarks;

import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** One benchmark's median time and allocation for a call, in a JVM of its own. */
record Jmh(double seconds, double allocatedBytes) {
  private static final TimeValue ITERATION = TimeValue.milliseconds(400);

  /** Small enough for the warm-up to touch: else the page faults of a young heap are measured. */
  private static final String NURSERY = "-Xmn32m";

  /** {@code parameter} is nothing, or a name and a value. */
  static Jmh run(Class<?> type, String method, String... parameter) throws RunnerException {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(Pattern.quote(type.getName() + "." + method) + "$")
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.SECONDS)
            .forks(1)
            .jvmArgsAppend(NURSERY)
            .warmupIterations(6)
            .warmupTime(ITERATION)
            .measurementIterations(7)
            .measurementTime(ITERATION)
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    if (parameter.length > 0) {
      options.param(parameter[0], parameter[1]);
    }
    RunResult result = new Runner(options.build()).runSingle();
    return new Jmh(
        result.getPrimaryResult().getStatistics().getPercentile(50),
        result.getSecondaryResults().get("gc.alloc.rate.norm").getScore());
  }
}
