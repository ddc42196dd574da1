package org.patchbench.ui.analysis;

import java.awt.Color;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.geometry.Vec3;
import org.patchbench.gl.Marks;

/**
 * Each shape's lines in a few layers, joined into two arrays a layer: one for the shapes that are
 * being edited and one for the rest. So a drag step joins and uploads only what it moved, and the
 * number of draw calls never grows.
 */
final class LineCache {
  /** Collects one shape's lines. */
  static final class Sketch {
    private final DoubleStream.Builder[] layers;

    private Sketch(int count) {
      layers = new DoubleStream.Builder[count];
      Arrays.setAll(layers, n -> DoubleStream.builder());
    }

    void line(int layer, Vec3 from, Vec3 to) {
      layers[layer].add(from.x()).add(from.y()).add(from.z()).add(to.x()).add(to.y()).add(to.z());
    }

    private float[] floats(int layer) {
      double[] values = layers[layer].build().toArray();
      float[] floats = new float[values.length];
      for (int n = 0; n < floats.length; n++) {
        floats[n] = (float) values[n];
      }
      return floats;
    }
  }

  /** For each layer, the ends of its lines as x, y, z. */
  record Lines(List<float[]> resting, List<float[]> moving) {
    Stream<Marks> marks(int layer, Color color, float width, float hiddenOpacity) {
      return Stream.of(resting.get(layer), moving.get(layer))
          .filter(xyz -> xyz.length > 0)
          .map(xyz -> new Marks(Marks.Kind.LINES, xyz, color, width, hiddenOpacity));
    }
  }

  private final int layers;
  private float[][][] byShape = {};
  private Set<Integer> moving = Set.of();
  private Lines lines;

  LineCache(int layers) {
    this.layers = layers;
    lines = new Lines(joined(IntStream.empty()), joined(IntStream.empty()));
  }

  /** Draws the changed shapes again; all of them if their number is another. */
  Lines update(int shapeCount, int[] changed, ObjIntConsumer<Sketch> draw) {
    boolean all = shapeCount != byShape.length || changed.length == shapeCount;
    if (!all && changed.length == 0) {
      return lines;
    }
    if (all) {
      byShape = new float[shapeCount][layers][];
    }
    for (int shape : all ? IntStream.range(0, shapeCount).toArray() : changed) {
      Sketch sketch = new Sketch(layers);
      draw.accept(sketch, shape);
      Arrays.setAll(byShape[shape], sketch::floats);
    }
    List<float[]> resting = lines.resting();
    if (all
        || !IntStream.of(changed).allMatch(moving::contains)
        || moving.size() > 8 * changed.length) {
      moving = all ? Set.of() : IntStream.of(changed).boxed().collect(Collectors.toSet());
      resting = joined(IntStream.range(0, shapeCount).filter(shape -> !moving.contains(shape)));
    }
    lines = new Lines(resting, joined(moving.stream().mapToInt(shape -> shape)));
    return lines;
  }

  private List<float[]> joined(IntStream which) {
    int[] shapes = which.toArray();
    return IntStream.range(0, layers)
        .mapToObj(
            layer -> {
              FloatBuffer all =
                  FloatBuffer.allocate(
                      IntStream.of(shapes).map(shape -> byShape[shape][layer].length).sum());
              IntStream.of(shapes).forEach(shape -> all.put(byShape[shape][layer]));
              return all.array();
            })
        .toList();
  }
}
