package org.patchbench.mesh.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.patchbench.geometry.Box;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;

/** Which borders of a model's patches are the same curves, found from the geometry alone. */
final class Seams {
  private record Pair(int low, int high) {
    static Pair of(int a, int b) {
      return new Pair(Math.min(a, b), Math.max(a, b));
    }
  }

  final Welder welder;

  /** Of the patches that have an area, in their order. */
  final List<Outline> outlines = new ArrayList<>();

  private final Map<Pair, List<Seam>> byNodes = new LinkedHashMap<>();
  private final Map<Arc, Seam> byArc = new HashMap<>();

  /** Joins nothing that is further apart than {@code widestGap}. */
  Seams(List<Patch> patches, double widestGap) {
    welder = new Welder(patches, widestGap);
    for (int index = 0; index < patches.size(); index++) {
      Limits.checkInterrupt();
      Surface surface = new Surface(patches.get(index));
      if (surface.hasArea()) {
        Outline outline = new Outline(index, surface, welder);
        outlines.add(outline);
        outline.arcs.forEach(this::add);
      }
    }
    cutOpenArcsAtNodes();
    keepCoarseMeshesManifold();
  }

  List<Seam> all() {
    return byNodes.values().stream().flatMap(List::stream).toList();
  }

  /** How far any chord of the divided seams strays from its curve. */
  double sag() {
    return all().stream().mapToDouble(Seam::sag).max().orElse(0);
  }

  Seam of(Arc arc) {
    return Objects.requireNonNull(byArc.get(arc));
  }

  private List<Seam> between(Arc arc) {
    return byNodes.computeIfAbsent(Pair.of(arc.startNode, arc.endNode), key -> new ArrayList<>(1));
  }

  private void add(Arc arc) {
    List<Seam> candidates = between(arc);
    for (Seam seam : candidates) {
      if (seam.join(arc, welder.tolerance)) {
        byArc.put(arc, seam);
        return;
      }
    }
    Seam seam = new Seam(arc);
    candidates.add(seam);
    byArc.put(arc, seam);
  }

  /** Where a neighbour was split, its new corner lies within our side: the pieces then pair up. */
  private void cutOpenArcsAtNodes() {
    List<Arc> open = all().stream().filter(seam -> seam.arcs.size() == 1).map(Seam::first).toList();
    BitSet nodes = new BitSet();
    for (Arc arc : open) {
      nodes.set(arc.startNode);
      nodes.set(arc.endNode);
    }
    PointTree tree = new PointTree(nodes.stream().toArray(), welder::point);
    List<Arc> pieces = new ArrayList<>();
    for (Arc arc : open) {
      Limits.checkInterrupt();
      List<Arc> own = cut(arc, tree);
      if (own.size() > 1) {
        between(arc).remove(byArc.remove(arc));
        int place = arc.outline.arcs.indexOf(arc);
        arc.outline.arcs.remove(place);
        arc.outline.arcs.addAll(place, own);
        pieces.addAll(own);
      }
    }
    pieces.forEach(this::add);
  }

  private List<Arc> cut(Arc arc, PointTree tree) {
    Border border = arc.border;
    Box bounds = border.bounds();
    NavigableMap<Double, Integer> cuts = new TreeMap<>();
    tree.near(
        bounds,
        welder.tolerance,
        node -> {
          Vec3 point = welder.point(node);
          if (node != arc.startNode
              && node != arc.endNode
              && bounds.touches(new Box(point, point), welder.tolerance)) {
            double t = border.nearest(point, 0, 1);
            if (border.pointAt(t).distanceTo(point) <= welder.tolerance) {
              cuts.put(t, node);
            }
          }
        });
    cuts.put(1.0, arc.endNode);
    List<Arc> pieces = new ArrayList<>();
    double from = 0;
    int node = arc.startNode;
    for (Map.Entry<Double, Integer> cut : cuts.entrySet()) {
      pieces.add(new Arc(arc.outline, border, from, cut.getKey(), node, cut.getValue()));
      from = cut.getKey();
      node = cut.getValue();
    }
    return pieces;
  }

  /** No two mesh edges may join the same two points, so some seams and patches need more. */
  private void keepCoarseMeshesManifold() {
    byNodes.forEach(
        (nodes, seams) -> {
          for (Seam seam : seams) {
            seam.fewestSegments = nodes.low == nodes.high ? 3 : Math.min(2, seams.size());
          }
        });
    Map<Pair, Outline> diagonals = new HashMap<>();
    for (Outline outline : outlines) {
      Map<Outline, Integer> sideMet = new HashMap<>(4);
      for (Arc arc : outline.arcs) {
        int side = arc.border.side();
        outline.needSegments(arc.startNode == arc.endNode ? 3 : 1);
        for (Arc other : of(arc).arcs) {
          if (!other.equals(arc) && sideMet.computeIfAbsent(other.outline, key -> side) != side) {
            outline.needSegments(other.outline.equals(outline) ? 3 : 2);
          }
        }
      }
      if (IntStream.range(0, 4).noneMatch(outline::isPole)) {
        for (int corner = 0; corner < 2; corner++) {
          Pair ends = Pair.of(outline.corners[corner], outline.corners[corner + 2]);
          boolean taken = diagonals.put(ends, outline) != null || byNodes.containsKey(ends);
          outline.needSegments(ends.low == ends.high ? 3 : taken ? 2 : 1);
        }
      }
    }
  }
}
