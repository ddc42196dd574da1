package org.patchbench.evaluator;

/**
 * Walks meshes as the specification does. Vertex buffers get each grid point once, the fast way.
 */
final class Emitter {
  private final VertexSink sink;
  private final Vertex current;
  private final Vertex vertex = new Vertex();

  Emitter(VertexSink sink, Vertex current) {
    this.sink = sink;
    this.current = current;
  }

  VertexSink sink() {
    return sink;
  }

  void point(MapSet set, double u, double v) {
    ActiveMaps maps = set.active();
    if (maps != null) {
      vertex.copyAttributes(current);
      maps.evaluate(u, v, vertex);
      sink.vertex(vertex);
    }
  }

  void curve(MapSet set, int mode, int i1, int i2) {
    if (needsWalk(set, mode, i1, i2, 0, 0)) {
      block(
          set,
          mode == Evaluator.GL_POINT ? Evaluator.GL_POINTS : Evaluator.GL_LINE_STRIP,
          i1,
          i2,
          0,
          0);
    }
  }

  void surface(MapSet set, int mode, int i1, int i2, int j1, int j2) {
    if (!needsWalk(set, mode, i1, i2, j1, j2)) {
      return;
    }
    if (mode == Evaluator.GL_POINT) {
      block(set, Evaluator.GL_POINTS, i1, i2, j1, j2);
    } else if (mode == Evaluator.GL_LINE) {
      for (long j = j1; j <= j2; j++) {
        block(set, Evaluator.GL_LINE_STRIP, i1, i2, j, j);
      }
      for (long i = i1; i <= i2; i++) {
        block(set, Evaluator.GL_LINE_STRIP, i, i, j1, j2);
      }
    } else {
      for (long j = j1; j < j2; j++) {
        sink.begin(Evaluator.GL_QUAD_STRIP);
        for (long i = i1; i <= i2; i++) {
          gridPoint(set, i, j);
          gridPoint(set, i, j + 1);
        }
        sink.end();
      }
    }
  }

  /** False when there is nothing to emit, or the fast way has dealt with it. */
  private boolean needsWalk(MapSet set, int mode, int i1, int i2, int j1, int j2) {
    ActiveMaps maps = set.active();
    if (maps == null || i2 < i1 || j2 < j1) {
      return false;
    }
    if (sink instanceof VertexBuffers buffers) {
      GridKernel.fill(set, maps, current, mode, i1, i2, j1, j2, buffers);
      return false;
    }
    return true;
  }

  private void block(MapSet set, int primitive, long i1, long i2, long j1, long j2) {
    sink.begin(primitive);
    for (long j = j1; j <= j2; j++) {
      for (long i = i1; i <= i2; i++) {
        gridPoint(set, i, j);
      }
    }
    sink.end();
  }

  private void gridPoint(MapSet set, long i, long j) {
    point(set, set.uGrid.at(i), set.vGrid.at(j));
  }
}
