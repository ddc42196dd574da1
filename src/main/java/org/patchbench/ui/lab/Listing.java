package org.patchbench.ui.lab;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.patchbench.io.program.CallListing;
import org.patchbench.model.Document;

/**
 * The calls for some of a document's shapes, as C.
 *
 * @param shapes the number of each listed shape, by the line that it starts on
 * @param total how many shapes there were to list
 */
record Listing(
    Document document, List<String> lines, NavigableMap<Integer, Integer> shapes, int total) {
  /**
   * A large model is listed in stretches of this many shapes, so that the listing keeps up with a
   * drag.
   */
  private static final int STRETCH = 40;

  /** Enough for every map of order 30; only lines drawn through glEvalCoord take more. */
  private static final int LINES_PER_SHAPE = 1500;

  /**
   * The stretch around one shape, of the visible shapes among {@code limit}, or of all if that is
   * empty.
   */
  static Listing of(Document document, SortedSet<Integer> limit, int around) {
    int[] visible =
        (limit.isEmpty()
                ? IntStream.range(0, document.shapes().size())
                : limit.stream().mapToInt(n -> n))
            .filter(n -> !document.shape(n).hidden())
            .toArray();
    int first = Math.max(0, Arrays.binarySearch(visible, around)) / STRETCH * STRETCH;
    List<String> lines = new ArrayList<>();
    NavigableMap<Integer, Integer> shapes = new TreeMap<>();
    for (int n = first; n < Math.min(visible.length, first + STRETCH); n++) {
      shapes.put(lines.size(), visible[n]);
      lines.addAll(CallListing.of(document, visible[n], LINES_PER_SHAPE));
      lines.add("");
    }
    return new Listing(document, lines, shapes, visible.length);
  }

  OptionalInt shapeAt(int line) {
    Map.Entry<Integer, Integer> start = shapes.floorEntry(line);
    return start == null ? OptionalInt.empty() : OptionalInt.of(start.getValue());
  }

  Optional<Integer> firstLine(int shape) {
    return shapes.entrySet().stream()
        .filter(start -> start.getValue() == shape)
        .map(Map.Entry::getKey)
        .findFirst();
  }
}
