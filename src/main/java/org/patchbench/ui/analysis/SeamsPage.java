package org.patchbench.ui.analysis;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.BorderLayout;
import java.awt.Insets;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import javax.swing.KeyStroke;
import javax.swing.table.DefaultTableCellRenderer;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;
import org.patchbench.edit.EditException;
import org.patchbench.edit.Match;
import org.patchbench.edit.Snapshot;
import org.patchbench.edit.Workspace;
import org.patchbench.model.Continuity;
import org.patchbench.ui.kit.Latest;
import org.patchbench.ui.kit.LinkedTable;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.window.Tabs;
import org.patchbench.ui.window.Workbench;

/** The tab that lists the seams, selects them and matches them. */
final class SeamsPage {
  private final Workbench bench;
  private final Workspace workspace;
  private final Analysis analysis;
  private final SeamRows rows = new SeamRows();
  private final LinkedTable table;
  private final JCheckBox moveEarlier = new JCheckBox(Text.of("analysis.match.earlier"));
  private final List<Runnable> refreshers = new ArrayList<>();
  private final Latest matching = new Latest("match");

  private SeamsPage(Workbench bench, Analysis analysis) {
    this.bench = bench;
    this.analysis = analysis;
    workspace = bench.workspace();
    table =
        new LinkedTable(
            "analysis.seams.table",
            rows,
            chosen -> workspace.select(rows.selectionOf(chosen, workspace.document())));
    bench.onClosed(matching::close);
  }

  static Tabs.Page of(Workbench bench, Analysis analysis) {
    SeamsPage page = new SeamsPage(bench, analysis);
    page.dressTable();
    bench
        .viewport()
        .addMarks(
            () -> bench.dock().isOpen(AnalysisFeature.SEAMS_TAB) ? page.rows.glow() : List.of());
    JPanel panel = new JPanel(new BorderLayout());
    panel.add(page.bar(), BorderLayout.NORTH);
    panel.add(Tabs.scrolling(page.table));
    return new Tabs.Page(panel, page::refresh);
  }

  static String counted(SeamStyle style, Optional<SeamSurvey.Result> survey) {
    return survey
        .map(
            result ->
                Text.of(
                    "analysis.class.count",
                    style.label(),
                    result.counts().getOrDefault(style.continuity(), 0)))
        .orElse(style.label());
  }

  private void refresh() {
    table.follow(() -> rows.show(analysis.seams(), workspace.selection()), rows::selectedRows);
    refreshers.forEach(Runnable::run);
  }

  private JComponent bar() {
    JPanel bar = new JPanel(new MigLayout("insets 3 6 3 8, gap 3, aligny center"));
    bar.add(
        bench.commands().get(Text.key("analysis.layer", Analysis.Layer.SEAMS)).button(),
        "gapright 6");
    Stream.of(Continuity.values()).forEach(continuity -> bar.add(filter(continuity), "wmin 24"));
    bar.add(new JLabel(Text.of("analysis.match")), "gapleft 6:push, gapright 3, wmin 0");
    EnumSet.range(Continuity.G0, Continuity.G2).forEach(continuity -> bar.add(matcher(continuity)));
    moveEarlier.setName("analysis.match.earlier");
    moveEarlier.setToolTipText(Text.of("analysis.match.earlier.tip"));
    bar.add(moveEarlier, "gapleft 6, wmin 20");
    return bar;
  }

