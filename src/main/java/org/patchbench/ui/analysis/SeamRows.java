package org.patchbench.ui.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.table.AbstractTableModel;
import org.patchbench.edit.Selection;
import org.patchbench.edit.Selections;
import org.patchbench.geometry.Vec3;
import org.patchbench.gl.Marks;
import org.patchbench.gl.Palette;
import org.patchbench.model.Document;
import org.patchbench.model.Edge;
import org.patchbench.model.Seam;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.kit.Theme;

/** The rows of the list of seams, from the newest survey. */
@SuppressWarnings("serial")
final class SeamRows extends AbstractTableModel {
  /** More selected rows than this are a whole model, which needs no pointing out. */
  private static final int MOST_GLOWING = 16;

  private static final int GLOW_STEPS = 24;

  private List<Marks> glow = List.of();
  private Optional<SeamSurvey.Result> survey = Optional.empty();
  private Selection selection = Selection.NONE;
  private int[] selected = {};

  @SuppressWarnings(
      "ReferenceEquality") // A drag keeps the list itself, and comparing it would cost.
  void show(Optional<SeamSurvey.Result> next, Selection nowSelected) {
    List<Seam> before = rows();
    boolean changed = next.orElse(null) != survey.orElse(null) || !nowSelected.equals(selection);
    survey = next;
    if (rows() != before || !nowSelected.equals(selection)) {
      selection = nowSelected;
      selected =
          IntStream.range(0, getRowCount())
              .filter(row -> SeamColumn.edges(rows().get(row)).allMatch(this::isSelected))
              .toArray();
    }
    if (changed) {
      glow =
          selected.length == 0 || selected.length > MOST_GLOWING
              ? List.of()
              : List.of(outlined(survey.orElseThrow()));
    }
    if (rows().size() != before.size()) {
      fireTableDataChanged();
    }
  }

  private Marks outlined(SeamSurvey.Result result) {
    List<Vec3> ends = new ArrayList<>();
    for (int row : selected) {
      Seam seam = result.row(row);
      for (double step = 0; step < GLOW_STEPS; step++) {
        Collections.addAll(
            ends,
            seam.pointAt(result.document(), step / GLOW_STEPS),
            seam.pointAt(result.document(), (step + 1) / GLOW_STEPS));
      }
    }
    return Marks.lines(ends, Palette.faded(Theme.current().palette().selected(), 0.5), 12)
        .withHiddenOpacity(0.5f);
  }

  /** Points out the selected rows' seams in the view. */
  List<Marks> glow() {
    return glow;
  }

  private List<Seam> rows() {
    return survey.map(SeamSurvey.Result::rows).orElse(List.of());
  }

  /** A locked or hidden patch has no selected points, so it counts by itself. */
  private boolean isSelected(Edge edge) {
    return selection.shapes().contains(edge.shape())
        && selection
            .points()
            .containsAll(
                Selections.ofEdges(survey.orElseThrow().document(), List.of(edge))
                    .within(survey.orElseThrow().document())
                    .points());
  }

  /** The rows whose edges are wholly selected. */
  int[] selectedRows() {
    return selected;
  }

  /** The rows' edges in a document, which may be newer than the survey. */
  Selection selectionOf(int[] chosen, Document document) {
    return Selections.ofEdges(
        document,
        IntStream.of(chosen)
            .mapToObj(rows()::get)
            .flatMap(SeamColumn::edges)
            .filter(edge -> edge.shape() < document.patchCount())
            .toList());
  }

  @Override
  public int getRowCount() {
    return rows().size();
  }

  @Override
  public int getColumnCount() {
    return SeamColumn.values().length;
  }

  @Override
  public String getColumnName(int column) {
    return Text.of(Text.key("analysis.column", SeamColumn.values()[column]));
  }

  @Override
  public Object getValueAt(int row, int column) {
    SeamSurvey.Result result = survey.orElseThrow();
    return SeamColumn.values()[column].cell(result.row(row), result.document());
  }
}
