package org.patchbench.evaluator;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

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
  private static final int ODD = TERMS * SLOT;
  private static final int FIRST = 2 * TERMS * SLOT;
  private static final int SECOND = FIRST + SLOT;
  private static final int LENGTHS = SECOND + SLOT;
  private static final int SCALES = LENGTHS + 2 * WIDTH;
  private static final int SUMS = SCALES + 2 * WIDTH;

  /** Called from one place, each is compiled alone. Inlined together they ran a quarter slower. */
  private static final List<Consumer<RowPair>> PASSES =
      List.of(RowPair::blend, RowPair::square, RowPair::root, RowPair::invert, RowPair::narrow);

  /** Of the terms, in the first row; the even part comes first. */
  final double[] weights = new double[2 * TERMS];

  private final double[] page = new double[SUMS + WIDTH];
  private float[] out = new float[0];
  private int first;
  private int second;
  private int columns;

  void start(int columnCount) {
    columns = columnCount;
    Arrays.fill(page, SUMS, SUMS + WIDTH, 0);
  }

  void setTerm(int term, int from, double[] values, int count) {
    System.arraycopy(values, 0, page, term * SLOT + from, count);
  }

  void dropTerm(int term) {
    Arrays.fill(page, term * SLOT, (term + 1) * SLOT, 0);
    weights[term] = 0;
  }

  void write(float[] normals, int firstVertex, int secondVertex) {
    out = normals;
    first = 3 * firstVertex;
    second = 3 * secondVertex;
    for (int n = 0; n < PASSES.size(); n++) {
      PASSES.get(n).accept(this);
    }
  }

  /** Of all lengths since the start: large or NaN if any was too short or too long. */
  double reciprocalSum() {
    double sum = 0;
    for (int n = 0; n < columns; n++) {
      sum += page[n + SUMS];
    }
    return sum;
  }

  private void blend() {
    double a = weights[0];
    double b = -weights[1];
    double c = -weights[2];
    double d = weights[3];
    double e = -weights[4];
    double f = -weights[5];
    double[] p = page;
    for (int n = 0, end = RowLoops.padded(2 * WIDTH + columns); n < end; n++) {
      double even = p[n] * a - p[n + SLOT] * b - p[n + 2 * SLOT] * c;
      double odd = p[n + ODD] * d - p[n + ODD + SLOT] * e - p[n + ODD + 2 * SLOT] * f;
      p[n + FIRST] = even + odd;
      p[n + SECOND] = even - odd;
    }
    if (first == second) {
      System.arraycopy(p, FIRST, p, SECOND, SLOT);
    }
  }

  private void square() {
    double[] p = page;
    for (int n = 0, end = RowLoops.padded(columns); n < end; n++) {
      p[n + LENGTHS] = square(p[n + FIRST], p[n + FIRST + WIDTH], p[n + FIRST + 2 * WIDTH]);
      p[n + LENGTHS + WIDTH] =
          square(p[n + SECOND], p[n + SECOND + WIDTH], p[n + SECOND + 2 * WIDTH]);
    }
  }

  private static double square(double x, double y, double z) {
    return x * x + y * y + z * z;
  }

  private void root() {
    double[] p = page;
    for (int n = 0, end = (WIDTH + columns) & 255; n < end; n++) {
      p[n + LENGTHS] = Math.sqrt(p[n + LENGTHS]);
    }
  }

  /** One division serves both rows. */
  private void invert() {
    double[] p = page;
    for (int n = 0, end = RowLoops.padded(columns); n < end; n++) {
      double one = p[n + LENGTHS];
      double other = p[n + LENGTHS + WIDTH];
      double both = 1 / (one * other);
      p[n + SCALES] = both * other;
      p[n + SCALES + WIDTH] = both * one;
      p[n + SUMS] += both * (one + other);
    }
  }

  private void narrow() {
    double[] p = page;
    for (int n = 0, at = 0, end = (3 * columns) & 255; at < end; n++, at += 3) {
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
}
