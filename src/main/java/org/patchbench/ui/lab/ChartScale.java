package org.patchbench.ui.lab;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.patchbench.ui.kit.Text;

/** A chart's scale, with round numbers to label it by. */
record ChartScale(double low, double high, boolean logarithmic) {
  record Tick(double value, String label) {}

  /** Whole powers of ten around two positive values. */
  static ChartScale decades(double least, double most) {
    double low = Math.floor(Math.log10(least));
    return new ChartScale(
        Math.pow(10, low), Math.pow(10, Math.max(low + 1, Math.ceil(Math.log10(most)))), true);
  }

  /** From zero to an even, round count that is at least {@code most}. */
  static ChartScale counts(long most) {
    double decade = Math.pow(10, Math.floor(Math.log10((double) Math.max(1, most))));
    return new ChartScale(
        0, 2 * decade * Math.ceil((double) Math.max(1, most) / (2 * decade)), false);
  }

  /** From 0 at the low end to 1 at the high end, where values beyond them stay. */
  double fraction(double value) {
    double inside = Math.max(low, Math.min(high, value));
    return logarithmic
        ? Math.log(inside / low) / Math.log(high / low)
        : (inside - low) / (high - low);
  }

  /** At most {@code room} ticks, but at least two. */
  List<Tick> ticks(int room) {
    if (!logarithmic) {
      return DoubleStream.of(low, high / 2, high)
          .mapToObj(
              count ->
                  new Tick(
                      count,
                      count >= 1e6
                          ? Text.number(count / 1e6) + "M"
                          : count >= 1e3 ? Text.number(count / 1e3) + "k" : Text.number(count)))
          .toList();
    }
    int first = (int) Math.round(Math.log10(low));
    int last = (int) Math.round(Math.log10(high));
    int step = (int) Math.ceil((double) (last - first) / Math.max(1, room - 1));
    return IntStream.iterate(last, exponent -> exponent >= first, exponent -> exponent - step)
        .mapToObj(exponent -> new Tick(Math.pow(10, exponent), Numerals.decade(exponent)))
        .toList();
  }
}
