package org.patchbench.gl;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.evaluator.Primitive;
import org.patchbench.evaluator.VertexBuffers;
import org.patchbench.gl.Programs.Input;
import org.patchbench.model.Rgb;
import org.patchbench.model.Shape;

/** The vertices of all shapes that share a layout, in one set of buffers drawn by one call. */
final class Batch {
  record Layout(
      boolean curve, Primitive primitive, int positionSize, int texCoordSize, int colorSize) {
    static Layout of(Shape shape, VertexBuffers vertices) {
      return new Layout(
          shape.isCurve(),
          vertices.primitive(),
          vertices.positionSize(),
          vertices.texCoordSize(),
          vertices.colorSize());
    }
  }

  private final Device device;
  private final Layout layout;
  private final Device.Store positions;
  private final Device.Store normals;
  private final Device.Store texCoords;
  private final Device.Store colors;
  private final Device.Store indices;
  private final long capacity;
  private Device.@Nullable Store scalars;
  private int vertexCount;
  private int indexCount;

  /** Makes room for the given shapes' vertices, which {@link #append} then adds. */
  Batch(Device device, Layout layout, List<VertexBuffers> shapes) {
    this.device = device;
    this.layout = layout;
    capacity = shapes.stream().mapToLong(VertexBuffers::vertexCount).sum();
    positions = device.vertices(capacity * layout.positionSize());
    normals = device.vertices(capacity * 3);
    texCoords = device.vertices(capacity * layout.texCoordSize());
    colors = device.vertices(capacity * layout.colorSize());
    indices =
        device.indices(
            shapes.stream().mapToLong(shape -> shape.indexCount(layout.primitive())).sum());
  }

  Layout layout() {
    return layout;
  }

  /** Returns the number of the shape's first vertex. */
  int append(VertexBuffers shape) {
    int first = vertexCount;
    int[] shifted =
        Arrays.copyOf(shape.indices(layout.primitive()), shape.indexCount(layout.primitive()));
    Arrays.setAll(shifted, n -> shifted[n] + first);
    indices.put(indexCount, shifted, shifted.length);
    indexCount += shifted.length;
    vertexCount += shape.vertexCount();
    replace(first, shape);
    return first;
  }

  void replace(long first, VertexBuffers shape) {
    int count = shape.vertexCount();
    positions.put(first * layout.positionSize(), shape.positions(), count * layout.positionSize());
    normals.put(first * 3, shape.normals(), count * 3);
    texCoords.put(first * layout.texCoordSize(), shape.texCoords(), count * layout.texCoordSize());
    colors.put(first * layout.colorSize(), shape.colors(), count * layout.colorSize());
  }

  void setScalars(long first, float[] values) {
    if (scalars == null) {
      scalars = device.vertices(capacity);
    }
    scalars.put(first, values, values.length);
  }

  void draw(Rgb color, boolean withScalars) {
    positions.feed(Input.POSITION, layout.positionSize());
    normals.feed(Input.NORMAL, 3);
    texCoords.feed(Input.TEX_COORD, layout.texCoordSize());
    if (layout.colorSize() > 0) {
      colors.feed(Input.COLOR, layout.colorSize());
    } else {
      device
          .gl()
          .glVertexAttrib4f(
              Input.COLOR.ordinal(),
              (float) color.red(),
              (float) color.green(),
              (float) color.blue(),
              1);
    }
    if (withScalars && scalars != null) {
      scalars.feed(Input.SCALAR, 1);
    }
    indices.drawElements(layout.primitive().glMode(), indexCount);
    device.unbind();
  }

  void delete() {
    Stream.of(positions, normals, texCoords, colors, indices, scalars)
        .filter(Objects::nonNull)
        .forEach(Device.Store::delete);
  }
}
