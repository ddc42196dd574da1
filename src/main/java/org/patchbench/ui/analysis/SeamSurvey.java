package org.patchbench.ui.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.geometry.Vec3;
import org.patchbench.geometry.internal.Sampler;
import org.patchbench.gl.Marks;
import org.patchbench.model.Continuity;
import org.patchbench.model.Document;
import org.patchbench.model.Seam;
import org.patchbench.model.Seams;

/** The seams as lines for the view and as rows for the list. For one thread. */
final class SeamSurvey implements Function<SeamSurvey.Input, SeamSurvey.Result> {
  /** The layer after those of the classes: every seam whole, to draw a dark edge under them. */
  private static final int CASING = Continuity.values().length;

  private static final int MOST_STEPS = 24;

  /** Over the whole model; a larger one gets straighter seams. */
  private static final int MOST_LINES = 400_000;

  /** Which seams are listed, and in what order. */
  record Listing(Set<Continuity> classes, SeamColumn column, boolean descending) {}

  /**
   * @param dragging keeps the rows in their places; their figures still follow
   */
  record Input(Document document, boolean drawn, Optional<Listing> listing, boolean dragging) {}

  /**
   * @param owned the present seams whose first side is on a shape
   */
  record Result(
      Document document,
      Map<Continuity, Integer> counts,
      List<Marks> marks,
      List<Seam> rows,
      IntFunction<List<Seam>> owned) {
    /** The row's seam as it is now; if a drag has torn it, the open edge that is left. */
    Seam row(int index) {
      Seam listed = rows.get(index);
      return owned.apply(listed.first().edge().shape()).stream()
          .filter(seam -> seam.first().edge().equals(listed.first().edge()))
          .min(
              Comparator.comparingDouble(
                  seam -> Math.abs(seam.first().at(0.5) - listed.first().at(0.5))))
          .orElse(listed);
    }
  }

  private final Seams seams = new Seams();
  private Document document = Document.EMPTY;
  private AtomicReferenceArray<List<Seam>> owned = new AtomicReferenceArray<>(0);
  private LineCache lines = new LineCache(CASING + 1);
  private Optional<Listing> listing = Optional.empty();
  private List<Seam> rows = List.of();

  @Override
  public Result apply(Input input) {
    Document next = input.document();
    int count = next.shapes().size();
    seams.update(next);
    boolean afresh = count != owned.length() || next.patchCount() != document.patchCount();
    int[] changed = afresh ? IntStream.range(0, count).toArray() : seams.changedShapes();
    document = next;
    AtomicReferenceArray<List<Seam>> into = afresh ? new AtomicReferenceArray<>(count) : owned;
    owned = into;
    for (int shape : changed) {
      into.set(
          shape,
          seams.of(shape).stream().filter(seam -> seam.first().edge().shape() == shape).toList());
    }
    if (afresh || !input.dragging() || !input.listing().equals(listing)) {
      listing = input.listing();
      rows = listing.map(this::listed).orElse(List.of());
    }
    if (!input.drawn()) {
      lines = new LineCache(CASING + 1);
    }
    Map<Continuity, Integer> counts =
        Stream.of(Continuity.values()).collect(Collectors.toMap(kind -> kind, seams::count));
    return new Result(
        next,
        counts,
        input.drawn() ? marks(lines.update(count, changed, this::draw)) : List.of(),
        rows,
        into::get);
  }

  private List<Seam> listed(Listing wanted) {
    Comparator<Seam> order = Comparator.comparingDouble(wanted.column()::rank);
    return IntStream.range(0, owned.length())
        .mapToObj(owned::get)
        .flatMap(List::stream)
        .filter(seam -> wanted.classes().contains(seam.continuity()))
        .sorted(wanted.descending() ? order.reversed() : order)
        .toList();
  }

  private void draw(LineCache.Sketch sketch, int shape) {
    int steps = Math.max(3, Math.min(MOST_STEPS, MOST_LINES / 4 / owned.length()));
    for (Seam seam : owned.get(shape)) {
      if (SeamColumn.edges(seam).allMatch(edge -> document.shape(edge.shape()).hidden())) {
        continue;
      }
      Sampler curve = new Sampler(seam.first().edge().curve(document).transposed());
      boolean dashed = new SeamStyle(seam.continuity()).isDashed();
      Vec3 from = curve.at(0, seam.first().at(0)).position();
      for (int step = 1; step <= steps; step++) {
        Vec3 to = curve.at(0, seam.first().at((double) step / steps)).position();
        sketch.line(CASING, from, to);
        if (!dashed || step % 3 != 2) {
          sketch.line(seam.continuity().ordinal(), from, to);
        }
        from = to;
      }
    }
  }

  private static List<Marks> marks(LineCache.Lines lines) {
    return Stream.concat(
            lines.marks(CASING, SeamStyle.CASING, 5, 0),
            Stream.of(Continuity.values())
                .map(SeamStyle::new)
                .flatMap(
                    style ->
                        lines.marks(
                            style.continuity().ordinal(), style.color(), style.width(), 0.15f)))
        .toList();
  }
}
