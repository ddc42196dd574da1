package org.patchbench.model;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.patchbench.geometry.Net;

/**
 * The image on the surface. Its settings are kept while it is switched off.
 *
 * @param file the user's picture when the image is {@link Image#FILE}, and null otherwise
 * @param sTiles what the texture map's s is multiplied by
 * @param tTiles what the texture map's t is multiplied by
 */
public record Texture(
    boolean enabled,
    Image image,
    @Nullable Path file,
    double sTiles,
    double tTiles,
    Filter filter,
    Blend blend) {

  public enum Image {
    CHECKER,
    UV_GRID,
    RED_BOOK,
    FILE
  }

  public enum Filter {
    NEAREST,
    LINEAR,
    MIPMAP
  }

  public enum Blend {
    MODULATE,
    DECAL
  }

  public static final Texture DEFAULT =
      new Texture(false, Image.CHECKER, null, 1, 1, Filter.MIPMAP, Blend.MODULATE);

  public Texture {
    if ((image == Image.FILE) != (file != null)) {
      throw new IllegalArgumentException("a texture is either a built-in image or a file");
    }
    if (!(sTiles > 0 && tTiles > 0 && Double.isFinite(sTiles + tTiles))) {
      throw new IllegalArgumentException("tiling must be above 0 and finite");
    }
  }

  /** A texture map with the tiling applied: what evaluators and exports are given. */
  public Net tiled(Net map) {
    double[] scale = {sTiles, tTiles, 1, 1};
    return Net.of(
        map.uOrder(), map.vOrder(), map.dimension(), (i, j, k) -> map.get(i, j, k) * scale[k]);
  }

  public Texture withImage(Image builtIn) {
    return new Texture(enabled, builtIn, null, sTiles, tTiles, filter, blend);
  }

  public Texture withFile(Path picture) {
    return new Texture(enabled, Image.FILE, picture, sTiles, tTiles, filter, blend);
  }

  public Texture withTiles(double s, double t) {
    return new Texture(enabled, image, file, s, t, filter, blend);
  }

  public Texture withEnabled(boolean value) {
    return new Texture(value, image, file, sTiles, tTiles, filter, blend);
  }

  public Texture withFilter(Filter value) {
    return new Texture(enabled, image, file, sTiles, tTiles, value, blend);
  }

  public Texture withBlend(Blend value) {
    return new Texture(enabled, image, file, sTiles, tTiles, filter, value);
  }
}
