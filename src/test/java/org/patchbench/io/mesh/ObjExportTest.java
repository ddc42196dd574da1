package org.patchbench.io.mesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.patchbench.SharedData;
import org.patchbench.geometry.Primitives;
import org.patchbench.geometry.Vec3;
import org.patchbench.geometry.internal.Sweeps;
import org.patchbench.io.FormatException;
import org.patchbench.io.Formats;
import org.patchbench.io.WriteOptions;
import org.patchbench.model.Document;
import org.patchbench.model.Evaluation;
import org.patchbench.model.IndexRange;
import org.patchbench.model.MeshMode;
import org.patchbench.model.Meshing;
import org.patchbench.model.Sample;
import org.patchbench.model.Shape;
import org.patchbench.model.Texture;

class ObjExportTest {
  @TempDir Path folder;
  private List<String> warnings;
  private List<String> lines;

  private void export(Document document, WriteOptions options) throws IOException {
    Path file = folder.resolve("my model.obj");
    warnings = Formats.write(document, file, null, options, fraction -> {});
    lines = Files.readAllLines(file);
  }

  private void export(Document document) throws IOException {
    export(document, WriteOptions.DEFAULT);
  }

  private List<List<String>> records(String keyword) {
    return lines.stream()
        .filter(line -> line.startsWith(keyword + " "))
        .map(line -> List.of(line.substring(keyword.length() + 1).split(" ")))
        .toList();
  }

  private List<Vec3> vectors(String keyword) {
    return records(keyword).stream()
        .map(
            words ->
                Vec3.of(
                    Arrays.copyOf(words.stream().mapToDouble(Double::parseDouble).toArray(), 3), 0))
        .toList();
  }

  private int segments() {
    return records("l").stream().mapToInt(words -> words.size() - 1).sum();
  }

  private static int index(String corner, int part) {
    return Integer.parseInt(corner.split("/", -1)[part]) - 1;
  }

  private static Document grid(Sample sample, MeshMode mode, int u, int v) {
    return sample.document().withMeshing(new Meshing(mode, u, v, 0));
  }

  @Test
  void assimpCountsTheTeapotsPatchesAndFaces() throws Exception {
    export(Formats.read(SharedData.file("bpt/teapot.bpt")).document());
    String report = Assimp.info(folder.resolve("my model.obj"), "--raw");
    assertEquals(32, Assimp.count(report, "Meshes"));
    // Each of the 8 collapsed edges loses one triangle in each of its 20 cells.
    assertEquals(32 * 2 * 20 * 20 - 8 * 20, Assimp.count(report, "Faces"));
    assertEquals(List.of(), warnings);
  }

  @Test
  void cornersCarryTheSaddlesPointNormalAndTiledTexture() throws IOException {
    Document saddle = grid(Sample.SADDLE, MeshMode.FILL, 3, 7);
    export(saddle.withAppearance(saddle.appearance().withTexture(Texture.DEFAULT.withTiles(2, 3))));
    List<Vec3> points = vectors("v"), coordinates = vectors("vt"), normals = vectors("vn");
    assertEquals(2 * 3 * 7, records("f").size());
    for (List<String> face : records("f")) {
      List<Vec3> at = face.stream().map(corner -> points.get(index(corner, 0))).toList();
      assertTrue(at.get(1).minus(at.get(0)).cross(at.get(2).minus(at.get(0))).z() > 0);
      for (String corner : face) {
        Vec3 p = points.get(index(corner, 0));
        assertEquals((p.x() * p.x() - p.y() * p.y()) / 2, p.z(), 2e-10);
        assertEquals(
            0, new Vec3(-p.x(), p.y(), 1).unit().distanceTo(normals.get(index(corner, 2))), 2e-7);
        assertEquals(
            0,
            new Vec3(p.x() + 1, 1.5 * (p.y() + 1), 0).distanceTo(coordinates.get(index(corner, 1))),
            3e-7);
      }
    }
  }

  @Test
  void digitsFollowTheModelsSize() throws IOException {
    for (double radius : new double[] {1e-20, 1e-5, 1, 1e7, 1e25}) {
      export(Document.ofPatches(Primitives.sphere(radius)));
      vectors("v").forEach(point -> assertEquals(1, point.length() / radius, 1e-9));
    }
  }

