package org.patchbench.mesh.internal;

import java.util.ArrayList;
import java.util.List;

/** How one patch is joined to the others: the nodes at its corners and the arcs around it. */
final class Outline {
  /** The patch's place in the list that is being meshed. */
  final int index;

  final Surface surface;

  /** The node at the start of each side. */
  final int[] corners = new int[4];

  /** Counter-clockwise. A side that is collapsed to a pole has none. */
  final List<Arc> arcs = new ArrayList<>(4);

  /** The fewest segments each way that keep its triangles from coinciding with others. */
  int fewestSegments = 1;

  /** Whether the mesh turns the patch over to agree with the rest of a closed surface. */
  boolean flipped;

  Outline(int index, Surface surface, Welder welder) {
    this.index = index;
    this.surface = surface;
    for (int side = 0; side < 4; side++) {
      corners[side] = welder.weld(new Border(surface, side).start());
    }
    for (int side = 0; side < 4; side++) {
      Border border = new Border(surface, side);
      int end = corners[(side + 1) % 4];
      if (corners[side] != end || border.bounds().diagonal() > 2 * welder.tolerance) {
        arcs.add(new Arc(this, border, 0, 1, corners[side], end));
      }
    }
  }

  boolean isPole(int side) {
    for (Arc arc : arcs) {
      if (arc.border.side() == (side & 3)) {
        return false;
      }
    }
    return true;
  }

  void needSegments(int segments) {
    fewestSegments = Math.max(fewestSegments, segments);
  }
}
