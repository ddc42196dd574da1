package org.patchbench.ui.panels;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.table.AbstractTableModel;
import org.patchbench.model.Document;
import org.patchbench.model.PointRef;
import org.patchbench.ui.kit.NumberField;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.window.Workbench;

/** Every control point of the document as a table row, read from the document when asked for. */
@SuppressWarnings("serial")
final class PointRows extends AbstractTableModel {
  static final int FIRST_COORDINATE = 3;

  private final Workbench bench;
  private Document document = Document.EMPTY;
  private int[] firstRow = {0};

  PointRows(Workbench bench) {
    this.bench = bench;
  }

  void refresh() {
    Document previous = document;
    document = bench.workspace().document();
    int count = document.shapes().size();
    boolean sameRows =
        count == previous.shapes().size()
            && IntStream.of(document.changedSince(previous))
                .allMatch(
                    n -> document.shape(n).patch().pointCount() == firstRow[n + 1] - firstRow[n]);
    if (!sameRows) {
      firstRow = new int[count + 1];
      for (int n = 0; n < count; n++) {
        firstRow[n + 1] = firstRow[n] + document.shape(n).patch().pointCount();
      }
      fireTableDataChanged();
    }
  }

  PointRef pointAt(int row) {
    int found = Arrays.binarySearch(firstRow, row);
    int shape = found >= 0 ? found : -found - 2;
    int vOrder = document.shape(shape).patch().vOrder();
    return new PointRef(shape, (row - firstRow[shape]) / vOrder, (row - firstRow[shape]) % vOrder);
  }

  int rowOf(PointRef point) {
    return firstRow[point.shape()]
        + point.i() * document.shape(point.shape()).patch().vOrder()
        + point.j();
  }

  @Override
  public int getRowCount() {
    return firstRow[firstRow.length - 1];
  }

  @Override
  public int getColumnCount() {
    return FIRST_COORDINATE + Coordinate.values().length;
  }

  private static Coordinate coordinate(int column) {
    return Coordinate.values()[column - FIRST_COORDINATE];
  }

  @Override
  public String getColumnName(int column) {
    return Text.of(
        column < FIRST_COORDINATE ? "panels.table.column" + column : coordinate(column).key());
  }

  @Override
  public String getValueAt(int row, int column) {
    PointRef point = pointAt(row);
    return switch (column) {
      case 0 -> document.label(point.shape());
      case 1 -> String.valueOf(point.i());
      case 2 -> String.valueOf(point.j());
      default -> Text.number(coordinate(column).of(document.point(point)));
    };
  }

  @Override
  public boolean isCellEditable(int row, int column) {
    return column >= FIRST_COORDINATE && document.shape(pointAt(row).shape()).isEditable();
  }

  @Override
  public void setValueAt(Object typed, int row, int column) {
    // The cell shows fewer digits than the number has, so an entry left as it was changes nothing.
    if (row < getRowCount() && !typed.equals(getValueAt(row, column))) {
      bench
          .commands()
          .attempt(
              () ->
                  coordinate(column)
                      .set(bench, List.of(pointAt(row)), NumberField.parse(typed.toString())));
    }
  }
}
