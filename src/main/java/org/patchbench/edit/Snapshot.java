package org.patchbench.edit;

import org.patchbench.model.Document;

/** A document with a selection that is valid in it: what an undo step restores. */
public record Snapshot(Document document, Selection selection) {
  public Snapshot {
    selection = selection.within(document);
  }

  public Snapshot with(Document changed) {
    return new Snapshot(changed, selection);
  }
}
