package org.patchbench.ui.panels;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.stream.IntStream;
import javax.swing.JTable;
import javax.swing.SwingUtilities;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import org.patchbench.edit.Selection;
import org.patchbench.edit.Workspace;
import org.patchbench.model.Document;
import org.patchbench.model.Shape;
import org.patchbench.ui.kit.Icons;
import org.patchbench.ui.kit.LinkedTable;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.window.Tabs;
import org.patchbench.ui.window.Workbench;

/** The list of shapes, where they are selected, renamed, hidden and locked. */
@SuppressWarnings("serial")
final class Outline extends AbstractTableModel {
  private static final int NAME = 0;
  private static final int HIDDEN = 1;
  private static final int LOCKED = 2;

  private final Workspace workspace;
  private int rowCount;

  private Outline(Workspace workspace) {
    this.workspace = workspace;
  }

  static Tabs.Page of(Workbench bench) {
    Workspace workspace = bench.workspace();
    Outline rows = new Outline(workspace);
    LinkedTable table =
        new LinkedTable(
            "panels.outline",
            rows,
            selected ->
                workspace.select(
                    Selection.ofShapes(
                        workspace.document(), IntStream.of(selected).boxed().toList())));
    table.setTableHeader(null);
    table.putClientProperty("JTable.autoStartsEdit", false);
    table.putClientProperty(FlatClientProperties.STYLE, "showCellFocusIndicator: false");
    table.setComponentPopupMenu(bench.menus().contextMenu());
    table.getColumnModel().getColumn(NAME).setCellRenderer(rows.new Cell());
    for (int column : new int[] {HIDDEN, LOCKED}) {
      table.getColumnModel().getColumn(column).setMaxWidth(UIScale.scale(24));
      table.getColumnModel().getColumn(column).setMinWidth(UIScale.scale(24));
      table.getColumnModel().getColumn(column).setCellRenderer(rows.new Cell());
    }
    table.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            int row = table.rowAtPoint(event.getPoint());
            if (row >= 0 && SwingUtilities.isLeftMouseButton(event)) {
              rows.toggle(row, table.columnAtPoint(event.getPoint()));
            } else if (row >= 0 && !table.isRowSelected(row)) {
              table.setRowSelectionInterval(row, row);
            }
          }
        });
    return new Tabs.Page(
        Tabs.scrolling(table),
        () ->
            table.follow(
                rows::refresh,
                () ->
                    workspace.selection().shapes().stream().mapToInt(Integer::intValue).toArray()));
  }

  private void refresh() {
    if (rowCount != workspace.document().shapes().size()) {
      rowCount = workspace.document().shapes().size();
      fireTableDataChanged();
    }
  }

  private void toggle(int row, int column) {
    Shape shape = workspace.document().shape(row);
    if (column != NAME) {
      Shape changed =
          column == HIDDEN ? shape.withHidden(!shape.hidden()) : shape.withLocked(!shape.locked());
      workspace.apply(
          Text.of(toggleKey(shape, column)), workspace.document().withShape(row, changed));
    }
  }

  private static String toggleKey(Shape shape, int column) {
    return "panels.outline."
        + (column == HIDDEN
            ? (shape.hidden() ? "show" : "hide")
            : (shape.locked() ? "unlock" : "lock"));
  }

  @Override
  public int getRowCount() {
    return rowCount;
  }

  @Override
  public int getColumnCount() {
    return 3;
  }

  @Override
  public String getValueAt(int row, int column) {
    return column == NAME ? workspace.document().label(row) : "";
  }

  @Override
  public boolean isCellEditable(int row, int column) {
    return column == NAME;
  }

  @Override
  public void setValueAt(Object name, int row, int column) {
    Document document = workspace.document();
    if (row < document.shapes().size() && !name.equals(document.label(row))) {
      workspace.apply(
          Text.of("panels.outline.rename"),
          document.withShape(row, document.shape(row).withName(name.toString().strip())));
    }
  }

  private final class Cell extends DefaultTableCellRenderer {
    Cell() {
      Text.plain(this);
    }

    @Override
    public Component getTableCellRendererComponent(
        JTable table, Object value, boolean selected, boolean focused, int row, int column) {
      setForeground(null);
      super.getTableCellRendererComponent(table, value, selected, false, row, column);
      Shape shape = workspace.document().shape(row);
      if (column == NAME) {
        setIcon(
            Icons.find(shape.isCurve() ? "panels.outline.curve" : "panels.outline.patch")
                .orElseThrow());
        setToolTipText(
            "<html>"
                + Text.escapeHtml(
                    Text.of(
                        "panels.outline.row",
                        value,
                        shape.patch().uOrder(),
                        shape.patch().vOrder())));
        setEnabled(!shape.hidden());
      } else {
        setBorder(null);
        setHorizontalAlignment(CENTER);
        setIcon(Icons.find(toggleKey(shape, column)).orElseThrow());
        setToolTipText(Text.of(toggleKey(shape, column)));
      }
      return this;
    }
  }
}
