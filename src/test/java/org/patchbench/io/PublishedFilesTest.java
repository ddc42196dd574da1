package org.patchbench.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patchbench.SharedData;
import org.patchbench.geometry.Patch;

/** Files that other people published, against areas from an independent quadrature. */
class PublishedFilesTest {
  @ParameterizedTest
  @CsvSource({
    "bpt/teapot.bpt,32,52.8833",
    "bpt/teapot-commented.bpt,32,52.8833",
    "bpt/teapotrim.bpt,32,74621.6",
    "bpt/teacup.bpt,26,9.98170",
    "newell/teapot,32,52.8833",
    "newell/teaspoon,16,0.342881",
    "bez/teapot.bez,32,52.8820",
    "bez/heart.bez,2,22.9782",
    "bv/teapot.bv,32,74621.6",
    "bv/tp2x1.bv,1,16.6437",
    "bv/cubeg2.bv,96,2.17878",
    "bv/sphere.bv,24,12.5664"
  })
  void opensWithItsAreaUnderAnyName(String name, int patches, double area) throws IOException {
    Path file = SharedData.file(name);
    Loaded loaded = Formats.read(file);
    assertEquals(List.of(), loaded.warnings());
    assertEquals(patches, loaded.document().patchCount());
    assertEquals(
        area,
        Specimens.patches(loaded.document()).stream().mapToDouble(Patch::area).sum(),
        1e-5 * area);
    for (String wrong : List.of("x", "x.bpt", "x.BEZ", "x.bv", "x.json", "x.obj", "x.igs", "x.c")) {
      assertEquals(
          loaded.document(),
          Formats.read(new ByteArrayInputStream(Files.readAllBytes(file)), wrong).document(),
          wrong);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "bv/tp_poly.bv,1,2 polygon meshes",
    "iges/single_rounded_cube.iges,6,7 trim loops and 1 surface of revolution"
  })
  void whatIsNotKeptIsCounted(String name, int patches, String lost) throws IOException {
    Loaded loaded = Formats.read(SharedData.file(name));
    assertEquals(patches, loaded.document().patchCount());
    assertTrue(loaded.warnings().get(0).contains(lost), loaded.warnings().toString());
  }

  @ParameterizedTest
  @CsvSource({
    "bv/tri1.bv,triangular patches",
    "bv/cube.bv,1 polygon mesh",
    "iges/example-arcs.iges,no surface"
  })
  void aFileWithNothingUsableIsRefusedWithThatReason(String name, String reason) {
    Path file = SharedData.file(name);
    String message = assertThrows(FormatException.class, () -> Formats.read(file)).getMessage();
    assertTrue(message.contains(reason), message);
  }
}
