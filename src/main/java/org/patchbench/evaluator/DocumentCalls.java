package org.patchbench.evaluator;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.patchbench.evaluator.internal.IndexPalette;
import org.patchbench.evaluator.internal.MapKind;
import org.patchbench.evaluator.internal.Walk;
import org.patchbench.geometry.Net;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.Attribute;
import org.patchbench.model.Document;
import org.patchbench.model.Domain;
import org.patchbench.model.IndexRange;
import org.patchbench.model.MeshMode;
import org.patchbench.model.Meshing;
import org.patchbench.model.Shape;

/**
 * The calls that draw one shape of a document. Every evaluator gets its input from here, so all get
 * the same. The calls expect every map and AUTO_NORMAL to be disabled, and leave them so.
 */
public final class DocumentCalls {
  private final Shape shape;
  private final Walk walk;
  private final Map<MapKind, Net> maps = new EnumMap<>(MapKind.class);
  private final int variables;
  private final boolean fitsFloats;
  private final boolean doubles;

  private DocumentCalls(Document document, Shape shape) {
    this.shape = shape;
    this.walk = Walk.of(shape, document.meshing());
    this.variables = shape.isCurve() ? 1 : 2;
    Patch patch = shape.patch();
    if (patch.isRational()) {
      maps.put(MapKind.VERTEX_4, patch.homogeneous());
    } else {
      maps.put(MapKind.VERTEX_3, positions(patch));
    }
    shape.maps().forEach((attribute, net) -> maps.put(MapKind.of(attribute), net));
    Net indices = shape.maps().get(Attribute.INDEX);
    if (indices != null) {
      maps.putIfAbsent(MapKind.COLOR_4, IndexPalette.colors(indices));
    }
    Net texture = shape.textureMap();
    maps.put(MapKind.texCoord(texture.dimension()), document.appearance().texture().tiled(texture));
    Domain domain = shape.domain();
    boolean fits =
        isFloatInterval(domain.u1(), domain.u2())
            && (shape.isCurve() || isFloatInterval(domain.v1(), domain.v2()));
    Domain grid = walk.grid();
    fits &=
        Float.isFinite((float) grid.u2() - (float) grid.u1())
            && Float.isFinite((float) grid.v2() - (float) grid.v1());
    for (Net net : maps.values()) {
      for (double value : net.toArray()) {
        fits &= Math.abs(value) <= Float.MAX_VALUE;
      }
    }
    this.fitsFloats = fits;
    this.doubles = shape.evaluation().doubles() || !fits;
  }

  private static Net positions(Patch patch) {
    double[] xyz = new double[3 * patch.pointCount()];
    for (int i = 0, n = 0; i < patch.uOrder(); i++) {
      for (int j = 0; j < patch.vOrder(); j++) {
        Vec3 position = patch.position(i, j);
        xyz[n++] = position.x();
        xyz[n++] = position.y();
        xyz[n++] = position.z();
      }
    }
    return Net.of(patch.uOrder(), patch.vOrder(), 3, xyz);
  }

  /** The shape takes its grid, mode and texture tiling from the document, and need not be in it. */
  public static DocumentCalls of(Document document, Shape shape) {
    return new DocumentCalls(document, shape);
  }

  /** Draws every shape that is not hidden. */
  public static void drawAll(Document document, Evaluator evaluator) {
    for (Shape shape : document.shapes()) {
      if (!shape.hidden()) {
        of(document, shape).draw(evaluator);
      }
    }
  }

  /**
   * Refills one set of buffers for each of the numbered shapes, on all cores. {@code buffers} is
   * given the shape's number, on any thread.
   */
  public static void fillAll(Document document, int[] shapes, IntFunction<VertexBuffers> buffers) {
    IntStream.of(shapes)
        .parallel()
        .forEach(n -> of(document, document.shape(n)).fill(buffers.apply(n)));
  }

  /** Clears the buffers and evaluates the shape into them in Java. */
  public void fill(VertexBuffers buffers) {
    buffers.clear();
    draw(new JavaEvaluator(buffers));
  }

  public void draw(Evaluator evaluator) {
    withMaps(
        evaluator,
        () -> {
          if (walk.usesEvalCoord()) {
            strips(evaluator);
          } else {
            mesh(evaluator);
          }
        });
  }

  /** Draws the one point at (u, v) of the shape's domain. */
  public void drawPoint(Evaluator evaluator, double u, double v) {
    withMaps(
        evaluator,
        () -> {
          evaluator.begin(Evaluator.GL_POINTS);
          evalCoord(evaluator, u, v);
          evaluator.end();
        });
  }

  /** The maps that the calls load, by target. */
  public Map<Integer, Net> maps() {
    Map<Integer, Net> byTarget = new TreeMap<>();
    maps.forEach((kind, net) -> byTarget.put(kind.target(variables), net));
    return Collections.unmodifiableMap(byTarget);
  }

