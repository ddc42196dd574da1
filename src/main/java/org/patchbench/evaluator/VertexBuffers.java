package org.patchbench.evaluator;

import org.patchbench.geometry.Vec3;

/**
 * Collects vertices in packed float arrays for glVertexPointer and its kin, with indices for
 * glDrawElements. A mesh's grid points are stored once, row by row with i fastest. Its triangles
 * have the diagonal, winding and last vertex of glEvalMesh2's strips, so they are clockwise seen
 * from the side of the automatic normal.
 *
 * <p>The arrays are the live ones: they may be longer than their content, and are replaced when
 * they grow. {@link #clear} keeps them for the next use. For one thread at a time.
 */
public final class VertexBuffers implements VertexSink {
  /** The most vertices in one set of buffers; their indices still fit an array. */
  public static final int MAX_VERTICES = 1 << 27;

  final Channel position = new Channel(3, 0, 0, 0, 1);
  final Channel normal = new Channel(3, 0, 0, 1);
  final Channel texCoord = new Channel(2, 0, 0, 0, 1);
  final Channel color = new Channel(0, 1, 1, 1, 1);

  private final IndexList[] lists = {new IndexList(), new IndexList(), new IndexList()};
  private int vertexCount;
  private int mode = Evaluator.GL_POINTS;
  private int runStart;

  public void clear() {
    vertexCount = 0;
    position.clear();
    texCoord.clear();
    color.clear();
    for (IndexList list : lists) {
      list.clear();
    }
  }

  public int vertexCount() {
    return vertexCount;
  }

  public float[] positions() {
    return position.values();
  }

  /** 3; or 4 with a rational map, whose w makes textures interpolate as they do in the driver. */
  public int positionSize() {
    return position.size();
  }

  /** A vertex's Cartesian position, whatever the layout. */
  public Vec3 position(int vertex) {
    return new Vec3(position.get(vertex, 0), position.get(vertex, 1), position.get(vertex, 2))
        .dividedBy(position.get(vertex, 3));
  }

  /** Three floats each. Automatic normals have length 1, or 0 where the surface has none. */
  public float[] normals() {
    return normal.values();
  }

  public float[] texCoords() {
    return texCoord.values();
  }

  /** 2; or 4 once r or q is in use. */
  public int texCoordSize() {
    return texCoord.size();
  }

  public float[] colors() {
    return color.values();
  }

  /**
   * 0; or 4 once a map or {@link Evaluator#color4d} has given a colour. Other vertices are then
   * white.
   */
  public int colorSize() {
    return color.size();
  }

  /** The kind that was added last. One shape of a document has only one kind. */
  public Primitive primitive() {
    return Primitive.of(mode);
  }

  public int[] indices(Primitive primitive) {
    return lists[primitive.ordinal()].indices();
  }

  public int indexCount(Primitive primitive) {
    return lists[primitive.ordinal()].count();
  }

  @Override
  public void begin(int primitive) {
    mode = primitive;
    runStart = vertexCount;
  }

  @Override
  public void vertex(Vertex vertex) {
    int at =
        reserve(
            1,
            position.sizeFor(vertex.position),
            texCoord.sizeFor(vertex.texCoord),
            vertex.colored);
    position.set(at, vertex.position);
    normal.set(at, vertex.normal);
    texCoord.set(at, vertex.texCoord);
    color.set(at, vertex.color);
  }

  @Override
  public void end() {
    join(mode, runStart, vertexCount - runStart, 1);
  }

  void join(int joinMode, int first, int columns, int rows) {
    mode = joinMode;
    lists[primitive().ordinal()].add(new IndexList.Run(joinMode, first, columns, rows));
  }

  /** Appends vertices for the caller to fill, and returns the number of the first. */
  int reserve(double count, int positionSize, int texCoordSize, boolean colored) {
    if (count > MAX_VERTICES - vertexCount) {
      throw new IllegalArgumentException(
          "vertex buffers hold at most " + MAX_VERTICES + " vertices");
    }
    int first = vertexCount;
    int total = first + (int) count;
    position.reserve(first, total, positionSize);
    normal.reserve(first, total, 3);
    texCoord.reserve(first, total, texCoordSize);
    color.reserve(first, total, colored ? 4 : 0);
    vertexCount = total;
    return first;
  }
}
