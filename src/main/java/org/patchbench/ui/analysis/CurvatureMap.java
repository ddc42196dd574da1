package org.patchbench.ui.analysis;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.patchbench.edit.EditException;
import org.patchbench.evaluator.internal.Walk;
import org.patchbench.geometry.Curvature;
import org.patchbench.geometry.Derivatives;
import org.patchbench.geometry.Vec3;
import org.patchbench.geometry.internal.Sampler;
import org.patchbench.gl.ColorRamp;
import org.patchbench.gl.Detail;
import org.patchbench.gl.Shading;
import org.patchbench.model.Document;
import org.patchbench.model.Shape;
import org.patchbench.ui.kit.Text;

/**
 * Curvature at the vertices of the Java side's grid, for the shapes that changed. For one thread.
 */
final class CurvatureMap implements Function<CurvatureMap.Input, Shading.Field> {
  /**
   * Where du x dv is shorter than this, in squared patch sizes, the plain formula loses its digits.
   */
  private static final double NEAR_POLE = 1e-5;

  /** Per model size, or its square: less curvature than this is flatness and rounding. */
  private static final double FLAT = 1e-6;

  /** Keeps a sphere's 1.0000001 from becoming the next round number. */
  private static final double ROUNDING = 1e-4;

  private static final int SAMPLES_PER_SHAPE = 100;

  record Range(double low, double high) {
    Range {
      if (!((float) low < (float) high && Float.isFinite((float) (high - low)))) {
        throw new EditException(Text.of("analysis.range.bad"));
      }
    }
  }

  /**
   * @param range empty for the automatic one
   * @param dragging holds the automatic range still, so that a change of colour is a change of
   *     shape
   */
  record Input(Document document, boolean gaussian, Optional<Range> range, boolean dragging) {}

  private Document document = Document.EMPTY;
  private boolean gaussian;
  private AtomicReferenceArray<float @Nullable []> values = new AtomicReferenceArray<>(0);
  private @Nullable Range automatic;

  @Override
  public Shading.Field apply(Input input) {
    Document next = input.document();
    int count = next.shapes().size();
    boolean afresh =
        count != values.length()
            || gaussian != input.gaussian()
            || !next.meshing().equals(document.meshing());
    int[] changed = afresh ? IntStream.range(0, count).toArray() : next.changedSince(document);
    AtomicReferenceArray<float @Nullable []> into =
        afresh ? new AtomicReferenceArray<>(count) : values;
    document = next;
    gaussian = input.gaussian();
    values = into;
    Detail detail = Detail.ofJavaSide(next);
    IntStream.of(changed).parallel().forEach(n -> into.set(n, valuesOf(next.shape(n), detail)));
    if (automatic == null || afresh || !input.dragging()) {
      automatic = automaticRange();
    }
    Range range = input.range().orElse(automatic);
    return new Shading.Field(
        Text.of(gaussian ? "analysis.legend.gaussian" : "analysis.legend.mean"),
        detail.meshing(),
        shape -> shape < into.length() ? into.get(shape) : null,
        range.low(),
        range.high(),
        range.low() == -range.high() ? ColorRamp.DIVERGING : ColorRamp.SEQUENTIAL);
  }

  private float @Nullable [] valuesOf(Shape shape, Detail detail) {
    boolean ownRange = shape.evaluation().range() != null;
    Walk walk = Walk.of(shape, ownRange ? document.meshing() : detail.meshing());
    // At an arbitrary inner point, only a patch that is really a curve has no normal.
    if (shape.hidden()
        || (ownRange && walk.vertexCount() > detail.budget())
        || shape.patch().normalAt(0.37, 0.59).length() == 0) {
      return null;
    }
    // The walk runs along u, and a sampler is quick along v.
    Sampler sampler = new Sampler(shape.patch().transposed());
    double size = shape.patch().netBounds().diagonal();
    float[] result = new float[(int) walk.vertexCount()];
    for (int n = 0; n < result.length; n++) {
      double u = shape.domain().toUnitU(walk.u(n));
      double v = shape.domain().toUnitV(walk.v(n));
      Derivatives swapped = sampler.at(v, u);
      Vec3 normal = swapped.dv().cross(swapped.du());
      Curvature curvature =
          normal.length() > NEAR_POLE * size * size
              ? curvature(swapped, normal)
              : shape.patch().curvatureAt(u, v);
      result[n] = (float) (gaussian ? curvature.gaussian() : curvature.mean());
    }
    return result;
  }

  /** From the two fundamental forms. */
  private static Curvature curvature(Derivatives d, Vec3 normal) {
    Vec3 unit = normal.unit();
    double l = d.duu().dot(unit);
    double m = d.duv().dot(unit);
    double n = d.dvv().dot(unit);
    double area = normal.dot(normal);
    return new Curvature(
        (l * n - m * m) / area,
        (d.dv().dot(d.dv()) * l - 2 * d.du().dot(d.dv()) * m + d.du().dot(d.du()) * n)
            / (2 * area));
  }

  /** Even about 0, so that white is flat and a constant curvature is one colour. */
  private Range automaticRange() {
    double usual =
        Percentile.of(
            document,
            shape -> {
              float[] all = values.get(shape);
              return all == null
                  ? DoubleStream.empty()
                  : IntStream.iterate(
                          0, n -> n < all.length, n -> n + 1 + all.length / SAMPLES_PER_SHAPE)
                      .mapToDouble(n -> all[n]);
            });
    double size = document.netBounds().diagonal();
    double natural = size > 0 ? Math.pow(size, gaussian ? -2 : -1) : 1;
    double end =
        roundedUp(Math.max(1e-30, Math.min(1e30, usual > FLAT * natural ? usual : natural)));
    return new Range(-end, end);
  }

  private static double roundedUp(double value) {
    double decade = Math.pow(10, Math.floor(Math.log10(value)));
    return decade
        * DoubleStream.of(1, 1.5, 2, 3, 5, 7)
            .filter(step -> step * decade >= value * (1 - ROUNDING))
            .findFirst()
            .orElse(10);
  }
}
