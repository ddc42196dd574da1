package org.patchbench.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.patchbench.geometry.Halves;
import org.patchbench.geometry.Net;
import org.patchbench.geometry.Patch;
import org.patchbench.model.Attribute;
import org.patchbench.model.Domain;
import org.patchbench.model.IndexRange;
import org.patchbench.model.Meshing;
import org.patchbench.model.Shape;

/**
 * Gives the selected shapes other control points for the same picture: attribute maps, textures,
 * domains and drawn ranges are carried along.
 */
public final class Reparametrise {
  private static final int ALL_AXES = 0b111;

  /**
   * @param deviation the largest distance, in model units, between old and new points at the same u
   *     and v
   */
  public record Lowered(Snapshot snapshot, double deviation) {}

  private Reparametrise() {}

  /** Cuts each shape at a fraction of its range; the parts keep their share of its domain. */
  public static Snapshot split(Snapshot state, Direction direction, double fraction) {
    if (!(fraction > 0 && fraction < 1)) {
      throw new EditException("Split somewhere between 0 and 1, the ends left out.");
    }
    return alongDirection(
        state,
        direction,
        shape -> {
          Shape turned =
              direction == Direction.U
                  ? withPlainGrid(shape, state.document().meshing())
                  : transposed(shape, state.document().meshing());
          return Stream.of(part(turned, fraction, true), part(turned, fraction, false))
              .map(
                  part ->
                      direction == Direction.U
                          ? part
                          : transposed(part, state.document().meshing()))
              .toList();
        });
  }

  public static Snapshot raiseDegree(Snapshot state, Direction direction) {
    return alongDirection(
        state,
        direction,
        shape -> {
          Patch patch = direction.asU(shape.patch());
          if (patch.uOrder() == Net.MAX_ORDER) {
            throw new EditException(
                "The order in "
                    + direction.letter()
                    + " is already "
                    + Net.MAX_ORDER
                    + ", the highest.");
          }
          return List.of(shape.withPatch(direction.asU(patch.elevatedU())));
        });
  }

  /** The least-squares fit of one degree less that keeps the two end rows. */
  public static Lowered lowerDegree(Snapshot state, Direction direction) {
    List<Double> deviations = new ArrayList<>();
    Snapshot lowered =
        alongDirection(
            state,
            direction,
            shape -> {
              Patch patch = direction.asU(shape.patch());
              if (patch.uOrder() <= 2) {
                throw new EditException(
                    "The degree in " + direction.letter() + " cannot go below 1.");
              }
              Patch fit = Reduction.lowered(patch);
              deviations.add(Deviation.between(patch, fit));
              return List.of(shape.withPatch(direction.asU(fit)));
            });
    return new Lowered(lowered, Collections.max(deviations));
  }

  /** Raised exactly, or fitted one degree at a time; order 1 is the isocurve through the middle. */
  public static Patch withUOrder(Patch patch, int order) {
    if (patch.uOrder() <= order) {
      return Curves.elevated(patch, order);
    }
    return order == 1
        ? Patch.of(1, patch.vOrder(), patch.splitU(0.5).after()::point)
        : withUOrder(Reduction.lowered(patch), order);
  }

  /** Reverses u, which turns a patch's normal round. */
  public static Snapshot flip(Snapshot state) {
    return Shapes.replace(
        state,
        shape ->
            List.of(
                withNormalsReflected(
                    reversed(shape, state.document().meshing()), shape.isCurve() ? 0 : ALL_AXES)));
  }

  /** Exchanges u and v, which turns the normal round. */
  public static Snapshot swap(Snapshot state) {
    return alongDirection(
        state,
        Direction.V,
        shape ->
            List.of(withNormalsReflected(transposed(shape, state.document().meshing()), ALL_AXES)));
  }

  static Shape reversed(Shape shape, Meshing meshing) {
    Shape plain = withPlainGrid(shape, meshing);
    double sum = shape.domain().u1() + shape.domain().u2();
    return withGrid(
        withMaps(plain, Net::reversedU).withPatch(shape.patch().reversedU()),
        plain,
        grid -> new Domain(sum - grid.u2(), sum - grid.u1(), grid.v1(), grid.v2()));
  }

