package org.patchbench.io.program;

import java.util.ArrayList;
import java.util.List;
import org.patchbench.evaluator.DocumentCalls;
import org.patchbench.model.Document;

/** The exact evaluator calls for a shape, as C. */
public final class CallListing {
  private CallListing() {}

  /** Ends the listing early, since lines drawn through glEvalCoord can take millions of calls. */
  private static final class Full extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** With more than {@code maxLines}, the last line says that the rest is left out. */
  public static List<String> of(Document document, int shape, int maxLines) {
    List<String> lines =
        new ArrayList<>(Language.C.lines(new Statement.Comment(document.label(shape))));
    try {
      CallRecorder.record(
          DocumentCalls.of(document, document.shape(shape)),
          shape,
          statement -> {
            lines.addAll(Language.C.lines(statement));
            if (lines.size() > maxLines) {
              throw new Full();
            }
          });
    } catch (Full e) {
      lines.subList(Math.max(0, maxLines - 1), lines.size()).clear();
      lines.addAll(Language.C.lines(new Statement.Comment("The rest is left out here.")));
    }
    return lines;
  }
}
