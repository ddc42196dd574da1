package org.patchbench.ui.lab;

import java.util.List;
import org.patchbench.ui.window.Menu;
import org.patchbench.ui.window.Workbench;

/** Adds the lab to a window. */
public final class LabFeature {
  private LabFeature() {}

  public static void install(Workbench bench) {
    DriverThread driver = new DriverThread();
    bench.onClosed(driver::close);
    LiveComparison live = new LiveComparison(bench, driver);
    StatusReadings.install(bench, live);
    DiffView.install(bench, live);
    WorstVertex.install(bench, live);
    Exports exports = new Exports(bench, live);
    ProbeTool probe = new ProbeTool(bench);
    BasisPaint.install(bench, probe);

    bench.dock().add(20, ComparisonPage.KEY, () -> ComparisonPage.of(bench, live, driver));
    bench.dock().add(25, ProbePage.KEY, () -> ProbePage.of(bench, probe, driver));
    bench.dock().add(30, CallsPage.KEY, () -> CallsPage.of(bench, exports, driver));
    for (String key : List.of(ComparisonPage.KEY, CallsPage.KEY)) {
      bench.menus().add(Menu.ANALYSE, 4, bench.commands().add(key, () -> bench.dock().open(key)));
    }
  }
}
