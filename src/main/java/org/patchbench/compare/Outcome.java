package org.patchbench.compare;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.patchbench.model.Document;

/**
 * What a comparison found, for one shape or for several.
 *
 * @param captured the vertices that the driver emitted, counting a shared one each time
 * @param quirks the number of vertices that each quirk touched
 * @param problems what kept vertices from being compared, in sentences
 */
public record Outcome(
    long captured,
    Map<Quantity, Errors> errors,
    Map<Quirk, Long> quirks,
    List<String> problems,
    long nativeNanos,
    long javaNanos) {

  public Errors errors(Quantity quantity) {
    return errors.getOrDefault(quantity, Errors.NONE);
  }

  /** The distinct vertices that were compared. */
  public long vertices() {
    return errors(Quantity.POSITION).count();
  }

  /** Whether something was compared, nothing was left out, and all is within tolerance. */
  public boolean agree() {
    return vertices() > 0
        && problems.isEmpty()
        && errors.values().stream().allMatch(each -> each.exceeding() == 0);
  }

  static Outcome sum(Document document, SortedMap<Integer, ShapeResult> shapes) {
    Map<Quantity, Errors> errors = new EnumMap<>(Quantity.class);
    for (Quantity quantity : Quantity.values()) {
      Tally tally = new Tally();
      shapes.forEach((n, shape) -> tally.addShape(n, shape.outcome().errors(quantity)));
      errors.put(quantity, tally.errors());
    }
    Map<Quirk, Long> quirks = new EnumMap<>(Quirk.class);
    List<String> problems = new ArrayList<>();
    long captured = 0;
    long nativeNanos = 0;
    long javaNanos = 0;
    for (Map.Entry<Integer, ShapeResult> shape : shapes.entrySet()) {
      Outcome part = shape.getValue().outcome();
      part.quirks.forEach((quirk, vertices) -> quirks.merge(quirk, vertices, Long::sum));
      part.problems.forEach(
          problem -> problems.add(document.label(shape.getKey()) + ": " + problem));
      captured += part.captured;
      nativeNanos += part.nativeNanos;
      javaNanos += part.javaNanos;
    }
    if (captured == 0 && problems.isEmpty()) {
      problems.add("Nothing was captured, because nothing is drawn.");
    }
    return new Outcome(captured, errors, quirks, List.copyOf(problems), nativeNanos, javaNanos);
  }
}
