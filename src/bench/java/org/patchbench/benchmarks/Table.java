package org.patchbench.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The results, printed as a Markdown table. */
final class Table {
  private final List<List<String>> rows =
      new ArrayList<>(List.of(List.of("Work", "Measured", "Ratio", "Target", "Result")));

  void atLeast(String work, String measured, double ratio, double target) {
    add(work, measured, ratio(ratio), "at least " + ratio(target), ratio >= target);
  }

  void atMost(String work, String measured, double ratio, double target) {
    add(work, measured, ratio(ratio), "at most " + ratio(target), ratio <= target);
  }

  void add(String work, String measured, String ratio, String target, boolean met) {
    rows.add(List.of(work, measured, ratio, target, met ? "met" : "missed"));
  }

  /** A figure that has no target. */
  void note(String work, String measured, double ratio) {
    rows.add(List.of(work, measured, ratio(ratio), "", ""));
  }

  static String ratio(double value) {
    return number(value) + "x";
  }

  static String number(double value) {
    return new BigDecimal(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  static String time(double seconds) {
    return seconds >= 1
        ? number(seconds) + " s"
        : seconds >= 1e-3 ? number(seconds * 1e3) + " ms" : number(seconds * 1e6) + " us";
  }

  /** Our time, and the one that it is held against. */
  static String times(double ours, String other, double theirs) {
    return time(ours) + "; " + other + " " + time(theirs);
  }

  @Override
  public String toString() {
    int[] widths = new int[rows.get(0).size()];
    Arrays.setAll(
        widths, column -> rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0));
    List<String> lines = new ArrayList<>();
    rows.forEach(
        row ->
            lines.add(line(widths, n -> row.get(n) + " ".repeat(widths[n] - row.get(n).length()))));
    lines.add(1, line(widths, n -> "-".repeat(widths[n])));
    return String.join("\n", lines);
  }

  private static String line(int[] widths, IntFunction<String> cell) {
    return IntStream.range(0, widths.length)
        .mapToObj(cell)
        .collect(Collectors.joining(" | ", "| ", " |"));
  }
}