  /** Why a driver with this MAX_EVAL_ORDER would draw garbage for the shape, as a sentence. */
  public Optional<String> driverProblem(int maxOrder) {
    int order =
        maps.values().stream()
            .mapToInt(net -> Math.max(net.uOrder(), net.vOrder()))
            .max()
            .orElse(1);
    if (order > maxOrder) {
      return Optional.of("Order " + order + " is above this driver's maximum of " + maxOrder + ".");
    }
    if (!fitsFloats) {
      return Optional.of(
          "The driver works in floats, which cannot hold this shape's values or tell the ends of its domain apart.");
    }
    if (walk.vertexCount() > VertexBuffers.MAX_VERTICES
        || Math.max(walk.range().i2(), walk.range().j2()) == Integer.MAX_VALUE) {
      return Optional.of("This shape's index range is too large for the driver to get through.");
    }
    if (autoNormal() && Math.min(shape.patch().uOrder(), shape.patch().vOrder()) == 1) {
      return Optional.of(
          "Drivers draw garbage for order 1 with AUTO_NORMAL on. Turn AUTO_NORMAL off for this patch.");
    }
    return Optional.empty();
  }

  private static boolean isFloatInterval(double start, double end) {
    float length = (float) end - (float) start;
    return Float.isFinite(length) && Float.isFinite(1 / length);
  }

  private boolean autoNormal() {
    return !shape.isCurve() && shape.evaluation().autoNormal();
  }

  private void withMaps(Evaluator evaluator, Runnable drawing) {
    maps.forEach(
        (kind, net) -> {
          load(evaluator, kind.target(variables), net);
          evaluator.enable(kind.target(variables));
        });
    if (autoNormal()) {
      evaluator.enable(Evaluator.GL_AUTO_NORMAL);
    } else if (!maps.containsKey(MapKind.NORMAL)) {
      evaluator.normal3d(0, 0, 1);
    }
    drawing.run();
    if (autoNormal()) {
      evaluator.disable(Evaluator.GL_AUTO_NORMAL);
    }
    maps.keySet().forEach(kind -> evaluator.disable(kind.target(variables)));
  }

  private void load(Evaluator evaluator, int target, Net net) {
    Domain d = shape.domain();
    int size = net.dimension();
    int row = size * net.vOrder();
    double[] points = net.toArray();
    if (doubles && shape.isCurve()) {
      evaluator.map1d(target, d.u1(), d.u2(), size, net.uOrder(), points, 0);
    } else if (doubles) {
      evaluator.map2d(
          target, d.u1(), d.u2(), row, net.uOrder(), d.v1(), d.v2(), size, net.vOrder(), points, 0);
    } else if (shape.isCurve()) {
      evaluator.map1f(
          target, (float) d.u1(), (float) d.u2(), size, net.uOrder(), floats(points), 0);
    } else {
      evaluator.map2f(
          target,
          (float) d.u1(),
          (float) d.u2(),
          row,
          net.uOrder(),
          (float) d.v1(),
          (float) d.v2(),
          size,
          net.vOrder(),
          floats(points),
          0);
    }
  }

  private static float[] floats(double[] values) {
    float[] floats = new float[values.length];
    for (int n = 0; n < values.length; n++) {
      floats[n] = (float) values[n];
    }
    return floats;
  }

  private void mesh(Evaluator evaluator) {
    Meshing meshing = walk.meshing();
    Domain d = walk.grid();
    IndexRange range = walk.range();
    int mode =
        meshing.mode() == MeshMode.POINT
            ? Evaluator.GL_POINT
            : meshing.mode() == MeshMode.LINE || shape.isCurve()
                ? Evaluator.GL_LINE
                : Evaluator.GL_FILL;
    int un = meshing.uSegments();
    int vn = meshing.vSegments();
    if (shape.isCurve()) {
      if (doubles) {
        evaluator.mapGrid1d(un, d.u1(), d.u2());
      } else {
        evaluator.mapGrid1f(un, (float) d.u1(), (float) d.u2());
      }
      evaluator.evalMesh1(mode, range.i1(), range.i2());
    } else {
      if (doubles) {
        evaluator.mapGrid2d(un, d.u1(), d.u2(), vn, d.v1(), d.v2());
      } else {
        evaluator.mapGrid2f(un, (float) d.u1(), (float) d.u2(), vn, (float) d.v1(), (float) d.v2());
      }
      evaluator.evalMesh2(mode, range.i1(), range.i2(), range.j1(), range.j2());
    }
  }

  private void strips(Evaluator evaluator) {
    int vertex = 0;
    for (long strip = 0; strip < walk.strips(); strip++) {
      evaluator.begin(Evaluator.GL_LINE_STRIP);
      for (int n = 0; n < walk.stripLength(); n++, vertex++) {
        evalCoord(evaluator, walk.u(vertex), walk.v(vertex));
      }
      evaluator.end();
    }
  }

  private void evalCoord(Evaluator evaluator, double u, double v) {
    if (doubles && shape.isCurve()) {
      evaluator.evalCoord1d(u);
    } else if (doubles) {
      evaluator.evalCoord2d(u, v);
    } else if (shape.isCurve()) {
      evaluator.evalCoord1f((float) u);
    } else {
      evaluator.evalCoord2f((float) u, (float) v);
    }
  }
}
