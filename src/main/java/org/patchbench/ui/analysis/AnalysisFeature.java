package org.patchbench.ui.analysis;

import org.patchbench.ui.window.Workbench;

public final class AnalysisFeature {
  private AnalysisFeature() {}

  public static void install(Workbench bench) {}
}
