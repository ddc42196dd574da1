package org.patchbench.model;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Net;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Primitives;
import org.patchbench.geometry.Vec3;

/** The built-in documents, which commands name as {@code sample:NAME}. */
public enum Sample {
  WAVE,
  REDBOOK_WIRE,
  REDBOOK_LIT,
  REDBOOK_TEXTURED,
  SPHERE,
  TORUS,
  SADDLE,
  MAPS;

  private static final double[][] RED_BOOK_HEIGHTS = {
    {4, 2, -1, 2}, {1, 3, 0, -1}, {4, 0, 3, 4}, {-2, -2, 0, -1}
  };
  private static final double[][] WAVE_HEIGHTS = {
    {0.1, 0.7, 0.5, 0.1}, {0.4, 1.6, 0.1, 0.5}, {0.8, 0.5, 2.1, 0.9}, {1.3, 1.9, 1.5, 1.6}
  };

  /** The name after {@code sample:}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static Optional<Sample> withId(String id) {
    return Arrays.stream(values()).filter(sample -> sample.id().equalsIgnoreCase(id)).findAny();
  }

  public Document document() {
    return switch (this) {
      case WAVE -> textured(List.of(heightField(WAVE_HEIGHTS)), Texture.Image.UV_GRID);
      case REDBOOK_WIRE ->
          redBook(5)
              .withMeshing(new Meshing(MeshMode.LINE, 8, 8, 30))
              .withAppearance(Appearance.DEFAULT.withLighting(false));
      case REDBOOK_LIT ->
          redBook(5)
              .withAppearance(
                  Appearance.DEFAULT.withMaterial(new Material(new Rgb(0.6, 0.6, 0.6), 1, 50)));
      case REDBOOK_TEXTURED -> redBookTextured();
      case SPHERE -> textured(Primitives.sphere(1), Texture.Image.CHECKER);
      case TORUS -> textured(Primitives.torus(1, 0.4), Texture.Image.CHECKER);
      case SADDLE -> textured(List.of(saddle()), Texture.Image.CHECKER);
      case MAPS -> maps();
    };
  }

  /** Four rows of four heights, with u along a row. */
  private static Patch heightField(double[][] rows) {
    return Patch.of(4, 4, (i, j) -> ControlPoint.of(i - 1.5, j - 1.5, rows[j][i]));
  }

  /** z = (x * x - y * y) / 2 over the square from -1 to 1. */
  private static Patch saddle() {
    double[] square = {1, -1, 1};
    return Patch.of(3, 3, (i, j) -> ControlPoint.of(i - 1, j - 1, (square[i] - square[j]) / 2));
  }

  private static Document textured(List<Patch> patches, Texture.Image image) {
    return Document.ofPatches(patches)
        .withAppearance(
            Appearance.DEFAULT.withTexture(Texture.DEFAULT.withImage(image).withEnabled(true)));
  }

  private static Document redBook(double extent) {
    return Document.ofPatches(List.of(heightField(RED_BOOK_HEIGHTS)))
        .withCamera(new Viewpoint(Vec3.ZERO, new Vec3(1, 1, 1), 85, extent, false));
  }

  private static Document redBookTextured() {
    Document plain = redBook(4);
    // Read with ustride 2, the book's array puts t along u and s along v.
    Net map = Net.of(2, 2, 2, (i, j, k) -> k == 0 ? j : i);
    Texture texture =
        new Texture(
            true, Texture.Image.RED_BOOK, null, 1, 1, Texture.Filter.NEAREST, Texture.Blend.DECAL);
    return plain
        .withShape(0, plain.shape(0).withMap(Attribute.TEXTURE_COORD_2, map))
        .withAppearance(
            Appearance.DEFAULT.withLighting(false).withSmooth(false).withTexture(texture));
  }

  /** A colour map on a patch, and an index map on a rational curve above it. */
  private static Document maps() {
    Net colors =
        Net.of(2, 2, 4, 0.1, 0.4, 0.9, 1, 0.1, 0.8, 0.6, 1, 0.9, 0.3, 0.4, 1, 1, 0.8, 0.2, 1);
    double[][] arch = {{-1, -1, 0, 1}, {-0.6, -0.6, 1.6, 2}, {0.6, 0.6, 1.6, 2}, {1, 1, 0, 1}};
    Patch curve = Patch.of(4, 1, (i, j) -> new ControlPoint(Vec3.of(arch[i], 0), arch[i][3]));
    return Document.of(
        List.of(
            Shape.surface(saddle()).withName("Coloured saddle").withMap(Attribute.COLOR_4, colors),
            Shape.curve(curve)
                .withName("Indexed arch")
                .withMap(Attribute.INDEX, Net.of(2, 1, 1, 0, 255))));
  }
}
