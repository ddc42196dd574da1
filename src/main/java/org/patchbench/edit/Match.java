package org.patchbench.edit;

import java.util.List;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Patch;
import org.patchbench.model.Continuity;
import org.patchbench.model.Document;
import org.patchbench.model.Edge;
import org.patchbench.model.PointRef;
import org.patchbench.model.Seam;
import org.patchbench.model.Seam.Stretch;
import org.patchbench.model.Shape;
import org.patchbench.model.internal.Contact;
import org.patchbench.model.internal.PointIndex;

/** Makes seams G0, G1 or G2 by giving one side the first rows that continue the other. */
public final class Match {
  /** Closing one gap can open another at a corner, so gaps are gone over a few times. */
  private static final int MAX_PASSES = 8;

  /** In degrees: what counts as done. */
  private static final double EXACT_ANGLE = 1e-7;

  /** The same for gaps and curvatures, in or per patch sizes. */
  private static final double EXACT = 1e-9;

  private final PointIndex index = new PointIndex();
  private Document document;

  private Match(Document document) {
    this.document = document;
  }

  /**
   * Matches the seams that the selection means: two selected edges, also across a gap; else the
   * seams on the selected edges or between the selected patches; else the nearest edges of two
   * patches.
   *
   * @param changeEarlier whether the patch with the lower number changes, not the higher. A locked
   *     patch never does, nor the long side of a partial seam. Orders rise where they must. When
   *     several seams are smoothed, both sides of each give way.
   */
  public static Snapshot apply(Snapshot state, Continuity continuity, boolean changeEarlier) {
    Match match = new Match(state.document());
    int terms = Continuation.terms(continuity);
    List<Contact> pairs = MatchPairs.of(state, changeEarlier);
    if (pairs.size() == 1
        || terms == 0
        || !pairs.stream().allMatch(pair -> pair.first().isWhole())) {
      match.followAll(pairs, terms);
    } else if (!match.holds(pairs, terms)) {
      match.followAll(pairs, 0);
      match.document = JointMatch.smoothed(match.document, pairs, terms);
    }
    if (!match.holds(pairs, terms)) {
      throw new EditException(
          "These seams cannot all be " + continuity + " at once. Match fewer at a time.");
    }
    return new Snapshot(match.document, reselected(state, match.document));
  }

  private void followAll(List<Contact> pairs, int terms) {
    for (int pass = 0; pass < MAX_PASSES && !holds(pairs, terms); pass++) {
      for (Contact pair : pairs) {
        if (!holds(pair, terms)) {
          follow(pair.first(), pair.second(), terms);
        }
      }
    }
  }

  private boolean holds(List<Contact> pairs, int terms) {
    return pairs.stream().allMatch(pair -> holds(pair, terms));
  }

  private static Selection reselected(Snapshot state, Document document) {
    List<Edge> edges = Selections.edges(state);
    boolean onlyEdges =
        !edges.isEmpty()
            && Selections.ofEdges(state.document(), edges)
                .points()
                .containsAll(state.selection().points());
    return onlyEdges
        ? Selections.ofEdges(document, edges)
        : Selection.ofShapes(document, state.selection().shapes());
  }

  private boolean holds(Contact pair, int terms) {
    Seam seam = pair.measure(document);
    double size = document.shape(pair.first().edge().shape()).patch().netBounds().diagonal();
    return seam.gap() <= EXACT * size
        && (terms < 1 || seam.angleDegrees() <= EXACT_ANGLE)
        && (terms < 2 || seam.curvatureJump() <= EXACT / size);
  }

  private void follow(Stretch master, Stretch follower, int terms) {
    Edge edge = follower.edge();
    Shape shape = document.shape(edge.shape());
    Patch part =
        part(
            master.edge().side().toFront(document.shape(master.edge().shape()).patch()),
            master,
            follower.from() > follower.to());
    Patch old = edge.side().toFront(shape.patch());
    int along = Math.max(part.vOrder(), old.vOrder());
    Patch source = widened(part, along);
    // Enough rows that the far edge stays.
    Patch start = Curves.elevated(widened(old, along), terms + 2);
    if (start.pointCount() > old.pointCount()) {
      document = document.withShape(edge.shape(), shape.withPatch(edge.side().fromFront(start)));
    }
    double speed = crossSpeed(start) / crossSpeed(source);
    Patch rows =
        Continuation.of(
            source,
            terms,
            speed > 0 && Double.isFinite(speed) ? speed : 1,
            start.uOrder(),
            terms + 1);
    double scale = start.weight(0, 0) / rows.weight(0, 0);
    index.update(document);
    PointChanges changes = new PointChanges(document);
    for (int i = 0; i <= terms; i++) {
      for (int j = 0; j < along; j++) {
        ControlPoint target = rows.point(i, j).weighted(scale * rows.weight(i, j));
        changes.set(edge.point(document, i, j), target);
        // The follower's other neighbours come along, so that their seams stay closed.
        for (PointRef other : index.at(start.position(i, j))) {
          if (other.shape() != edge.shape() && other.shape() != master.edge().shape()) {
            changes.set(
                other,
                target.weighted(
                    target.weight() * (document.point(other).weight() / start.weight(i, j))));
          }
        }
      }
    }
    document = changes.document();
  }

  /**
   * The part of a patch beside a stretch of its first row, with v running as the follower's does.
   */
  private static Patch part(Patch front, Stretch stretch, boolean followerFalls) {
    double low = Math.min(stretch.from(), stretch.to());
    double high = Math.max(stretch.from(), stretch.to());
    Patch part = front.transposed();
    part = high < 1 ? part.splitU(high).before() : part;
    part = low > 0 ? part.splitU(low / high).after() : part;
    return ((stretch.from() > stretch.to()) == followerFalls ? part : part.reversedU())
        .transposed();
  }

  static Patch widened(Patch front, int order) {
    return Curves.elevated(front.transposed(), order).transposed();
  }

  static double crossSpeed(Patch front) {
    double sum = 0;
    for (int j = 0; front.uOrder() > 1 && j < front.vOrder(); j++) {
      sum +=
          front.position(1, j).distanceTo(front.position(0, j))
              * front.weight(1, j)
              / front.weight(0, j);
    }
    return sum * (front.uOrder() - 1);
  }
}
