package org.patchbench.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.Appearance;
import org.patchbench.model.Attribute;
import org.patchbench.model.Backdrop;
import org.patchbench.model.Document;
import org.patchbench.model.Domain;
import org.patchbench.model.Evaluation;
import org.patchbench.model.IndexRange;
import org.patchbench.model.Material;
import org.patchbench.model.MeshMode;
import org.patchbench.model.Meshing;
import org.patchbench.model.Rgb;
import org.patchbench.model.Sample;
import org.patchbench.model.Shape;
import org.patchbench.model.Texture;
import org.patchbench.model.Viewpoint;

class DocumentFormatTest {
  private static final String SMALLEST =
      """
      {"format": "patchbench", "version": 1,
       "patches": [{"points": [[[0,0,0], [0,1,0]], [[1,0,0], [1,1,0.5]]]}]}""";

  @TempDir Path folder;

  private static String resource(String name) throws IOException {
    try (InputStream in = Formats.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  private static String schemaText() throws IOException {
    return resource("/org/patchbench/schema/patchbench-1.schema.json");
  }

  /** Every later release must read this file as it stands: never edit it. */
  private static String frozen() throws IOException {
    return resource("version-1.patchbench");
  }

  @Test
  void theFrozenSampleKeepsItsMeaningAndItsText() throws IOException {
    Path home = folder.toRealPath();
    Path file = Files.writeString(home.resolve("a.patchbench"), frozen());
    Document document = Formats.read(file).document();
    assertEquals(new Meshing(MeshMode.LINE, 7, 13, 30), document.meshing());
    assertEquals(
        new Appearance(
            false,
            false,
            false,
            new Material(new Rgb(0.25, 0.5, 1), 0.125, 12),
            new Texture(
                true,
                Texture.Image.FILE,
                home.resolve("pictures/wood.png"),
                2,
                3,
                Texture.Filter.NEAREST,
                Texture.Blend.DECAL)),
        document.appearance());
    assertEquals(
        new Viewpoint(new Vec3(1, 2, 3), new Vec3(1, 1, 0), 85, 4, false), document.camera());
    assertEquals(
        new Backdrop(home.resolve("sketch.jpg"), Backdrop.Facing.SIDE, new Vec3(0, -1, 2), 6, 0.75),
        document.backdrop());
    Shape shape = document.shape(0);
    assertEquals("Düse \"A\"", shape.name());
    assertTrue(shape.hidden() && shape.locked());
    assertEquals(new Domain(2, -1, 0, 5), shape.domain());
    assertEquals(
        new Evaluation(false, true, new Domain(0, 0.5, 1, 4), new IndexRange(-1, 8, 2, 3)),
        shape.evaluation());
    assertEquals(new ControlPoint(new Vec3(0, 1, 0), 2), shape.patch().point(0, 1));
    assertEquals(Set.of(Attribute.values()), shape.maps().keySet());
    assertEquals(4, shape.maps().get(Attribute.INDEX).get(1, 0, 0));
    assertEquals(new Vec3(3, 0, 1), document.curves().get(0).patch().position(2, 0));
    Formats.write(document, file);
    assertEquals(frozen(), Files.readString(file));
  }

  @Test
  void theFrozenSampleUsesEveryKeyOfTheSchema() throws IOException {
    Set<String> unused = new HashSet<>();
    for (JsonNode properties : propertyLists(new ObjectMapper().readTree(schemaText()))) {
      properties.fieldNames().forEachRemaining(unused::add);
    }
    String sample = frozen();
    unused.removeIf(key -> sample.contains('"' + key + "\":"));
    // A texture has either "file" or "image", and "$schema" is for editors alone.
    assertEquals(Set.of("$schema", "image"), unused);
  }

  private static List<JsonNode> propertyLists(JsonNode node) {
    List<JsonNode> lists =
        new ArrayList<>(node.has("properties") ? List.of(node.get("properties")) : List.of());
    node.forEach(child -> lists.addAll(propertyLists(child)));
    return lists;
  }

  @Test
  void whatIsSavedFitsTheSchemaAndReadsBackEqual() throws IOException {
    Schema schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(schemaText(), InputFormat.JSON);
    for (Document document :
        Stream.concat(
                Stream.of(Document.EMPTY), Arrays.stream(Sample.values()).map(Sample::document))
            .toList()) {
      String saved = Specimens.write(document, Format.DOCUMENT);
      assertEquals(List.of(), schema.validate(saved, InputFormat.JSON));
      assertEquals(new Loaded(document, List.of()), Formats.read(saved, "in"));
    }
    assertEquals(List.of(), schema.validate(frozen(), InputFormat.JSON));
    assertEquals(List.of(), schema.validate(SMALLEST, InputFormat.JSON));
    assertFalse(schema.validate(SMALLEST.replace("0.5", "0.5,0"), InputFormat.JSON).isEmpty());
  }

  @Test
  void anUnknownKeyIsAWarningThatSuggestsTheRightOne() throws IOException {
    assertEquals(
        new Loaded(
            Document.ofPatches(List.of(Specimens.SADDLE)),
            List.of("a:2: unknown key \"nmae\" is ignored; did you mean \"name\"?")),
        Formats.read(SMALLEST.replace("{\"points", "{\"nmae\": [1], \"points"), "a"));
  }

  @Test
  void aDocumentMovedWithItsTextureFindsIt() throws IOException {
    Path first = Files.createDirectories(folder.resolve("first/models")).getParent();
    Texture texture = Texture.DEFAULT.withFile(Files.createFile(first.resolve("wood grain.png")));
    Formats.write(
        Document.EMPTY.withAppearance(Appearance.DEFAULT.withTexture(texture)),
        first.resolve("models/a.json"));
    Path second = Files.move(first, folder.resolve("second")).toRealPath();
    Loaded loaded = Formats.read(second.resolve("models/a.json"));
    assertEquals(second.resolve("wood grain.png"), loaded.document().appearance().texture().file());
    assertEquals(List.of(), loaded.warnings());
    Files.delete(second.resolve("wood grain.png"));
    assertTrue(
        Formats.read(second.resolve("models/a.json"))
            .warnings()
            .get(0)
            .endsWith("wood grain.png is missing"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"https://pictures.invalid/a.png", "file:///a.png", "//pictures.invalid/a.png"})
  void aPictureIsNeverRemote(String address) throws IOException {
    Loaded loaded =
        Formats.read(
            frozen().replace("pictures/wood.png", address).replace("sketch.jpg", address), "a");
    assertNull(loaded.document().appearance().texture().file());
    assertNull(loaded.document().backdrop());
    assertTrue(loaded.warnings().get(0).contains("must be a local file"));
  }
}
