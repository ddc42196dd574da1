package org.patchbench.model;

import java.util.Comparator;

/** Names a control point: the shape's index in the document, and the u and v indices. */
public record PointRef(int shape, int i, int j) implements Comparable<PointRef> {
  private static final Comparator<PointRef> ORDER =
      Comparator.comparingInt(PointRef::shape)
          .thenComparingInt(PointRef::i)
          .thenComparingInt(PointRef::j);

  @Override
  public int compareTo(PointRef other) {
    return ORDER.compare(this, other);
  }
}
