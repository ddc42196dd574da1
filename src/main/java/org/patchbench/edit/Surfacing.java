package org.patchbench.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.geometry.internal.Sweeps;
import org.patchbench.model.Continuity;
import org.patchbench.model.Edge;
import org.patchbench.model.Seams;

/** Builds patches from the selected curves or edges, which stay, and selects the new patches. */
public final class Surfacing {
  private static final int CUBIC = 4;

  private Surfacing() {}

  /** Exact. A closed chain gets its normals outward. */
  public static Snapshot extrude(Snapshot state, Vec3 offset) {
    Create.requirePositive("length", offset.length());
    List<Patch> patches = new ArrayList<>();
    for (List<Patch> chain : Curves.chains(Curves.selected(state))) {
      Vec3 start = Curves.start(chain.get(0));
      double turn = sumAlong(chain, (a, b) -> a.minus(start).cross(b.minus(start)).dot(offset));
      for (Patch curve : turn < 0 ? Curves.reversed(chain) : chain) {
        patches.add(
            Patch.of(
                curve.uOrder(),
                2,
                (i, j) ->
                    j == 0
                        ? curve.point(i, 0)
                        : curve.point(i, 0).at(curve.position(i, 0).plus(offset))));
      }
    }
    return Create.patches(state, patches);
  }

  /** Exact, about coordinate axis 0, 1 or 2, with the normals outward. */
  public static Snapshot revolve(Snapshot state, int axis, double degrees) {
    if (!(degrees != 0 && Math.abs(degrees) <= 360)) {
      throw new EditException("The angle must be from -360 to 360 degrees, and not 0.");
    }
    List<Patch> curves = Curves.selected(state);
    double tolerance = Curves.tolerance(curves);
    List<Patch> patches = new ArrayList<>();
    for (List<Patch> chain : Curves.chains(curves)) {
      double volume =
          degrees
              * sumAlong(
                  chain,
                  (a, b) -> Math.pow(a.plus(b).with(axis, 0).length(), 2) * b.minus(a).get(axis));
      for (Patch curve : volume < 0 ? Curves.reversed(chain) : chain) {
        // A point that all but touches the axis becomes a true pole.
        Patch profile =
            curve.transformed(
                p -> p.with(axis, 0).length() <= tolerance ? Vec3.ZERO.with(axis, p.get(axis)) : p);
        if (profile.transformed(p -> p.with(axis, 0)).netBounds().including(Vec3.ZERO).diagonal()
            > 0) {
          patches.addAll(Sweeps.revolve(profile, axis, degrees));
        }
      }
    }
    if (patches.isEmpty()) {
      throw new EditException(
          "The curve lies on the axis. Choose another axis, or move the curve.");
    }
    return Create.patches(state, patches);
  }

  /**
   * Through two or more sections, each a curve or a chain; smooth, or ruled from each to the next.
   */
  public static Snapshot loft(Snapshot state, boolean smooth) {
    return Create.patches(state, Loft.through(Curves.selected(state), smooth));
  }

  /**
   * A Coons patch between three or four selected curves or edges. Otherwise it fills the smallest
   * hole beside the selection, or in the whole model if nothing is selected.
   */
  public static Snapshot coons(Snapshot state) {
    return Create.patches(state, List.of(Hole.filling(state)));
  }

  /**
   * A new patch beyond each selected open edge: straight for G1, bending on for G2.
   *
   * @param length as a fraction of the patch that is extended
   */
  public static Snapshot extend(Snapshot state, Continuity continuity, double length) {
    Create.requirePositive("length", length);
    List<Edge> selected = Selections.edges(state);
    if (selected.isEmpty()) {
      throw new EditException("Select all the control points of the edge to extend.");
    }
    Seams seams = new Seams().update(state.document());
    List<Patch> patches = new ArrayList<>();
    for (Edge edge : selected) {
      if (seams.of(edge.shape()).stream()
          .anyMatch(seam -> seam.second() == null && seam.first().edge().equals(edge))) {
        Patch source = edge.side().toFront(state.document().shape(edge.shape()).patch());
        Patch beyond =
            Continuation.of(
                source, Math.max(1, Continuation.terms(continuity)), length, CUBIC, CUBIC);
        patches.add(edge.side().fromFront(beyond.reversedU()));
      }
    }
    if (patches.isEmpty()) {
      throw new EditException("Another patch already continues that edge. Select an open edge.");
    }
    return Create.patches(state, patches);
  }

  /** Sums over the legs of the control polygons, which is close enough to tell a sign. */
  private static double sumAlong(List<Patch> chain, ToDoubleBiFunction<Vec3, Vec3> leg) {
    double sum = 0;
    for (Patch curve : chain) {
      for (int i = 1; i < curve.uOrder(); i++) {
        sum += leg.applyAsDouble(curve.position(i - 1, 0), curve.position(i, 0));
      }
    }
    return sum;
  }
}
