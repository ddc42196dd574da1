package org.patchbench.mesh.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;

/** Points and line segments in place of triangles, welded, with none given twice. */
public final class Wires {
  private record Key(int low, int high) {}

  private final Elements elements;
  private final Welder welder;
  private final List<Integer> positionOfPoint = new ArrayList<>();

  /** The positions that several vertices may share, and the elements made between such. */
  private final BitSet shared = new BitSet();

  private final Set<Key> made = new HashSet<>();

  private Wires(List<Patch> patches, int arity, double vertices, double widestGap) {
    Limits.checkSize(vertices, vertices * Elements.BYTES_PER_VERTEX);
    elements = new Elements(arity, patches.size(), (int) vertices);
    welder = new Welder(patches, widestGap);
  }

  /**
   * The points (arity 1) or the lines (arity 2) of a grid. With {@code lineSegments} above 0, each
   * grid line has that many segments.
   */
  public static Elements grid(
      List<Patch> patches, int arity, int uSegments, int vSegments, int lineSegments) {
    boolean fine = arity == 2 && lineSegments > 0;
    double each =
        fine
            ? (uSegments + vSegments + 2.0) * (lineSegments + 1)
            : (uSegments + 1.0) * (vSegments + 1);
    Wires wires = new Wires(patches, arity, each * patches.size(), Double.POSITIVE_INFINITY);
    double[] us = Spacing.even(uSegments);
    double[] vs = Spacing.even(vSegments);
    for (int index = 0; index < patches.size(); index++) {
      Surface surface = new Surface(patches.get(index));
      wires.elements.beginPatch(index);
      int[][] alongU = wires.lattice(surface, fine ? Spacing.even(lineSegments) : us, vs);
      int[][] alongV = fine ? wires.lattice(surface, us, Spacing.even(lineSegments)) : alongU;
      Arrays.stream(alongU).forEach(wires::addChain);
      for (int i = 0; arity == 2 && i < us.length; i++) {
        int column = i;
        wires.addChain(Arrays.stream(alongV).mapToInt(row -> row[column]).toArray());
      }
    }
    return wires.elements;
  }

  /** Curves within a tolerance if there is one, and otherwise in equal segments. */
  public static Elements curves(
      List<Patch> curves, int arity, int segments, OptionalDouble tolerance) {
    tolerance.ifPresent(value -> Limits.checkTolerance(value, curves));
    List<Border> borders = curves.stream().map(curve -> new Border(new Surface(curve), 0)).toList();
    double vertices = 0;
    List<double[]> needs = new ArrayList<>();
    for (Border border : borders) {
      needs.add(
          tolerance.isEmpty()
              ? new double[] {segments}
              : border.chordsNeeded(0, 1, tolerance.getAsDouble()));
      vertices += Spacing.sum(needs.get(needs.size() - 1)) + 1;
    }
    Wires wires =
        new Wires(
            curves, arity, vertices, tolerance.orElse(Double.POSITIVE_INFINITY) * (1 - Layout.AIM));
    for (int index = 0; index < curves.size(); index++) {
      Border border = borders.get(index);
      double[] stops = Spacing.following(needs.get(index), 1);
      stops = tolerance.isEmpty() ? stops : border.flattened(stops, tolerance.getAsDouble());
      wires.elements.beginPatch(index);
      wires.addChain(wires.lattice(border.surface(), stops, new double[] {0})[0]);
    }
    return wires.elements;
  }

  /** The vertices (arity 1) or the edges (arity 2) of a mesh of these patches. */
  public static Elements of(Elements mesh, List<Patch> patches, int arity) {
    Wires wires = new Wires(patches, arity, mesh.vertexCount(), 0);
    for (int position = 0; position < mesh.positionCount(); position++) {
      wires.shared.set(wires.elements.addPosition(mesh.position(position)));
    }
    for (int patch = 0; patch < patches.size(); patch++) {
      Limits.checkInterrupt();
      wires.elements.beginPatch(patch);
      for (int vertex = mesh.firstVertex(patch); vertex < mesh.firstVertex(patch + 1); vertex++) {
        wires.elements.addVertex(
            mesh.positionOf(vertex), mesh.u(vertex), mesh.v(vertex), Vec3.ZERO);
      }
      for (int n = mesh.firstElement(patch); n < mesh.firstElement(patch + 1); n++) {
        wires.addChain(
            new int[] {mesh.vertex(n, 0), mesh.vertex(n, 1), mesh.vertex(n, 2), mesh.vertex(n, 0)});
      }
    }
    return wires.elements;
  }

  /** Vertices at all pairs of parameters, a row for each v. */
  private int[][] lattice(Surface surface, double[] us, double[] vs) {
    boolean thin = vs.length > 1 && !surface.hasArea();
    int[][] rows = new int[vs.length][us.length];
    for (int j = 0; j < vs.length; j++) {
      Limits.checkInterrupt();
      for (int i = 0; i < us.length; i++) {
        Vec3 point = surface.pointAt(us[i], vs[j]);
        boolean border = thin || i == 0 || j == 0 || i == us.length - 1 || j == vs.length - 1;
        rows[j][i] =
            elements.addVertex(
                border ? welded(point) : elements.addPosition(point), us[i], vs[j], Vec3.ZERO);
      }
    }
    return rows;
  }

  private int welded(Vec3 point) {
    int number = welder.weld(point);
    if (number == positionOfPoint.size()) {
      positionOfPoint.add(elements.addPosition(point));
      shared.set(positionOfPoint.get(number));
    }
    return positionOfPoint.get(number);
  }

  private void addChain(int[] vertices) {
    int step = elements.arity() - 1;
    for (int n = 0; n + step < vertices.length; n++) {
      int a = elements.positionOf(vertices[n]);
      int b = elements.positionOf(vertices[n + step]);
      boolean isNew =
          !shared.get(a) || !shared.get(b) || made.add(new Key(Math.min(a, b), Math.max(a, b)));
      for (int corner = 0; isNew && (step == 0 || a != b) && corner <= step; corner++) {
        elements.addCorner(vertices[n + corner]);
      }
    }
  }
}