  @Test
  void aTextureAndItsMaterialLieBesideTheFile() throws IOException {
    export(Sample.REDBOOK_TEXTURED.document());
    assertEquals(List.of(List.of("my_model.mtl")), records("mtllib"));
    assertTrue(
        Files.readAllLines(folder.resolve("my_model.mtl"))
            .containsAll(
                List.of(
                    "newmtl " + records("usemtl").get(0).get(0), "map_Kd my_model_texture.png")));
    assertEquals(64, ImageIO.read(folder.resolve("my_model_texture.png").toFile()).getWidth());
  }

  @Test
  void aMissingTextureIsAWarning() throws IOException {
    Document saddle = Sample.SADDLE.document();
    export(
        saddle.withAppearance(
            saddle
                .appearance()
                .withTexture(saddle.appearance().texture().withFile(folder.resolve("gone.png")))));
    assertTrue(warnings.get(0).contains("gone.png"));
    assertEquals(List.of(), records("mtllib"));
  }

  @Test
  void pointsAndLinesAreWeldedAndGivenOnce() throws IOException {
    export(grid(Sample.SADDLE, MeshMode.LINE, 2, 2));
    assertEquals(List.of(9, 12), List.of(records("v").size(), segments()));
    // 12 meridians of 4 segments, and 3 parallels of 12.
    export(grid(Sample.SPHERE, MeshMode.LINE, 3, 2));
    assertEquals(List.of(38, 84), List.of(records("v").size(), segments()));
    export(grid(Sample.SPHERE, MeshMode.POINT, 3, 2));
    assertEquals(
        List.of(38, 38, 0), List.of(records("v").size(), records("p").size(), records("f").size()));
    export(Sample.REDBOOK_WIRE.document());
    assertEquals(2 * 9 * 30, segments());
    // With a tolerance they are the edges of the triangles: a sphere has 3 V - 6.
    export(grid(Sample.SPHERE, MeshMode.LINE, 3, 2), WriteOptions.DEFAULT.withTolerance(0.05));
    assertEquals(3 * records("v").size() - 6, segments());
  }

  @Test
  void aCurveIsALineWithinTheTolerance() throws IOException {
    Shape arc = Shape.curve(Sweeps.quarterArc(Vec3.ZERO, Vec3.X, Vec3.Y, 0));
    export(Document.of(List.of(arc)));
    assertEquals(20, segments());
    export(Document.of(List.of(arc)), WriteOptions.DEFAULT.withTolerance(1e-4));
    List<Vec3> points = vectors("v");
    assertEquals(points.size() - 1, segments());
    for (int n = 1; n < points.size(); n++) {
      assertEquals(1, points.get(n).lerp(points.get(n - 1), 0.5).length(), 1e-4);
    }
  }

  @Test
  void namesStayOneWordAndApart() throws IOException {
    Shape shape = Sample.SADDLE.document().shape(0);
    export(
        Document.of(
            Stream.of("a\nv 1 2 3\\", "Tülle #1", "twin", "twin", "")
                .map(shape::withName)
                .toList()));
    assertEquals(
        Stream.of("a_v_1_2_3_", "Tülle__1", "twin", "twin_3", "Patch_4").map(List::of).toList(),
        records("g"));
  }

  @Test
  void whatIsLeftOutIsNamed() throws IOException {
    Shape shape = Sample.SADDLE.document().shape(0);
    Shape partial = shape.withEvaluation(Evaluation.DEFAULT.withRange(new IndexRange(0, 1, 0, 1)));
    export(Document.of(List.of(shape.withHidden(true), partial)));
    assertEquals(List.of(List.of("Patch_1")), records("g"));
    assertEquals(800, records("f").size());
    assertTrue(
        warnings.get(0).contains("1 hidden shape") && warnings.get(1).contains("index range"),
        warnings.toString());
  }

  @Test
  void aRefusedExportLeavesNoFile() {
    assertThrows(FormatException.class, () -> export(Document.EMPTY));
    assertThrows(
        FormatException.class, () -> export(grid(Sample.SPHERE, MeshMode.FILL, 4096, 4096)));
    assertThrows(
        FormatException.class, () -> export(grid(Sample.SPHERE, MeshMode.POINT, 4096, 4096)));
    assertArrayEquals(new String[0], folder.toFile().list());
  }
}
