package org.patchbench.ui.panels;

import com.formdev.flatlaf.util.UIScale;
import java.util.stream.IntStream;
import org.patchbench.edit.Selection;
import org.patchbench.edit.Workspace;
import org.patchbench.ui.kit.LinkedTable;
import org.patchbench.ui.window.Tabs;
import org.patchbench.ui.window.Workbench;

/** The table of control points under the viewport. */
final class PointTable {
  private PointTable() {}

  static Tabs.Page of(Workbench bench) {
    Workspace workspace = bench.workspace();
    PointRows rows = new PointRows(bench);
    LinkedTable table =
        new LinkedTable(
            "panels.table",
            rows,
            selected ->
                workspace.select(
                    Selection.ofPoints(IntStream.of(selected).mapToObj(rows::pointAt).toList())));
    table.getColumnModel().getColumn(0).setPreferredWidth(120);
    for (int column = 1; column < PointRows.FIRST_COORDINATE; column++) {
      table.getColumnModel().getColumn(column).setMaxWidth(UIScale.scale(56));
    }
    return new Tabs.Page(
        Tabs.scrolling(table),
        () ->
            table.follow(
                rows::refresh,
                () -> workspace.selection().points().stream().mapToInt(rows::rowOf).toArray()));
  }
}
