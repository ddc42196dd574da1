package org.patchbench.ui.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.patchbench.geometry.internal.Integrals;
import org.patchbench.model.Document;
import org.patchbench.model.Shape;

/** The magnitude that most of a model stays below, which a spike at one corner does not move. */
final class Percentile {
  private static final double SHARE = 0.8;

  /** A largest value within this factor is no spike, so it is taken instead. */
  private static final double SPIKE = 2;

  private static final int MOST_SHAPES = 500;

  /** A relative error in area, which does not matter to a weight. */
  private static final double ROUGHLY = 0.1;

  private record Sample(double magnitude, double weight) {}

  private Percentile() {}

  /** Patches count by their area, so that many small ones do not outvote the body. */
  static double of(Document document, IntFunction<DoubleStream> values) {
    int count = document.shapes().size();
    List<Sample> samples = new ArrayList<>();
    for (int n = 0; n < count; n += 1 + count / MOST_SHAPES) {
      if (!document.shape(n).hidden()) {
        double[] known = values.apply(n).filter(Double::isFinite).toArray();
        double weight = weight(document.shape(n));
        DoubleStream.of(known)
            .forEach(value -> samples.add(new Sample(Math.abs(value), weight / known.length)));
      }
    }
    samples.sort(Comparator.comparingDouble(Sample::magnitude));
    double left = SHARE * samples.stream().mapToDouble(Sample::weight).sum();
    for (Sample sample : samples) {
      left -= sample.weight();
      if (left <= 0) {
        double largest = samples.get(samples.size() - 1).magnitude();
        return largest <= SPIKE * sample.magnitude() ? largest : sample.magnitude();
      }
    }
    return 0;
  }

  private static double weight(Shape shape) {
    return shape.isCurve()
        ? Math.pow(shape.patch().netBounds().diagonal(), 2)
        : Integrals.area(shape.patch(), ROUGHLY);
  }
}
