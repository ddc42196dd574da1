package org.patchbench.ui.lab;

import org.patchbench.ui.window.Workbench;

public final class LabFeature {
  private LabFeature() {}

  public static void install(Workbench bench) {}
}
