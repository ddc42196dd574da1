package org.patchbench.evaluator;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.patchbench.evaluator.BezierMap.Axis;
import org.patchbench.evaluator.internal.MapArrays;
import org.patchbench.evaluator.internal.MapKind;
import org.patchbench.geometry.Net;

/**
 * OpenGL's evaluators in pure Java, computed in doubles. Unlike a driver it hits the last grid
 * point exactly, and gives the limit normal on a collapsed edge. For one thread at a time.
 */
public final class JavaEvaluator implements Evaluator {
  private static final int TEXTURE_UNITS = 8;

  private final MapSet curves = new MapSet();
  private final MapSet surfaces = new MapSet();
  private final Vertex current = new Vertex();
  private final Emitter emitter;
  private boolean begun;
  private int textureUnit = GL_TEXTURE0;
  private int error = GL_NO_ERROR;

  public JavaEvaluator(VertexSink sink) {
    this.emitter = new Emitter(sink, current);
  }

  @Override
  public void map1d(
      int target, double u1, double u2, int stride, int order, double[] points, int offset) {
    map(
        1,
        target,
        new Axis(new Interval(u1, u2), stride, order),
        Axis.CONSTANT,
        n -> points[n],
        points.length,
        offset,
        Math.ulp(1.0));
  }

  @Override
  public void map1f(
      int target, float u1, float u2, int stride, int order, float[] points, int offset) {
    map(
        1,
        target,
        new Axis(new Interval(u1, u2), stride, order),
        Axis.CONSTANT,
        n -> points[n],
        points.length,
        offset,
        Math.ulp(1f));
  }

  @Override
  public void map2d(
      int target,
      double u1,
      double u2,
      int uStride,
      int uOrder,
      double v1,
      double v2,
      int vStride,
      int vOrder,
      double[] points,
      int offset) {
    Axis u = new Axis(new Interval(u1, u2), uStride, uOrder);
    Axis v = new Axis(new Interval(v1, v2), vStride, vOrder);
    map(2, target, u, v, n -> points[n], points.length, offset, Math.ulp(1.0));
  }

  @Override
  public void map2f(
      int target,
      float u1,
      float u2,
      int uStride,
      int uOrder,
      float v1,
      float v2,
      int vStride,
      int vOrder,
      float[] points,
      int offset) {
    Axis u = new Axis(new Interval(u1, u2), uStride, uOrder);
    Axis v = new Axis(new Interval(v1, v2), vStride, vOrder);
    map(2, target, u, v, n -> points[n], points.length, offset, Math.ulp(1f));
  }

  private void map(
      int variables,
      int target,
      Axis u,
      Axis v,
      IntToDoubleFunction points,
      int length,
      int offset,
      double precision) {
    MapArrays.requireReadable(
        target, u.stride(), u.order(), v.stride(), v.order(), Net.MAX_ORDER, length, offset);
    MapKind kind = MapKind.of(target);
    if (!outsideBegin()) {
      return;
    }
    if (kind == null || MapKind.variables(target) != variables) {
      fail(GL_INVALID_ENUM);
    } else if (require(u.isValidFor(kind.size()) && v.isValidFor(kind.size()), GL_INVALID_VALUE)
        && require(textureUnit == GL_TEXTURE0, GL_INVALID_OPERATION)) {
      setOf(target).set(kind, new BezierMap(kind.size(), u, v, points, offset, precision));
    }
  }

  @Override
  public void mapGrid1d(int un, double u1, double u2) {
    mapGrid(curves, new GridAxis(un, new Interval(u1, u2)), GridAxis.INITIAL);
  }

  @Override
  public void mapGrid1f(int un, float u1, float u2) {
    mapGrid1d(un, u1, u2);
  }

  @Override
  public void mapGrid2d(int un, double u1, double u2, int vn, double v1, double v2) {
    mapGrid(
        surfaces, new GridAxis(un, new Interval(u1, u2)), new GridAxis(vn, new Interval(v1, v2)));
  }

  @Override
  public void mapGrid2f(int un, float u1, float u2, int vn, float v1, float v2) {
    mapGrid2d(un, u1, u2, vn, v1, v2);
  }

  private void mapGrid(MapSet set, GridAxis u, GridAxis v) {
    if (outsideBegin() && require(u.segments() >= 1 && v.segments() >= 1, GL_INVALID_VALUE)) {
      set.uGrid = u;
      set.vGrid = v;
    }
  }

  @Override
  public void evalCoord1d(double u) {
    evalCoord(curves, u, 0);
  }

  @Override
  public void evalCoord1f(float u) {
    evalCoord(curves, u, 0);
  }

  @Override
  public void evalCoord2d(double u, double v) {
    evalCoord(surfaces, u, v);
  }

  @Override
  public void evalCoord2f(float u, float v) {
    evalCoord(surfaces, u, v);
  }

  @Override
  public void evalPoint1(int i) {
    evalCoord(curves, curves.uGrid.at(i), 0);
  }

