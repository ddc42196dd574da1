package org.patchbench.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class BadInputTest {
  /** A slash stands for a line break. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      1/1 1/0 0 0/0 1/1 0 0/1 1 1 | a.bpt:4: expected 3 coordinates, found 2
      2/1 1/0 0 0/0 1 0/1 0 0/1 1 1 | a.bpt:6: expected 2 patches, but the file ends after 1
      1/0 0/0 0 0/0 0 | a.bpt:4: expected the end of the file after 1 patch
      1/0 0/0 NaN 0 | a.bpt:3: expected a coordinate (a finite number), found "NaN"
      1/0 0/0 1e999 0 | a.bpt:3: expected a coordinate (a finite number)
      1/0 0/0 0 0 -1 | a.bpt:3: a weight must be above 0, found -1
      1/0 0/0 1,5 0 | a.bpt:3: "1,5" looks like a number with a decimal comma
      1/0 0/0 1 0,5 | a.bpt:3: "0,5" looks like a number with a decimal comma
      1/0 0/0 1 2,0 | a.bpt:3: "2,0" looks like a number with a decimal comma
      1/30 1/0 0 0/0 0 1 | a.bpt:2: expected a degree from 0 to 29, found "30"
      <html>/Not found | a.bpt:1: expected the number of patches, but no line starts with a number
      1/1,1,1,1,1,1,1,1,1,1,1,1,1,1,1/1/0,0,0 | a.newell:2: expected 16 vertex numbers, found 15
      1/99999 3 | a.bpt:2: expected a degree from 0 to 29
      2000000000/3 3 | a.bpt:1: "2000000000" is more than the limit of 250,000 patches
      1/0 0 0 1 1 1 2 2 2 3 3 3/0 0 0 1 1 1 2 2 2 3 3/0 0 0 | a.bez:3: expected 3 coordinates, found 2
      1/1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,2/1/0,0,0 | a:2: vertex number 2 is out of range
      1/1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1/1/0,5,0,0,1,5 | a:4: expected 3 coordinates, found more; write any decimal commas
      8/0 0/1 1 1 0 | a.bv:3: a weight must be above 0
      1/2000000000 1 | a.bv:2: "2000000000" is more than the limit
      v 0 0 0/cstype bezier/deg 1 1/surf 0 1 0 1 1 1 1 -2/end | a.obj:4: vertex number -2 is out of range
      v 0 0 0/cstype bezier/deg 1 1/surf 0 1 0 1 1 1 1/end | a.obj:4: the degrees and "parm" lines call for 2 x 2
      v 0 0 0/f 1 1 1/f 1 1 1 | a.obj: no surface that can be read: it holds only 2 polygon faces
      float p[2][2][3] = {/{{0,0,0},{0,1,0}},/{{1,0,0},{1,1}}}; | a.c:3: rows differ in length
      float p[2][2][3] = {/{{0,0,0},{0,1,0}},/{{1,0,0},{1,1,h}}}; | a.c:3: expected a number, found "h"
      {"patches": 7,/"version": 2, "format": "patchbench"} | a.json:2: this document is version 2, newer than
      {"format": "patchbench", "version": 1, "patches": [/{"ponits": []}]} | a.json:2: a patch needs "points"; is "ponits" meant
      {"format": "patchbench", "version": 1, "patches": [{"points": [[[0,0,0]],/[]]}]} | a.json:2: rows differ in length
      {"format": "patchbench", "version": 1, "patches": [{"points": [[/[0,0,0,0]]]}]} | a.json:2: a weight must be above 0
      {"format": "patchbench", "version": 1,/"patches": [{"points": [[[0, | a.json:2: the file ends in the middle
      {"format": "patchbench", "version": 1, "patches": [],/"patches": []} | a.json:2: not valid JSON: duplicate field
      ISO-10303-21; | a.step: STEP is written but not read
      Dear reader | a.txt: not a format that Patchbench reads
      """)
  void theMessageNamesFileLineAndCause(String text, String expected) {
    String message =
        Specimens.refusal(text.replace('/', '\n'), expected.substring(0, expected.indexOf(':')));
    assertTrue(message.startsWith(expected), message);
  }

  @Test
  void theLineAtFaultIsAlsoGivenAsANumber() {
    assertEquals(
        3,
        assertThrows(FormatException.class, () -> Formats.read("1\n0 0\n0 NaN 0\n", "a.bpt"))
            .line());
    assertEquals(
        0, assertThrows(FormatException.class, () -> Formats.read("Dear reader", "a.txt")).line());
  }

  /** Only a cut inside the last number cannot be noticed. */
  @ParameterizedTest
  @MethodSource("org.patchbench.io.Specimens#readable")
  void aTruncatedFileIsRefused(Format format) throws IOException {
    String text = Specimens.of(format).stripTrailing();
    int end = text.replaceFirst("[-\\d.E]+$|[ \\d;]+$", "").length();
    for (int length = 0; length < end; length++) {
      String name = "a." + format.extensions().get(0);
      String cut = text.substring(0, length);
      if (format == Format.BPT
          && cut.lines().count() == 2 + 9
          && cut.matches("(?s).*\n\\S+ \\S+ -?\\d\\S*\n?")) {
        // "3 3" and nine points is also a whole file that states orders.
        assertTrue(Formats.read(cut, name).warnings().get(0).endsWith("the file is cut short"));
      } else {
        assertTrue(Specimens.refusal(cut, name).startsWith(name + ":"));
      }
    }
  }

  @Test
  void inputPastALimitIsRefused(@TempDir Path folder) throws IOException {
    assertTrue(
        Specimens.refusal("{\"a\":" + "[".repeat(100_000), "a").contains("limit of 64 levels"));
    assertTrue(Specimens.refusal("{".repeat(100_000), "a").contains("limit of 64 levels"));
    assertTrue(
        Specimens.refusal("1".repeat(100_000), "a.bpt").contains("limit of 10,000 characters"));
    assertTrue(
        Specimens.refusal("4 0 0 0 0\n".repeat(250_001), "a.bv")
            .contains("limit of 250,000 patches"));
    Path huge = folder.resolve("huge.bpt");
    try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
      file.setLength((1L << 30) + 1);
    }
    assertTrue(
        assertThrows(FormatException.class, () -> Formats.read(huge))
            .getMessage()
            .contains("limit of 1,024 MB"));
  }

  @Test
  void aMissingFileOrAFolderIsOnePlainMessage(@TempDir Path folder) {
    Path missing = folder.resolve("missing.bpt");
    assertEquals(
        missing + ": no such file",
        assertThrows(FormatException.class, () -> Formats.read(missing)).getMessage());
    assertEquals(
        folder + ": is a folder, not a file",
        assertThrows(FormatException.class, () -> Formats.read(folder)).getMessage());
  }
}
