package org.patchbench.evaluator;

import org.jspecify.annotations.Nullable;
import org.patchbench.geometry.internal.BasisCursor;

/** The maps that win, of those enabled, and the plain way to evaluate them at one point. */
record ActiveMaps(
    BezierMap vertex,
    @Nullable AutoNormals autoNormals,
    @Nullable BezierMap normal,
    @Nullable BezierMap color,
    @Nullable BezierMap index,
    @Nullable BezierMap texCoord,
    BasisCursor uBasis,
    BasisCursor vBasis) {

  /** Overwrites those attributes of {@code out} that a map supplies. */
  void evaluate(double u, double v, Vertex out) {
    evaluate(vertex, u, v, out.position);
    evaluate(color, u, v, out.color);
    evaluate(index, u, v, out.index);
    evaluate(texCoord, u, v, out.texCoord);
    out.colored |= color != null;
    if (autoNormals == null) {
      evaluate(normal, u, v, out.normal);
    } else {
      autoNormals.at(vertex.uDomain.toUnit(u), vertex.vDomain.toUnit(v), out.normal);
    }
  }

  private void evaluate(@Nullable BezierMap map, double u, double v, double[] out) {
    if (map == null) {
      return;
    }
    double s = map.uDomain.toUnit(u);
    double t = map.vDomain.toUnit(v);
    uBasis.set(map.uOrder, s);
    vBasis.set(map.vOrder, t);
    map.blend(uBasis.values, vBasis.values, out);
    for (int k = map.size; k < out.length; k++) {
      out[k] = k == 3 ? 1 : 0;
    }
  }
}
