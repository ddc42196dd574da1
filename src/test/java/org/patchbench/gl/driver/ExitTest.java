package org.patchbench.gl.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jogamp.nativewindow.NativeWindowFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.patchbench.Jvm;

class ExitTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"racing", "stuck"})
  void aProcessEndsQuietlyWhileOtherThreadsUseTheDriver(String work) throws Exception {
    Path errors = folder.resolve("errors");
    Process process =
        new ProcessBuilder(Jvm.command(List.of(), Busy.class.getName(), work))
            .redirectError(errors.toFile())
            .start();
    try {
      assertEquals("busy", process.inputReader().readLine());
      process.toHandle().destroy();
      assertTrue(process.waitFor(1, TimeUnit.MINUTES), "the process never ends");
      assertEquals(128 + 15, process.exitValue());
      assertEquals("", Files.readString(errors));
    } finally {
      process.destroyForcibly();
    }
  }

  static final class Busy {
    private Busy() {}

    public static void main(String[] args) throws IOException {
      Offscreen.open(1, 1, 0).close();
      for (int i = 0; i < 4; i++) {
        new Thread(Busy::openContexts).start();
      }
      if (args[0].equals("stuck")) {
        // The race seldom leaves JOGL's hook waiting, so this run makes sure that it does.
        NativeWindowFactory.addCustomShutdownHook(false, Busy::waitForEver);
      }
      System.out.println("busy");
      // Standard input ends with the test's process, so a failed test leaves nothing running.
      System.in.readAllBytes();
      Runtime.getRuntime().halt(1);
    }

    private static void openContexts() {
      while (!Thread.interrupted()) {
        Offscreen.open(1, 1, 0).close();
      }
    }

    private static void waitForEver() {
      while (!Thread.interrupted()) {
        LockSupport.park();
      }
    }
  }
}
