package org.patchbench.ui.analysis;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.patchbench.ui.kit.Commands;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.window.Menu;
import org.patchbench.ui.window.Workbench;

/** The Analyse menu's shadings and layers, and the Seams tab. */
public final class AnalysisFeature {
  static final String SEAMS_TAB = "analysis.seams";

  private final Workbench bench;

  /** Made on first use, to keep it out of the start-up. */
  private @Nullable Analysis analysis;

  private AnalysisFeature(Workbench bench) {
    this.bench = bench;
  }

  public static void install(Workbench bench) {
    new AnalysisFeature(bench).addCommands();
  }

  private Analysis analysis() {
    if (analysis == null) {
      analysis = new Analysis(bench);
    }
    return analysis;
  }

  private Analysis.Look look() {
    return analysis == null ? Analysis.Look.DOCUMENT : analysis.look();
  }

  private void addCommands() {
    Commands commands = bench.commands();
    // Choosing a shading again goes back, so that its key is a switch.
    bench
        .menus()
        .add(
            Menu.ANALYSE,
            1,
            commands.addChoices(
                "analysis.shading",
                List.of(Analysis.Look.values()),
                this::look,
                chosen ->
                    analysis()
                        .setLook(
                            chosen == look() && !analysis().isLookOutOfSight()
                                ? Analysis.Look.DOCUMENT
                                : chosen)));
    for (Analysis.Layer layer : Analysis.Layer.values()) {
      bench
          .menus()
          .add(
              Menu.ANALYSE,
              2,
              commands.addSwitch(
                  Text.key("analysis.layer", layer),
                  () -> analysis != null && analysis.shows(layer),
                  on -> analysis().show(layer, on)));
    }
    bench
        .menus()
        .add(
            Menu.ANALYSE,
            3,
            commands.add(
                "analysis.list",
                () -> {
                  bench.dock().open(SEAMS_TAB);
                  analysis().show(Analysis.Layer.SEAMS, true);
                }),
            commands
                .add("analysis.off", () -> analysis().turnOff())
                .enabledWhen(() -> analysis != null && analysis.isOn()));
    bench.dock().add(40, SEAMS_TAB, () -> SeamsPage.of(bench, analysis()));
  }
}
