package org.patchbench.ui.maps;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.patchbench.edit.EditException;
import org.patchbench.edit.Selection;
import org.patchbench.edit.Snapshot;
import org.patchbench.edit.Workspace;
import org.patchbench.geometry.Net;
import org.patchbench.model.Document;
import org.patchbench.model.Shape;
import org.patchbench.ui.kit.Text;

/**
 * The shapes that the Patch and Maps tabs act on: the selected ones, or the document's only one.
 */
record Subjects(Workspace workspace) {
  Collection<Integer> indices() {
    return workspace.document().shapes().size() == 1 ? List.of(0) : workspace.selection().shapes();
  }

  Stream<Shape> shapes() {
    return indices().stream().map(workspace.document()::shape);
  }

  boolean isEmpty() {
    return indices().isEmpty();
  }

  boolean hasPatch() {
    return shapes().anyMatch(shape -> !shape.isCurve());
  }

  /** The value that all the shapes have, or NaN. */
  static double shared(Stream<Shape> shapes, ToDoubleFunction<Shape> value) {
    DoubleSummaryStatistics all = shapes.mapToDouble(value).summaryStatistics();
    return all.getMin() == all.getMax() ? all.getMin() : Double.NaN;
  }

  /** Refuses a typed order that no map can have. */
  static int order(double typed) {
    if (typed != Math.rint(typed) || typed < 1 || typed > Net.MAX_ORDER) {
      throw new EditException(Text.of("maps.badOrder", Net.MAX_ORDER));
    }
    return (int) typed;
  }

  String summary() {
    Document document = workspace.document();
    if (isEmpty()) {
      return Text.of(document.shapes().isEmpty() ? "maps.subjects.empty" : "maps.subjects.none");
    }
    String names =
        indices().size() == 1
            ? document.label(indices().iterator().next())
            : Text.of("maps.subjects.many", indices().size());
    return shapes().allMatch(Shape::locked) ? Text.of("maps.subjects.locked", names) : names;
  }

  /** Changes the unlocked shapes, as one undo step. */
  void change(String key, UnaryOperator<Shape> change) {
    workspace.apply(Text.of(key), changed(workspace.document(), change));
  }

  Document changed(Document base, UnaryOperator<Shape> change) {
    List<Integer> unlocked = indices().stream().filter(n -> !base.shape(n).locked()).toList();
    if (unlocked.isEmpty()) {
      throw new EditException(Text.of("maps.locked"));
    }
    Document document = base;
    for (int n : unlocked) {
      Shape result = change.apply(base.shape(n));
      document = result.equals(base.shape(n)) ? document : document.withShape(n, result);
    }
    return document;
  }

  /** What an operation on the selection makes of one shape. */
  static Shape alone(Shape shape, UnaryOperator<Snapshot> operation) {
    Selection whole = new Selection(new TreeSet<>(), new TreeSet<>(Set.of(0)));
    return operation.apply(new Snapshot(Document.of(List.of(shape)), whole)).document().shape(0);
  }
}
