package org.patchbench.io.program;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.patchbench.RandomPatches;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Net;
import org.patchbench.geometry.Patch;
import org.patchbench.io.Formats;
import org.patchbench.model.Appearance;
import org.patchbench.model.Attribute;
import org.patchbench.model.Document;
import org.patchbench.model.Domain;
import org.patchbench.model.Evaluation;
import org.patchbench.model.IndexRange;
import org.patchbench.model.MeshMode;
import org.patchbench.model.Meshing;
import org.patchbench.model.Sample;
import org.patchbench.model.Shape;
import org.patchbench.model.Texture;

class ProgramWriterTest {
  private static final String HOSTILE = "*/ \\u000a \"\"\" ??/\n#error é @SHAPES@ %s \\";

  @TempDir Path folder;

  /** Every kind of call, in floats and in doubles, under a name that tries to leave its comment. */
  private static Document everything() {
    Document maps = Sample.MAPS.document();
    List<Shape> more = new ArrayList<>();
    for (Shape shape : maps.shapes()) {
      Evaluation evaluation =
          new Evaluation(false, true, new Domain(3e9, -1e-7, 0, 0.5), new IndexRange(-1, 3, 0, 2));
      more.add(
          shape
              .withName(HOSTILE)
              .withEvaluation(evaluation)
              .withMap(Attribute.TEXTURE_COORD_3, Net.of(1, 1, 3, -0.0, 1e-30, 1e10)));
    }
    return maps.plus(more)
        .withAppearance(
            Appearance.DEFAULT.withTexture(
                Texture.DEFAULT.withImage(Texture.Image.UV_GRID).withEnabled(true)));
  }

  private static List<Document> documents() {
    return List.of(
        everything(),
        everything().withMeshing(new Meshing(MeshMode.LINE, 2, 2, 3)),
        Sample.REDBOOK_WIRE.document(),
        Document.EMPTY);
  }

  private Path write(Document document, String name) throws IOException {
    Path file = folder.resolve(name);
    Formats.write(document, file);
    return file;
  }

  @Test
  void theCProgramCompilesWithoutWarnings() throws Exception {
    for (Document document : documents()) {
      Process compiler =
          new ProcessBuilder(
                  "cc",
                  "-std=c99",
                  "-pedantic",
                  "-Wall",
                  "-Wextra",
                  "-Werror",
                  write(document, "scene.c").toString(),
                  "-o",
                  folder.resolve("scene").toString(),
                  "-lglut",
                  "-lGL")
              .redirectErrorStream(true)
              .start();
      assertEquals(
          "", new String(compiler.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
      assertEquals(0, compiler.waitFor());
    }
  }

  @Test
  void theJavaProgramCompilesUnderAnyFileName() throws IOException {
    List<String> names = List.of("Scene.java", "my-scene.java", "String.java", "GL2.java");
    for (int n = 0; n < names.size(); n++) {
      assertCompiles(write(documents().get(n), names.get(n)));
    }
    assertTrue(Files.exists(folder.resolve("Scene.class")));
  }

  @Test
  void aLargeModelStaysWithinJavasLimits() throws IOException {
    Random random = new Random(1);
    Document large =
        Document.of(
            Stream.generate(() -> RandomPatches.of(random, 30, 30, true))
                .limit(12)
                .map(
                    patch ->
                        Shape.surface(patch).withEvaluation(Evaluation.DEFAULT.withDoubles(true)))
                .toList());
    assertCompiles(write(large.withMeshing(new Meshing(MeshMode.LINE, 10, 10, 30)), "Large.java"));
  }

  private void assertCompiles(Path source) {
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                errors,
                errors,
                "-proc:none",
                "-encoding",
                "US-ASCII",
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                folder.toString(),
                source.toString());
    assertEquals(0, status, () -> errors.toString(StandardCharsets.UTF_8));
  }

  @Test
  void aNameStaysInsideItsPythonComment() throws IOException {
    List<String> lines =
        Files.readAllLines(write(everything(), "scene.py")).stream()
            .filter(line -> line.contains("error"))
            .toList();
    assertEquals(2, lines.size());
    lines.forEach(line -> assertTrue(line.matches("    # [\\w #]*"), line));
  }

  @Test
  void whatADriverWouldGarbleIsMendedWithAWarning() throws IOException {
    Path file = folder.resolve("thin.c");
    List<String> warnings =
        Formats.write(
            Document.ofPatches(List.of(RandomPatches.of(new Random(1), 1, 3, false))), file);
    assertTrue(warnings.get(0).contains("without AUTO_NORMAL"));
    assertFalse(Files.readString(file).contains("GL_AUTO_NORMAL"));
  }

  @Test
  void theListingHasTheExactCallsUpToItsLimit() {
    Document line =
        Document.of(List.of(Shape.curve(Patch.of(2, 1, (i, j) -> ControlPoint.of(i, 0.1, 0)))));
    assertEquals(
        """
        /* Curve 0 */
        static const GLfloat shape0_texture_coord_2[] = {0, 0, 1, 0};
        glMap1f(GL_MAP1_TEXTURE_COORD_2, 0, 1, 2, 2, shape0_texture_coord_2);
        glEnable(GL_MAP1_TEXTURE_COORD_2);
        static const GLfloat shape0_vertex_3[] = {0, 0.1f, 0, 1, 0.1f, 0};
        glMap1f(GL_MAP1_VERTEX_3, 0, 1, 3, 2, shape0_vertex_3);
        glEnable(GL_MAP1_VERTEX_3);
        glNormal3d(0, 0, 1);
        glMapGrid1f(20, 0, 1);
        glEvalMesh1(GL_LINE, 0, 20);
        glDisable(GL_MAP1_TEXTURE_COORD_2);
        glDisable(GL_MAP1_VERTEX_3);""",
        String.join("\n", CallListing.of(line, 0, 100)));
    assertEquals(50, CallListing.of(Sample.REDBOOK_WIRE.document(), 0, 50).size());
  }
}
