package org.patchbench.io.program;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.patchbench.evaluator.DocumentCalls;
import org.patchbench.evaluator.Evaluator;
import org.patchbench.evaluator.internal.MapKind;
import org.patchbench.io.program.Statement.Array;
import org.patchbench.io.program.Statement.Call;

/** The third evaluator, which only writes its calls down. Its methods are named as OpenGL's are. */
final class CallRecorder {
  private static final Map<Integer, String> CONSTANTS =
      Map.of(
          Evaluator.GL_POINTS,
          "GL_POINTS",
          Evaluator.GL_LINE_STRIP,
          "GL_LINE_STRIP",
          Evaluator.GL_POINT,
          "GL_POINT",
          Evaluator.GL_LINE,
          "GL_LINE",
          Evaluator.GL_FILL,
          "GL_FILL",
          Evaluator.GL_AUTO_NORMAL,
          "GL_AUTO_NORMAL");

  private static final int VALUES_PER_LINE = 12;

  private CallRecorder() {}

  /** {@code number} tells this shape's arrays from those of the others. */
  static void record(DocumentCalls calls, int number, Consumer<Statement> out) {
    calls.draw(
        (Evaluator)
            Proxy.newProxyInstance(
                Evaluator.class.getClassLoader(),
                new Class<?>[] {Evaluator.class},
                (proxy, method, arguments) -> {
                  out.accept(
                      call(method, arguments == null ? List.of() : List.of(arguments), number));
                  return null;
                }));
  }

  private static Call call(Method method, List<Object> given, int number) {
    String name = method.getName();
    List<Object> arguments = new ArrayList<>(given);
    if (name.matches("map[12].")) {
      // The offset is always 0 here, and only JOGL takes one.
      arguments.remove(arguments.size() - 1);
      MapKind kind = Objects.requireNonNull(MapKind.of((int) given.get(0)));
      arguments.add(
          new Array(
              "shape" + number + "_" + kind.name().toLowerCase(Locale.ROOT),
              numbers(arguments.remove(arguments.size() - 1)),
              VALUES_PER_LINE));
    }
    if (name.matches("map[12].|enable|disable|begin|evalMesh.")) {
      int constant = (int) given.get(0);
      arguments.set(
          0,
          MapKind.of(constant) == null
              ? Objects.requireNonNull(CONSTANTS.get(constant))
              : MapKind.nameOf(constant));
    }
    return new Call("gl" + Character.toUpperCase(name.charAt(0)) + name.substring(1), arguments);
  }

  private static List<Number> numbers(Object array) {
    return array instanceof float[] floats
        ? IntStream.range(0, floats.length).<Number>mapToObj(n -> floats[n]).toList()
        : Arrays.stream((double[]) array).<Number>mapToObj(value -> value).toList();
  }
}
