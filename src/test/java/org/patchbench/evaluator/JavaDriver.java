package org.patchbench.evaluator;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.patchbench.compare.Capture;
import org.patchbench.compare.Driver;
import org.patchbench.geometry.Net;

/** The Java evaluator behind the interface of a driver, so that one test can be run on both. */
public final class JavaDriver implements Driver {
  private final VertexBuffers buffers = new VertexBuffers();
  private final Evaluator evaluator;

  private JavaDriver(boolean fast, UnaryOperator<Evaluator> wrapper) {
    VertexSink plain =
        new VertexSink() {
          @Override
          public void begin(int primitive) {
            buffers.begin(primitive);
          }

          @Override
          public void vertex(Vertex vertex) {
            buffers.vertex(vertex);
          }

          @Override
          public void end() {
            buffers.end();
          }
        };
    evaluator = wrapper.apply(new JavaEvaluator(fast ? buffers : plain));
  }

  /** Evaluates meshes as whole grids. */
  public static JavaDriver fast() {
    return new JavaDriver(true, UnaryOperator.identity());
  }

  /** Evaluates meshes vertex by vertex, as for any sink of the user's. */
  public static JavaDriver plain() {
    return new JavaDriver(false, UnaryOperator.identity());
  }

  /** A faulty one, in which the arguments of calls with this prefix are tampered with. */
  public static JavaDriver mutant(String prefix, Consumer<Object[]> fault) {
    return new JavaDriver(true, real -> tampering(real, prefix, fault));
  }

  public static Evaluator tampering(Evaluator real, String prefix, Consumer<Object[]> fault) {
    return (Evaluator)
        Proxy.newProxyInstance(
            Evaluator.class.getClassLoader(),
            new Class<?>[] {Evaluator.class},
            (proxy, method, arguments) -> {
              if (method.getName().startsWith(prefix)) {
                fault.accept(arguments);
              }
              try {
                return method.invoke(real, arguments);
              } catch (InvocationTargetException e) {
                throw e.getCause();
              }
            });
  }

  @Override
  public Info info() {
    return new Info("Patchbench", "Java", "", "", Net.MAX_ORDER, "");
  }

  @Override
  public Capture capture(Primitive primitive, int expected, Consumer<Evaluator> calls) {
    buffers.clear();
    calls.accept(evaluator);
    int count = buffers.indexCount(primitive);
    FloatBuffer values = FloatBuffer.allocate(count * Capture.FLOATS_PER_VERTEX);
    for (int n = 0; n < count; n++) {
      int vertex = buffers.indices(primitive)[n];
      for (Channel channel :
          List.of(buffers.position, buffers.normal, buffers.color, buffers.texCoord)) {
        for (int k = 0; k < 4; k++) {
          values.put(k == 3 && channel.equals(buffers.normal) ? 0 : channel.get(vertex, k));
        }
      }
    }
    return new Capture(values, count, 0);
  }

  @Override
  public <T> T query(Function<Evaluator, T> calls) {
    return calls.apply(evaluator);
  }
}
