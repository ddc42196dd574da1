package org.patchbench.ui.modelling;

import org.patchbench.ui.window.Workbench;

public final class ModellingFeature {
  private ModellingFeature() {}

  public static void install(Workbench bench) {}
}
