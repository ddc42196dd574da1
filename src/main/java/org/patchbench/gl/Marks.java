package org.patchbench.gl;

import java.awt.Color;
import java.util.List;
import org.patchbench.geometry.Vec3;

/**
 * Lines or dots in the scene, such as seams or combs, faint where the surface hides them. The array
 * is uploaded once for as long as the same object is shown, so it must not change.
 *
 * @param xyz one point for each dot, or two for each line
 * @param size a line's width or a dot's diameter, in panel units
 * @param hiddenOpacity how much shows through the surface, from 0 to 1
 */
@SuppressWarnings("ArrayRecordComponent") // Compared by identity on purpose.
public record Marks(Kind kind, float[] xyz, Color color, float size, float hiddenOpacity) {
  static final float FAINT = 0.16f;

  public enum Kind {
    LINES,
    DOTS
  }

  public static Marks lines(List<Vec3> ends, Color color, float width) {
    return new Marks(Kind.LINES, flatten(ends), color, width, FAINT);
  }

  public static Marks dots(List<Vec3> points, Color color, float diameter) {
    return new Marks(Kind.DOTS, flatten(points), color, diameter, FAINT);
  }

  public Marks withHiddenOpacity(float value) {
    return new Marks(kind, xyz, color, size, value);
  }

  private static float[] flatten(List<Vec3> points) {
    float[] xyz = new float[3 * points.size()];
    for (int n = 0; n < xyz.length; n++) {
      xyz[n] = (float) points.get(n / 3).get(n % 3);
    }
    return xyz;
  }
}
