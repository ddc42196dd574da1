package org.patchbench.evaluator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.patchbench.geometry.Vec3;

class ManualExampleTest {
  @Test
  void theExampleCompilesWithoutLibrariesAndMakesWhatTheManualSays(@TempDir Path folder)
      throws Exception {
    String manual = Files.readString(Path.of("docs/evaluator.md"));
    int start = manual.indexOf("import static");
    String example = manual.substring(start, manual.indexOf("```", start));
    Path source = folder.resolve("Example.java");
    Files.writeString(
        source,
        example.replaceFirst("\\R\\R", "public class Example { public static Object run() {")
            + "return mesh; } }");
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, "-proc:none", "-cp", "target/classes", source.toString()));
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      VertexBuffers mesh =
          (VertexBuffers) loader.loadClass("Example").getMethod("run").invoke(null);
      assertTrue(
          manual.contains(
              mesh.vertexCount()
                  + " vertices and "
                  + mesh.indexCount(Primitive.TRIANGLES) / 3
                  + " triangles"));
      assertEquals(new Vec3(0.5, 0.5, 0.25), mesh.position(220));
    }
  }
}
