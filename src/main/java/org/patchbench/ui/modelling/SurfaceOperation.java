package org.patchbench.ui.modelling;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.patchbench.edit.Pipe;
import org.patchbench.edit.Selection;
import org.patchbench.edit.Snapshot;
import org.patchbench.edit.Surfacing;
import org.patchbench.geometry.Box;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.Continuity;
import org.patchbench.model.Document;
import org.patchbench.model.PointRef;
import org.patchbench.model.Shape;
import org.patchbench.model.internal.PointIndex;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.window.Workbench;

/** The operations that make patches from curves and edges. */
enum SurfaceOperation implements Operation {
  EXTRUDE,
  REVOLVE,
  PIPE,
  LOFT,
  COONS,
  EXTEND;

  @Override
  public String key() {
    return Text.key("modelling", this);
  }

  @Override
  public boolean creates() {
    return true;
  }

  @Override
  public Edit prepare(Workbench bench, Options options) {
    Snapshot start = withWholeChains(bench.workspace().snapshot(), bench.pointIndex());
    UnaryOperator<Snapshot> make = settings(bench, options, Selected.box(start));
    BooleanSupplier keep =
        this != EXTEND && Selected.shapes(start).stream().anyMatch(Shape::isCurve)
            ? options.check("keepCurves", false)
            : () -> true;
    PointIndex index = new PointIndex();
    return state -> {
      Snapshot source = withWholeChains(state, index);
      Snapshot made = make.apply(source);
      return Counts.made(keep.getAsBoolean() ? made : withoutCurvesOf(source, made));
    };
  }

  private UnaryOperator<Snapshot> settings(Workbench bench, Options options, Box box) {
    Vec3 extent = box.isEmpty() ? Vec3.ZERO : box.max().minus(box.min());
    Axis thinnest =
        Collections.min(
            List.of(Axis.Z, Axis.Y, Axis.X),
            Comparator.comparingDouble(axis -> extent.get(axis.index())));
    double size = box.diagonal() > 0 ? box.diagonal() : Sizes.ofModel(bench, 1);
    return switch (this) {
      case EXTRUDE -> {
        double length = Sizes.round(size / 2);
        Supplier<Vec3> offset =
            options.vector("offset", thinnest.unit().times(length), length / 10);
        yield state -> Surfacing.extrude(state, offset.get());
      }
      case REVOLVE -> {
        // A profile drawn from above lies across z, and would only sweep out its own plane.
        Supplier<Axis> axis =
            options.choice(
                "axis", extent.z() == 0 && extent.x() > 0 && extent.y() > 0 ? Axis.Y : Axis.Z);
        DoubleSupplier angle = options.number("angle", 360, 15);
        yield state -> Surfacing.revolve(state, axis.get().index(), angle.getAsDouble());
      }
      case PIPE -> {
        DoubleSupplier first = options.length("startRadius", Sizes.round(size / 16));
        DoubleSupplier last = options.length("endRadius", Sizes.round(size / 16));
        yield state -> Pipe.along(state, first.getAsDouble(), last.getAsDouble());
      }
      case LOFT -> {
        BooleanSupplier smooth = options.check("smooth", true);
        yield state -> Surfacing.loft(state, smooth.getAsBoolean());
      }
      case COONS -> Surfacing::coons;
      case EXTEND -> {
        DoubleSupplier length = options.slider("reach", 0.5, 2);
        Supplier<Continuity> continuity =
            options.choice("continuity", List.of(Continuity.G1, Continuity.G2), Continuity.G1);
        yield state -> Surfacing.extend(state, continuity.get(), length.getAsDouble());
      }
    };
  }

  /** A click takes one point of one piece, and means the whole curve that was drawn. */
  private static Snapshot withWholeChains(Snapshot state, PointIndex index) {
    Document document = state.document();
    Set<PointRef> points = new HashSet<>(state.selection().points());
    Deque<Integer> pending = new ArrayDeque<>();
    for (int shape : state.selection().shapes()) {
      if (document.shape(shape).isCurve()
          && !points.containsAll(Selection.ofShapes(document, List.of(shape)).points())) {
        pending.add(shape);
      }
    }
    SortedSet<Integer> reached = new TreeSet<>(pending);
    while (!pending.isEmpty()) {
      Patch curve = document.shape(pending.remove()).patch();
      for (int end : new int[] {0, curve.uOrder() - 1}) {
        for (PointRef other : index.update(document).at(curve.position(end, 0))) {
          Shape shape = document.shape(other.shape());
          if (shape.isCurve() && shape.isEditable() && reached.add(other.shape())) {
            pending.add(other.shape());
          }
        }
      }
    }
    points.addAll(Selection.ofShapes(document, reached).points());
    return new Snapshot(document, new Selection(new TreeSet<>(points), state.selection().shapes()));
  }

  /** Curves come after the patches, so the new patches keep their numbers and stay selected. */
  private static Snapshot withoutCurvesOf(Snapshot source, Snapshot made) {
    Document before = source.document();
    List<Shape> kept = new ArrayList<>(made.document().patches());
    IntStream.range(before.patchCount(), before.shapes().size())
        .filter(n -> before.shape(n).locked() || !source.selection().shapes().contains(n))
        .forEach(n -> kept.add(before.shape(n)));
    return made.with(made.document().withShapes(kept));
  }
}
