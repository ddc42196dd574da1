package org.patchbench.ui.analysis;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.patchbench.edit.Snapshot;
import org.patchbench.geometry.internal.Integrals;
import org.patchbench.model.Continuity;
import org.patchbench.model.Document;
import org.patchbench.model.Seams;

/** The area and the volume of the model and of the selection. For one thread. */
final class Measuring implements Function<Measuring.Input, Measuring.Result> {
  /** A volume is integrated over all patches, so with more than this it waits for a drag's end. */
  private static final int LIVE_VOLUME_PATCHES = 200;

  record Input(Snapshot state, boolean dragging) {}

  /**
   * @param volume empty if it encloses none; NaN while it waits for the end of a drag
   */
  record Figures(int patches, double area, int openEdges, OptionalDouble volume) {}

  record Result(Figures model, Figures selection) {}

  private static final class Tape {
    private final Seams seams = new Seams();
    private Document document = Document.EMPTY;
    private double[] areas = {};
    private Figures figures = new Figures(0, 0, 0, OptionalDouble.empty());

    Figures measure(Document next, boolean dragging) {
      int[] changed = next.changedSince(document);
      boolean sameCount = next.shapes().size() == areas.length;
      if (sameCount && changed.length == 0 && !Double.isNaN(figures.volume().orElse(0))) {
        return figures;
      }
      document = next;
      areas = sameCount ? areas : Arrays.copyOf(areas, next.shapes().size());
      int patches = next.patchCount();
      double before = IntStream.of(changed).mapToDouble(n -> areas[n]).sum();
      IntStream.of(changed)
          .parallel()
          .forEach(
              n ->
                  areas[n] =
                      n < patches
                          ? Integrals.area(next.shape(n).patch(), Integrals.accuracyFor(patches))
                          : 0);
      seams.update(next);
      boolean hurried = sameCount && dragging && patches > LIVE_VOLUME_PATCHES;
      figures =
          new Figures(
              patches,
              hurried
                  ? figures.area() - before + IntStream.of(changed).mapToDouble(n -> areas[n]).sum()
                  : DoubleStream.of(areas).sum(),
              seams.count(Continuity.OPEN),
              hurried && seams.isClosed() ? OptionalDouble.of(Double.NaN) : seams.volume());
      return figures;
    }
  }

  private final Tape model = new Tape();
  private final Tape selection = new Tape();

  @Override
  public Result apply(Input input) {
    Document document = input.state().document();
    Figures whole = model.measure(document, input.dragging());
    Set<Integer> selected = input.state().selection().shapes();
    return new Result(
        whole,
        selected.size() == document.shapes().size()
            ? whole
            : selection.measure(
                Document.of(selected.stream().map(document::shape).toList()), input.dragging()));
  }
}
