package org.patchbench.ui.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.patchbench.model.Document;

/** The magnitude that most of a model stays below, which a spike at one corner does not move. */
final class Percentile {
  private static final double SHARE = 0.9;
  private static final int MOST_SHAPES = 500;

  private record Sample(double magnitude, double weight) {}

  private Percentile() {}

  /** Shapes count by their squared size, so that many small ones do not outvote the body. */
  static double of(Document document, IntFunction<DoubleStream> values) {
    int count = document.shapes().size();
    List<Sample> samples = new ArrayList<>();
    for (int n = 0; n < count; n += 1 + count / MOST_SHAPES) {
      if (!document.shape(n).hidden()) {
        double[] known = values.apply(n).filter(Double::isFinite).toArray();
        double size = document.shape(n).patch().netBounds().diagonal();
        DoubleStream.of(known)
            .forEach(value -> samples.add(new Sample(Math.abs(value), size * size / known.length)));
      }
    }
    samples.sort(Comparator.comparingDouble(Sample::magnitude));
    double left = SHARE * samples.stream().mapToDouble(Sample::weight).sum();
    for (Sample sample : samples) {
      left -= sample.weight();
      if (left <= 0) {
        return sample.magnitude();
      }
    }
    return 0;
  }
}
