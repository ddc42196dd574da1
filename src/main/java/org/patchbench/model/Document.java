package org.patchbench.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.patchbench.geometry.Box;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Patch;

/**
 * Everything that a file holds. Immutable.
 *
 * @param shapes the patches first and then the curves, so a patch's number is its index here
 * @param camera where to look from when the document opens; without one, the view frames it all
 * @param backdrop a picture to trace over
 */
public record Document(
    List<Shape> shapes,
    Meshing meshing,
    Appearance appearance,
    @Nullable Viewpoint camera,
    @Nullable Backdrop backdrop) {
  public static final Document EMPTY = of(List.of());

  public Document {
    if (!(shapes instanceof SharedList<Shape>)) {
      List<Shape> sorted = new ArrayList<>(shapes);
      sorted.sort(Comparator.comparing(Shape::kind));
      shapes = SharedList.copyOf(sorted);
    }
  }

  public static Document of(List<Shape> shapes) {
    return new Document(shapes, Meshing.DEFAULT, Appearance.DEFAULT, null, null);
  }

  public static Document ofPatches(List<Patch> patches) {
    return of(patches.stream().map(Shape::surface).toList());
  }

  public Shape shape(int index) {
    return shapes.get(index);
  }

  public int patchCount() {
    int count = shapes.size();
    while (count > 0 && shapes.get(count - 1).isCurve()) {
      count--;
    }
    return count;
  }

  public List<Shape> patches() {
    return shapes.subList(0, patchCount());
  }

  public List<Shape> curves() {
    return shapes.subList(patchCount(), shapes.size());
  }

  /** The shape's name, or "Patch 3" or "Curve 0" where it has none. */
  public String label(int index) {
    Shape shape = shape(index);
    if (!shape.name().isEmpty()) {
      return shape.name();
    }
    return shape.isCurve() ? "Curve " + (index - patchCount()) : "Patch " + index;
  }

  public ControlPoint point(PointRef ref) {
    return shape(ref.shape()).patch().point(ref.i(), ref.j());
  }

  /** The box around all control points. */
  public Box netBounds() {
    Box box = Box.EMPTY;
    for (Shape shape : shapes) {
      box = box.union(shape.patch().netBounds());
    }
    return box;
  }

  /**
   * The indices, ascending, at which this document holds another shape object than {@code earlier}
   * does, or one where that has none. Quick on any model while the number of shapes is the same.
   */
  public int[] changedSince(Document earlier) {
    if (shapes.size() != earlier.shapes.size()) {
      return IntStream.range(0, shapes.size()).filter(n -> !sharesShape(earlier, n)).toArray();
    }
    IntStream.Builder changed = IntStream.builder();
    SharedList.copyOf(shapes).forEachDifference(SharedList.copyOf(earlier.shapes), changed);
    return changed.build().toArray();
  }

  @SuppressWarnings("ReferenceEquality") // Edits keep the objects that they do not change.
  private boolean sharesShape(Document other, int index) {
    return index < other.shapes.size() && shape(index) == other.shape(index);
  }

  /** Replaces a shape by one of the same kind. */
  public Document withShape(int index, Shape shape) {
    if (shape.kind() != shape(index).kind()) {
      throw new IllegalArgumentException("a patch and a curve cannot take each other's place");
    }
    return withShapes(SharedList.copyOf(shapes).with(index, shape));
  }

  public Document withPoint(PointRef ref, ControlPoint point) {
    Shape shape = shape(ref.shape());
    return withShape(ref.shape(), shape.withPatch(shape.patch().with(ref.i(), ref.j(), point)));
  }

  /** Adds patches after the last patch, and curves after the last curve. */
  public Document plus(Collection<Shape> added) {
    List<Shape> all = new ArrayList<>(shapes);
    all.addAll(added);
    return withShapes(all);
  }

  public Document withShapes(List<Shape> value) {
    return new Document(value, meshing, appearance, camera, backdrop);
  }

  public Document withMeshing(Meshing value) {
    return new Document(shapes, value, appearance, camera, backdrop);
  }

  public Document withAppearance(Appearance value) {
    return new Document(shapes, meshing, value, camera, backdrop);
  }

  public Document withCamera(@Nullable Viewpoint value) {
    return new Document(shapes, meshing, appearance, value, backdrop);
  }

  public Document withBackdrop(@Nullable Backdrop value) {
    return new Document(shapes, meshing, appearance, camera, value);
  }
}
