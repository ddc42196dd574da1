package org.patchbench.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.patchbench.model.Seam.Stretch;
import org.patchbench.model.internal.Contact;
import org.patchbench.model.internal.ContactSearch;
import org.patchbench.model.internal.Enclosure;
import org.patchbench.model.internal.PointIndex;

/**
 * The seams and open edges of a document. It is a cache for one thread: keep one, and {@link
 * #update} costs only as much as the document changed.
 */
public final class Seams {
  /** An edge is closed when seams leave less than this much of its parameter range uncovered. */
  private static final double UNCOVERED = 1e-4;

  /** From this many shapes on, a first search is worth spreading over the cores. */
  private static final int PARALLEL_FROM = 2000;

  private final PointIndex corners = new PointIndex(true);

  /** Each seam is listed under both of its shapes. */
  private final List<List<Seam>> byShape = new ArrayList<>();

  private final int[] counts = new int[Continuity.values().length];
  private int[] changed = {};

  /** Makes these the seams of {@code document}, and returns them. */
  public Seams update(Document document) {
    Document earlier = corners.document();
    int[] edited = document.changedSince(earlier);
    ContactSearch search = new ContactSearch(corners.update(document));
    if (PointIndex.isWholesale(earlier, document, edited)) {
      byShape.clear();
      document.shapes().forEach(shape -> byShape.add(new ArrayList<>(4)));
      Arrays.fill(counts, 0);
      connect(search, IntStream.range(0, byShape.size()).toArray(), shape -> true);
    } else {
      Set<Integer> near = new TreeSet<>();
      for (int shape : edited) {
        near.add(shape);
        near.addAll(partners(shape));
        for (int neighbour : search.neighbours(shape)) {
          // A long edge finds the short ones along it, but not always the other way round.
          byShape.get(neighbour).stream()
              .filter(Seams::isPartial)
              .forEach(seam -> near.addAll(shapes(seam)));
        }
      }
      for (int shape : edited) {
        List.copyOf(byShape.get(shape)).forEach(this::remove);
      }
      connect(
          search,
          near.stream().mapToInt(shape -> shape).toArray(),
          shape -> Arrays.binarySearch(edited, shape) >= 0);
    }
    return this;
  }

  /** The shapes, ascending, whose seams the last update may have changed. */
  public int[] changedShapes() {
    return changed.clone();
  }

  /** Every seam and open edge once, by the shape of its first stretch. */
  public List<Seam> all() {
    List<Seam> all = new ArrayList<>();
    for (int shape = 0; shape < byShape.size(); shape++) {
      for (Seam seam : of(shape)) {
        if (seam.first().edge().shape() == shape) {
          all.add(seam);
        }
      }
    }
    return all;
  }

  /** The seams and open edges of one shape, which may be their first or their second. */
  public List<Seam> of(int shape) {
    List<Seam> seams = new ArrayList<>(byShape.get(shape));
    seams.sort(
        Comparator.comparing((Seam seam) -> seam.first().edge())
            .thenComparingDouble(seam -> seam.first().at(0.5)));
    return seams;
  }

  public int count(Continuity continuity) {
    return counts[continuity.ordinal()];
  }

  /** Whether there are seams and no open edge. */
  public boolean isClosed() {
    return count(Continuity.OPEN) == 0 && Arrays.stream(counts).sum() > 0;
  }

  /** The volume inside, also where some patches face the wrong way; empty unless closed. */
  public OptionalDouble volume() {
    return isClosed() ? Enclosure.volume(corners.document(), this) : OptionalDouble.empty();
  }

  private void connect(ContactSearch search, int[] shapes, IntPredicate edited) {
    Document document = corners.document();
    boolean parallel = shapes.length >= PARALLEL_FROM;
    IntStream searched = parallel ? Arrays.stream(shapes).parallel() : Arrays.stream(shapes);
    Map<Long, Contact> contacts = new LinkedHashMap<>();
    for (List<Contact> found : searched.mapToObj(search::contacts).toList()) {
      for (Contact contact : found) {
        Edge a = contact.first().edge();
        Edge b = contact.second().edge();
        if (edited.test(a.shape()) || edited.test(b.shape())) {
          contacts.putIfAbsent(a.compareTo(b) < 0 ? key(a, b) : key(b, a), contact);
        }
      }
    }
    List<Contact> distinct = new ArrayList<>(contacts.values());
    List<Seam> seams =
        (parallel ? distinct.parallelStream() : distinct.stream())
            .map(contact -> contact.measure(document))
            .toList();
    IntStream.Builder touched = IntStream.builder();
    Arrays.stream(shapes).forEach(touched);
    for (Seam seam : seams) {
      add(seam);
      shapes(seam).forEach(touched::add);
    }
    changed = touched.build().sorted().distinct().toArray();
    for (int shape : changed) {
      markOpenEdges(search, shape);
    }
  }

  /** Scrambled one to one, since the plain pairs of neighbours collide in a hash table. */
  private static long key(Edge a, Edge b) {
    return (((4L * a.shape() + a.side().ordinal()) << 32) | (4L * b.shape() + b.side().ordinal()))
        * 0x9E3779B97F4A7C15L;
  }

  private void markOpenEdges(ContactSearch search, int shape) {
    double[] covered = new double[4];
    for (Seam seam : List.copyOf(byShape.get(shape))) {
      Stretch second = seam.second();
      if (second == null) {
        remove(seam);
        continue;
      }
      for (Stretch stretch : List.of(seam.first(), second)) {
        if (stretch.edge().shape() == shape) {
          covered[stretch.edge().side().ordinal()] += Math.abs(stretch.to() - stretch.from());
        }
      }
    }
    for (Edge edge : search.edges(shape)) {
      if (covered[edge.side().ordinal()] < 1 - UNCOVERED) {
        add(new Seam(new Stretch(edge, 0, 1), null, Continuity.OPEN, 0, 0, 0));
      }
    }
  }

  private List<Integer> partners(int shape) {
    return byShape.get(shape).stream().flatMap(seam -> shapes(seam).stream()).toList();
  }

  private static boolean isPartial(Seam seam) {
    Stretch second = seam.second();
    return second != null && !(second.isWhole() && seam.first().isWhole());
  }

  private static List<Integer> shapes(Seam seam) {
    int first = seam.first().edge().shape();
    Stretch second = seam.second();
    return second == null || second.edge().shape() == first
        ? List.of(first)
        : List.of(first, second.edge().shape());
  }

  private void add(Seam seam) {
    counts[seam.continuity().ordinal()]++;
    shapes(seam).forEach(shape -> byShape.get(shape).add(seam));
  }

  private void remove(Seam seam) {
    counts[seam.continuity().ordinal()]--;
    shapes(seam).forEach(shape -> byShape.get(shape).remove(seam));
  }
}
