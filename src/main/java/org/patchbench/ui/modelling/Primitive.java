package org.patchbench.ui.modelling;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.patchbench.edit.Create;
import org.patchbench.edit.Selection;
import org.patchbench.edit.Shapes;
import org.patchbench.edit.Snapshot;
import org.patchbench.geometry.Net;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.Document;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.window.Workbench;

/** The shapes that are made from a few numbers. */
enum Primitive implements Operation {
  PLANE,
  CYLINDER,
  CONE,
  SPHERE,
  TORUS;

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
    double radius = Sizes.ofModel(bench, 0.2);
    UnaryOperator<Snapshot> make = dimensions(options, radius);
    Supplier<Vec3> place = options.vector("place", Vec3.ZERO, radius / 10);
    Supplier<Axis> axis = options.choice(this == PLANE ? "normal" : "axis", Axis.Z);
    return state -> {
      Vec3 origin = place.get();
      Axis up = axis.get();
      return Counts.made(
          Shapes.add(
              state,
              make.apply(new Snapshot(Document.EMPTY, Selection.NONE)).document().shapes().stream()
                  .map(
                      shape ->
                          shape.withPatch(
                              shape.patch().transformed(point -> up.fromZ(point).plus(origin))))
                  .toList()));
    };
  }

  private UnaryOperator<Snapshot> dimensions(Options options, double size) {
    return switch (this) {
      case PLANE -> {
        List<IntSupplier> orders = options.integers("orders", 1, Net.MAX_ORDER, 4);
        DoubleSupplier width = options.length("width", 3 * size);
        DoubleSupplier depth = options.length("depth", 3 * size);
        yield state ->
            Create.plane(
                state,
                orders.get(0).getAsInt(),
                orders.get(1).getAsInt(),
                width.getAsDouble(),
                depth.getAsDouble());
      }
      case CYLINDER, CONE -> {
        DoubleSupplier radius = options.length("radius", size);
        DoubleSupplier height = options.length("height", 2 * size);
        BooleanSupplier capped = options.check("capped", true);
        yield state ->
            this == CONE
                ? Create.cone(
                    state, radius.getAsDouble(), height.getAsDouble(), capped.getAsBoolean())
                : Create.cylinder(
                    state, radius.getAsDouble(), height.getAsDouble(), capped.getAsBoolean());
      }
      case SPHERE -> {
        DoubleSupplier radius = options.length("radius", size);
        yield state -> Create.sphere(state, radius.getAsDouble());
      }
      case TORUS -> {
        DoubleSupplier ring = options.length("ringRadius", size);
        DoubleSupplier tube = options.length("tubeRadius", size / 4);
        yield state -> Create.torus(state, ring.getAsDouble(), tube.getAsDouble());
      }
    };
  }
}
