package org.patchbench.mesh.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;

/** As few triangles as it can find within a tolerance: laid out by curvature, checked, repaired. */
public final class AdaptiveMesher implements Refinement.Model {
  /** The share of the tolerance that closing a gap between patches may use up. */
  private static final double WELD_SHARE = 0.25;

  /** What a vertex takes in its sheet, in the refinement and in the result. */
  private static final int BYTES_PER_VERTEX = 260;

  private final List<Patch> patches;
  private final double tolerance;
  private final Seams seams;
  private final Map<Outline, Layout> layouts = new HashMap<>();
  private final Map<Outline, Refinement> refinements = new HashMap<>();
  private final Deque<Refinement> unfinished = new ArrayDeque<>();
  private double vertices;
  private double gridSag;

  private AdaptiveMesher(List<Patch> patches, double tolerance) {
    this.patches = patches;
    this.tolerance = tolerance;
    seams = new Seams(patches, WELD_SHARE * tolerance);
  }

  public static Triangles mesh(List<Patch> patches, double tolerance) {
    Limits.checkTolerance(tolerance, patches);
    AdaptiveMesher mesher = new AdaptiveMesher(patches, tolerance);
    mesher.plan();
    mesher.refine();
    return mesher.orSmallerGrid(mesher.assemble());
  }

  private void plan() {
    for (Outline outline : seams.outlines) {
      Limits.checkInterrupt();
      Bending bending = new Bending(outline.surface);
      Layout layout = Layout.of(bending, tolerance);
      layouts.put(outline, layout);
      gridSag = Math.max(gridSag, bending.gridSag());
      count(layout.vertexCount());
    }
    for (Seam seam : seams.all()) {
      Limits.checkInterrupt();
      Arc lead = seam.first();
      double[] needs = needs(seam);
      count(Spacing.sum(needs));
      double[] stops =
          Spacing.between(lead.from, lead.to, Spacing.following(needs, seam.fewestSegments));
      seam.divide(lead, lead.border.flattened(stops, tolerance), seams.welder);
    }
  }

  /** Enough segments for the curve itself, and for the triangles on every side of it. */
  private double[] needs(Seam seam) {
    Arc lead = seam.first();
    double[] needs = lead.border.chordsNeeded(lead.from, lead.to, tolerance);
    int parts = needs.length;
    for (Arc arc : seam.arcs) {
      Layout layout = Objects.requireNonNull(layouts.get(arc.outline));
      for (int part = 0; part < parts; part++) {
        double fraction = (part + 0.5) / parts;
        double density =
            layout.density(arc.border, arc.parameterAt(arc.reversed ? 1 - fraction : fraction));
        needs[part] = Math.max(needs[part], density * (arc.to - arc.from) / parts);
      }
    }
    return needs;
  }

  private void refine() {
    for (Outline outline : seams.outlines) {
      Sheet sheet =
          Strips.fill(outline, seams.welder, Objects.requireNonNull(layouts.remove(outline))::rows);
      refinements.put(outline, new Refinement(sheet, tolerance, this));
      unfinished.add(refinementOf(outline));
    }
    while (!unfinished.isEmpty()) {
      unfinished.remove().run();
    }
  }

  private Triangles assemble() {
    int total = refinements.values().stream().mapToInt(each -> each.sheet.vertexCount).sum();
    // The extra room is for the copies of poles.
    Assembly assembly = new Assembly(seams, patches.size(), total + total / 16);
    seams.outlines.forEach(outline -> assembly.add(refinementOf(outline).sheet));
    return assembly.finish(this::deviation);
  }

  private double deviation() {
    double worst = seams.sag();
    for (Outline outline : seams.outlines) {
      Limits.checkInterrupt();
      worst = refinementOf(outline).deviation(worst);
    }
    return worst;
  }

  /** Where curvature is the same all over, a plain grid can do better than any layout. */
  private Triangles orSmallerGrid(Triangles adaptive) {
    int count = adaptive.elements().count();
    int segments = (int) Math.sqrt((count - 1) / (2.0 * Math.max(1, seams.outlines.size()))) + 1;
    double gap = WELD_SHARE * tolerance;
    int best = 0;
    while (--segments > 0
        && gridSag < 1.25 * tolerance * segments * segments
        && UniformMesher.deviation(patches, segments, segments, gap, tolerance)
            <= tolerance / Gauge.SAFETY) {
      best = segments;
    }
    Triangles grid = best == 0 ? adaptive : UniformMesher.mesh(patches, best, best, gap);
    return grid.elements().count() < count ? grid : adaptive;
  }

  private Refinement refinementOf(Outline outline) {
    return Objects.requireNonNull(refinements.get(outline));
  }

  private void count(double added) {
    vertices += added;
    Limits.checkSize(vertices, vertices * BYTES_PER_VERTEX);
  }

  @Override
  public void vertexAdded() {
    count(1);
  }

  @Override
  public void splitSeam(Arc lead, int leadChord) {
    Seam seam = seams.of(lead);
    int chords = lead.stops.length - 1;
    Vec3 middle = lead.border.pointAt((lead.stops[leadChord] + lead.stops[leadChord + 1]) / 2);
    int point = seams.welder.add(middle);
    for (Arc arc : seam.arcs) {
      int chord = arc.reversed == lead.reversed ? leadChord : chords - 1 - leadChord;
      Refinement refinement = refinementOf(arc.outline);
      refinement.insert(arc, chord, seam.middleOf(arc, chord, middle), point, seams.welder);
      unfinished.add(refinement);
    }
  }
}
