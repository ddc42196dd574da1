package org.patchbench.edit;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.patchbench.geometry.Patch;
import org.patchbench.model.Document;
import org.patchbench.model.PointRef;
import org.patchbench.model.Shape;

/**
 * The control points and the shapes that commands act on. Immutable.
 *
 * @param shapes the shapes chosen as a whole, and every shape that holds a selected point
 */
public record Selection(SortedSet<PointRef> points, SortedSet<Integer> shapes) {
  public static final Selection NONE = ofPoints(List.of());

  public Selection {
    SortedSet<Integer> owners = new TreeSet<>(shapes);
    for (PointRef point : points) {
      owners.add(point.shape());
    }
    points = Collections.unmodifiableSortedSet(new TreeSet<>(points));
    shapes = Collections.unmodifiableSortedSet(owners);
  }

  public static Selection ofPoints(Collection<PointRef> points) {
    return new Selection(new TreeSet<>(points), new TreeSet<>());
  }

  /** Whole shapes, with all the control points of those that are neither hidden nor locked. */
  public static Selection ofShapes(Document document, Collection<Integer> shapes) {
    SortedSet<PointRef> points = new TreeSet<>();
    for (int shape : shapes) {
      Patch patch = document.shape(shape).patch();
      for (int n = 0; document.shape(shape).isEditable() && n < patch.pointCount(); n++) {
        points.add(new PointRef(shape, n / patch.vOrder(), n % patch.vOrder()));
      }
    }
    return new Selection(points, new TreeSet<>(shapes));
  }

  public boolean isEmpty() {
    return shapes.isEmpty();
  }

  /** Without what the document no longer has, and without points that cannot be edited. */
  public Selection within(Document document) {
    int count = document.shapes().size();
    if (shapes.tailSet(count).isEmpty() && points.stream().allMatch(p -> isEditable(document, p))) {
      return this;
    }
    SortedSet<PointRef> kept = new TreeSet<>(points);
    kept.removeIf(point -> point.shape() >= count || !isEditable(document, point));
    return new Selection(kept, shapes.headSet(count));
  }

  private static boolean isEditable(Document document, PointRef point) {
    Shape shape = document.shape(point.shape());
    return shape.isEditable()
        && point.i() < shape.patch().uOrder()
        && point.j() < shape.patch().vOrder();
  }
}
