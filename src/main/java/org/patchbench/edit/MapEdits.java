package org.patchbench.edit;

import org.patchbench.geometry.Derivatives;
import org.patchbench.geometry.Net;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.geometry.internal.Sampler;
import org.patchbench.model.Attribute;
import org.patchbench.model.Shape;

/** Adds, removes and resizes the attribute maps of the selected shapes. */
public final class MapEdits {
  private static final Net CORNER_COLOURS =
      Net.of(2, 2, 4, 0.1, 0.4, 0.9, 1, 0.1, 0.8, 0.6, 1, 0.9, 0.3, 0.4, 1, 1, 0.8, 0.2, 1);
  private static final int LAST_INDEX = 255;

  /** In squared patch sizes: a shorter du x dv has lost digits of its direction. */
  private static final double NEAR_POLE = 1e-5;

  private MapEdits() {}

  /**
   * Gives the map to the shapes that lack it: four corner colours, an index ramp, the surface's own
   * normals, or the texture coordinates that the shape has now.
   */
  public static Snapshot add(Snapshot state, Attribute attribute) {
    return Shapes.change(
        state,
        Selections.unlockedShapes(state),
        shape ->
            shape.maps().containsKey(attribute)
                ? shape
                : shape.withMap(attribute, initial(shape, attribute)));
  }

  /**
   * Raising an order keeps the values exactly; lowering it fits them. A curve's order in v stays 1.
   */
  public static Snapshot withOrders(Snapshot state, Attribute attribute, int uOrder, int vOrder) {
    Create.requireOrders(uOrder, vOrder);
    return Shapes.change(
        state,
        Selections.unlockedShapes(state),
        shape -> {
          Net net = shape.maps().get(attribute);
          return net == null
              ? shape
              : shape.withMap(
                  attribute,
                  resized(resized(net, uOrder).transposed(), shape.isCurve() ? 1 : vOrder)
                      .transposed());
        });
  }

  private static Net resized(Net net, int uOrder) {
    return net.uOrder() == uOrder
        ? net
        : resized(net.uOrder() < uOrder ? net.elevatedU() : Reduction.lowered(net), uOrder);
  }

  /** The slow limit normal is taken only near a pole, so that order 30 is still quick. */
  private static Net normals(Patch patch) {
    Sampler sampler = new Sampler(patch);
    double size = patch.netBounds().diagonal();
    boolean line = Math.min(patch.uOrder(), patch.vOrder()) == 1;
    double[] values = new double[3 * patch.pointCount()];
    for (int n = 0; n < patch.pointCount(); n++) {
      int i = n / patch.vOrder();
      int j = n % patch.vOrder();
      Derivatives d =
          sampler.at(i / Math.max(1.0, patch.uOrder() - 1), j / Math.max(1.0, patch.vOrder() - 1));
      Vec3 normal = d.du().cross(d.dv());
      normal =
          line || normal.length() > NEAR_POLE * size * size
              ? normal.unit()
              : PointEdits.normal(patch, i, j);
      for (int k = 0; k < 3; k++) {
        values[3 * n + k] = (normal.length() == 0 ? Vec3.Z : normal).get(k);
      }
    }
    return Net.of(patch.uOrder(), patch.vOrder(), 3, values);
  }

  private static Net initial(Shape shape, Attribute attribute) {
    int across = shape.isCurve() ? 1 : 2;

    Net texture = shape.textureMap();
    return switch (attribute) {
      case COLOR_4 -> Net.of(2, across, 4, CORNER_COLOURS::get);
      case INDEX -> Net.of(2, across, 1, (i, j, k) -> i * LAST_INDEX);
      case NORMAL -> normals(shape.patch());
      case TEXTURE_COORD_1, TEXTURE_COORD_2, TEXTURE_COORD_3, TEXTURE_COORD_4 ->
          Net.of(
              texture.uOrder(),
              texture.vOrder(),
              attribute.dimension(),
              (i, j, k) -> k < texture.dimension() ? texture.get(i, j, k) : k == 3 ? 1 : 0);
    };
  }
}
