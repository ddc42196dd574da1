package org.patchbench.ui.lab;

import java.util.Optional;
import org.patchbench.compare.Driver;
import org.patchbench.compare.Reading;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.Document;
import org.patchbench.model.Domain;

/** What one side gives at the probe. The tangents are by the u and v of the shape's domain. */
record ProbeReading(Vec3 position, Vec3 du, Vec3 dv, Vec3 normal) {
  static ProbeReading inJava(Document document, ProbePoint point) {
    return of(point, Reading.inJava(document, point.shape(), point.u(), point.v()));
  }

  static Optional<ProbeReading> onDriver(Driver driver, Document document, ProbePoint point) {
    return Reading.onDriver(driver, document, point.shape(), point.u(), point.v())
        .map(reading -> of(point, reading));
  }

  private static ProbeReading of(ProbePoint point, Reading reading) {
    Domain domain = point.shape().domain();
    return new ProbeReading(
        reading.position(),
        reading.du().dividedBy(domain.u2() - domain.u1()),
        reading.dv().dividedBy(domain.v2() - domain.v1()),
        reading.normal());
  }
}
