package org.patchbench.ui.lab;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import org.patchbench.compare.Driver;
import org.patchbench.compare.Reading;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.Document;
import org.patchbench.model.Domain;
import org.patchbench.model.Shape;

/** What one side gives at the probe. The tangents are by the u and v of the shape's domain. */
record ProbeReading(Vec3 position, Vec3 du, Vec3 dv, Vec3 normal) {
  /**
   * Steps of a difference to each control point along the way. Shorter ones would magnify the
   * rounding of floats, and longer ones miss the bends.
   */
  private static final int STEPS_PER_POINT = 16;

  static ProbeReading inJava(Document document, ProbePoint point) {
    Reading reading = Reading.inJava(document, point.shape(), point.u(), point.v());
    return of(point, reading, reading.du(), reading.dv());
  }

  /**
   * The driver gives out no tangents, so they are differences of points that it evaluates nearby.
   */
  static Optional<ProbeReading> onDriver(Driver driver, Document document, ProbePoint point) {
    Shape shape = point.shape();
    Domain domain = shape.domain();
    BiFunction<Double, Double, Optional<Reading>> at =
        (s, t) -> Reading.onDriver(driver, document, shape, domain.uAt(s), domain.vAt(t));
    return at.apply(point.s(), point.t())
        .map(
            reading ->
                of(
                    point,
                    reading,
                    slope(
                        shape.patch().uOrder(),
                        step -> at.apply(point.s() + step, point.t()).orElseThrow().position()),
                    slope(
                        shape.patch().vOrder(),
                        step -> at.apply(point.s(), point.t() + step).orElseThrow().position())));
  }

  /** The central difference of four points, which is exact up to degree four. */
  private static Vec3 slope(int order, DoubleFunction<Vec3> beside) {
    if (order == 1) {
      return Vec3.ZERO;
    }
    double step = 1.0 / (STEPS_PER_POINT * order);
    Vec3 near = beside.apply(step).minus(beside.apply(-step));
    Vec3 far = beside.apply(2 * step).minus(beside.apply(-2 * step));
    return near.times(8).minus(far).dividedBy(12 * step);
  }

  private static ProbeReading of(ProbePoint point, Reading reading, Vec3 byS, Vec3 byT) {
    Domain domain = point.shape().domain();
    return new ProbeReading(
        reading.position(),
        byS.dividedBy(domain.u2() - domain.u1()),
        byT.dividedBy(domain.v2() - domain.v1()),
        reading.normal());
  }
}
