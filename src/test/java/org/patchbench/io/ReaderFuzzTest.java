package org.patchbench.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.patchbench.Jvm;

/**
 * Jazzer on every reader, from a fixed seed: nothing but a FormatException may come out. The
 * properties fuzz.runs and fuzz.seed make it a longer or a different run.
 */
public class ReaderFuzzTest {
  /** The first byte picks the reader, or leaves it to the content. */
  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    if (input.length == 0) {
      return;
    }
    List<Format> formats = Formats.readable();
    int choice = Math.floorMod(input[0], formats.size() + 1);
    try {
      Formats.read(
          new ByteArrayInputStream(input, 1, input.length - 1),
          "fuzz",
          choice < formats.size() ? formats.get(choice) : null);
    } catch (FormatException refusal) {
      assertTrue(
          refusal.getMessage().matches("(?s)fuzz(:\\d+)?: [^\n]+")
              && !refusal.getMessage().startsWith("fuzz: too large for the"),
          refusal.getMessage());
    }
  }

  @Test
  void onlyAFormatErrorEscapes(@TempDir Path folder) throws Exception {
    Path corpus = Files.createDirectory(folder.resolve("corpus"));
    for (Format format : Formats.readable()) {
      seed(corpus, format, Specimens.of(format));
    }
    try (InputStream in = Formats.class.getResourceAsStream("version-1.patchbench")) {
      seed(corpus, Format.DOCUMENT, new String(in.readAllBytes(), UTF_8));
    }
    seed(
        corpus,
        Format.BEZIER_VIEW,
        "Group 1 a\n8 0 0 1 1 1 2\n3 0 1 1 1\n1 1 1 0 0 0 1 0\n10 0 0 0 0 1 1 1 0 0 1");
    seed(
        corpus,
        Format.OBJ,
        "v 0 0 0 2\ncstype rat bspline\ndeg 1 1\nsurf 0 1 0 1 1 1 1 -1 1/1 1\nparm u 0 0 .5 1 1\nparm v 0 0 1 1\nend");
    seed(
        corpus, Format.ARRAY, "float p[] = {0,0,0,1,1,1./2}; glMap1f(GL_MAP1_VERTEX_3,0,1,3,2,p);");
    seed(
        corpus,
        Format.IGES,
        SplineImportTest.iges(
            1,
            "3:128,0,0,0,0,0,0,1,0,0,0,1,0,1,1,2,3,4,0,1,0,1;",
            "0:124,1,0,0,0,0,1,0,0,0,0,1,0;",
            "0:144,1,0,0,0;",
            "0:308,0,1Hx,1,5;",
            "3:408,7,0,0,0,1;"));
    Path log = folder.resolve("log");
    String runs = System.getProperty("fuzz.runs", "4000");
    Process jazzer =
        new ProcessBuilder(
                Jvm.command(
                    List.of("-Xmx256m", "-XX:+UseSerialGC"),
                    "com.code_intelligence.jazzer.Jazzer",
                    "--target_class=" + getClass().getName(),
                    "--instrumentation_includes=org.patchbench.io.**",
                    "--custom_hook_includes=org.patchbench.io.**",
                    // Its security detectors would report that a document can name a picture
                    // anywhere.
                    "--disabled_hooks=com.code_intelligence.jazzer.sanitizers.FilePathTraversal",
                    "--reproducer_path=" + folder,
                    "-artifact_prefix=" + Path.of("target", "fuzz-"),
                    "-timeout=60",
                    // -Xmx is the limit: Linux counts this large process's peak memory against its
                    // child.
                    "-rss_limit_mb=0",
                    "-seed=" + System.getProperty("fuzz.seed", "1"),
                    "-runs=" + runs,
                    corpus.toString()))
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    int exitCode = jazzer.waitFor();
    String output = Files.readString(log, ISO_8859_1);
    assertTrue(
        exitCode == 0 && output.contains("Done " + runs + " runs"),
        output.substring(Math.max(0, output.length() - 4000)));
  }

  private static void seed(Path corpus, Format format, String text) throws IOException {
    for (int choice : new int[] {Formats.readable().indexOf(format), Formats.readable().size()}) {
      Files.writeString(corpus.resolve(choice + "-" + text.length()), (char) choice + text);
    }
  }
}
