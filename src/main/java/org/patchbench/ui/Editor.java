package org.patchbench.ui;

import com.formdev.flatlaf.FlatLaf;
import java.nio.file.Path;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;
import org.patchbench.io.Loaded;
import org.patchbench.ui.analysis.AnalysisFeature;
import org.patchbench.ui.files.FilesFeature;
import org.patchbench.ui.help.HelpFeature;
import org.patchbench.ui.kit.Theme;
import org.patchbench.ui.lab.LabFeature;
import org.patchbench.ui.maps.MapsFeature;
import org.patchbench.ui.modelling.ModellingFeature;
import org.patchbench.ui.panels.PanelsFeature;
import org.patchbench.ui.tools.ToolsFeature;
import org.patchbench.ui.window.Settings;
import org.patchbench.ui.window.Workbench;

/** Puts a window together from its features. */
public final class Editor {
  private Editor() {}

  /** Opens a window on a document. Call on the event thread. */
  public static Workbench open(Settings settings, Loaded loaded, @Nullable Path file) {
    Theme theme = ViewFeature.savedTheme(settings);
    if (!(UIManager.getLookAndFeel() instanceof FlatLaf) || Theme.current() != theme) {
      theme.apply();
    }
    Workbench bench = new Workbench(settings);
    ToolsFeature.install(bench);
    PanelsFeature.install(bench);
    ViewFeature.install(bench);
    MapsFeature.install(bench);
    ModellingFeature.install(bench);
    AnalysisFeature.install(bench);
    LabFeature.install(bench);
    HelpFeature.install(bench);
    FilesFeature files = new FilesFeature(bench);
    bench.workspace().open(loaded.document(), file);
    bench.show();
    files.started(loaded.warnings());
    return bench;
  }
}
