package org.patchbench.ui.lab;

import java.awt.Dimension;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.SortedSet;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import org.jspecify.annotations.Nullable;
import org.patchbench.edit.Snapshot;
import org.patchbench.edit.Workspace;
import org.patchbench.model.Document;
import org.patchbench.ui.kit.Latest;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.window.Tabs;
import org.patchbench.ui.window.Workbench;

/** The GL Calls tab: the calls as C, and what glGetMap then returns for one of the shapes. */
final class CallsPage {
  static final String KEY = "lab.calls";

  private final Workspace workspace;
  private final Exports exports;
  private final DriverThread driver;
  private final Latest lister = new Latest("GL calls");
  private final JLabel scope = Widgets.quietLabel("lab.calls.scope");
  private final JLabel queried = Widgets.quietLabel("lab.calls.queried");
  private final CodeList code = new CodeList();
  private final TextTable maps = new TextTable("lab.maps", 104, 76, 76).dense();
  private final JPanel page;
  private @Nullable Snapshot listed;
  private Listing listing = Listing.of(Document.EMPTY, Collections.emptySortedSet(), 0);
  private int focus = -1;

  private CallsPage(Workbench bench, Exports exports, DriverThread driver) {
    this.workspace = bench.workspace();
    this.exports = exports;
    this.driver = driver;
    JCheckBox only = Widgets.named("lab.calls.only", new JCheckBox(Text.of("lab.calls.only")));
    only.setToolTipText(Text.of("lab.calls.only.tip"));
    only.addActionListener(
        event -> {
          exports.setSelectionOnly(only.isSelected());
          listed = null;
          focus = -1;
          refresh();
        });
    JPanel heading = Widgets.heading();
    heading.add(only, "wmin pref");
    heading.add(scope, "gapleft 8, wmin 0");
    heading.add(queried, "pushx, growx, wmin 0");
    heading.add(
        Widgets.menuButton(Exports.COPY, bench.commands(), Exports.Language.values()), "wmin pref");
    heading.add(
        Widgets.menuButton(Exports.PROGRAM, bench.commands(), Exports.Language.values()),
        "wmin pref");
    JScrollPane codePane = Tabs.scrolling(code);
    JScrollPane mapsPane = Tabs.scrolling(maps);
    codePane.setPreferredSize(new Dimension(520, 0));
    mapsPane.setPreferredSize(new Dimension(270, 0));
    JSplitPane halves = new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, true, codePane, mapsPane);
    halves.setResizeWeight(0.7);
    page = Widgets.page("[grow, fill]", heading);
    page.add(halves, "w 0:0:, h 0:0:");
    code.addListSelectionListener(event -> query());
    bench.onClosed(lister::close);
  }

  static Tabs.Page of(Workbench bench, Exports exports, DriverThread driver) {
    CallsPage page = new CallsPage(bench, exports, driver);
    return new Tabs.Page(page.page, page::refresh);
  }

  @SuppressWarnings(
      "ReferenceEquality") // A snapshot stays the same object until something changes.
  private void refresh() {
    Snapshot now = workspace.snapshot();
    if (now != listed) {
      listed = now;
      SortedSet<Integer> limit = exports.limit();
      int selected = now.selection().isEmpty() ? -1 : now.selection().shapes().first();
      int around = selected >= 0 ? selected : Math.max(0, focus);
      lister.submit(
          () -> Listing.of(now.document(), limit, around), result -> show(result, selected));
    }
  }

  private void show(Listing result, int selected) {
    listing = result;
    code.show(result.lines());
    scope.setText(
        result.shapes().size() == result.total()
            ? Text.of(result.total() == 1 ? "lab.calls.one" : "lab.calls.all", result.total())
            : Text.of("lab.calls.some", result.shapes().size(), result.total()));
    if (selected != focus && selected >= 0) {
      focus = selected;
      result.firstLine(selected).ifPresent(code::scrollTo);
    }
    query();
  }

  /** Asks about the shape that the chosen line belongs to. */
  private void query() {
    Document document = listing.document();
    OptionalInt shape = listing.shapeAt(Math.max(0, code.getSelectedIndex()));
    driver.ask(
        this,
        real ->
            shape.isEmpty()
                ? List.<TextTable.Row>of()
                : MapRows.of(real, document, document.shape(shape.getAsInt())),
        rows -> {
          maps.show(rows);
          queried.setText(
              shape.isEmpty()
                  ? ""
                  : Text.of("lab.calls.queried", document.label(shape.getAsInt())));
        });
  }
}
