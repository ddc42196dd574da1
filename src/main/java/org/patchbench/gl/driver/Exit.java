package org.patchbench.gl.driver;

import com.jogamp.nativewindow.NativeWindowFactory;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * Lets the process end while OpenGL is in use, as on Ctrl+C or logging out. JOGL's shutdown hook
 * takes the library apart under the threads that use it, and cannot be switched off.
 */
final class Exit {
  private static final int PATIENCE_SECONDS = 2;

  private Exit() {}

  static void prepare() {
    NativeWindowFactory.addCustomShutdownHook(true, Exit::begin);
  }

  private static void begin() {
    // JOGL would list the display connections that are open, and the other threads would fail.
    Profiles.silenceErrors();
    Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {});
    // The hook waits for a helper thread to end, for ever if a new context restarts it just then.
    CompletableFuture.delayedExecutor(PATIENCE_SECONDS, TimeUnit.SECONDS, Runnable::run)
        .execute(Thread.currentThread()::interrupt);
  }
}
