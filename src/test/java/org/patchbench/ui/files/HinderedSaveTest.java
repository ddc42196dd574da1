package org.patchbench.ui.files;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class HinderedSaveTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void writeTheOldFile() throws IOException {
    file = Files.writeString(folder.resolve("model.patchbench"), "old");
  }

  private void assertRefused(List<String> wrapper, String cause) throws Exception {
    Process save = Victim.start(wrapper, "save", file);
    assertEquals(file + ": cannot write: " + cause, Victim.firstLine(save));
    save.waitFor();
    assertEquals("old", Files.readString(file));
    assertArrayEquals(new String[] {"model.patchbench"}, folder.toFile().list());
  }

  @Test
  void aSaveThatRunsOutOfRoomLeavesTheOldFileWhole() throws Exception {
    assertRefused(
        List.of("env", "LC_ALL=C", "sh", "-c", "ulimit -f 200; exec \"$@\"", "sh"),
        "file too large");
  }

  @Test
  void aSaveIntoAReadOnlyFolderLeavesTheOldFileWhole() throws Exception {
    assertTrue(folder.toFile().setWritable(false, false));
    try {
      // Root writes there anyway, unless it gives up the right to.
      assertRefused(
          Files.isWritable(folder)
              ? List.of("setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override")
              : List.of(),
          "permission denied");
    } finally {
      folder.toFile().setWritable(true);
    }
  }

  @Test
  void aSaveThatIsKilledHalfWayLeavesTheOldFileWhole() throws Exception {
    Process save = Victim.start(List.of(), "stall", file);
    assertEquals("half written", Victim.firstLine(save));
    assertEquals(128 + 9, save.destroyForcibly().waitFor());
    assertTrue(Stream.of(folder.toFile().listFiles()).anyMatch(draft -> draft.length() > 100_000));
    assertEquals("old", Files.readString(file));
  }
}
