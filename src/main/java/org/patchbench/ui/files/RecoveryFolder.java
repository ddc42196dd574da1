package org.patchbench.ui.files;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.patchbench.io.Formats;
import org.patchbench.io.internal.AtomicFile;
import org.patchbench.model.Document;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.window.Settings;

/**
 * The folder that holds one window's unsaved document. Whoever has the object has the lock on it.
 * The system frees that lock however a process ends, which tells a dead window's from a live one's.
 */
final class RecoveryFolder {
  private static final String LOCK = "lock";
  private static final String DOCUMENT = "document.patchbench";
  private static final String ORIGIN = "origin.properties";

  /** A folder with no document is litter once its maker has surely had the time to lock it. */
  private static final Duration LITTER_AGE = Duration.ofMinutes(10);

  /** On POSIX, closing any channel to a file drops this process's lock on it, so none may look. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path folder;
  private final FileChannel lock;

  private RecoveryFolder(Path folder, FileChannel lock) {
    this.folder = folder;
    this.lock = lock;
  }

  static Path root(Settings settings) {
    return settings.folder().resolve("recovery");
  }

  static RecoveryFolder create(Path root) throws IOException {
    Path folder = Files.createTempDirectory(Files.createDirectories(root), "window-");
    return claim(folder).orElseThrow(() -> new IOException(folder + " cannot be locked"));
  }

  /** Takes hold of the documents that no live window has, the newest first. */
  static List<RecoveryFolder> claimAbandoned(Path root) {
    List<RecoveryFolder> found = new ArrayList<>();
    for (File folder :
        Objects.requireNonNullElse(root.toFile().listFiles(File::isDirectory), new File[0])) {
      try {
        if (new File(folder, DOCUMENT).exists()) {
          claim(folder.toPath()).ifPresent(found::add);
        } else if (System.currentTimeMillis() - folder.lastModified() > LITTER_AGE.toMillis()) {
          claim(folder.toPath()).ifPresent(RecoveryFolder::deleteIfEmpty);
        }
      } catch (IOException e) {
        // Another window deleted it just now, or it is another user's.
      }
    }
    found.sort(Comparator.comparing(RecoveryFolder::time).reversed());
    return found;
  }

  private static Optional<RecoveryFolder> claim(Path name) throws IOException {
    Path folder = name.toRealPath();
    if (!HELD.add(folder)) {
      return Optional.empty();
    }
    FileChannel channel = null;
    boolean locked = false;
    try {
      channel =
          FileChannel.open(
              folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      locked = channel.tryLock() != null;
      return locked ? Optional.of(new RecoveryFolder(folder, channel)) : Optional.empty();
    } finally {
      if (!locked) {
        if (channel != null) {
          channel.close();
        }
        HELD.remove(folder);
      }
    }
  }

  /** Whether it is still on the disk. */
  boolean exists() {
    return Files.exists(folder.resolve(LOCK));
  }

  Path document() {
    return folder.resolve(DOCUMENT);
  }

  Instant time() {
    return Instant.ofEpochMilli(document().toFile().lastModified());
  }

  void write(Document document, Origin origin) throws IOException {
    Properties facts = new Properties();
    facts.setProperty("name", origin.name());
    facts.setProperty("file", Objects.toString(origin.file(), ""));
    facts.setProperty("stamp", origin.stamp());
    AtomicFile.write(folder.resolve(ORIGIN), out -> facts.store(out, null));
    Formats.write(document, document());
  }

  Origin origin() {
    Properties facts = new Properties();
    try (InputStream in = Files.newInputStream(folder.resolve(ORIGIN))) {
      facts.load(in);
      String file = facts.getProperty("file", "");
      return new Origin(
          facts.getProperty("name", Text.of("files.untitled")),
          file.isEmpty() ? null : Path.of(file),
          facts.getProperty("stamp", Origin.ABSENT));
    } catch (IOException | IllegalArgumentException e) {
      return Origin.unsaved(Text.of("files.untitled"));
    }
  }

  /** Lets go of it and leaves it to be offered again. */
  void release() {
    try {
      lock.close();
    } catch (IOException e) {
      // The lock ends with the process at the latest.
    }
    HELD.remove(folder);
  }

  /** The document goes while the lock is held; Windows removes the lock only once it is closed. */
  void delete() {
    document().toFile().delete();
    release();
    Stream.of(Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]))
        .forEach(File::delete);
    folder.toFile().delete();
  }

  private void deleteIfEmpty() {
    if (Files.exists(document())) {
      release();
    } else {
      delete();
    }
  }
}
