package org.patchbench.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.patchbench.geometry.Box;
import org.patchbench.geometry.Net;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.io.Formats;
import org.patchbench.model.Attribute;
import org.patchbench.model.Document;
import org.patchbench.model.Meshing;
import org.patchbench.model.Shape;

/** The models that are measured, all made from the BPT file that a system property names. */
final class Teapots {
  static final String PROPERTY = "teapot";
  static final int PATCHES = 32;

  /** The finest round grid on which the editor draws 32,000 patches without coarsening. */
  private static final int EDITOR_GRID = 10;

  private Teapots() {}

  static Path file() {
    return Path.of(System.getProperty(PROPERTY));
  }

  static Document one() {
    try {
      Document teapot = Formats.read(file()).document();
      Check.that(teapot.patchCount() == PATCHES, file() + " is not the teapot of 32 patches");
      return teapot;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whole teapots stacked to a cube, so that a line of sight passes many of them. */
  static Document stack(int patches) {
    Document teapot = one();
    Box box = teapot.netBounds();
    Vec3 step = box.max().minus(box.min()).times(1.05);
    int count = patches / PATCHES;
    int side = (int) Math.ceil(Math.cbrt(count));
    List<Patch> all = new ArrayList<>();
    for (int n = 0; n < count; n++) {
      int row = n / side;
      int layer = row / side;
      Vec3 shift = new Vec3(n % side * step.x(), row % side * step.y(), layer * step.z());
      teapot.shapes().forEach(shape -> all.add(shape.patch().transformed(shift::plus)));
    }
    return Document.ofPatches(all).withMeshing(Meshing.DEFAULT.withGrid(EDITOR_GRID, EDITOR_GRID));
  }

  /** The teapot as it is ("bicubic"), with weights ("rational"), or raised to an order ("8"). */
  static Document variant(String name) {
    return Document.ofPatches(
        one().shapes().stream()
            .map(Shape::patch)
            .map(
                patch ->
                    switch (name) {
                      case "bicubic" -> patch;
                      case "rational" ->
                          Patch.of(
                              4, 4, (i, j) -> patch.point(i, j).weighted(weight(i) * weight(j)));
                      default ->
                          raised(
                                  raised(patch, Integer.parseInt(name)).transposed(),
                                  Integer.parseInt(name))
                              .transposed();
                    })
            .toList());
  }

  /** The teapot with a strip of the texture for each patch, so that no two share a texture map. */
  static Document atlas() {
    List<Shape> shapes = new ArrayList<>();
    for (Shape shape : one().shapes()) {
      double strip = shapes.size();
      Net map = Net.of(2, 2, 2, (i, j, k) -> k == 0 ? (strip + i) / PATCHES : j);
      shapes.add(shape.withMap(Attribute.TEXTURE_COORD_2, map));
    }
    return Document.of(shapes);
  }

  private static double weight(int index) {
    return index % 3 == 0 ? 1 : 0.8;
  }

  private static Patch raised(Patch patch, int order) {
    return patch.uOrder() < order ? raised(patch.elevatedU(), order) : patch;
  }
}
