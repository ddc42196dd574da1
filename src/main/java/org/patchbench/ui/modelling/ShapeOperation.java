package org.patchbench.ui.modelling;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.patchbench.edit.Direction;
import org.patchbench.edit.EditException;
import org.patchbench.edit.Match;
import org.patchbench.edit.Reparametrise;
import org.patchbench.edit.Shapes;
import org.patchbench.edit.Snapshot;
import org.patchbench.edit.Weld;
import org.patchbench.geometry.Box;
import org.patchbench.geometry.Net;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.Continuity;
import org.patchbench.model.Document;
import org.patchbench.model.Shape;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.window.Workbench;

/** The operations with options that change or copy whole shapes. */
enum ShapeOperation implements Operation {
  DUPLICATE,
  MIRROR,
  SPLIT,
  RAISE,
  LOWER,
  WELD,
  MATCH;

  private enum Directions {
    U,
    V,
    BOTH;

    Snapshot inTurn(Snapshot state, int times, BiFunction<Snapshot, Direction, Snapshot> step) {
      Snapshot result = state;
      for (int n = 0; n < times; n++) {
        result = this == V ? result : step.apply(result, Direction.U);
        result = this == U ? result : step.apply(result, Direction.V);
      }
      return result;
    }
  }

  /** Which side of a seam gives way. */
  private enum Follower {
    LATER,
    EARLIER
  }

  @Override
  public String key() {
    return Text.key("modelling", this);
  }

  @Override
  public boolean creates() {
    return this == DUPLICATE || this == MIRROR;
  }

  @Override
  public Edit prepare(Workbench bench, Options options) {
    return switch (this) {
      case DUPLICATE -> {
        Supplier<Vec3> offset =
            options.vector("offset", Vec3.X.times(clearance(bench)), Sizes.ofSelection(bench, 0.1));
        yield state -> Counts.made(Shapes.duplicate(state, offset.get()));
      }
      case MIRROR -> {
        Vec3 center = Selected.box(bench.workspace().snapshot()).center();
        Supplier<Axis> axis =
            options.choice("across", Math.abs(center.y()) > Math.abs(center.x()) ? Axis.Y : Axis.X);
        yield state -> Counts.made(Shapes.mirroredCopy(state, axis.get().index()));
      }
      case SPLIT -> {
        DoubleSupplier at = options.slider("at", 0.5, 1);
        Supplier<Directions> directions = directions(bench, options, Directions.U);
        yield state ->
            Counts.made(
                directions
                    .get()
                    .inTurn(
                        state,
                        1,
                        (now, direction) -> Reparametrise.split(now, direction, at.getAsDouble())));
      }
      case RAISE, LOWER -> changeDegree(bench, options);
      case WELD -> {
        DoubleSupplier tolerance = options.length("tolerance", Sizes.ofModel(bench, 0.002));
        yield state -> {
          Weld weld = Weld.of(state, tolerance.getAsDouble());
          if (weld.joined() == 0) {
            throw new EditException(Text.of("modelling.weld.nothing"));
          }
          return new Result(weld.snapshot(), Text.of("modelling.weld.figures", weld.joined()));
        };
      }
      case MATCH -> {
        Supplier<Continuity> continuity =
            options.choice(
                "continuity", List.of(Continuity.G0, Continuity.G1, Continuity.G2), Continuity.G1);
        Supplier<Follower> follower = options.choice("follower", Follower.LATER);
        yield state -> matched(state, continuity.get(), follower.get());
      }
    };
  }

  private Edit changeDegree(Workbench bench, Options options) {
    IntSupplier steps = options.integer("steps", 1, Net.MAX_ORDER - 1, 1);
    Supplier<Directions> directions =
        directions(bench, options, this == RAISE ? Directions.BOTH : Directions.U);
    return state -> {
      List<Double> deviations = new ArrayList<>();
      Snapshot result =
          directions
              .get()
              .inTurn(
                  state,
                  steps.getAsInt(),
                  (now, direction) -> {
                    if (this == RAISE) {
                      return Reparametrise.raiseDegree(now, direction);
                    }
                    Reparametrise.Lowered lowered = Reparametrise.lowerDegree(now, direction);
                    deviations.add(lowered.deviation());
                    return lowered.snapshot();
                  });
      // The deviations of several steps add up to a bound on the whole.
      double deviation = deviations.stream().mapToDouble(Double::doubleValue).sum();
      String figures =
          this == RAISE
              ? Text.of("modelling.raise.figures")
              : Text.of(
                  deviations.size() == 1 ? "modelling.lower.figures" : "modelling.lower.bound",
                  Text.number(deviation));
      return new Result(result, orders(result) + figures);
    };
  }

  /** Empty unless all the selected shapes agree. */
  private static String orders(Snapshot state) {
    List<String> orders =
        Selected.shapes(state).stream()
            .map(
                shape ->
                    shape.patch().uOrder()
                        + (shape.isCurve() ? "" : " × " + shape.patch().vOrder()))
            .distinct()
            .toList();
    return orders.size() == 1 ? Text.of("modelling.orders", orders.get(0)) + " " : "";
  }

  private static Result matched(Snapshot state, Continuity continuity, Follower follower) {
    Snapshot result = Match.apply(state, continuity, follower == Follower.EARLIER);
    Document document = result.document();
    int[] changed = document.changedSince(state.document());
    return new Result(
        result,
        changed.length == 0
            ? Text.of("modelling.match.nothing", continuity)
            : Text.of(
                "modelling.match.figures",
                changed.length == 1
                    ? document.label(changed[0])
                    : Counts.of(IntStream.of(changed).mapToObj(document::shape).toList())));
  }

  private static Supplier<Directions> directions(
      Workbench bench, Options options, Directions initial) {
    return Selected.shapes(bench.workspace().snapshot()).stream().allMatch(Shape::isCurve)
        ? () -> Directions.U
        : options.choice("direction", initial);
  }

  /** A round distance along x that sets a copy clear of its original. */
  private static double clearance(Workbench bench) {
    Box box = Selected.box(bench.workspace().snapshot());
    double step = Sizes.ofSelection(bench, 0.1);
    return step * (Math.ceil((box.max().x() - box.min().x()) / step) + 1);
  }
}
