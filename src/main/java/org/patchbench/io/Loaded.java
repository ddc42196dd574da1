package org.patchbench.io;

import java.util.List;
import org.patchbench.model.Document;

/** A document that was read, and a message for each thing in its file that it could not keep. */
public record Loaded(Document document, List<String> warnings) {
  public Loaded {
    warnings = List.copyOf(warnings);
  }
}
