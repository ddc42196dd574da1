package org.patchbench.evaluator;

import java.util.Arrays;
import java.util.Objects;
import org.patchbench.evaluator.internal.MapKind;
import org.patchbench.geometry.Net;

/** The answers to glGetMap and glGet, and their conversion to the type that was asked for. */
final class Queries {
  /** The answer to a name that OpenGL does not know. */
  static final double[] NOTHING = {};

  private Queries() {}

  static double[] map(MapSet set, int target, int query) {
    MapKind kind = MapKind.of(target);
    if (kind == null) {
      return NOTHING;
    }
    BezierMap map = set.get(kind);
    int variables = MapKind.variables(target);
    return switch (query) {
      case Evaluator.GL_COEFF -> map.points;
      case Evaluator.GL_ORDER -> Arrays.copyOf(new double[] {map.uOrder, map.vOrder}, variables);
      case Evaluator.GL_DOMAIN -> ends(variables, map.uDomain, map.vDomain);
      default -> NOTHING;
    };
  }

  static double[] state(int name, MapSet curves, MapSet surfaces, Vertex current, int textureUnit) {
    return switch (name) {
      case Evaluator.GL_MAX_EVAL_ORDER -> new double[] {Net.MAX_ORDER};
      case Evaluator.GL_ACTIVE_TEXTURE -> new double[] {textureUnit};
      case Evaluator.GL_MAP1_GRID_SEGMENTS -> new double[] {curves.uGrid.segments()};
      case Evaluator.GL_MAP2_GRID_SEGMENTS ->
          new double[] {surfaces.uGrid.segments(), surfaces.vGrid.segments()};
      case Evaluator.GL_MAP1_GRID_DOMAIN -> ends(1, curves.uGrid.domain(), curves.vGrid.domain());
      case Evaluator.GL_MAP2_GRID_DOMAIN ->
          ends(2, surfaces.uGrid.domain(), surfaces.vGrid.domain());
      case Evaluator.GL_CURRENT_COLOR -> current.color;
      case Evaluator.GL_CURRENT_INDEX -> current.index;
      case Evaluator.GL_CURRENT_NORMAL -> current.normal;
      // glTexCoord sets unit 0, so the others keep their first value.
      case Evaluator.GL_CURRENT_TEXTURE_COORDS ->
          (textureUnit == Evaluator.GL_TEXTURE0 ? current : new Vertex()).texCoord;
      default -> NOTHING;
    };
  }

  private static double[] ends(int variables, Interval u, Interval v) {
    return Arrays.copyOf(new double[] {u.start(), u.end(), v.start(), v.end()}, 2 * variables);
  }

  static void narrow(float[] to, double[] values) {
    Objects.checkFromIndexSize(0, values.length, to.length);
    for (int n = 0; n < values.length; n++) {
      to[n] = (float) values[n];
    }
  }

  /** To the nearest, with halves away from zero. */
  static void round(int[] to, double[] values) {
    Objects.checkFromIndexSize(0, values.length, to.length);
    for (int n = 0; n < values.length; n++) {
      to[n] = (int) Math.copySign((double) Math.round(Math.abs(values[n])), values[n]);
    }
  }
}
