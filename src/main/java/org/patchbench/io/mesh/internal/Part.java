package org.patchbench.io.mesh.internal;

import java.util.Arrays;
import java.util.Map;
import org.patchbench.evaluator.internal.IndexPalette;
import org.patchbench.geometry.Net;
import org.patchbench.mesh.internal.Elements;
import org.patchbench.mesh.internal.NetSampler;
import org.patchbench.model.Attribute;
import org.patchbench.model.Document;
import org.patchbench.model.Rgb;

/** Some shapes of a document as elements of one kind, with what their maps give at each vertex. */
final class Part {
  final Elements elements;
  private final Document document;
  private final int[] shapes;

  Part(Document document, int[] shapes, Elements elements) {
    this.document = document;
    this.shapes = shapes;
    this.elements = elements;
  }

  int shapeCount() {
    return shapes.length;
  }

  String label(int shape) {
    return document.label(shapes[shape]);
  }

  boolean hasNormals() {
    return elements.arity() == 3;
  }

  boolean hasColors() {
    return Arrays.stream(shapes)
        .mapToObj(index -> document.shape(index).maps())
        .anyMatch(maps -> maps.containsKey(Attribute.COLOR_4) || maps.containsKey(Attribute.INDEX));
  }

  /** s and t of every vertex, tiled. */
  float[] texCoords() {
    float[] result = new float[2 * elements.vertexCount()];
    for (int shape = 0; shape < shapes.length; shape++) {
      NetSampler map =
          new NetSampler(
              document.appearance().texture().tiled(document.shape(shapes[shape]).textureMap()));
      for (int vertex = elements.firstVertex(shape);
          vertex < elements.firstVertex(shape + 1);
          vertex++) {
        double[] value = map.at(elements.u(vertex), elements.v(vertex));
        for (int k = 0; k < Math.min(2, value.length); k++) {
          float coordinate = (float) (value.length == 4 ? value[k] / value[3] : value[k]);
          result[2 * vertex + k] = Float.isFinite(coordinate) ? coordinate : 0;
        }
      }
    }
    return result;
  }

  /**
   * Red, green, blue and alpha of every vertex, from 0 to 1; the material's where no map gives
   * them.
   */
  float[] colors() {
    float[] result = new float[4 * elements.vertexCount()];
    for (int shape = 0; shape < shapes.length; shape++) {
      Map<Attribute, Net> maps = document.shape(shapes[shape]).maps();
      double[] diffuse = rgba(document.appearance().material().diffuse());
      NetSampler map =
          new NetSampler(
              maps.getOrDefault(
                  Attribute.COLOR_4, maps.getOrDefault(Attribute.INDEX, Net.of(1, 1, 4, diffuse))));
      for (int vertex = elements.firstVertex(shape);
          vertex < elements.firstVertex(shape + 1);
          vertex++) {
        double[] value = map.at(elements.u(vertex), elements.v(vertex));
        double[] color = value.length == 1 ? rgba(IndexPalette.color(value[0])) : value;
        for (int k = 0; k < 4; k++) {
          result[4 * vertex + k] = (float) Math.max(0, Math.min(1, color[k]));
        }
      }
    }
    return result;
  }

  private static double[] rgba(Rgb color) {
    return new double[] {color.red(), color.green(), color.blue(), 1};
  }
}
