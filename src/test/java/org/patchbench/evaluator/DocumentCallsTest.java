package org.patchbench.evaluator;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.patchbench.RandomPatches;
import org.patchbench.compare.Reading;
import org.patchbench.evaluator.internal.IndexPalette;
import org.patchbench.geometry.Net;
import org.patchbench.geometry.Patch;
import org.patchbench.model.Appearance;
import org.patchbench.model.Attribute;
import org.patchbench.model.Document;
import org.patchbench.model.Domain;
import org.patchbench.model.Evaluation;
import org.patchbench.model.IndexRange;
import org.patchbench.model.Rgb;
import org.patchbench.model.Sample;
import org.patchbench.model.Shape;
import org.patchbench.model.Texture;

class DocumentCallsTest {
  @Test
  void noMapStaysEnabled() {
    Evaluator gl = new JavaEvaluator(vertex -> {});
    DocumentCalls.drawAll(Sample.MAPS.document(), gl);
    assertFalse(
        IntStream.rangeClosed(Evaluator.GL_AUTO_NORMAL, Evaluator.GL_MAP2_VERTEX_4)
            .anyMatch(gl::isEnabled));
  }

  @Test
  void anIndexIsShownInItsPaletteColour() {
    Shape shape =
        Sample.SADDLE.document().shape(0).withMap(Attribute.INDEX, Net.of(3, 1, 1, 0, 255, 30));
    Rgb expected = IndexPalette.color(0.5 * 255 + 0.25 * 30);
    List<Double> color = Reading.inJava(Document.EMPTY, shape, 0.5, 0).color();
    assertArrayEquals(
        new double[] {expected.red(), expected.green(), expected.blue(), 1},
        color.stream().mapToDouble(Double::doubleValue).toArray(),
        1e-6);
  }

  @Test
  void theTextureMapIsTiledEvenWhileTexturingIsOff() {
    Document document =
        Document.EMPTY.withAppearance(
            Appearance.DEFAULT.withTexture(Texture.DEFAULT.withTiles(3, 2)));
    assertEquals(
        List.of(3.0, 1.0, 0.0, 1.0),
        Reading.inJava(document, Sample.SADDLE.document().shape(0), 1, 0.5).texCoord());
  }

  @Test
  void theWireframeHasNineCurvesEachWayOfThirtySegments() {
    Document wire = Sample.REDBOOK_WIRE.document();
    VertexBuffers buffers = new VertexBuffers();
    DocumentCalls.drawAll(wire, new JavaEvaluator(buffers));
    assertEquals(2 * 18 * 30, buffers.indexCount(Primitive.LINES));
    Patch patch = wire.shape(0).patch();
    assertEquals(0, buffers.position(31 * 2 + 10).distanceTo(patch.pointAt(1 / 3.0, 0.25)), 1e-6);
    assertEquals(0, buffers.position(31 * 11 + 10).distanceTo(patch.pointAt(0.25, 1 / 3.0)), 1e-6);
  }

  @Test
  void allCoresGiveWhatOneGives() {
    Document torus = Sample.TORUS.document();
    VertexBuffers[] parallel =
        torus.shapes().stream().map(shape -> new VertexBuffers()).toArray(VertexBuffers[]::new);
    DocumentCalls.fillAll(torus, IntStream.range(0, parallel.length).toArray(), n -> parallel[n]);
    for (int n = 0; n < parallel.length; n++) {
      VertexBuffers alone = new VertexBuffers();
      DocumentCalls.of(torus, torus.shape(n)).fill(alone);
      assertArrayEquals(alone.positions(), parallel[n].positions());
      assertArrayEquals(alone.normals(), parallel[n].normals());
    }
  }

  @Test
  void whatADriverWouldGarbleIsNamed() {
    Shape thin = Shape.surface(RandomPatches.of(new Random(1), 9, 1, false));
    Shape safe = thin.withEvaluation(Evaluation.DEFAULT.withAutoNormal(false));
    assertTrue(problem(thin, 30).contains("AUTO_NORMAL"));
    assertEquals("", problem(safe, 9));
    assertTrue(problem(safe, 8).contains("maximum of 8"));
    assertTrue(problem(safe.withDomain(new Domain(1, 1 + 1e-12, 0, 1)), 30).contains("floats"));
    assertTrue(
        problem(
                safe.withEvaluation(
                    safe.evaluation()
                        .withRange(new IndexRange(Integer.MAX_VALUE, Integer.MAX_VALUE, 0, 0))),
                30)
            .contains("range"));
  }

  private static String problem(Shape shape, int maxOrder) {
    return DocumentCalls.of(Document.EMPTY, shape).driverProblem(maxOrder).orElse("");
  }
}
