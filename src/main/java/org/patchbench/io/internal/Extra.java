package org.patchbench.io.internal;

import java.util.ArrayList;
import java.util.List;
import org.patchbench.io.FormatException;
import org.patchbench.model.Document;
import org.patchbench.model.Domain;
import org.patchbench.model.Evaluation;
import org.patchbench.model.Shape;

/** What a document holds besides its patches, which a format of exact surfaces may not. */
public enum Extra {
  CURVES("curve"),
  NAMES("name"),
  DOMAINS("parameter domain"),
  MAPS("attribute map"),
  SETTINGS("evaluation setting"),
  FLAGS("hidden or locked mark"),
  PICTURES("texture or backdrop picture");

  private final String noun;

  Extra(String noun) {
    this.noun = noun;
  }

  /** Warns of each kind that is not {@code kept}, and refuses if no shape is left to write. */
  public static void warnOfAllBut(Document document, Target target, Extra... kept)
      throws FormatException {
    List<Shape> written = List.of(kept).contains(CURVES) ? document.shapes() : document.patches();
    if (written.isEmpty()) {
      throw target.refusal(
          "there is no patch to write"
              + (document.shapes().isEmpty() ? "" : ", and this format holds no curves"));
    }
    List<String> lost = new ArrayList<>();
    for (Extra extra : values()) {
      long count = extra.countIn(document, written);
      if (count > 0 && !List.of(kept).contains(extra)) {
        lost.add(Words.count(count, extra.noun));
      }
    }
    if (!lost.isEmpty()) {
      target.warn("not kept: " + Words.list(lost, "and"));
    }
  }

  private long countIn(Document document, List<Shape> shapes) {
    return switch (this) {
      case CURVES -> document.curves().size();
      case NAMES -> shapes.stream().filter(shape -> !shape.name().isEmpty()).count();
      case DOMAINS -> shapes.stream().filter(shape -> !shape.domain().equals(Domain.UNIT)).count();
      case MAPS -> shapes.stream().mapToLong(shape -> shape.maps().size()).sum();
      case SETTINGS ->
          shapes.stream().filter(shape -> !shape.evaluation().equals(Evaluation.DEFAULT)).count();
      case FLAGS -> shapes.stream().filter(shape -> !shape.isEditable()).count();
      case PICTURES ->
          (document.appearance().texture().enabled() ? 1 : 0)
              + (document.backdrop() == null ? 0 : 1);
    };
  }
}
