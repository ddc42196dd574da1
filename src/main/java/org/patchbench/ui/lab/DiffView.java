package org.patchbench.ui.lab;

import com.formdev.flatlaf.FlatClientProperties;
import java.util.List;
import java.util.Optional;
import javax.swing.AbstractButton;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;
import org.patchbench.compare.Quantity;
import org.patchbench.gl.ColorRamp;
import org.patchbench.gl.DiffShading;
import org.patchbench.gl.Shading;
import org.patchbench.gl.ViewMode;
import org.patchbench.model.Meshing;
import org.patchbench.ui.kit.Command;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.window.Menu;
import org.patchbench.ui.window.Workbench;

/** Colours the surface by its error in the Diff view, with the choice of quantity in the view. */
final class DiffView {
  private final Workbench bench;
  private final LiveComparison live;
  private final List<Command> quantities;
  private @Nullable JPanel chooser;
  private Shading.@Nullable Field field;

  private DiffView(Workbench bench, LiveComparison live) {
    this.bench = bench;
    this.live = live;
    quantities =
        bench
            .commands()
            .addChoices(
                "lab.diff",
                List.of(Quantity.values()),
                live::quantity,
                quantity -> {
                  live.setQuantity(quantity);
                  bench.viewport().view().setMode(ViewMode.DIFF);
                });
  }

  static void install(Workbench bench, LiveComparison live) {
    DiffView view = new DiffView(bench, live);
    bench.menus().addSubmenu(Menu.ANALYSE, 4, "lab.diff", view.quantities);
    bench.viewport().addShading(10, view::shading);
    bench.viewport().view().addListener(view::showChooser);
    live.addListener(
        () -> {
          view.field = null;
          if (view.isShowing()) {
            bench.viewport().repaint();
          }
        });
  }

  private boolean isShowing() {
    return bench.viewport().view().mode() == ViewMode.DIFF;
  }

  private Optional<Shading> shading() {
    if (isShowing() && field == null) {
      field = field();
    }
    return isShowing() ? Optional.ofNullable(field) : Optional.empty();
  }

  /** A moving surface keeps its last colours for a moment, and turns grey once they are old. */
  private Shading.Field field() {
    return live.report()
        .filter(report -> !live.isLagging())
        .map(report -> DiffShading.of(report, live.quantity()))
        .orElseGet(
            () ->
                new Shading.Field(
                    Text.of(
                        live.failure().isPresent() ? "lab.diff.unavailable" : "lab.diff.behind"),
                    Meshing.DEFAULT,
                    shape -> null,
                    0,
                    0,
                    ColorRamp.SEQUENTIAL));
  }

  private void showChooser() {
    if (chooser == null && isShowing()) {
      chooser = new JPanel(new MigLayout("insets 3, gap 1"));
      chooser.setName("lab.diffChooser");
      chooser.putClientProperty(FlatClientProperties.STYLE, "arc: 10");
      for (Quantity quantity : Quantity.values()) {
        AbstractButton button = Widgets.labelled(quantities.get(quantity.ordinal()));
        button.setText(Text.of(Text.key("lab.quantity", quantity)));
        button.setIcon(null);
        chooser.add(button);
      }
      bench.viewport().addFloating(chooser);
    } else if (chooser != null && !isShowing()) {
      bench.viewport().removeFloating(chooser);
      chooser = null;
    }
  }
}
