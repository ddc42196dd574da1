package org.patchbench.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.FloatBuffer;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.patchbench.RandomPatches;
import org.patchbench.evaluator.Evaluator;
import org.patchbench.evaluator.JavaDriver;
import org.patchbench.evaluator.Primitive;
import org.patchbench.model.Document;
import org.patchbench.model.MeshMode;
import org.patchbench.model.Meshing;
import org.patchbench.model.Sample;
import org.patchbench.model.Shape;

/** What the comparison makes of a driver that is wrong, or merely different. */
class AlteredDriverTest extends OnRealDrivers {
  /** The real driver, for a test to alter. */
  private static class Altered implements Driver {
    @Override
    public Info info() {
      return transform.info();
    }

    @Override
    public Capture capture(Primitive primitive, int expected, Consumer<Evaluator> calls) {
      return transform.capture(primitive, expected, calls);
    }

    @Override
    public <T> T query(Function<Evaluator, T> calls) {
      return transform.query(calls);
    }
  }

  private static Driver faulty(String call, Consumer<Object[]> fault) {
    return new Altered() {
      @Override
      public Capture capture(Primitive primitive, int expected, Consumer<Evaluator> calls) {
        return super.capture(
            primitive, expected, gl -> calls.accept(JavaDriver.tampering(gl, call, fault)));
      }
    };
  }

  @Test
  void anOrderAboveTheDriversMaximumIsNamedAndDoesNotAgree() {
    Driver modest =
        new Altered() {
          @Override
          public Info info() {
            return new Info("", "", "", "", 8, "");
          }
        };
    Outcome outcome =
        compare(modest, of(Shape.surface(RandomPatches.of(new Random(9), 9, 2, false))));
    assertEquals(Map.of(Quirk.MAX_ORDER, 441L), outcome.quirks());
    assertFalse(outcome.agree());
  }

  @Test
  void quadsCutTheOtherWayAreNamedAndStillAgree() {
    int[] fan = {0, 1, 5, 0, 5, 2};
    int size = Capture.FLOATS_PER_VERTEX;
    Driver fanning =
        new Altered() {
          @Override
          public Capture capture(Primitive primitive, int expected, Consumer<Evaluator> calls) {
            Capture strips = super.capture(primitive, expected, calls);
            FloatBuffer fans = FloatBuffer.allocate(strips.count() * size);
            for (int n = 0; n < strips.count(); n++) {
              fans.put(
                  n * size,
                  strips.values(),
                  (primitive == Primitive.TRIANGLES ? n - n % 6 + fan[n % 6] : n) * size,
                  size);
            }
            return new Capture(fans, strips.count(), 0);
          }
        };
    assertTrue(new Diagnosis(fanning).quirks().contains(Quirk.OTHER_DIAGONAL));
    assertAgrees(fanning, of(RED_BOOK));
  }

  private static Driver nudging(int target, float by) {
    return faulty(
        "map2f",
        arguments -> {
          if (arguments[0].equals(target)) {
            ((float[]) arguments[9])[0] += by;
          }
        });
  }

  @Test
  void aQuirkHidesNoRealDifference() {
    Document drifting = of(RED_BOOK).withMeshing(new Meshing(MeshMode.POINT, 1000, 4, 0));
    assertFalse(compare(nudging(Evaluator.GL_MAP2_VERTEX_3, 5e-4f), drifting).agree());
    assertFalse(
        compare(nudging(Evaluator.GL_MAP2_VERTEX_4, 1e-4f), Sample.SPHERE.document()).agree());
    assertFalse(compare(nudging(Evaluator.GL_MAP2_TEXTURE_COORD_2, 1e-5f), of(RED_BOOK)).agree());
    assertFalse(compare(nudging(Evaluator.GL_MAP2_COLOR_4, 1e-5f), Sample.MAPS.document()).agree());
    assertFalse(compare(nudging(Evaluator.GL_MAP2_VERTEX_3, Float.NaN), of(RED_BOOK)).agree());
    assertFalse(
        compare(
                faulty("evalMesh2", arguments -> arguments[2] = (int) arguments[2] + 1),
                of(RED_BOOK))
            .agree());
    Driver withoutNormals =
        faulty(
            "enable",
            arguments ->
                arguments[0] =
                    arguments[0].equals(Evaluator.GL_AUTO_NORMAL)
                        ? Evaluator.GL_MAP2_INDEX
                        : arguments[0]);
    Outcome flat = compare(withoutNormals, Sample.SPHERE.document());
    transform.finish(gl -> gl.disable(Evaluator.GL_MAP2_INDEX));
    assertEquals(0, flat.errors(Quantity.POSITION).exceeding());
    assertFalse(flat.agree());
  }
}
