package org.patchbench.ui.modelling;

import org.patchbench.edit.Snapshot;
import org.patchbench.ui.window.Workbench;

/** An edit with options, which is previewed before it applies. */
interface Operation {
  /** The edited state, and a sentence with its figures; empty if there are none. */
  record Result(Snapshot snapshot, String figures) {
    static Result of(Snapshot snapshot) {
      return new Result(snapshot, "");
    }
  }

  /** Runs off the event thread, again after every change of an option. */
  @FunctionalInterface
  interface Edit {
    /** Refuses with an EditException or an IllegalArgumentException that tells the user why. */
    Result apply(Snapshot state);
  }

  /** Finds the command's texts. If {@code KEY.needs} exists, it says what must be selected. */
  String key();

  /**
   * Adds the options, with defaults that suit the present state, and returns the edit that reads
   * them.
   */
  Edit prepare(Workbench bench, Options options);

  /** Whether the result selects new shapes, which should come into view. */
  default boolean creates() {
    return false;
  }
}
