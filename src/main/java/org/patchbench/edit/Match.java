package org.patchbench.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Patch;
import org.patchbench.model.Continuity;
import org.patchbench.model.Document;
import org.patchbench.model.Edge;
import org.patchbench.model.PointIndex;
import org.patchbench.model.PointRef;
import org.patchbench.model.Seam;
import org.patchbench.model.Seam.Stretch;
import org.patchbench.model.Seams;
import org.patchbench.model.Selection;
import org.patchbench.model.Shape;
import org.patchbench.model.internal.Contact;

/** Makes seams G0, G1 or G2 by giving one side the first rows that continue the other. */
public final class Match {
  /** Seams that meet at a corner disturb each other, less with every pass over them all. */
  private static final int MAX_PASSES = 400;

  /** In degrees: what counts as done. */
  private static final double EXACT_ANGLE = 1e-9;

  /** The same for gaps and curvatures, in or per patch sizes. */
  private static final double EXACT = 1e-9;

  private final PointIndex index = new PointIndex();
  private final int terms;
  private Document document;

  private Match(Document document, int terms) {
    this.document = document;
    this.terms = terms;
  }

  /**
   * Matches the seams that the selection means: two selected edges, also across a gap; else the
   * seams on the selected edges or between the selected patches; else the nearest edges of two
   * patches.
   *
   * @param changeEarlier whether the patch with the lower number changes, not the higher. A locked
   *     patch never does, nor the long side of a partial seam. Orders rise where they must.
   */
  public static Snapshot apply(Snapshot state, Continuity continuity, boolean changeEarlier) {
    Match match = new Match(state.document(), Continuation.terms(continuity));
    List<Contact> pairs =
        pairs(state).stream()
            .map(pair -> masterFirst(state.document(), pair, changeEarlier))
            .toList();
    for (int pass = 0; pass < MAX_PASSES; pass++) {
      boolean done = true;
      for (Contact pair : pairs) {
        if (!match.holds(pair)) {
          done = false;
          match.follow(pair.first(), pair.second());
        }
      }
      if (done) {
        return new Snapshot(match.document, reselected(state, match.document));
      }
    }
    throw new EditException(
        "These seams cannot all be " + continuity + " at once. Match fewer at a time.");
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

  private static List<Contact> pairs(Snapshot state) {
    Document document = state.document();
    List<Edge> edges = Selections.edges(state);
    List<Integer> patches =
        state.selection().shapes().stream()
            .filter(shape -> !document.shape(shape).isCurve())
            .toList();
    Set<Edge> chosen = new HashSet<>(edges);
    List<Contact> between = new ArrayList<>();
    List<Contact> beside = new ArrayList<>();
    for (Seam seam : new Seams().update(document).all()) {
      Stretch second = seam.second();
      if (second != null) {
        boolean onEdge = chosen.contains(seam.first().edge()) || chosen.contains(second.edge());
        boolean inside =
            state
                .selection()
                .shapes()
                .containsAll(List.of(seam.first().edge().shape(), second.edge().shape()));
        if (inside && (onEdge || edges.isEmpty())) {
          between.add(new Contact(seam.first(), second, false));
        } else if (onEdge) {
          beside.add(new Contact(seam.first(), second, false));
        }
      }
    }
    if (!between.isEmpty()) {
      return between;
    }
    List<Contact> across = new ArrayList<>();
    if (patches.size() == 2) {
      for (Edge a : candidates(document, patches.get(0), edges)) {
        for (Edge b : candidates(document, patches.get(1), edges)) {
          across.add(new Contact(new Stretch(a, 0, 1), new Stretch(b, 0, 1), false));
          across.add(new Contact(new Stretch(a, 0, 1), new Stretch(b, 1, 0), false));
        }
      }
    }
    if (!across.isEmpty() && (beside.isEmpty() || edges.size() >= 2)) {
      return List.of(
          Collections.min(across, Comparator.comparingDouble(pair -> distance(document, pair))));
    }
    if (beside.isEmpty()) {
      throw new EditException("Select a seam, two patches, or an edge on each of two patches.");
    }
    return beside;
  }

  private static List<Edge> candidates(Document document, int shape, List<Edge> selected) {
    List<Edge> own = selected.stream().filter(edge -> edge.shape() == shape).toList();
    return own.isEmpty()
        ? Edge.of(shape).stream().filter(edge -> !Curves.isPoint(edge.curve(document))).toList()
        : own;
  }

  private static double distance(Document document, Contact pair) {
    Patch a = pair.first().edge().curve(document);
    Patch b = pair.second().edge().curve(document);
    return DoubleStream.of(0, 0.5, 1)
        .map(t -> a.pointAt(pair.first().at(t), 0).distanceTo(b.pointAt(pair.second().at(t), 0)))
        .sum();
  }

  private static Contact masterFirst(Document document, Contact pair, boolean changeEarlier) {
    Contact swapped = new Contact(pair.second(), pair.first(), false);
    boolean earlierFirst = pair.first().edge().compareTo(pair.second().edge()) < 0;
    return (earlierFirst == changeEarlier ? Stream.of(swapped, pair) : Stream.of(pair, swapped))
        .filter(
            choice ->
                choice.second().isWhole()
                    && !document.shape(choice.second().edge().shape()).locked())
        .findFirst()
        .orElseThrow(
            () ->
                new EditException(
                    "One side of a seam must be unlocked and lie on it with its whole edge. Unlock or split it first."));
  }

  private boolean holds(Contact pair) {
    Seam seam = pair.measure(document);
    double size = document.shape(pair.first().edge().shape()).patch().netBounds().diagonal();
    return seam.gap() <= EXACT * size
        && (terms < 1 || seam.angleDegrees() <= EXACT_ANGLE)
        && (terms < 2 || seam.curvatureJump() <= EXACT / size);
  }

  private void follow(Stretch master, Stretch follower) {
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

  private static Patch widened(Patch front, int order) {
    return Curves.elevated(front.transposed(), order).transposed();
  }

  private static double crossSpeed(Patch front) {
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
