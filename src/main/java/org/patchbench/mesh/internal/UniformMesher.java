package org.patchbench.mesh.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.patchbench.geometry.Patch;

/** The same grid on every patch. A seam takes the points of whichever side has more. */
public final class UniformMesher {
  /** What a vertex takes while its patch is being filled. */
  private static final int SHEET_BYTES = 104;

  /** Rounding in where a neighbour's corner lies must not add a segment. */
  private static final double SEGMENT_SLACK = 1e-6;

  /** As a fraction of a patch's size: a deviation below this is rounding, and is not pursued. */
  private static final double NOISE = 1e-12;

  private final Seams seams;
  private final int uSegments;
  private final int vSegments;

  private UniformMesher(List<Patch> patches, int uSegments, int vSegments, double widestGap) {
    this.uSegments = uSegments;
    this.vSegments = vSegments;
    seams = new Seams(patches, widestGap);
    for (Seam seam : seams.all()) {
      Arc lead = Collections.max(seam.arcs, Comparator.comparingInt(this::segments));
      double[] stops = Spacing.even(Math.max(seam.fewestSegments, segments(lead)));
      seam.divide(lead, Spacing.between(lead.from, lead.to, stops), seams.welder);
    }
  }

  public static Triangles mesh(List<Patch> patches, int uSegments, int vSegments) {
    return mesh(patches, uSegments, vSegments, Double.POSITIVE_INFINITY);
  }

  static Triangles mesh(List<Patch> patches, int uSegments, int vSegments, double widestGap) {
    Limits.checkGrid(uSegments, vSegments);
    double each = (uSegments + 1.0) * (vSegments + 1.0);
    double vertices = each * patches.size();
    Limits.checkSize(
        vertices, vertices * Elements.BYTES_PER_VERTEX + Math.min(each, vertices) * SHEET_BYTES);
    UniformMesher mesher = new UniformMesher(patches, uSegments, vSegments, widestGap);
    Assembly assembly = new Assembly(mesher.seams, patches.size(), (int) vertices);
    mesher.seams.outlines.forEach(outline -> assembly.add(mesher.fill(outline)));
    return assembly.finish(
        () -> deviation(patches, uSegments, vSegments, widestGap, Double.POSITIVE_INFINITY));
  }

  /** How far the mesh strays; as soon as that is known to pass {@code ceiling}, any value above. */
  static double deviation(
      List<Patch> patches, int uSegments, int vSegments, double widestGap, double ceiling) {
    UniformMesher mesher = new UniformMesher(patches, uSegments, vSegments, widestGap);
    double worst = mesher.seams.sag();
    for (Outline outline : mesher.seams.outlines) {
      Sheet sheet = mesher.fill(outline);
      Gauge gauge = new Gauge(sheet);
      int[] corners = sheet.corners;
      double noise = NOISE * (sheet.surface.size + sheet.position(0).length());
      for (int at = 0; at < 3 * sheet.triangleCount; at += 3) {
        Limits.checkInterrupt();
        if (worst > ceiling) {
          return worst;
        }
        double bound =
            gauge.bound(
                corners[at],
                corners[at + 1],
                corners[at + 2],
                Math.max(worst, noise),
                Double.POSITIVE_INFINITY);
        worst = bound > noise ? gauge.raise(worst, at / 3, bound) : worst;
      }
    }
    return worst;
  }

  private int segments(Arc arc) {
    int whole = arc.border.side() % 2 == 0 ? uSegments : vSegments;
    return (int) Math.ceil(whole * (arc.to - arc.from) - SEGMENT_SLACK);
  }

  private Sheet fill(Outline outline) {
    return Strips.fill(outline, seams.welder, fewest -> Rows.grid(uSegments, vSegments, fewest));
  }
}
