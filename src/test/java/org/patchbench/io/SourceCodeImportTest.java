package org.patchbench.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;

class SourceCodeImportTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        Specimens.ARRAY,
        "{{{0,0,0},{0,1,0}},{{1,0,0},{1,1,1.0/2}}};",
        "{{0,0,0},{0,1,0}},\n{{1,0,0},{1,1,.5}}",
        "[[(0,0,0),(0,1,0)],[(1,0,0),(1,1,.5)]]",
        "class A { float[][][] p = new float[][][] {{{0,0,0},{0,1,0}},{{1,0,0},{1,1,(float) 0.5}}}; }",
        "glm::vec3 p[2][2] = {{glm::vec3(0,0,0), glm::vec3(0,1,0)}, {glm::vec3(1,0,0), glm::vec3(1,1,.5f)}};",
        "Point3f[][] p = {{new Point3f(0,0,0), new Point3f(0,1,0)}, {new Point3f(1,0,0), new Point3f(1,1,.5f)}};",
        "#include <GL/gl.h>\nfloat light[] = {0,0,2,1};\nfloat p[2][2][3] = {0,0,0, 0,1,0, 1,0,0, 1,1,.5};\nfloat colors[1][1][4] = {{{1,1,1,1}}};",
        "float[] p = {0,0,0, 1,0,0, 0,1,0, 1,1,.5f};\ngl.glMap2f(GL2.GL_MAP2_VERTEX_3, 0.0f, 1f, 3, 2, 0, 1, 6, 2, p, 0);",
        "float p[2][2][3] = {{{0,0,0},{1,0,0}},{{0,1,0},{1,1,.5}}};\nvoid f() { puts(\"= {\"); glMap2f(GL_MAP2_VERTEX_3, 0, 1, 3, 2, 0, 1, 6, 2, &p[0][0][0]); }"
      })
  void sizesOrAMapCallGiveTheLayout(String code) throws IOException {
    assertEquals(List.of(Specimens.SADDLE), Specimens.patches(code));
  }

  @Test
  void aFourthNumberIsHomogeneous() throws IOException {
    assertEquals(
        new ControlPoint(new Vec3(1, 2, 3), 2),
        Specimens.patches("{{{2,4,6,2},{0,0,0,1}}}").get(0).point(0, 0));
  }

  @Test
  void aShortListIsACurve() throws IOException {
    assertEquals(
        1,
        Formats.read("float p[4][3] = {{-4,-4,0},{-2,4,0},{2,-4,0},{4,4,0}};", "a")
            .document()
            .curves()
            .size());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void aTableOfVertexNumbersMakesBicubicPatches(int first) throws IOException {
    String table =
        IntStream.range(0, 16)
            .mapToObj(n -> String.valueOf(15 - n + first))
            .collect(Collectors.joining(","));
    String points =
        IntStream.range(0, 16).mapToObj(n -> "{" + n + ",0,0}").collect(Collectors.joining(","));
    assertEquals(
        List.of(Patch.of(4, 4, (i, j) -> ControlPoint.of(15 - 4 * i - j, 0, 0))),
        Specimens.patches(
            "int patches[][16] = {{" + table + "}};\nfloat vertices[][3] = {" + points + "};"));
  }
}
