package org.patchbench.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.patchbench.RandomPatches;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Patch;
import org.patchbench.model.Document;
import org.patchbench.model.Domain;
import org.patchbench.model.Shape;

class RoundTripTest {
  private static final List<String> NAMES =
      List.of(
          "two\nv 9 9 9", "<html>", "=1+1", "*/ ';", "a\\", "# 3H,;", "long ".repeat(40) + "name");

  @Property(tries = 25, seed = "5")
  void anyOrdersAndWeightsKeepTheirBits(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<Patch> patches =
        List.of(
            RandomPatches.of(random, 30), RandomPatches.of(random, 4), RandomPatches.of(random, 3));
    for (Format format : List.of(Format.DOCUMENT, Format.BPT, Format.OBJ, Format.IGES)) {
      assertEquals(
          patches,
          Specimens.patches(Specimens.write(Document.ofPatches(patches), format)),
          format.id());
    }
    // BezierView holds points multiplied by their weights.
    List<Patch> read =
        Specimens.patches(Specimens.write(Document.ofPatches(patches), Format.BEZIER_VIEW));
    for (int n = 0; n < patches.size(); n++) {
      Specimens.assertSameSurface(patches.get(n), read.get(n));
    }
  }

  @Property(tries = 200, seed = "6")
  void everyFiniteDoubleSurvives(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    double wild = Double.longBitsToDouble(random.nextLong() & ~(1L << (52 + random.nextInt(11))));
    Patch patch =
        Patch.of(
            2,
            2,
            (i, j) ->
                ControlPoint.of(wild, i == 0 ? -0.0 : Double.MIN_VALUE, random.nextInt() / 1000.0));
    for (Format format : List.of(Format.DOCUMENT, Format.BPT)) {
      Patch read =
          Specimens.patches(Specimens.write(Document.ofPatches(List.of(patch)), format)).get(0);
      for (int n = 0; n < 4; n++) {
        assertEquals(
            patch.position(n / 2, n % 2).toString(), read.position(n / 2, n % 2).toString());
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"BEZ", "NEWELL"})
  void bicubicFormatsConvertExactlyOrRefuse(Format format) throws IOException {
    Random random = new Random(2);
    Patch cubic = RandomPatches.of(random, 4, 4, false);
    List<Patch> patches =
        List.of(
            cubic,
            RandomPatches.of(random, 2, 3, false),
            cubic.elevatedU().elevatedU().transposed());
    List<Patch> read = Specimens.patches(Specimens.write(Document.ofPatches(patches), format));
    assertEquals(cubic, read.get(0));
    for (int n = 0; n < patches.size(); n++) {
      Specimens.assertSameSurface(patches.get(n), read.get(n));
    }
    for (Patch unfit :
        List.of(RandomPatches.of(random, 5, 4, false), RandomPatches.of(random, 4, 4, true))) {
      String message =
          assertThrows(
                  FormatException.class,
                  () -> Specimens.write(Document.ofPatches(List.of(cubic, unfit)), format))
              .getMessage();
      assertTrue(
          message.startsWith(
              unfit.isRational() ? "out: patch 1 is rational" : "out: patch 1 has order 5 x 4"),
          message);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"DOCUMENT", "BEZIER_VIEW", "OBJ", "IGES"})
  void namesStayText(Format format) throws IOException {
    Document document =
        Document.of(
            Stream.concat(NAMES.stream(), Stream.of(""))
                .map(Shape.surface(Specimens.SADDLE)::withName)
                .toList());
    Loaded loaded = Formats.read(Specimens.write(document, format), "in");
    assertEquals(List.of(), loaded.warnings());
    assertEquals(Specimens.patches(document), Specimens.patches(loaded.document()));
    for (int n = 0; n < document.patchCount(); n++) {
      assertEquals(plain(document.shape(n).name()), plain(loaded.document().shape(n).name()));
    }
  }

  private static String plain(String name) {
    return name.replace('\n', ' ').replace('\\', '/');
  }

  @Test
  void stepEscapesNames() throws IOException {
    String step =
        Specimens.write(
            Document.of(List.of(Shape.surface(Specimens.SADDLE).withName("ü'\n"))), Format.STEP);
    assertTrue(step.contains("('\\X2\\00FC\\X0\\\\X2\\0027\\X0\\\\X2\\000A\\X0\\',1,1,"), step);
  }

  @Test
  void aWriterCountsWhatItLeavesOut() throws IOException {
    Shape curve = Shape.curve(RandomPatches.of(new Random(3), 3, 1, true));
    Document document =
        Document.of(
            List.of(
                Shape.surface(Specimens.SADDLE).withName("a").withDomain(new Domain(0, 2, 0, 2)),
                curve,
                curve));
    assertEquals(
        List.of("out: not kept: 2 curves, 1 name and 1 parameter domain"),
        Formats.write(
            document, new ByteArrayOutputStream(), "out", Format.BPT, WriteOptions.DEFAULT));
    assertEquals(
        document.curves(),
        Formats.read(Specimens.write(document, Format.OBJ), "in").document().curves());
    assertThrows(
        FormatException.class, () -> Specimens.write(Document.of(List.of(curve)), Format.IGES));
  }

  @Test
  void newellListsEachSharedVertexOnce() throws IOException {
    Document strip =
        Document.of(
            IntStream.range(0, 500)
                .mapToObj(
                    n -> Shape.surface(Patch.of(4, 4, (i, j) -> ControlPoint.of(3 * n + i, j, 0))))
                .toList());
    String text = Specimens.write(strip, Format.NEWELL);
    assertEquals(String.valueOf(4 * (3 * 500 + 1)), text.lines().toList().get(1 + 500));
    assertEquals(strip.patches(), Formats.read(text, "in").document().patches());
  }
}
