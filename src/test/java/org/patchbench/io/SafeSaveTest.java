package org.patchbench.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.patchbench.io.internal.AtomicFile;
import org.patchbench.model.Document;
import org.patchbench.model.Sample;

class SafeSaveTest {
  private static final Document MANY =
      Document.ofPatches(Collections.nCopies(5000, Specimens.SADDLE));

  @TempDir Path folder;

  private void assertOnlyTheOldFileIsLeft(Path file) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
    assertEquals("old", Files.readString(file));
  }

  @Test
  void aFailedSaveLeavesTheOldFileWhole() throws IOException {
    Path file = Files.writeString(folder.resolve("a.png"), "old");
    FormatException failure =
        assertThrows(
            FormatException.class,
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      out.write(new byte[1 << 20]);
                      assertEquals("old", Files.readString(file));
                      throw new IOException("No space left on device");
                    }));
    assertEquals(file + ": cannot write: no space left on device", failure.getMessage());
    assertOnlyTheOldFileIsLeft(file);
  }

  @Test
  void aCancelledExportLeavesTheOldFileWhole() throws IOException {
    Path file = Files.writeString(folder.resolve("a.igs"), "old");

    assertThrows(
        InterruptedIOException.class,
        () ->
            Formats.write(MANY, file, null, WriteOptions.DEFAULT, SafeSaveTest::interruptPastHalf));
    assertTrue(Thread.interrupted());
    assertOnlyTheOldFileIsLeft(file);
  }

  @Test
  void companionsAppearOnlyWithTheirMainFile() throws IOException {
    Path file = Files.createDirectory(folder.resolve("a.mtl")).resolveSibling("a.obj");
    assertThrows(
        FormatException.class,
        () -> Formats.write(Sample.withId("redbook-textured").orElseThrow().document(), file));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(folder.resolve("a.mtl")), files.toList());
    }
  }

  private static void interruptPastHalf(double fraction) {
    if (fraction > 0.5) {
      Thread.currentThread().interrupt();
    }
  }

  @Test
  void readingReportsProgressAndCanBeCancelled() throws IOException {
    Path file = folder.resolve("a.bpt");
    Formats.write(MANY, file);
    List<Double> reported = new ArrayList<>();
    Formats.read(file, null, reported::add);
    assertEquals(reported.stream().sorted().toList(), reported);
    assertTrue(reported.size() > 3 && reported.get(reported.size() - 1) == 1);
    assertThrows(
        InterruptedIOException.class,
        () -> Formats.read(file, null, SafeSaveTest::interruptPastHalf));
    assertTrue(Thread.interrupted());
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void savingKeepsLinksAndPermissions() throws IOException {
    Path real = folder.resolve("real.bpt");
    Path link = Files.createSymbolicLink(folder.resolve("link.bpt"), Path.of("real.bpt"));
    Formats.write(MANY, link);
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-rw----"));
    Formats.write(Document.ofPatches(List.of(Specimens.SADDLE)), link);
    assertTrue(Files.isSymbolicLink(link));
    assertEquals(Specimens.SADDLE_BPT, Files.readString(real));
    assertEquals("rw-rw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(real)));
  }

  @Test
  void aMissingFolderIsNamedAsTheCause() {
    Path file = folder.resolve("absent/a.bpt");
    assertEquals(
        file + ": cannot write: its folder does not exist",
        assertThrows(FormatException.class, () -> Formats.write(MANY, file)).getMessage());
  }
}
