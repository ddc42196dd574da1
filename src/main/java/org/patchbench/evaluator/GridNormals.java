package org.patchbench.evaluator;

import java.util.Arrays;

/**
 * The fast way to a grid's automatic normals; {@link AutoNormals} is the plain one. The {@link
 * NormalNet} is run along u, and its curves in v are split into even and odd parts for a {@link
 * RowPair}.
 */
final class GridNormals {
  private static final int WIDTH = GridTile.WIDTH;

  /** Multiplying out grows with the fourth power of the order, and pays up to this much. */
  private static final int PRODUCTS_PER_VERTEX = 12;

  /** A part with more terms than a pair takes has those from this one on summed for each row. */
  private static final int LAST = RowPair.TERMS - 1;

  /** The even or the odd part of every column's curve. */
  private static final class Part {
    final double sign;
    final int firstTerm;
    double[][] slots = new double[0][];
    int terms;

    Part(int sign, int firstTerm) {
      this.sign = sign;
      this.firstTerm = firstTerm;
    }
  }

  private final NormalNet net = new NormalNet();
  private final RowPair pair = new RowPair();
  private final Part even = new Part(1, 0);
  private final Part odd = new Part(-1, RowPair.TERMS);
  private final double[] coefficients = new double[NormalNet.MAX_ORDER];
  private final double[] limitBasis = new double[NormalNet.MAX_ORDER];
  private final double[] slot = new double[RowPair.SLOT];

  /** Prepares for a grid's tiles, if this way suits the map and the grid. */
  boolean load(GridTile grid, BezierMap map, AutoNormals auto) {
    if (!(auto.trustedLength() < Double.POSITIVE_INFINITY)
        || NormalNet.products(map) > (long) PRODUCTS_PER_VERTEX * grid.rows() * grid.columns()) {
      return false;
    }
    net.multiplyOut(map);
    return true;
  }

  /** False where the tile leaves the patch, or has a product too short to trust. */
  boolean fill(GridTile tile, BezierMap map, AutoNormals auto, Channel out) {
    BasisTable u = tile.uBasis(map, net.uOrder());
    BasisTable v = tile.vBasis(map, net.vOrder());
    if (!u.staysInside() || !v.staysInside()) {
      return false;
    }
    pair.start(out.values(), u.count);
    runAlongU(even, u, auto);
    runAlongU(odd, u, auto);
    for (int row = 0; row < v.count; row++) {
      int partner = partner(v, row, auto);
      if (partner >= row) {
        double t = v.parameters[row];
        double[] basis = auto.collapsedAtV(t) ? limitBasis(t) : v.valuesAt[row];
        weigh(even, basis, u.count);
        weigh(odd, basis, u.count);
        pair.write(tile.firstOf(row), tile.firstOf(partner));
      }
    }
    return pair.finish() > auto.trustedLength();
  }

  /** The row at 1 - t; or the row itself, where it has to go alone. */
  private static int partner(BasisTable v, int row, AutoNormals auto) {
    double t = v.parameters[row];
    boolean alone = !v.symmetric || auto.collapsedAtV(t) || auto.collapsedAtV(1 - t);
    return alone ? row : v.count - 1 - row;
  }

  /** On a collapsed edge the net's outermost points are zero, and the next ones give the limit. */
  private static int limitIndex(double parameter, int order) {
    return parameter == 0 ? 1 : order - 2;
  }

  private double[] limitBasis(double t) {
    Arrays.fill(limitBasis, 0);
    limitBasis[limitIndex(t, net.vOrder())] = 1;
    return limitBasis;
  }

  private void runAlongU(Part part, BasisTable u, AutoNormals auto) {
    part.terms = (net.vOrder() + (part.sign > 0 ? 1 : 0)) / 2;
    if (part.terms > RowPair.TERMS && part.slots.length < part.terms) {
      part.slots = new double[part.terms][RowPair.SLOT];
    }
    for (int term = part.terms; term < RowPair.TERMS; term++) {
      pair.dropTerm(part.firstTerm + term);
    }
    for (int term = 0; term < part.terms; term++) {
      for (int k = 0; k < 3; k++) {
        net.fold(k, term, part.sign, coefficients);
        RowLoops.sum(u.values, coefficients, 0, net.uOrder(), slot, u.count);
        putLimit(u, 0, auto);
        putLimit(u, u.count - 1, auto);
        if (term >= LAST && part.terms > RowPair.TERMS) {
          System.arraycopy(slot, 0, part.slots[term], k * WIDTH, u.count);
        } else {
          pair.setTerm(part.firstTerm + term, k * WIDTH, slot, u.count);
        }
      }
    }
  }

  private void putLimit(BasisTable u, int column, AutoNormals auto) {
    if (auto.collapsedAtU(u.parameters[column])) {
      slot[column] = coefficients[limitIndex(u.parameters[column], net.uOrder())];
    }
  }

  private void weigh(Part part, double[] basis, int count) {
    double last = weight(part, basis, LAST);
    if (part.terms > RowPair.TERMS) {
      for (int term = LAST; term < part.terms; term++) {
        coefficients[term] = weight(part, basis, term);
      }
      RowLoops.sum(part.slots, coefficients, LAST, part.terms, slot, 2 * WIDTH + count);
      pair.setTerm(part.firstTerm + LAST, 0, slot, 2 * WIDTH + count);
      last = 1;
    }
    pair.weigh(part.firstTerm, weight(part, basis, 0), weight(part, basis, 1), last);
  }

  private double weight(Part part, double[] basis, int term) {
    return term < part.terms ? basis[term] + part.sign * basis[net.vOrder() - 1 - term] : 0;
  }
}
