package org.patchbench.gl;

import java.awt.Color;
import java.util.List;
import org.patchbench.model.Rgb;

/**
 * The viewport's colours.
 *
 * @param ink unlit wires and points, and text
 */
public record Palette(
    Color background,
    Color ground,
    Color ink,
    Color curve,
    Color net,
    Color point,
    Color selected) {
  public static final Palette DARK =
      new Palette(
          new Color(0x22252b),
          new Color(0x6b7280),
          new Color(0xe3e6ec),
          new Color(0x5fd0c5),
          new Color(0x62a0ff),
          new Color(0xf2f5fa),
          new Color(0xffa726));
  public static final Palette LIGHT =
      new Palette(
          new Color(0xe9ecf1),
          new Color(0x8d96a5),
          new Color(0x23272e),
          new Color(0x0b8578),
          new Color(0x2a5cb8),
          new Color(0xffffff),
          new Color(0xf57c00));

  private static final List<Color> AXES =
      List.of(new Color(0xe5534b), new Color(0x4caf6a), new Color(0x4a8df0));

  public static Color axis(int axis) {
    return AXES.get(axis);
  }

  public static Rgb rgb(Color color) {
    return new Rgb(color.getRed() / 255.0, color.getGreen() / 255.0, color.getBlue() / 255.0);
  }

  public static Color faded(Color color, double opacity) {
    return new Color(
        color.getRed(),
        color.getGreen(),
        color.getBlue(),
        (int) Math.round(opacity * color.getAlpha()));
  }
}
