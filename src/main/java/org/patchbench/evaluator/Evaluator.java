package org.patchbench.evaluator;

/**
 * OpenGL's evaluator calls. Names, arguments, constants and errors are OpenGL's own, less the "gl";
 * an array of control points is followed by the offset of its first value.
 *
 * <p>A bad call changes nothing and leaves its error for {@link #getError}. The one exception
 * thrown is {@link IndexOutOfBoundsException}, for an array too short for what the call reads or
 * writes.
 */
public interface Evaluator {
  int GL_MAP1_COLOR_4 = 0x0D90;
  int GL_MAP1_INDEX = 0x0D91;
  int GL_MAP1_NORMAL = 0x0D92;
  int GL_MAP1_TEXTURE_COORD_1 = 0x0D93;
  int GL_MAP1_TEXTURE_COORD_2 = 0x0D94;
  int GL_MAP1_TEXTURE_COORD_3 = 0x0D95;
  int GL_MAP1_TEXTURE_COORD_4 = 0x0D96;
  int GL_MAP1_VERTEX_3 = 0x0D97;
  int GL_MAP1_VERTEX_4 = 0x0D98;

  int GL_MAP2_COLOR_4 = 0x0DB0;
  int GL_MAP2_INDEX = 0x0DB1;
  int GL_MAP2_NORMAL = 0x0DB2;
  int GL_MAP2_TEXTURE_COORD_1 = 0x0DB3;
  int GL_MAP2_TEXTURE_COORD_2 = 0x0DB4;
  int GL_MAP2_TEXTURE_COORD_3 = 0x0DB5;
  int GL_MAP2_TEXTURE_COORD_4 = 0x0DB6;
  int GL_MAP2_VERTEX_3 = 0x0DB7;
  int GL_MAP2_VERTEX_4 = 0x0DB8;

  int GL_AUTO_NORMAL = 0x0D80;
  int GL_TEXTURE0 = 0x84C0;

  int GL_POINT = 0x1B00;
  int GL_LINE = 0x1B01;
  int GL_FILL = 0x1B02;

  int GL_POINTS = 0x0000;
  int GL_LINES = 0x0001;
  int GL_LINE_LOOP = 0x0002;
  int GL_LINE_STRIP = 0x0003;
  int GL_TRIANGLES = 0x0004;
  int GL_TRIANGLE_STRIP = 0x0005;
  int GL_TRIANGLE_FAN = 0x0006;
  int GL_QUADS = 0x0007;
  int GL_QUAD_STRIP = 0x0008;
  int GL_POLYGON = 0x0009;

  int GL_COEFF = 0x0A00;
  int GL_ORDER = 0x0A01;
  int GL_DOMAIN = 0x0A02;

  int GL_MAX_EVAL_ORDER = 0x0D30;
  int GL_MAP1_GRID_DOMAIN = 0x0DD0;
  int GL_MAP1_GRID_SEGMENTS = 0x0DD1;
  int GL_MAP2_GRID_DOMAIN = 0x0DD2;
  int GL_MAP2_GRID_SEGMENTS = 0x0DD3;
  int GL_CURRENT_COLOR = 0x0B00;
  int GL_CURRENT_INDEX = 0x0B01;
  int GL_CURRENT_NORMAL = 0x0B02;
  int GL_CURRENT_TEXTURE_COORDS = 0x0B03;
  int GL_ACTIVE_TEXTURE = 0x84E0;

  int GL_NO_ERROR = 0x0000;
  int GL_INVALID_ENUM = 0x0500;
  int GL_INVALID_VALUE = 0x0501;
  int GL_INVALID_OPERATION = 0x0502;

  void map1d(int target, double u1, double u2, int stride, int order, double[] points, int offset);

  void map1f(int target, float u1, float u2, int stride, int order, float[] points, int offset);

  void map2d(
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
      int offset);

  void map2f(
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
      int offset);

  void mapGrid1d(int un, double u1, double u2);

  void mapGrid1f(int un, float u1, float u2);

  void mapGrid2d(int un, double u1, double u2, int vn, double v1, double v2);

  void mapGrid2f(int un, float u1, float u2, int vn, float v1, float v2);

  void evalCoord1d(double u);

  void evalCoord1f(float u);

  void evalCoord2d(double u, double v);

  void evalCoord2f(float u, float v);

  void evalPoint1(int i);

  void evalPoint2(int i, int j);

  void evalMesh1(int mode, int i1, int i2);

  void evalMesh2(int mode, int i1, int i2, int j1, int j2);

  void begin(int primitive);

  void end();

  void enable(int capability);

  void disable(int capability);

  void activeTexture(int unit);

  void color4d(double red, double green, double blue, double alpha);

  void normal3d(double x, double y, double z);

  void texCoord4d(double s, double t, double r, double q);

  void indexd(double index);

  void getMapdv(int target, int query, double[] values);

  void getMapfv(int target, int query, float[] values);

  void getMapiv(int target, int query, int[] values);

  void getDoublev(int name, double[] values);

  void getFloatv(int name, float[] values);

  void getIntegerv(int name, int[] values);

  boolean isEnabled(int capability);

  /** The first error since the last time it was asked for. */
  int getError();
}
