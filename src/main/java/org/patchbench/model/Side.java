package org.patchbench.model;

import org.patchbench.geometry.Patch;

/** One of a patch's four boundaries. Along each, the other parameter rises from 0 to 1. */
public enum Side {
  U0,
  U1,
  V0,
  V1;

  /** Whether u is constant on it. */
  public boolean isRow() {
    return this == U0 || this == U1;
  }

  /** Whether the constant parameter is 1. */
  public boolean isFar() {
    return this == U1 || this == V1;
  }

  /** How many control points lie along it. */
  public int order(Patch patch) {
    return isRow() ? patch.vOrder() : patch.uOrder();
  }

  /** How many rows of control points run beside it, its own included. */
  public int depth(Patch patch) {
    return isRow() ? patch.uOrder() : patch.vOrder();
  }

  /** The same surface with this side as its first row: u leads inward, and v runs along it. */
  public Patch toFront(Patch patch) {
    Patch turned = isRow() ? patch : patch.transposed();
    return isFar() ? turned.reversedU() : turned;
  }

  /** Undoes {@link #toFront}. */
  public Patch fromFront(Patch patch) {
    Patch turned = isFar() ? patch.reversedU() : patch;
    return isRow() ? turned : turned.transposed();
  }

  /** Whether {@link #toFront} keeps the direction of the normal. */
  public boolean keepsNormal() {
    return isRow() != isFar();
  }
}
