package org.patchbench.ui.viewport;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.edit.Snapshot;
import org.patchbench.geometry.Vec3;
import org.patchbench.gl.Marks;
import org.patchbench.gl.Palette;
import org.patchbench.model.Document;
import org.patchbench.model.PointRef;

/** The selected points, and the edges of the net that join two of them. */
final class SelectionMarks {
  /** Beyond this many points the dots alone show the selection, which keeps its drag quick. */
  private static final int MAX_JOINED = 20_000;

  private @Nullable Snapshot shown;
  private @Nullable Palette colors;
  private List<Marks> marks = List.of();

  List<Marks> of(Snapshot snapshot, Palette palette) {
    if (!snapshot.equals(shown) || !palette.equals(colors)) {
      shown = snapshot;
      colors = palette;
      Document document = snapshot.document();
      Set<PointRef> selected = snapshot.selection().points();
      List<Vec3> edges = new ArrayList<>();
      for (PointRef point : selected.size() <= MAX_JOINED ? selected : Set.<PointRef>of()) {
        Stream.of(
                new PointRef(point.shape(), point.i() + 1, point.j()),
                new PointRef(point.shape(), point.i(), point.j() + 1))
            .filter(selected::contains)
            .forEach(
                next ->
                    Collections.addAll(
                        edges, document.point(point).position(), document.point(next).position()));
      }
      List<Vec3> dots = selected.stream().map(point -> document.point(point).position()).toList();
      marks =
          List.of(
              Marks.lines(edges, palette.selected(), 1.8f).withHiddenOpacity(0.4f),
              Marks.dots(dots, palette.selected(), dots.size() <= 200 ? 11 : 8)
                  .withHiddenOpacity(0.75f));
    }
    return marks;
  }
}
