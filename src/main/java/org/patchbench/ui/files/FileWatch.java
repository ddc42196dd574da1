package org.patchbench.ui.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;

/** Tells when something may have happened to one file. It costs nothing while nothing does. */
final class FileWatch implements AutoCloseable {
  private final Thread thread;

  /** The listener is called on a thread of the watch's own, first as soon as the watch is set. */
  FileWatch(Path file, Runnable listener) {
    thread = new Thread(() -> watch(file, listener), "file watch");
    thread.setDaemon(true);
    thread.start();
  }

  /** Programs save by renaming over a file, so it is the folder that must be watched. */
  private static void watch(Path file, Runnable listener) {
    try (WatchService service = file.getFileSystem().newWatchService()) {
      Path real = Files.exists(file) ? file.toRealPath() : file;
      real.resolveSibling("")
          .register(
              service,
              StandardWatchEventKinds.ENTRY_CREATE,
              StandardWatchEventKinds.ENTRY_MODIFY,
              StandardWatchEventKinds.ENTRY_DELETE);
      listener.run();
      WatchKey key;
      do {
        key = service.take();
        if (key.pollEvents().stream()
            .anyMatch(
                event -> event.context() == null || event.context().equals(real.getFileName()))) {
          listener.run();
        }
      } while (key.reset());
    } catch (IOException | InterruptedException e) {
      // Closed, or a disk that cannot be watched: the file is also checked on focus and on save.
    }
  }

  @Override
  public void close() {
    thread.interrupt();
  }
}
