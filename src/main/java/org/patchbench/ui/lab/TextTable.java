package org.patchbench.ui.lab;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Component;
import java.awt.Font;
import java.awt.KeyboardFocusManager;
import java.awt.event.MouseEvent;
import java.util.List;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.SwingConstants;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.TableCellRenderer;
import javax.swing.table.TableColumn;
import org.jspecify.annotations.Nullable;
import org.patchbench.ui.kit.Text;

/** A table that only shows text, with figures aligned right and those that matter marked. */
@SuppressWarnings("serial")
final class TextTable extends JTable {
  enum Tone {
    PLAIN,
    HEADING,
    ALARM
  }

  record Row(Tone tone, String tip, List<String> cells) {
    Row(Tone tone, String tip, String... cells) {
      this(tone, tip, List.of(cells));
    }
  }

  private final List<String> titles;
  private final AbstractTableModel model;
  private List<Row> rows = List.of();

  /** The columns' titles are the text {@code KEY.columns}, separated by bars. */
  TextTable(String key, int... widths) {
    titles = List.of(Text.of(key + ".columns").split("\\|", -1));
    model =
        new AbstractTableModel() {
          @Override
          public int getRowCount() {
            return rows.size();
          }

          @Override
          public int getColumnCount() {
            return titles.size();
          }

          @Override
          public String getColumnName(int column) {
            return titles.get(column);
          }

          @Override
          public String getValueAt(int row, int column) {
            return rows.get(row).cells().get(column);
          }
        };
    setModel(model);
    Widgets.named(key, this);
    setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    getTableHeader().setReorderingAllowed(false);
    // Tab leaves the table instead of visiting each cell.
    setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
    setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
    for (int column = 0; column < widths.length; column++) {
      TableColumn each = getColumnModel().getColumn(column);
      each.setPreferredWidth(widths[column]);
      each.setHeaderRenderer(
          (table, title, selected, focused, row, index) ->
              aligned(
                  getTableHeader()
                      .getDefaultRenderer()
                      .getTableCellRendererComponent(table, title, false, false, row, index),
                  index));
    }
  }

  /** For many figures in little room. */
  TextTable dense() {
    putClientProperty(
        FlatClientProperties.STYLE,
        "font: -2; cellMargins: 1,4,1,4; showCellFocusIndicator: false");
    getTableHeader()
        .putClientProperty(FlatClientProperties.STYLE, "font: -2; cellMargins: 1,4,1,4");
    return this;
  }

  /** Keeps the selected row and the scroll position while the number of rows stays. */
  void show(List<Row> value) {
    boolean resized = value.size() != rows.size();
    rows = value;
    if (resized) {
      model.fireTableDataChanged();
    } else {
      repaint();
    }
  }

  private static JLabel aligned(Component cell, int column) {
    JLabel label = (JLabel) cell;
    label.setHorizontalAlignment(column == 0 ? SwingConstants.LEADING : SwingConstants.TRAILING);
    return label;
  }

  @Override
  public Component prepareRenderer(TableCellRenderer renderer, int row, int column) {
    Row shown = rows.get(row);
    JLabel cell =
        aligned(
            renderer.getTableCellRendererComponent(
                this, getValueAt(row, column), isRowSelected(row), false, row, column),
            column);
    cell.setForeground(shown.tone() == Tone.ALARM ? LabInk.alarm() : LabInk.text());
    cell.setFont(shown.tone() == Tone.HEADING ? getFont().deriveFont(Font.BOLD) : getFont());
    return cell;
  }

  @Override
  public @Nullable String getToolTipText(MouseEvent event) {
    int row = rowAtPoint(event.getPoint());
    return row < 0 || rows.get(row).tip().isEmpty() ? null : Widgets.tooltip(rows.get(row).tip());
  }
}
