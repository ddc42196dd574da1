package org.patchbench.io.internal.json;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.patchbench.geometry.Vec3;
import org.patchbench.io.internal.Source;
import org.patchbench.model.Appearance;
import org.patchbench.model.Backdrop;
import org.patchbench.model.Material;
import org.patchbench.model.MeshMode;
import org.patchbench.model.Meshing;
import org.patchbench.model.Rgb;
import org.patchbench.model.Texture;
import org.patchbench.model.Viewpoint;

/** The parts of a document that are not shapes. Each key that is left out keeps its default. */
final class SettingsReader {
  private final JsonInput in;
  private final Source source;

  SettingsReader(JsonInput in, Source source) {
    this.in = in;
    this.source = source;
  }

  Meshing meshing() throws IOException {
    Meshing meshing = Meshing.DEFAULT;
    in.beginObject();
    while (in.nextKey()) {
      switch (in.key()) {
        case "mode" -> meshing = meshing.withMode(in.choice(MeshMode.values()));
        case "grid" -> {
          int[] grid = in.integerPair();
          meshing = meshing.withGrid(grid[0], grid[1]);
        }
        case "lineSegments" -> meshing = meshing.withLineSegments(in.integer());
        default -> in.skipUnknown("mode", "grid", "lineSegments");
      }
    }
    return meshing;
  }

  Appearance appearance() throws IOException {
    Appearance appearance = Appearance.DEFAULT;
    in.beginObject();
    while (in.nextKey()) {
      switch (in.key()) {
        case "lighting" -> appearance = appearance.withLighting(in.flag());
        case "twoSided" -> appearance = appearance.withTwoSided(in.flag());
        case "smooth" -> appearance = appearance.withSmooth(in.flag());
        case "material" -> appearance = appearance.withMaterial(material());
        case "texture" -> appearance = appearance.withTexture(texture());
        default -> in.skipUnknown("lighting", "twoSided", "smooth", "material", "texture");
      }
    }
    return appearance;
  }

  private Material material() throws IOException {
    Material material = Material.DEFAULT;
    in.beginObject();
    while (in.nextKey()) {
      switch (in.key()) {
        case "diffuse" -> {
          double[] rgb = in.numbers(3);
          material = material.withDiffuse(new Rgb(rgb[0], rgb[1], rgb[2]));
        }
        case "specular" -> material = material.withSpecular(in.number());
        case "shininess" -> material = material.withShininess(in.number());
        default -> in.skipUnknown("diffuse", "specular", "shininess");
      }
    }
    return material;
  }

  private Texture texture() throws IOException {
    Texture texture = Texture.DEFAULT.withEnabled(true);
    Texture.Image image = Texture.DEFAULT.image();
    boolean named = false;
    Path file = null;
    in.beginObject();
    while (in.nextKey()) {
      switch (in.key()) {
        case "enabled" -> texture = texture.withEnabled(in.flag());
        case "image" -> image = in.choice(Texture.Image.values());
        case "file" -> {
          named = true;
          file = PicturePaths.read(in.text(), source, in.line());
        }
        case "tiles" -> {
          double[] tiles = in.numbers(2);
          texture = texture.withTiles(tiles[0], tiles[1]);
        }
        case "filter" -> texture = texture.withFilter(in.choice(Texture.Filter.values()));
        case "blend" -> texture = texture.withBlend(in.choice(Texture.Blend.values()));
        default -> in.skipUnknown("enabled", "image", "file", "tiles", "filter", "blend");
      }
    }
    if (named) {
      return file == null ? texture.withEnabled(false) : texture.withFile(file);
    }
    if (image == Texture.Image.FILE) {
      throw in.missing("file", "this texture", in.line());
    }
    return texture.withImage(image);
  }

  Viewpoint camera() throws IOException {
    Vec3 target = Vec3.ZERO;
    Vec3 axis = Vec3.X;
    double degrees = 0;
    double extent = 1;
    boolean perspective = true;
    in.beginObject();
    while (in.nextKey()) {
      switch (in.key()) {
        case "target" -> target = in.vector();
        case "axis" -> axis = in.vector();
        case "degrees" -> degrees = in.number();
        case "extent" -> extent = in.number();
        case "perspective" -> perspective = in.flag();
        default -> in.skipUnknown("target", "axis", "degrees", "extent", "perspective");
      }
    }
    return new Viewpoint(target, axis, degrees, extent, perspective);
  }

  /** Null if its picture is not a local file. */
  @Nullable Backdrop backdrop() throws IOException {
    Backdrop backdrop = new Backdrop(Path.of(""), Backdrop.Facing.FRONT, Vec3.ZERO, 1, 0.5);
    boolean named = false;
    Path file = null;
    in.beginObject();
    while (in.nextKey()) {
      switch (in.key()) {
        case "file" -> {
          named = true;
          file = PicturePaths.read(in.text(), source, in.line());
        }
        case "facing" -> backdrop = backdrop.withFacing(in.choice(Backdrop.Facing.values()));
        case "center" -> backdrop = backdrop.withCenter(in.vector());
        case "width" -> backdrop = backdrop.withWidth(in.number());
        case "opacity" -> backdrop = backdrop.withOpacity(in.number());
        default -> in.skipUnknown("file", "facing", "center", "width", "opacity");
      }
    }
    if (!named) {
      throw in.missing("file", "a backdrop", in.line());
    }
    return file == null ? null : backdrop.withFile(file);
  }
}
