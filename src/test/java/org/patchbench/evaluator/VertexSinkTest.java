package org.patchbench.evaluator;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class VertexSinkTest {
  /** No driver gives an index back, so the conformance suite cannot hold Java to this. */
  @Test
  void aVertexHasTheMappedIndexOrElseTheCurrentOne() {
    List<Double> indices = new ArrayList<>();
    Evaluator gl = new JavaEvaluator(vertex -> indices.add(vertex.index()));
    gl.map1d(Evaluator.GL_MAP1_VERTEX_3, 0, 1, 3, 2, new double[] {0, 0, 0, 1, 0, 0}, 0);
    gl.map1d(Evaluator.GL_MAP1_INDEX, 0, 1, 1, 2, new double[] {10, 20}, 0);
    gl.enable(Evaluator.GL_MAP1_VERTEX_3);
    gl.enable(Evaluator.GL_MAP1_INDEX);
    gl.indexd(7);
    gl.mapGrid1d(2, 0, 1);
    gl.evalMesh1(Evaluator.GL_POINT, 0, 2);
    gl.disable(Evaluator.GL_MAP1_INDEX);
    gl.evalMesh1(Evaluator.GL_POINT, 0, 0);
    assertEquals(List.of(10.0, 15.0, 20.0, 7.0), indices);
  }
}