  private JComponent filter(Continuity continuity) {
    SeamStyle style = new SeamStyle(continuity);
    JToggleButton button = new JToggleButton(style.label(), style, true);
    button.setName(Text.key("analysis.filter", continuity));
    button.setToolTipText(
        Text.of("analysis.filter.tip", Text.of(Text.key("analysis.class", continuity) + ".tip")));
    button.putClientProperty(
        FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
    button.setMargin(new Insets(3, 6, 3, 6));
    button.addActionListener(
        event -> {
          SeamSurvey.Listing listing = analysis.listing();
          Set<Continuity> classes =
              Stream.of(Continuity.values())
                  .filter(
                      kind ->
                          kind == continuity
                              ? button.isSelected()
                              : listing.classes().contains(kind))
                  .collect(Collectors.toSet());
          analysis.setListing(
              new SeamSurvey.Listing(classes, listing.column(), listing.descending()));
        });
    refreshers.add(() -> button.setText(counted(style, analysis.seams())));
    return button;
  }

  private JComponent matcher(Continuity continuity) {
    JButton button = new JButton(continuity.name());
    button.setName(Text.key("analysis.match", continuity));
    button.setToolTipText(Text.of("analysis.match.tip", continuity));
    button.getAccessibleContext().setAccessibleName(Text.of("analysis.match.step", continuity));
    button.putClientProperty(FlatClientProperties.MINIMUM_WIDTH, 0);
    button.setMargin(new Insets(2, 8, 2, 8));
    button.addActionListener(event -> match(continuity));
    refreshers.add(() -> button.setEnabled(table.getSelectedRow() >= 0 && !matching.isBehind()));
    return button;
  }

  private void match(Continuity continuity) {
    Snapshot start = workspace.snapshot();
    boolean earlier = moveEarlier.isSelected();
    matching.<Runnable>submit(
        () -> {
          try {
            Snapshot matched = Match.apply(start, continuity, earlier);
            return () -> finishMatch(start, matched, continuity);
          } catch (EditException | IllegalArgumentException refusal) {
            return () -> bench.status().warn(String.valueOf(refusal.getMessage()));
          }
        },
        outcome -> {
          outcome.run();
          bench.refresh();
        });
  }

  private void finishMatch(Snapshot start, Snapshot matched, Continuity continuity) {
    if (workspace.isDrafting() || !workspace.document().equals(start.document())) {
      bench.status().warn(Text.of("analysis.match.overtaken"));
    } else {
      workspace.apply(Text.of("analysis.match.step", continuity), matched);
      bench
          .status()
          .inform(
              Text.of(
                  matched.document().equals(start.document())
                      ? "analysis.match.already"
                      : "analysis.match.done",
                  continuity));
    }
  }

  private void dressTable() {
    table.getColumnModel().getColumn(0).setMaxWidth(90);
    table
        .getColumnModel()
        .getColumn(0)
        .setCellRenderer(
            new DefaultTableCellRenderer() {
              @Override
              protected void setValue(@Nullable Object value) {
                if (value instanceof SeamStyle style) {
                  setIcon(style);
                  setText(style.label());
                }
              }
            });
    for (SeamColumn column : SeamColumn.values()) {
      table
          .getColumnModel()
          .getColumn(column.ordinal())
          .setPreferredWidth(
              column == SeamColumn.CLASS || column == SeamColumn.GAP
                  ? 75
                  : column.isFigure() ? 125 : 180);
    }
    table.getTableHeader().setToolTipText(Text.of("analysis.seams.sort"));
    table
        .getTableHeader()
        .addMouseListener(
            new MouseAdapter() {
              @Override
              public void mouseClicked(MouseEvent event) {
                sortBy(table.columnAtPoint(event.getPoint()));
              }
            });
    table.registerKeyboardAction(
        event -> sortBy(table.getSelectedColumn()),
        KeyStroke.getKeyStroke("SPACE"),
        JComponent.WHEN_FOCUSED);
    table.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            if (event.getClickCount() == 2) {
              bench.commands().get("view.frameSelection").run();
            }
          }
        });
    markSortedColumn();
  }

  /** Figures sort worst first. */
  private void sortBy(int index) {
    if (index >= 0) {
      SeamColumn column = SeamColumn.values()[index];
      SeamSurvey.Listing listing = analysis.listing();
      analysis.setListing(
          new SeamSurvey.Listing(
              listing.classes(),
              column,
              column == listing.column() ? !listing.descending() : column.isFigure()));
      markSortedColumn();
    }
  }

  private void markSortedColumn() {
    SeamSurvey.Listing listing = analysis.listing();
    for (int n = 0; n < rows.getColumnCount(); n++) {
      table
          .getColumnModel()
          .getColumn(n)
          .setHeaderValue(
              rows.getColumnName(n)
                  + (n != listing.column().ordinal() ? "" : listing.descending() ? " ↓" : " ↑"));
    }
    table.getTableHeader().repaint();
  }
}
