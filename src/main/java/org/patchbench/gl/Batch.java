package org.patchbench.gl;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToIntFunction;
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

  /** One shape, by its number in the document. */
  record Member(int index, Shape shape, VertexBuffers vertices) {}

  /** The indices at one level of detail, and where each shape of the document starts in them. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Level(Device.Store indices, int[] starts) {}

  private final Device device;
  private final Layout layout;
  private final Device.Store positions;
  private final Device.Store normals;
  private final Device.Store texCoords;
  private final Device.Store colors;
  private final int[] firstVertex;
  private final List<Level> levels = new ArrayList<>();
  private Device.@Nullable Store scalars;

  /** The members are in ascending order, out of {@code shapeCount}. */
  Batch(
      Device device,
      Layout layout,
      List<Member> members,
      int shapeCount,
      List<Thinning> thinnings) {
    this.device = device;
    this.layout = layout;
    firstVertex = starts(members, shapeCount, member -> member.vertices().vertexCount());
    long capacity = firstVertex[shapeCount];
    positions = device.vertices(capacity * layout.positionSize());
    normals = device.vertices(capacity * 3);
    texCoords = device.vertices(capacity * layout.texCoordSize());
    colors = device.vertices(capacity * layout.colorSize());
    members.forEach(member -> replace(member.index(), member.vertices()));
    addLevel(members, this::ownIndices);
    for (Thinning thinning : thinnings) {
      addLevel(
          members,
          member ->
              Thinning.appliesTo(member.shape())
                  ? IntBuffer.wrap(thinning.indices())
                  : ownIndices(member));
    }
  }

  private static int[] starts(List<Member> members, int shapeCount, ToIntFunction<Member> length) {
    int[] starts = new int[shapeCount + 1];
    members.forEach(member -> starts[member.index() + 1] = length.applyAsInt(member));
    for (int n = 0; n < shapeCount; n++) {
      starts[n + 1] += starts[n];
    }
    return starts;
  }

  private IntBuffer ownIndices(Member member) {
    return IntBuffer.wrap(
        member.vertices().indices(layout.primitive()),
        0,
        member.vertices().indexCount(layout.primitive()));
  }

  private void addLevel(List<Member> members, Function<Member, IntBuffer> indicesOf) {
    int[] starts =
        starts(members, firstVertex.length - 1, member -> indicesOf.apply(member).limit());
    int[] all = new int[starts[starts.length - 1]];
    for (Member member : members) {
      IntBuffer own = indicesOf.apply(member);
      for (int n = 0; n < own.limit(); n++) {
        all[starts[member.index()] + n] = firstVertex[member.index()] + own.get(n);
      }
    }
    Device.Store store = device.indices(all.length);
    store.put(0, all, all.length);
    levels.add(new Level(store, starts));
  }

  Layout layout() {
    return layout;
  }

  void replace(int index, VertexBuffers shape) {
    long first = firstVertex[index];
    int count = shape.vertexCount();
    positions.put(first * layout.positionSize(), shape.positions(), count * layout.positionSize());
    normals.put(first * 3, shape.normals(), count * 3);
    texCoords.put(first * layout.texCoordSize(), shape.texCoords(), count * layout.texCoordSize());
    colors.put(first * layout.colorSize(), shape.colors(), count * layout.colorSize());
  }

  void setScalars(int index, float[] values) {
    if (scalars == null) {
      scalars = device.vertices(firstVertex[firstVertex.length - 1]);
    }
    scalars.put(firstVertex[index], values, values.length);
  }

  /** Level 0 is the full grid, and the others are the thinnings in their order. */
  void draw(int[] shapes, int level, Rgb color, boolean withScalars) {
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
    levels
        .get(level)
        .indices()
        .drawElements(layout.primitive().glMode(), new Runs(shapes, levels.get(level).starts()));
    device.unbind();
  }

  void delete() {
    levels.forEach(level -> level.indices().delete());
    Stream.of(positions, normals, texCoords, colors, scalars)
        .filter(Objects::nonNull)
        .forEach(Device.Store::delete);
  }
}
