package org.patchbench.ui.maps;

import org.patchbench.ui.window.Workbench;

public final class MapsFeature {
  private MapsFeature() {}

  public static void install(Workbench bench) {}
}
