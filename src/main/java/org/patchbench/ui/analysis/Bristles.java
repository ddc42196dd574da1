package org.patchbench.ui.analysis;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.geometry.Derivatives;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.geometry.internal.Sampler;
import org.patchbench.model.Document;
import org.patchbench.model.Shape;

/** Curvature combs or normals: lines that stand on the shapes. For one thread. */
final class Bristles implements Function<Bristles.Input, LineCache.Lines> {
  /** The layers. Normals are teeth. */
  static final int TEETH = 0;

  static final int ENVELOPE = 1;
  static final int ISOCURVE = 2;
  static final int CUT_TEETH = 3;

  /** Over the whole model; a larger one gets fewer on each shape. */
  private static final int MOST_TEETH = 150_000;

  /** In model sizes: how long a normal is, and the tooth of a fairly strong curvature. */
  private static final double USUAL_LENGTH = 0.05;

  /**
   * In model sizes: a longer tooth is cut, and left out of the envelope, or it would hide the rest.
   */
  private static final double LONGEST = 0.1;

  /** A tangent shorter than this, in shape sizes, is a cusp or a pole, and has no tooth. */
  private static final double STALLED = 1e-7;

  /** A curve has the view to itself, so its comb can be finer and longer than a patch's. */
  private static final int CURVE_FINENESS = 3;

  enum Along {
    U,
    V,
    BOTH
  }

  /**
   * @param density teeth on an isocurve, or normals along each side of a patch
   * @param scale doublings of the automatic length
   */
  record Style(Along along, int isocurves, int density, double scale, boolean selectedOnly) {
    Style withAlong(Along value) {
      return new Style(value, isocurves, density, scale, selectedOnly);
    }

    Style withIsocurves(int value) {
      return new Style(along, value, density, scale, selectedOnly);
    }

    Style withDensity(int value) {
      return new Style(along, isocurves, value, scale, selectedOnly);
    }

    Style withScale(double value) {
      return new Style(along, isocurves, density, value, selectedOnly);
    }

    Style withSelectedOnly(boolean value) {
      return new Style(along, isocurves, density, scale, value);
    }
  }

  /** {@code selected} counts only where the style asks for it. */
  record Input(Document document, Style style, Set<Integer> selected) {}

  private final boolean combs;
  private final LineCache cache = new LineCache(4);
  private @Nullable Input last;
  private double modelSize;

  /**
   * A tooth's length for each unit of curvature. It stays while shapes are edited, to compare by.
   */
  private double lengthPerCurvature;

  Bristles(boolean combs) {
    this.combs = combs;
  }

  @Override
  public LineCache.Lines apply(Input input) {
    Input before = last;
    last = input;
    Document document = input.document();
    int count = document.shapes().size();
    boolean otherModel =
        before == null
            || before.document().shapes().size() != count
            || isResized(before.document(), document);
    if (otherModel) {
      fit(document);
    }
    int[] changed =
        before == null
                || otherModel
                || !before.style().equals(input.style())
                || !before.selected().equals(input.selected())
            ? IntStream.range(0, count).toArray()
            : document.changedSince(before.document());
    Style style = input.style();
    int allowance =
        Math.max(
            1, MOST_TEETH / Math.max(1, style.selectedOnly() ? input.selected().size() : count));
    return cache.update(
        count,
        changed,
        (sketch, n) -> {
          Shape shape = document.shape(n);
          if (shape.hidden() || (style.selectedOnly() && !input.selected().contains(n))) {
            return;
          }
          if (combs) {
            drawCombs(sketch, shape, style, allowance);
          } else if (!shape.isCurve()) {
            drawNormals(sketch, shape.patch(), style, allowance);
          }
        });
  }

  /** Asked only when most shapes changed, so that it never costs more than the edit did. */
  private boolean isResized(Document before, Document after) {
    if (2 * after.changedSince(before).length <= after.shapes().size()) {
      return false;
    }
    double size = after.netBounds().diagonal();
    return size > 2 * modelSize || 2 * size < modelSize;
  }

