package org.patchbench.compare;

import java.util.function.Consumer;
import java.util.function.Function;
import org.patchbench.evaluator.Evaluator;
import org.patchbench.evaluator.Primitive;

/** An OpenGL driver, as far as a comparison needs one. */
public interface Driver {
  /**
   * @param capture "transform-feedback" or "gl-feedback"
   */
  record Info(
      String vendor,
      String renderer,
      String version,
      String profile,
      int maxOrder,
      String capture) {}

  Info info();

  /**
   * Makes the calls, perhaps several times, and returns what they emitted. Strips arrive as
   * separate lines or triangles. The result is valid until the next capture.
   *
   * @param expected the number of vertices that should come; a few more are kept, so a surplus
   *     shows
   */
  Capture capture(Primitive primitive, int expected, Consumer<Evaluator> calls);

  /** Makes calls that emit nothing. */
  <T> T query(Function<Evaluator, T> calls);
}
