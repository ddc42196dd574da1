package org.patchbench.gl.driver;

import com.jogamp.opengl.GL2;
import java.util.Objects;
import org.patchbench.evaluator.Evaluator;
import org.patchbench.evaluator.internal.MapArrays;
import org.patchbench.evaluator.internal.MapKind;

/**
 * Forwards each call to the driver, once sure that it stays inside its array. The context must be
 * current.
 */
public final class NativeEvaluator implements Evaluator {
  private static final int NO_SUCH_STATE = 0;

  private final GL2 gl;
  private final int maxOrder;

  public NativeEvaluator(GL2 gl) {
    this.gl = gl;
    int[] limit = new int[1];
    gl.glGetIntegerv(GL_MAX_EVAL_ORDER, limit, 0);
    this.maxOrder = limit[0];
  }

  /** The driver's MAX_EVAL_ORDER. */
  public int maxOrder() {
    return maxOrder;
  }

  @Override
  public void map1d(
      int target, double u1, double u2, int stride, int order, double[] points, int offset) {
    MapArrays.requireReadable(target, stride, order, stride, 1, maxOrder, points.length, offset);
    gl.glMap1d(target, u1, u2, stride, order, points, offset);
  }

  @Override
  public void map1f(
      int target, float u1, float u2, int stride, int order, float[] points, int offset) {
    MapArrays.requireReadable(target, stride, order, stride, 1, maxOrder, points.length, offset);
    gl.glMap1f(target, u1, u2, stride, order, points, offset);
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
    MapArrays.requireReadable(
        target, uStride, uOrder, vStride, vOrder, maxOrder, points.length, offset);
    gl.glMap2d(target, u1, u2, uStride, uOrder, v1, v2, vStride, vOrder, points, offset);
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
    MapArrays.requireReadable(
        target, uStride, uOrder, vStride, vOrder, maxOrder, points.length, offset);
    gl.glMap2f(target, u1, u2, uStride, uOrder, v1, v2, vStride, vOrder, points, offset);
  }

  @Override
  public void mapGrid1d(int un, double u1, double u2) {
    gl.glMapGrid1d(un, u1, u2);
  }

  @Override
  public void mapGrid1f(int un, float u1, float u2) {
    gl.glMapGrid1f(un, u1, u2);
  }

  @Override
  public void mapGrid2d(int un, double u1, double u2, int vn, double v1, double v2) {
    gl.glMapGrid2d(un, u1, u2, vn, v1, v2);
  }

  @Override
  public void mapGrid2f(int un, float u1, float u2, int vn, float v1, float v2) {
    gl.glMapGrid2f(un, u1, u2, vn, v1, v2);
  }

  @Override
  public void evalCoord1d(double u) {
    gl.glEvalCoord1d(u);
  }

  @Override
  public void evalCoord1f(float u) {
    gl.glEvalCoord1f(u);
  }

  @Override
  public void evalCoord2d(double u, double v) {
    gl.glEvalCoord2d(u, v);
  }

  @Override
  public void evalCoord2f(float u, float v) {
    gl.glEvalCoord2f(u, v);
  }

  @Override
  public void evalPoint1(int i) {
    gl.glEvalPoint1(i);
  }

  @Override
  public void evalPoint2(int i, int j) {
    gl.glEvalPoint2(i, j);
  }

  @Override
  public void evalMesh1(int mode, int i1, int i2) {
    gl.glEvalMesh1(mode, i1, i2);
  }

  @Override
  public void evalMesh2(int mode, int i1, int i2, int j1, int j2) {
    gl.glEvalMesh2(mode, i1, i2, j1, j2);
  }

  @Override
  public void begin(int primitive) {
    gl.glBegin(primitive);
  }

  @Override
  public void end() {
    gl.glEnd();
  }

  @Override
  public void enable(int capability) {
    gl.glEnable(capability);
  }

  @Override
  public void disable(int capability) {
    gl.glDisable(capability);
  }

  @Override
  public void activeTexture(int unit) {
    gl.glActiveTexture(unit);
  }

  @Override
  public void color4d(double red, double green, double blue, double alpha) {
    gl.glColor4d(red, green, blue, alpha);
  }

  @Override
  public void normal3d(double x, double y, double z) {
    gl.glNormal3d(x, y, z);
  }

  @Override
  public void texCoord4d(double s, double t, double r, double q) {
    gl.glTexCoord4d(s, t, r, q);
  }

  @Override
  public void indexd(double index) {
    gl.glIndexd(index);
  }

  @Override
  public void getMapdv(int target, int query, double[] values) {
    requireRoomForMap(target, query, values.length);
    gl.glGetMapdv(target, query, values, 0);
  }

  @Override
  public void getMapfv(int target, int query, float[] values) {
    requireRoomForMap(target, query, values.length);
    gl.glGetMapfv(target, query, values, 0);
  }

  @Override
  public void getMapiv(int target, int query, int[] values) {
    requireRoomForMap(target, query, values.length);
    gl.glGetMapiv(target, query, values, 0);
  }

  @Override
  public void getDoublev(int name, double[] values) {
    int known = stateName(name, values.length);
    gl.glGetDoublev(known, values, 0);
  }

  @Override
  public void getFloatv(int name, float[] values) {
    int known = stateName(name, values.length);
    gl.glGetFloatv(known, values, 0);
  }

  @Override
  public void getIntegerv(int name, int[] values) {
    int known = stateName(name, values.length);
    gl.glGetIntegerv(known, values, 0);
  }

  @Override
  public boolean isEnabled(int capability) {
    return gl.glIsEnabled(capability);
  }

  @Override
  public int getError() {
    return gl.glGetError();
  }

  private void requireRoomForMap(int target, int query, int length) {
    MapKind kind = MapKind.of(target);
    if (kind == null) {
      return;
    }
    int variables = MapKind.variables(target);
    int needed =
        switch (query) {
          case GL_ORDER -> variables;
          case GL_DOMAIN -> 2 * variables;
          case GL_COEFF -> {
            int[] orders = {1, 1};
            gl.glGetMapiv(target, GL_ORDER, orders, 0);
            yield orders[0] * orders[1] * kind.size();
          }
          default -> 0;
        };
    Objects.checkFromIndexSize(0, needed, length);
  }

  /** State of unknown size could overrun the array, so the driver is made to refuse it. */
  private static int stateName(int name, int length) {
    int size =
        switch (name) {
          case GL_MAX_EVAL_ORDER, GL_MAP1_GRID_SEGMENTS, GL_CURRENT_INDEX, GL_ACTIVE_TEXTURE -> 1;
          case GL_MAP1_GRID_DOMAIN, GL_MAP2_GRID_SEGMENTS -> 2;
          case GL_CURRENT_NORMAL -> 3;
          case GL_MAP2_GRID_DOMAIN, GL_CURRENT_COLOR, GL_CURRENT_TEXTURE_COORDS -> 4;
          default -> 0;
        };
    Objects.checkFromIndexSize(0, size, length);
    return size == 0 ? NO_SUCH_STATE : name;
  }
}
