package org.patchbench.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.patchbench.geometry.Patch;
import org.patchbench.model.Document;
import org.patchbench.model.Edge;
import org.patchbench.model.Seam;
import org.patchbench.model.Seam.Stretch;
import org.patchbench.model.Seams;
import org.patchbench.model.internal.Contact;

/** Works out which pairs of edges a selection asks {@link Match} to join. */
final class MatchPairs {
  private MatchPairs() {}

  /** In each pair the first stretch stays and the second follows. */
  static List<Contact> of(Snapshot state, boolean changeEarlier) {
    return pairs(state).stream()
        .map(pair -> masterFirst(state.document(), pair, changeEarlier))
        .toList();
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
    Contact swapped = new Contact(/* first= */ pair.second(), /* second= */ pair.first(), false);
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
}
