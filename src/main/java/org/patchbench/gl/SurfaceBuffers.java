package org.patchbench.gl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.patchbench.evaluator.DocumentCalls;
import org.patchbench.evaluator.VertexBuffers;
import org.patchbench.model.Document;
import org.patchbench.model.IndexRange;
import org.patchbench.model.Meshing;
import org.patchbench.model.Shape;
import org.patchbench.model.Texture;

/** What the Java evaluator made of a document, on the device. An edit redoes only its shapes. */
final class SurfaceBuffers {
  /** Stands for "no value" in a shader, where tests for NaN are unreliable. */
  private static final float NO_VALUE = Float.MAX_VALUE;

  /** Where a shape's vertices are. While its walk and layout stay the same, so do its indices. */
  private static final class Slot {
    final Batch batch;
    final int count;
    final @Nullable IndexRange range;
    float @Nullable [] scalars;
    boolean hasScalars;

    Slot(Batch batch, Shape shape, VertexBuffers vertices) {
      this.batch = batch;
      count = vertices.vertexCount();
      range = shape.evaluation().range();
    }
  }

  private final Device device;
  private final VertexBuffers scratch = new VertexBuffers();
  private final List<Batch> batches = new ArrayList<>();
  private final Map<Integer, Slot> slots = new HashMap<>();
  private Document document = Document.EMPTY;
  private Detail detail = Detail.ofJavaSide(document);
  private List<Thinning> thinnings = List.of();
  private int leftOut;

  SurfaceBuffers(Device device) {
    this.device = device;
  }

  List<Batch> batches() {
    return batches;
  }

  /** The finest level of the batches at which this many shapes keep to the budget, or the last. */
  int levelFor(int shapes, Budget budget) {
    int level = 0;
    while (level < thinnings.size()
        && shapes * Detail.verticesPerPatch(gridAt(level)) > budget.javaVertices()) {
      level++;
    }
    return level;
  }

  private Meshing gridAt(int level) {
    return level == 0 ? detail.meshing() : thinnings.get(level - 1).grid();
  }

  List<String> notes(int level) {
    return (level == 0 ? detail : new Detail(gridAt(level), true, detail.budget())).notes(leftOut);
  }

  void update(Document next) {
    Document previous = document;
    document = next;
    Texture before = previous.appearance().texture();
    Texture after = next.appearance().texture();
    boolean sameCalls =
        next.meshing().equals(previous.meshing())
            && before.sTiles() == after.sTiles()
            && before.tTiles() == after.tTiles();
    if (!(sameCalls
        && next.shapes().size() == previous.shapes().size()
        && replaceAll(next.changedSince(previous)))) {
      rebuild();
    }
  }

  /** False if a shape no longer fits its slot. */
  private boolean replaceAll(int[] changed) {
    for (int index : changed) {
      Shape shape = document.shape(index);
      Slot slot = slots.get(index);
      if (slot == null && shape.hidden()) {
        continue;
      }
      if (slot == null
          || shape.hidden()
          || !Objects.equals(slot.range, shape.evaluation().range())) {
        return false;
      }
      evaluate(shape, scratch);
      if (!slot.batch.layout().equals(Batch.Layout.of(shape, scratch))
          || slot.count != scratch.vertexCount()) {
        return false;
      }
      slot.batch.replace(index, scratch);
    }
    return true;
  }

  private VertexBuffers evaluate(Shape shape, VertexBuffers into) {
    DocumentCalls.of(detail.documentFor(document, shape), shape).fill(into);
    return into;
  }

  private void rebuild() {
    batches.forEach(Batch::delete);
    batches.clear();
    slots.clear();
    detail = Detail.ofJavaSide(document);
    thinnings = Thinning.of(detail.meshing());
    Predicate<Shape> admission = detail.admission(document);
    int[] visible =
        IntStream.range(0, document.shapes().size())
            .filter(n -> !document.shape(n).hidden())
            .toArray();
    int[] admitted = IntStream.of(visible).filter(n -> admission.test(document.shape(n))).toArray();
    leftOut = visible.length - admitted.length;
    Map<Batch.Layout, List<Batch.Member>> byLayout =
        IntStream.of(admitted)
            .parallel()
            .mapToObj(
                n ->
                    new Batch.Member(
                        n, document.shape(n), evaluate(document.shape(n), new VertexBuffers())))
            .collect(
                Collectors.groupingBy(
                    e -> Batch.Layout.of(e.shape(), e.vertices()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    byLayout.forEach(
        (layout, members) -> {
          Batch batch = new Batch(device, layout, members, document.shapes().size(), thinnings);
          batches.add(batch);
          members.forEach(e -> slots.put(e.index(), new Slot(batch, e.shape(), e.vertices())));
        });
  }

  /** Uploads the field's arrays that are not the ones uploaded before. */
  void update(Shading.Field field) {
    boolean sameGrid = field.meshing().equals(detail.meshing());
    slots.forEach(
        (index, slot) -> {
          float[] values = sameGrid ? field.values().apply(index) : null;
          if (!slot.hasScalars || values != slot.scalars) {
            float[] clean = new float[slot.count];
            for (int n = 0; n < clean.length; n++) {
              boolean known =
                  values != null && values.length == clean.length && !Float.isNaN(values[n]);
              clean[n] =
                  values != null && known ? Math.max(-1e30f, Math.min(1e30f, values[n])) : NO_VALUE;
            }
            slot.batch.setScalars(index, clean);
            slot.scalars = values;
            slot.hasScalars = true;
          }
        });
  }
}