  @Override
  public void evalPoint2(int i, int j) {
    evalCoord(surfaces, surfaces.uGrid.at(i), surfaces.vGrid.at(j));
  }

  private void evalCoord(MapSet set, double u, double v) {
    if (begun) {
      emitter.point(set, u, v);
    }
  }

  @Override
  public void evalMesh1(int mode, int i1, int i2) {
    if (outsideBegin() && require(mode == GL_POINT || mode == GL_LINE, GL_INVALID_ENUM)) {
      emitter.curve(curves, mode, i1, i2);
    }
  }

  @Override
  public void evalMesh2(int mode, int i1, int i2, int j1, int j2) {
    if (outsideBegin() && require(mode >= GL_POINT && mode <= GL_FILL, GL_INVALID_ENUM)) {
      emitter.surface(surfaces, mode, i1, i2, j1, j2);
    }
  }

  @Override
  public void begin(int primitive) {
    if (outsideBegin()
        && require(primitive >= GL_POINTS && primitive <= GL_POLYGON, GL_INVALID_ENUM)) {
      begun = true;
      emitter.sink().begin(primitive);
    }
  }

  @Override
  public void end() {
    if (require(begun, GL_INVALID_OPERATION)) {
      begun = false;
      emitter.sink().end();
    }
  }

  @Override
  public void enable(int capability) {
    setEnabled(capability, true);
  }

  @Override
  public void disable(int capability) {
    setEnabled(capability, false);
  }

  private void setEnabled(int capability, boolean on) {
    if (isCapability(capability)) {
      MapKind kind = MapKind.of(capability);
      if (kind == null) {
        surfaces.setAutoNormal(on);
      } else {
        setOf(capability).setEnabled(kind, on);
      }
    }
  }

  @Override
  public boolean isEnabled(int capability) {
    MapKind kind = MapKind.of(capability);
    return isCapability(capability)
        && (kind == null ? surfaces.autoNormal() : setOf(capability).isEnabled(kind));
  }

  private boolean isCapability(int name) {
    return outsideBegin()
        && require(name == GL_AUTO_NORMAL || MapKind.of(name) != null, GL_INVALID_ENUM);
  }

  @Override
  public void activeTexture(int unit) {
    if (outsideBegin()
        && require(unit >= GL_TEXTURE0 && unit < GL_TEXTURE0 + TEXTURE_UNITS, GL_INVALID_ENUM)) {
      textureUnit = unit;
    }
  }

  @Override
  public void color4d(double red, double green, double blue, double alpha) {
    assign(current.color, red, green, blue, alpha);
    current.colored = true;
  }

  @Override
  public void normal3d(double x, double y, double z) {
    assign(current.normal, x, y, z);
  }

  @Override
  public void texCoord4d(double s, double t, double r, double q) {
    assign(current.texCoord, s, t, r, q);
  }

  @Override
  public void indexd(double index) {
    assign(current.index, index);
  }

  @Override
  public void getMapdv(int target, int query, double[] values) {
    assign(values, mapState(target, query));
  }

  @Override
  public void getMapfv(int target, int query, float[] values) {
    Queries.narrow(values, mapState(target, query));
  }

  @Override
  public void getMapiv(int target, int query, int[] values) {
    Queries.round(values, mapState(target, query));
  }

  @Override
  public void getDoublev(int name, double[] values) {
    assign(values, state(name));
  }

  @Override
  public void getFloatv(int name, float[] values) {
    Queries.narrow(values, state(name));
  }

  @Override
  public void getIntegerv(int name, int[] values) {
    // As integers, colours and normals are fractions of the largest one.
    double scale = name == GL_CURRENT_COLOR || name == GL_CURRENT_NORMAL ? Integer.MAX_VALUE : 1;
    Queries.round(values, Arrays.stream(state(name)).map(value -> value * scale).toArray());
  }

  private double[] mapState(int target, int query) {
    return answer(Queries.map(setOf(target), target, query));
  }

  private double[] state(int name) {
    return answer(Queries.state(name, curves, surfaces, current, textureUnit));
  }

  private double[] answer(double[] values) {
    return outsideBegin() && require(values.length > 0, GL_INVALID_ENUM) ? values : Queries.NOTHING;
  }

  private static void assign(double[] to, double... values) {
    System.arraycopy(values, 0, to, 0, values.length);
  }

  @Override
  public int getError() {
    if (!outsideBegin()) {
      return GL_NO_ERROR;
    }
    int first = error;
    error = GL_NO_ERROR;
    return first;
  }

  private MapSet setOf(int target) {
    return MapKind.variables(target) == 1 ? curves : surfaces;
  }

  private boolean outsideBegin() {
    return require(!begun, GL_INVALID_OPERATION);
  }

  private boolean require(boolean condition, int otherwise) {
    if (!condition) {
      fail(otherwise);
    }
    return condition;
  }

  private void fail(int code) {
    if (error == GL_NO_ERROR) {
      error = code;
    }
  }
}
