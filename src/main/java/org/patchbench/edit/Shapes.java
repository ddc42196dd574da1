package org.patchbench.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.Document;
import org.patchbench.model.Meshing;
import org.patchbench.model.Shape;

/** Operations on whole shapes. Locked shapes are copied but never changed or deleted. */
public final class Shapes {
  private Shapes() {}

  /** Adds shapes, as for paste and import, and selects them. */
  public static Snapshot add(Snapshot state, List<Shape> added) {
    Document before = state.document();
    Document after = before.plus(added);
    IntStream patches = IntStream.range(before.patchCount(), after.patchCount());
    IntStream curves =
        IntStream.range(after.patchCount() + before.curves().size(), after.shapes().size());
    return new Snapshot(
        after, Selection.ofShapes(after, IntStream.concat(patches, curves).boxed().toList()));
  }

  /** The selected shapes as a document with the same settings, as for copy and export. */
  public static Document extract(Snapshot state) {
    return state
        .document()
        .withShapes(Selections.shapes(state).stream().map(state.document()::shape).toList())
        .withBackdrop(null);
  }

  /** With a zero offset, the copies coincide with their originals and move with them. */
  public static Snapshot duplicate(Snapshot state, Vec3 offset) {
    return copies(state, shape -> shape.withPatch(shape.patch().transformed(offset::plus)));
  }

  /** Copies across the plane where coordinate {@code axis} is 0, still facing outward. */
  public static Snapshot mirroredCopy(Snapshot state, int axis) {
    Meshing meshing = state.document().meshing();
    return copies(
        state,
        shape -> {
          Shape mirrored =
              Reparametrise.reversed(
                  shape.withPatch(
                      shape.patch().transformed(point -> Move.reflected(point, 1 << axis))),
                  meshing);
          return Reparametrise.withNormalsReflected(mirrored, 1 << axis);
        });
  }

  public static Snapshot delete(Snapshot state) {
    return new Snapshot(replace(state, shape -> List.of()).document(), Selection.NONE);
  }

  public static Snapshot setHidden(Snapshot state, Collection<Integer> shapes, boolean hidden) {
    return change(
        state, shapes, shape -> shape.hidden() == hidden ? shape : shape.withHidden(hidden));
  }

  public static Snapshot setLocked(Snapshot state, Collection<Integer> shapes, boolean locked) {
    return change(
        state, shapes, shape -> shape.locked() == locked ? shape : shape.withLocked(locked));
  }

  public static Snapshot showAll(Snapshot state) {
    return setHidden(
        state, IntStream.range(0, state.document().shapes().size()).boxed().toList(), false);
  }

  /** Changes shapes in place, keeping the selection. */
  static Snapshot change(Snapshot state, Collection<Integer> shapes, UnaryOperator<Shape> change) {
    Document document = state.document();
    for (int shape : shapes) {
      document = document.withShape(shape, change.apply(document.shape(shape)));
    }
    return state.with(document);
  }

  /**
   * Puts any number of shapes of the same kind in the place of each selected one, and selects them.
   */
  static Snapshot replace(Snapshot state, Function<Shape, List<Shape>> replacement) {
    Set<Integer> chosen = new HashSet<>(Selections.unlockedShapes(state));
    List<Shape> shapes = new ArrayList<>();
    List<Integer> selected = new ArrayList<>();
    for (int n = 0; n < state.document().shapes().size(); n++) {
      Shape shape = state.document().shape(n);
      if (!chosen.contains(n)) {
        shapes.add(shape);
        continue;
      }
      for (Shape part : replacement.apply(shape)) {
        selected.add(shapes.size());
        shapes.add(part);
      }
    }
    Document document = state.document().withShapes(shapes);
    return new Snapshot(document, Selection.ofShapes(document, selected));
  }

  private static Snapshot copies(Snapshot state, UnaryOperator<Shape> change) {
    return add(
        state,
        extract(state).shapes().stream()
            .map(change)
            .map(
                shape ->
                    shape
                        .withName(shape.name().isEmpty() ? "" : shape.name() + " copy")
                        .withLocked(false)
                        .withHidden(false))
            .toList());
  }
}
