package org.patchbench.evaluator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The indices of one kind of primitive. They are written when first asked for, and kept while the
 * same runs come again, as they do all through a drag. The last index of a primitive is the vertex
 * that flat shading takes.
 */
final class IndexList {
  /**
   * Vertices in rows, joined as a mode of glEvalMesh says; or one row, as a mode of glBegin says.
   */
  record Run(int mode, int first, int columns, int rows) {}

  private final List<Run> runs = new ArrayList<>();
  private List<Run> written = List.of();
  private int[] indices = new int[0];
  private int count;

  void clear() {
    runs.clear();
  }

  void add(Run run) {
    runs.add(run);
  }

  int[] indices() {
    update();
    return indices;
  }

  int count() {
    update();
    return count;
  }

  private void update() {
    if (!runs.equals(written)) {
      count = 0;
      runs.forEach(this::write);
      written = List.copyOf(runs);
    }
  }

  private void write(Run run) {
    int first = run.first();
    int columns = run.columns();
    int end = first + columns * run.rows();
    switch (run.mode()) {
      case Evaluator.GL_POINT, Evaluator.GL_POINTS -> {
        for (int n = first; n < end; n++) {
          put(n);
        }
      }
      case Evaluator.GL_LINE, Evaluator.GL_LINE_STRIP -> {
        for (int row = first; row < end; row += columns) {
          strip(row, 1, columns);
        }
        for (int column = first; column < first + columns; column++) {
          strip(column, columns, run.rows());
        }
      }
      case Evaluator.GL_LINE_LOOP -> {
        strip(first, 1, columns);
        if (columns > 1) {
          strip(end - 1, 1 - columns, 2);
        }
      }
      case Evaluator.GL_LINES -> {
        for (int n = first; n + 1 < end; n += 2) {
          strip(n, 1, 2);
        }
      }
      case Evaluator.GL_FILL -> {
        for (int row = first; row + columns < end; row += columns) {
          for (int n = row; n + 1 < row + columns; n++) {
            triangle(n, n + columns, n + 1);
            triangle(n + 1, n + columns, n + columns + 1);
          }
        }
      }
      case Evaluator.GL_TRIANGLES -> {
        for (int n = first; n + 2 < end; n += 3) {
          triangle(n, n + 1, n + 2);
        }
      }
      case Evaluator.GL_TRIANGLE_STRIP, Evaluator.GL_QUAD_STRIP -> {
        int last = run.mode() == Evaluator.GL_QUAD_STRIP ? end - columns % 2 : end;
        for (int n = first; n + 2 < last; n++) {
          int odd = (n - first) % 2;
          triangle(n + odd, n + 1 - odd, n + 2);
        }
      }
      case Evaluator.GL_TRIANGLE_FAN -> {
        for (int n = first + 1; n + 1 < end; n++) {
          triangle(first, n, n + 1);
        }
      }
      case Evaluator.GL_POLYGON -> {
        for (int n = first + 1; n + 1 < end; n++) {
          triangle(n, n + 1, first);
        }
      }
      case Evaluator.GL_QUADS -> {
        for (int n = first; n + 3 < end; n += 4) {
          triangle(n, n + 1, n + 3);
          triangle(n + 1, n + 2, n + 3);
        }
      }
      default -> throw new IllegalArgumentException("no such primitive: " + run.mode());
    }
  }

  private void strip(int first, int step, int length) {
    for (int n = 1; n < length; n++) {
      put(first + (n - 1) * step);
      put(first + n * step);
    }
  }

  private void triangle(int a, int b, int c) {
    put(a);
    put(b);
    put(c);
  }

  private void put(int index) {
    if (count == indices.length) {
      indices = Arrays.copyOf(indices, count + count / 2 + 96);
    }
    indices[count++] = index;
  }
}
