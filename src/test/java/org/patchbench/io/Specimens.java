package org.patchbench.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.patchbench.RandomPatches;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Patch;
import org.patchbench.model.Document;
import org.patchbench.model.Shape;

/** Small files of our own in every format that is read, and ways to read and write them. */
final class Specimens {
  static final String SADDLE_BPT = "1\n1 1\n0 0 0\n0 1 0\n1 0 0\n1 1 0.5\n";
  static final Patch SADDLE = Patch.of(2, 2, (i, j) -> ControlPoint.of(i, j, i * j / 2.0));

  static final String GEOMDL =
      """
      {"shape": {"type": "surface", "count": 1, "data": [{
        "degree_u": 1, "degree_v": 1, "size_u": 3, "size_v": 2,
        "knotvector_u": [0, 0, 0.5, 1, 1], "knotvector_v": [0, 0, 1, 1],
        "control_points": {"weights": [1, 1, 1, 2, 1, 1],
          "points": [[0,0,0], [0,1,0], [1,0,0], [1,1,0.5], [2,0,0], [2,1,0]]}}]}}
      """;

  static final String ARRAY =
      """
      GLfloat points[2][2][3] = {
        {{0, 0, 0}, {0.f, 1.0F, 0}}, /* row 1 */
        {{1., 0, 0}, {+1, 1e0, .5f},} // done
      };
      """;

  private Specimens() {}

  /** The text of a small file in a format; a bicubic patch where we write it. */
  static String of(Format format) throws IOException {
    return switch (format) {
      case GEOMDL -> GEOMDL;
      case ARRAY -> ARRAY;
      default ->
          write(Document.ofPatches(List.of(RandomPatches.of(new Random(1), 4, 4, false))), format);
    };
  }

  static List<Format> readable() {
    return Formats.readable();
  }

  static String write(Document document, Format format) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Formats.write(document, out, "out", format, WriteOptions.DEFAULT.withFreeform(true));
    return out.toString(UTF_8);
  }

  static List<Patch> patches(Document document) {
    return document.shapes().stream().map(Shape::patch).toList();
  }

  static List<Patch> patches(String text) throws IOException {
    return patches(Formats.read(text, "in").document());
  }

  static String refusal(String text, String name) {
    return assertThrows(FormatException.class, () -> Formats.read(text, name)).getMessage();
  }

  static void assertSameSurface(Patch expected, Patch actual) {
    for (double u : new double[] {0, 0.3, 1}) {
      for (double v : new double[] {0, 0.8, 1}) {
        assertEquals(0, expected.pointAt(u, v).distanceTo(actual.pointAt(u, v)), 1e-13);
      }
    }
  }
}