  /** Negates the components of a normal map whose bits are set in {@code axes}. */
  static Shape withNormalsReflected(Shape shape, int axes) {
    Net normals = shape.maps().get(Attribute.NORMAL);
    return normals == null
        ? shape
        : shape.withMap(
            Attribute.NORMAL,
            Net.of(
                normals.uOrder(),
                normals.vOrder(),
                3,
                (i, j, k) ->
                    (axes & (1 << k)) == 0 ? normals.get(i, j, k) : 0 - normals.get(i, j, k)));
  }

  private static Snapshot alongDirection(
      Snapshot state, Direction direction, Function<Shape, List<Shape>> change) {
    if (direction == Direction.V
        && Selections.unlockedShapes(state).stream()
            .allMatch(shape -> state.document().shape(shape).isCurve())) {
      throw new EditException("A curve has no v direction. Select a patch.");
    }
    return Shapes.replace(
        state,
        shape ->
            direction == Direction.V && shape.isCurve() ? List.of(shape) : change.apply(shape));
  }

  private static Shape transposed(Shape shape, Meshing meshing) {
    Shape plain = withPlainGrid(shape, meshing);
    return withGrid(
        withMaps(plain, Net::transposed)
            .withPatch(shape.patch().transposed())
            .withDomain(Direction.V.asU(shape.domain())),
        plain,
        Direction.V::asU);
  }

  private static Shape part(Shape shape, double fraction, boolean before) {
    Domain domain = shape.domain();
    double cut = domain.uAt(fraction);
    Domain drawn = shape.gridDomain();
    if (!((cut - drawn.u1()) * (drawn.u2() - cut) > 0)
        || cut == domain.u1()
        || cut == domain.u2()) {
      throw new EditException("That cut misses the part of the shape that its grid draws.");
    }
    Shape part =
        withMaps(shape, net -> pick(net.splitU(fraction), before))
            .withPatch(pick(shape.patch().splitU(fraction), before))
            .withDomain(cutAt(domain, cut, before));
    boolean sameWay = (drawn.u2() > drawn.u1()) == (domain.u2() > domain.u1());
    return withGrid(part, shape, grid -> cutAt(grid, cut, before == sameWay));
  }

  private static <T> T pick(Halves<T> halves, boolean before) {
    return before ? halves.before() : halves.after();
  }

  private static Domain cutAt(Domain domain, double u, boolean before) {
    return new Domain(before ? domain.u1() : u, before ? u : domain.u2(), domain.v1(), domain.v2());
  }

  /** Changes every map, the implicit texture map too, which stays implicit where it can. */
  private static Shape withMaps(Shape shape, UnaryOperator<Net> change) {
    Map<Attribute, Net> maps = new EnumMap<>(Attribute.class);
    maps.putAll(shape.maps());
    if (maps.keySet().stream().noneMatch(Attribute::isTexture)) {
      maps.put(Attribute.TEXTURE_COORD_2, shape.textureMap());
    }
    maps.replaceAll((attribute, net) -> change.apply(net));
    if (!maps.containsKey(Attribute.TEXTURE_COORD_1)) {
      maps.remove(Attribute.TEXTURE_COORD_2, shape.withMaps(Map.of()).textureMap());
    }
    return shape.withMaps(maps);
  }

  private static Shape withGrid(Shape shape, Shape source, UnaryOperator<Domain> change) {
    Domain grid = source.evaluation().gridDomain();
    return grid == null
        ? shape
        : shape.withEvaluation(shape.evaluation().withGridDomain(change.apply(grid)));
  }

  /**
   * Trades an index range, which counts the document's segments, for the grid domain that it
   * covers.
   */
  private static Shape withPlainGrid(Shape shape, Meshing meshing) {
    IndexRange range = shape.evaluation().range();
    if (range == null) {
      return shape;
    }
    if (range.i1() >= range.i2() || (range.j1() >= range.j2() && !shape.isCurve())) {
      throw new EditException("The shape's index range draws no area. Widen or clear it first.");
    }
    Domain grid = shape.gridDomain();
    double n = meshing.uSegments();
    double m = meshing.vSegments();
    Domain covered =
        new Domain(
            grid.uAt(range.i1() / n),
            grid.uAt(range.i2() / n),
            shape.isCurve() ? grid.v1() : grid.vAt(range.j1() / m),
            shape.isCurve() ? grid.v2() : grid.vAt(range.j2() / m));
    return shape.withEvaluation(shape.evaluation().withRange(null).withGridDomain(covered));
  }
}
