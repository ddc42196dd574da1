package org.patchbench.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.patchbench.RandomPatches;
import org.patchbench.geometry.Patch;
import org.patchbench.model.Document;

/** A file as people really save it reads like the clean one. */
class SavedByPeopleTest {
  @ParameterizedTest
  @MethodSource("org.patchbench.io.Specimens#readable")
  void encodingsAndLineEndsChangeNothing(Format format) throws IOException {
    String clean = Specimens.of(format);
    List<Patch> expected = Specimens.patches(clean);
    for (String text :
        List.of(
            clean.replace("\n", "\r\n"),
            clean.replace('\n', '\r'),
            clean.stripTrailing(),
            "\uFEFF" + clean,
            "\n" + clean.replace("\n", " \t\n\n"),
            "```\n" + clean + "```\n",
            "# café\n" + clean)) {
      for (Charset charset :
          List.of(
              UTF_8,
              UTF_16LE,
              UTF_16BE,
              text.startsWith("\uFEFF") ? Charset.forName("UTF-32LE") : ISO_8859_1)) {
        Loaded loaded = Formats.read(new ByteArrayInputStream(text.getBytes(charset)), "in");
        assertEquals(expected, Specimens.patches(loaded.document()), charset + "\n" + text);
        assertEquals(List.of(), loaded.warnings());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "My saddle (1975)\n1 patch\n1 1\n0 0 0\n0 1 0\n1 0 0\n1 1 0.5",
        "1\n1,1\n0,0,0\n0, 1, 0\n1;0;0\n1.,+1,.5",
        "1 1 1 0 0 0 0 1\n0 1 0 0 1 1 5D-1",
        "1\n2 2\n0\t0\t0 # orders\n0 1 0 // c\n1\u00a00 0\n1 1 5E-1\n\u001a",
        "Group 1 x\n4 1\n0 0 0 0 1 0 1 0 0 1 1 .5",
        "8 1 1 0 0 0 1 0 1 0 1 1 0 0 1 1 1 .5 1"
      })
  void spellingsOfOnePatchAgree(String text) throws IOException {
    assertEquals(List.of(Specimens.SADDLE), Specimens.patches(text));
  }

  @Test
  void aGuessedCodePageIsMentionedWhereItTouchesAName() throws IOException {
    Loaded loaded =
        Formats.read(
            new ByteArrayInputStream("Group 1 Düse\n4 0\n1 2 3".getBytes(ISO_8859_1)), "a.bv");
    assertEquals("Düse", loaded.document().shape(0).name());
    assertTrue(loaded.warnings().get(0).contains("Latin-1"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  void theLocaleChangesNothing(String tag, @TempDir Path folder) throws IOException {
    Document document = Document.ofPatches(List.of(RandomPatches.of(new Random(4), 4, 4, false)));
    String saved = Specimens.write(document, Format.DOCUMENT);
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      assertEquals(saved, Specimens.write(document, Format.DOCUMENT));
      for (String name :
          List.of("A B.IGES", "A.IGS", "A.JSON", "A.BPT", "A.BV", "A.BEZ", "A.NEWELL")) {
        Formats.write(document, folder.resolve(name));
        assertEquals(document, Formats.read(folder.resolve(name)).document());
      }
    } finally {
      Locale.setDefault(before);
    }
  }
}
