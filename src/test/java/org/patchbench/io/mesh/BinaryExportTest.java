package org.patchbench.io.mesh;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import de.javagl.jgltf.model.AccessorFloatData;
import de.javagl.jgltf.model.GltfModel;
import de.javagl.jgltf.model.MeshPrimitiveModel;
import de.javagl.jgltf.model.io.GltfModelReader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.patchbench.geometry.Net;
import org.patchbench.geometry.Primitives;
import org.patchbench.geometry.Vec3;
import org.patchbench.io.FormatException;
import org.patchbench.io.Formats;
import org.patchbench.model.Attribute;
import org.patchbench.model.Document;
import org.patchbench.model.Sample;
import org.patchbench.model.Shape;

class BinaryExportTest {
  @TempDir Path folder;

  private Path export(Document document, String extension) throws IOException {
    Path file = folder.resolve("my model." + extension);
    Formats.write(document, file);
    return file;
  }

  private static ByteBuffer bytes(Path file) throws IOException {
    return ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static Vec3 vector(ByteBuffer data) {
    return new Vec3(data.getFloat(), data.getFloat(), data.getFloat());
  }

  @ParameterizedTest
  @ValueSource(strings = {"obj", "stl", "ply", "glb"})
  void assimpReadsEveryFace(String extension) throws Exception {
    assertEquals(
        8 * (800 - 20),
        Assimp.count(
            Assimp.info(export(Sample.SPHERE.document(), extension), "--silent"), "Faces"));
    assertTrue(
        Assimp.count(Assimp.info(export(Sample.MAPS.document(), extension), "--silent"), "Faces")
            >= 800);
  }

  @Test
  void theSpheresStlIsClosedBitForBitAndFacesOutward() throws IOException {
    ByteBuffer data = bytes(export(Sample.SPHERE.document(), "stl")).position(80);
    Set<List<Vec3>> edges = new HashSet<>();
    for (int left = data.getInt(); left > 0; left--) {
      Vec3 normal = vector(data), a = vector(data), b = vector(data), c = vector(data);
      data.getShort();
      assertEquals(1, normal.dot(a), 0.01);
      assertEquals(1, normal.dot(b.minus(a).cross(c.minus(a)).unit()), 1e-6);
      edges.addAll(List.of(List.of(a, b), List.of(b, c), List.of(c, a)));
    }
    assertFalse(data.hasRemaining());
    assertEquals(3 * 8 * (800 - 20), edges.size());
    edges.forEach(edge -> assertTrue(edges.contains(List.of(edge.get(1), edge.get(0)))));
  }

  @Test
  void stlSaysWhatItCannotHold() throws IOException {
    Document maps = Sample.MAPS.document();
    assertTrue(Formats.write(maps, folder.resolve("a.stl")).get(0).contains("1 curve"));
    assertThrows(FormatException.class, () -> export(Document.of(maps.curves()), "stl"));
  }

  @Test
  void plySharesTheVerticesOfSmoothSeams() throws IOException {
    String header =
        Files.readString(export(Document.ofPatches(Primitives.torus(1, 0.4)), "ply"), ISO_8859_1);
    assertTrue(header.contains("element vertex " + 80 * 80 + "\n"));
  }

  @Test
  void plyHoldsTheColoursOfTheMap() throws IOException {
    Net colors = Net.of(2, 2, 4, (i, j, k) -> k == 0 ? i : k == 1 ? j : 1);
    Shape saddle = Sample.SADDLE.document().shape(0).withMap(Attribute.COLOR_4, colors);
    Path file = export(Document.of(List.of(saddle)), "ply");
    ByteBuffer data =
        bytes(file).position(Files.readString(file, ISO_8859_1).indexOf("end_header\n") + 11);
    for (int vertex = 0; vertex < 21 * 21; vertex++) {
      Vec3 point = vector(data);
      assertEquals(1, vector(data).length(), 1e-6);
      assertEquals(255 * (point.x() + 1) / 2, data.get() & 255, 0.51);
      assertEquals(255 * (point.y() + 1) / 2, data.get() & 255, 0.51);
      assertEquals(-1, data.getShort());
    }
    assertEquals(800 * 13, data.remaining());
  }

  @Test
  void plyTurnsToDoublesFarFromTheOriginWhereStlWarns() throws IOException {
    Document far =
        Document.ofPatches(
            List.of(
                Primitives.sphere(1).get(0).transformed(point -> point.plus(new Vec3(1e7, 0, 0)))));
    assertTrue(Files.readString(export(far, "ply"), ISO_8859_1).contains("property double x"));
    assertTrue(Formats.write(far, folder.resolve("far.stl")).get(0).contains("single precision"));
  }

  @Test
  void gltfIsYUpWithItsTextureInsideAndTFromTheTop() throws IOException {
    GltfModel model = new GltfModelReader().read(export(Sample.SADDLE.document(), "glb"));
    MeshPrimitiveModel primitive = model.getMeshModels().get(0).getMeshPrimitiveModels().get(0);
    AccessorFloatData points =
        (AccessorFloatData) primitive.getAttributes().get("POSITION").getAccessorData();
    AccessorFloatData coordinates =
        (AccessorFloatData) primitive.getAttributes().get("TEXCOORD_0").getAccessorData();
    assertEquals(21 * 21, points.getNumElements());
    for (int n = 0; n < points.getNumElements(); n++) {
      double x = points.get(n, 0), y = -points.get(n, 2);
      assertEquals((x * x - y * y) / 2, points.get(n, 1), 1e-6);
      assertEquals((1 + x) / 2, coordinates.get(n, 0), 1e-6);
      assertEquals((1 - y) / 2, coordinates.get(n, 1), 1e-6);
    }
    assertEquals("image/png", model.getImageModels().get(0).getMimeType());
  }
}
