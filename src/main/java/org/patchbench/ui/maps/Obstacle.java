package org.patchbench.ui.maps;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.patchbench.geometry.Net;
import org.patchbench.model.Appearance;
import org.patchbench.model.Attribute;
import org.patchbench.model.Document;
import org.patchbench.model.Shape;
import org.patchbench.model.Texture;
import org.patchbench.ui.kit.Text;

/** What keeps a map from showing in the picture. */
enum Obstacle {
  AUTO_NORMAL,
  COLOR_WINS,
  HIGHER_TEXTURE_WINS,
  PLAIN_CURVE,
  TEXTURING_OFF,
  LIGHTING_OFF,
  DECAL;

  /** OpenGL's own rules of precedence come first, then the document's look. */
  static Optional<Obstacle> of(Attribute attribute, Shape shape, Appearance look) {
    return Stream.of(values())
        .filter(obstacle -> obstacle.blocks(attribute, shape, look))
        .findFirst();
  }

  private boolean blocks(Attribute attribute, Shape shape, Appearance look) {
    boolean normal = attribute == Attribute.NORMAL;
    return switch (this) {
      case AUTO_NORMAL -> normal && !shape.isCurve() && shape.evaluation().autoNormal();
      case COLOR_WINS ->
          attribute == Attribute.INDEX && shape.maps().containsKey(Attribute.COLOR_4);
      case HIGHER_TEXTURE_WINS ->
          attribute.isTexture() && shape.textureMap().dimension() > attribute.dimension();
      case PLAIN_CURVE -> shape.isCurve() && (normal || attribute.isTexture());
      case TEXTURING_OFF -> attribute.isTexture() && !look.texture().enabled();
      case LIGHTING_OFF -> normal && !look.lighting();
      case DECAL ->
          !attribute.isTexture()
              && !shape.isCurve()
              && look.texture().enabled()
              && look.texture().blend() == Texture.Blend.DECAL;
    };
  }

  String key() {
    return Text.key("maps.obstacle", this);
  }

  boolean hasWayOut() {
    return this != PLAIN_CURVE;
  }

  /** The document without this obstacle to the subjects' map. */
  Document removed(Attribute attribute, Subjects subjects) {
    Document document = subjects.workspace().document();
    Appearance look = document.appearance();
    return switch (this) {
      case TEXTURING_OFF ->
          document.withAppearance(look.withTexture(look.texture().withEnabled(true)));
      case LIGHTING_OFF -> document.withAppearance(look.withLighting(true));
      case DECAL ->
          document.withAppearance(
              look.withTexture(look.texture().withBlend(Texture.Blend.MODULATE)));
      default ->
          subjects.changed(
              document,
              shape ->
                  shape.maps().containsKey(attribute) && blocks(attribute, shape, look)
                      ? cleared(attribute, shape)
                      : shape);
    };
  }

  private Shape cleared(Attribute attribute, Shape shape) {
    if (this == AUTO_NORMAL) {
      return shape.withEvaluation(shape.evaluation().withAutoNormal(false));
    }
    Map<Attribute, Net> maps = new EnumMap<>(shape.maps());
    maps.keySet()
        .removeIf(
            other ->
                this == COLOR_WINS ? other == Attribute.COLOR_4 : other.compareTo(attribute) > 0);
    return shape.withMaps(maps);
  }
}
