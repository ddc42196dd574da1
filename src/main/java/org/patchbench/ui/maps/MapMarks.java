package org.patchbench.ui.maps;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.patchbench.geometry.Net;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.geometry.internal.Sampler;
import org.patchbench.gl.Marks;
import org.patchbench.model.Attribute;
import org.patchbench.model.Shape;
import org.patchbench.ui.kit.Theme;

/**
 * Shows in the view where the chosen control points of a map weigh most, and a NORMAL map's
 * vectors.
 */
final class MapMarks {
  /** Of the shape's size: how long a normal of length 1 is drawn. */
  private static final double NORMAL_LENGTH = 0.12;

  private static final Color COLOR = new Color(0xe858c8);

  private final MapCursor cursor;
  private List<Object> shown = List.of();
  private List<Marks> marks = List.of();

  MapMarks(MapCursor cursor) {
    this.cursor = cursor;
  }

  /** Where a control point's basis function peaks. */
  static double parameter(int index, int order) {
    return order == 1 ? 0.5 : index / (order - 1.0);
  }

  List<Marks> now() {
    Optional<Shape> shape = cursor.shape().filter(found -> !found.hidden());
    List<Object> wanted = List.of(shape, cursor.attribute(), cursor.points(), Theme.current());
    if (!wanted.equals(shown)) {
      shown = wanted;
      marks = shape.map(found -> on(found.patch())).orElse(List.of());
    }
    return marks;
  }

  private List<Marks> on(Patch patch) {
    Net net = cursor.net();
    Set<Integer> chosen = cursor.points();
    boolean normals = cursor.attribute() == Attribute.NORMAL;
    Sampler sampler = new Sampler(patch);
    double length =
        NORMAL_LENGTH
            * patch.netBounds().diagonal()
            / Math.sqrt(Math.max(1, Math.max(net.uOrder(), net.vOrder()) / 4.0));
    List<Vec3> feet = new ArrayList<>();
    List<Vec3> chosenLines = new ArrayList<>();
    List<Vec3> otherLines = new ArrayList<>();
    for (int n = 0; n < net.uOrder() * net.vOrder(); n++) {
      Vec3 foot =
          sampler
              .at(
                  parameter(n / net.vOrder(), net.uOrder()),
                  parameter(n % net.vOrder(), net.vOrder()))
              .position();
      if (chosen.contains(n)) {
        feet.add(foot);
      }
      if (normals) {
        Collections.addAll(
            chosen.contains(n) ? chosenLines : otherLines,
            foot,
            foot.plus(Vec3.of(MapCursor.tuple(net, n), 0).times(length)));
      }
    }
    return List.of(
        Marks.lines(otherLines, Theme.current().palette().curve(), 1.8f),
        Marks.lines(chosenLines, COLOR, 3).withHiddenOpacity(0.6f),
        Marks.dots(feet, COLOR, feet.size() > 100 ? 6 : 13).withHiddenOpacity(0.6f));
  }
}
