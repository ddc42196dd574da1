package org.patchbench.evaluator;

import java.util.Arrays;

/**
 * Two rows of normals, at v = t and 1 - t, on their way from a polynomial to unit floats. A
 * polynomial's even part is the same in both rows and its odd part changes sign, so the two cost
 * little more than one. {@link RowLoops} says why the loops look as they do.
 */
final class RowPair {
  /** The terms of the even part, and as many of the odd: together a bicubic patch's six. */
  static final int TERMS = 3;

  /** A slot holds the x of every column, then from {@code WIDTH} on the y, then the z. */
  static final int SLOT = 3 * GridTile.WIDTH;

  private static final int WIDTH = GridTile.WIDTH;

  // Where things lie in the page, behind the even terms.
  private static final int ODD = TERMS * SLOT;
  private static final int FIRST = 2 * TERMS * SLOT;
  private static final int SECOND = FIRST + SLOT;
  private static final int SCALES = SECOND + SLOT;
  private static final int SUMS = SCALES + 2 * WIDTH;

  /** Called from one place, each is compiled alone. Inlined together they run a quarter slower. */
  private enum Pass {
    BLEND {
      @Override
      void run(RowPair pair, double[] p) {
        double a = pair.weights[0];
        double b = -pair.weights[1];
        double c = -pair.weights[2];
        double d = pair.weights[3];
        double e = -pair.weights[4];
        double f = -pair.weights[5];
        for (int n = 0, end = RowLoops.padded(2 * WIDTH + pair.columns); n < end; n++) {
          double even = p[n] * a - p[n + SLOT] * b - p[n + 2 * SLOT] * c;
          double odd = p[n + ODD] * d - p[n + ODD + SLOT] * e - p[n + ODD + 2 * SLOT] * f;
          p[n + FIRST] = even + odd;
          p[n + SECOND] = even - odd;
        }
        if (pair.first == pair.second) {
          System.arraycopy(p, FIRST, p, SECOND, SLOT);
        }
      }
    },
    /** One division serves both rows. */
    INVERT {
      @Override
      void run(RowPair pair, double[] p) {
        for (int n = 0, end = RowLoops.padded(pair.columns); n < end; n++) {
          double one = square(p[n + FIRST], p[n + FIRST + WIDTH], p[n + FIRST + 2 * WIDTH]);
          double other = square(p[n + SECOND], p[n + SECOND + WIDTH], p[n + SECOND + 2 * WIDTH]);
          double both = 1 / (one * other);
          p[n + SCALES] = both * other;
          p[n + SCALES + WIDTH] = both * one;
          p[n + SUMS] += both * (one + other);
        }
      }
    },
    ROOT {
      @Override
      void run(RowPair pair, double[] p) {
        for (int n = 0, end = (WIDTH + pair.columns) & 255; n < end; n++) {
          p[n + SCALES] = Math.sqrt(p[n + SCALES]);
        }
      }
    },
    NARROW {
      @Override
      void run(RowPair pair, double[] p) {
        float[] out = pair.out;
        int first = pair.first;
        int second = pair.second;
        for (int n = 0, at = 0, end = (3 * pair.columns) & 255; at < end; n++, at += 3) {
          double other = p[n + SCALES + WIDTH];
          double one = p[n + SCALES];
          out[first + at] = (float) (p[n + FIRST] * one);
          out[first + at + 1] = (float) (p[n + FIRST + WIDTH] * one);
          out[first + at + 2] = (float) (p[n + FIRST + 2 * WIDTH] * one);
          out[second + at] = (float) (p[n + SECOND] * other);
          out[second + at + 1] = (float) (p[n + SECOND + WIDTH] * other);
          out[second + at + 2] = (float) (p[n + SECOND + 2 * WIDTH] * other);
        }
      }
    };

    abstract void run(RowPair pair, double[] page);
  }

  private static final Pass[] PASSES = Pass.values();
  private static final float[] NOWHERE = {};

  private final double[] weights = new double[2 * TERMS];
  private final double[] page = new double[SUMS + WIDTH];
  private float[] out = NOWHERE;
  private int first;
  private int second;
  private int columns;

  void start(float[] normals, int columnCount) {
    out = normals;
    columns = columnCount;
    Arrays.fill(page, SUMS, SUMS + WIDTH, 0);
  }

  void setTerm(int term, int from, double[] values, int count) {
    System.arraycopy(values, 0, page, term * SLOT + from, count);
  }

  void dropTerm(int term) {
    Arrays.fill(page, term * SLOT, (term + 1) * SLOT, 0);
  }

  /** The weights of a part's terms in the first row. */
  void weigh(int firstTerm, double a, double b, double c) {
    weights[firstTerm] = a;
    weights[firstTerm + 1] = b;
    weights[firstTerm + 2] = c;
  }

  /** A row without a partner gives its first vertex twice. */
  void write(int firstVertex, int secondVertex) {
    first = 3 * firstVertex;
    second = 3 * secondVertex;
    for (Pass pass : PASSES) {
      pass.run(this, page);
    }
  }

  /** Lets go of the normals, and returns a length that none was below before scaling, or NaN. */
  double finish() {
    out = NOWHERE;
    double sum = 0;
    for (int n = 0; n < columns; n++) {
      sum += page[n + SUMS];
    }
    return 1 / Math.sqrt(sum);
  }

  private static double square(double x, double y, double z) {
    return x * x + y * y + z * z;
  }
}
