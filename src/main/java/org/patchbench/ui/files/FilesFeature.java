package org.patchbench.ui.files;

import java.util.List;
import org.patchbench.ui.window.Workbench;

public final class FilesFeature {
  private final Workbench bench;

  public FilesFeature(Workbench bench) {
    this.bench = bench;
  }

  /** The window is showing its first document, which was read with these warnings. */
  public void started(List<String> warnings) {
    warnings.forEach(bench.status()::warn);
  }
}
