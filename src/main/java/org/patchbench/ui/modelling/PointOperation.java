package org.patchbench.ui.modelling;

import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.patchbench.edit.EditException;
import org.patchbench.edit.Move;
import org.patchbench.edit.MoveOptions;
import org.patchbench.edit.PointEdits;
import org.patchbench.edit.Snapshot;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.Shape;
import org.patchbench.model.internal.PointIndex;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.tools.Transforms;
import org.patchbench.ui.window.Workbench;

/** The operations that move the selected points by number. The options for moving hold for them. */
enum PointOperation implements Operation {
  MOVE,
  ROTATE,
  SCALE,
  SLIDE,
  ALIGN;

  private enum Pivot {
    SELECTION,
    ORIGIN;

    Vec3 in(Snapshot state) {
      return this == ORIGIN ? Vec3.ZERO : Transforms.center(state);
    }
  }

  @Override
  public String key() {
    return Text.key("modelling", this);
  }

  @Override
  public Edit prepare(Workbench bench, Options options) {
    MoveOptions following = bench.moveOptions();
    PointIndex index = new PointIndex();
    Function<Snapshot, PointEdits> edits = state -> new PointEdits(state, following, index);
    BiFunction<Snapshot, UnaryOperator<Vec3>, Result> transformed =
        (state, transform) -> {
          if (state.selection().points().isEmpty()) {
            throw new EditException(Text.of(key() + ".needs"));
          }
          return Result.of(
              state.with(
                  new Move(state.document(), state.selection().points(), following, index)
                      .apply(transform)));
        };
    double step = Sizes.ofModel(bench, 0.02);
    return switch (this) {
      case MOVE -> {
        Supplier<Vec3> offset = options.vector("offset", Vec3.ZERO, step);
        yield state -> transformed.apply(state, offset.get()::plus);
      }
      case ROTATE -> {
        DoubleSupplier angle = options.number("angle", 90, 15);
        Supplier<Axis> axis = options.choice("axis", Axis.Z);
        Supplier<Pivot> pivot = options.choice("pivot", Pivot.SELECTION);
        yield state ->
            transformed.apply(
                state,
                Transforms.rotation(pivot.get().in(state), axis.get().unit(), angle.getAsDouble()));
      }
      case SCALE -> {
        DoubleSupplier factor = options.number("factor", 1, 0.1);
        Supplier<Vec3> stretch = options.vector("stretch", new Vec3(1, 1, 1), 0.1);
        Supplier<Pivot> pivot = options.choice("pivot", Pivot.SELECTION);
        yield state ->
            transformed.apply(
                state,
                Transforms.scaling(
                    pivot.get().in(state), stretch.get().times(factor.getAsDouble())));
      }
      case SLIDE -> {
        DoubleSupplier distance = options.length("distance", step);
        Supplier<Track> track =
            options.choice(
                "along",
                Selected.shapes(bench.workspace().snapshot()).stream().allMatch(Shape::isCurve)
                    ? Track.U
                    : Track.NORMAL);
        yield state -> Result.of(track.get().slide(edits.apply(state), distance.getAsDouble()));
      }
      case ALIGN -> {
        Supplier<Axis> axis = options.choice("axis", Axis.Z);
        Supplier<PointEdits.Alignment> to = options.choice("to", PointEdits.Alignment.CENTRE);
        yield state -> Result.of(edits.apply(state).align(axis.get().index(), to.get()));
      }
    };
  }
}