  private void fit(Document document) {
    modelSize = document.netBounds().diagonal();
    double usual =
        Percentile.of(
            document,
            n -> {
              Patch patch = document.shape(n).patch();
              return Stream.of(patch, patch.transposed())
                  .filter(turned -> turned.vOrder() > 1)
                  .map(Sampler::new)
                  .flatMapToDouble(
                      sampler ->
                          IntStream.rangeClosed(0, 16)
                              .mapToDouble(
                                  step ->
                                      bending(sampler.at(0.5, step / 16.0), modelSize).length()));
            });
    lengthPerCurvature =
        modelSize == 0 ? 0 : USUAL_LENGTH * modelSize / Math.max(usual, 1 / modelSize);
  }

  /** The curvature vector of the isocurve along v: toward its centre, as long as the curvature. */
  private static Vec3 bending(Derivatives d, double size) {
    double speed = d.dv().length();
    Vec3 tangent = d.dv().unit();
    return speed > STALLED * size
        ? d.dvv().minus(tangent.times(d.dvv().dot(tangent))).dividedBy(speed * speed)
        : new Vec3(Double.NaN, 0, 0);
  }

  private void drawCombs(LineCache.Sketch sketch, Shape shape, Style style, int allowance) {
    Patch patch = shape.patch();
    double scale = Math.pow(2, style.scale());
    if (shape.isCurve()) {
      drawComb(
          sketch,
          patch.transposed(),
          0,
          Math.max(2, Math.min(allowance, CURVE_FINENESS * style.density())),
          scale);
      return;
    }
    List<Patch> turns =
        switch (style.along()) {
          case U -> List.of(patch.transposed());
          case V -> List.of(patch);
          case BOTH -> List.of(patch.transposed(), patch);
        };
    int isocurves =
        Math.max(1, Math.min(style.isocurves(), allowance / turns.size() / style.density()));
    int teeth = Math.max(2, Math.min(style.density(), allowance / turns.size() / isocurves));
    for (Patch turned : turns) {
      for (int n = 0; n < isocurves; n++) {
        drawComb(sketch, turned, (n + 0.5) / isocurves, teeth, scale);
      }
    }
  }

  /** Teeth point away from the centre of curvature, where they do not cross. */
  private void drawComb(LineCache.Sketch sketch, Patch patch, double u, int teeth, double scale) {
    double length = lengthPerCurvature * scale;
    boolean curve = patch.uOrder() == 1;
    double longest = (curve ? CURVE_FINENESS : 1) * LONGEST * modelSize * Math.max(1, scale);
    Sampler sampler = new Sampler(patch);
    double size = patch.netBounds().diagonal();
    Vec3 lastFoot = null;
    Vec3 lastTip = null;
    for (int n = 0; n < teeth; n++) {
      Derivatives d = sampler.at(u, n / (teeth - 1.0));
      Vec3 tooth = bending(d, size).times(-length);
      Vec3 foot = d.position();
      Vec3 tip = tooth.length() <= longest ? foot.plus(tooth) : null;
      if (lastFoot != null && !curve) {
        sketch.line(ISOCURVE, lastFoot, foot);
      }
      if (tooth.isFinite()) {
        sketch.line(
            tip == null ? CUT_TEETH : TEETH,
            foot,
            tip == null ? foot.plus(tooth.unit().times(longest)) : tip);
      }
      if (tip != null && lastTip != null) {
        sketch.line(ENVELOPE, lastTip, tip);
      }
      lastFoot = foot;
      lastTip = tip;
    }
  }

  private void drawNormals(LineCache.Sketch sketch, Patch patch, Style style, int allowance) {
    Sampler sampler = new Sampler(patch);
    int side = Math.min(style.density(), (int) Math.sqrt(allowance));
    double length =
        Math.min(USUAL_LENGTH * modelSize, patch.netBounds().diagonal() / 4)
            * Math.pow(2, style.scale());
    for (int i = 0; i < side; i++) {
      for (int j = 0; j < side; j++) {
        Derivatives d = sampler.at((i + 0.5) / side, (j + 0.5) / side);
        sketch.line(
            TEETH, d.position(), d.position().plus(d.du().cross(d.dv()).unit().times(length)));
      }
    }
  }
}
