package org.patchbench.io.internal;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.io.FormatException;

/**
 * A file that is written beside its target and then renamed over it. Closing it before {@link
 * #commit} leaves no trace. Devices and pipes, which cannot be renamed over, are written directly.
 */
public final class StagedFile implements Closeable {
  private static final int MAX_LINKS = 40;

  private final Path target;
  private final @Nullable Path draft;
  private final FileChannel channel;
  private final OutputStream stream;

  private StagedFile(Path target, @Nullable Path draft) throws IOException {
    this.target = target;
    this.draft = draft;
    channel =
        draft == null
            ? FileChannel.open(target, WRITE, APPEND)
            : FileChannel.open(draft, WRITE, CREATE_NEW);
    stream =
        new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16) {
          @Override
          public void close() throws IOException {
            flush();
          }
        };
  }

  public static StagedFile open(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new FormatException(file.toString(), "cannot write: it is a folder");
    }
    if (isDevice(file)) {
      return new StagedFile(file, null);
    }
    Path target = followLinks(file.toAbsolutePath());
    boolean replacing = Files.exists(target);
    if (replacing && !Files.isWritable(target)) {
      throw new FormatException(file.toString(), "cannot write: the file is read-only");
    }
    Path draft =
        target.resolveSibling(
            ".patchbench-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    StagedFile staged = new StagedFile(target, draft);
    if (replacing) {
      copyAccess(target, draft);
    }
    return staged;
  }

  /** Whether it is a device, a pipe or a name for an open descriptor, such as /dev/stdout. */
  public static boolean isDevice(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    return (Files.exists(file) && !Files.isRegularFile(file))
        || Stream.of("/dev/stdout", "/dev/stderr", "/dev/fd", "/proc/self/fd")
            .anyMatch(absolute::startsWith);
  }

  /** Unlike toRealPath, this also follows a link to a file that is yet to be made. */
  private static Path followLinks(Path file) throws IOException {
    Path target = file;
    for (int n = 0; Files.isSymbolicLink(target); n++) {
      if (n == MAX_LINKS) {
        throw new IOException("too many levels of symbolic links");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  private static void copyAccess(Path from, Path to) {
    PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (view == null) {
      return;
    }
    try {
      PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
      view.setPermissions(old.permissions());
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (IOException e) {
      // Only root may give a file away, and some disks have no permissions. The save matters more.
    }
  }

  /** Buffered; closing it only flushes it. */
  public OutputStream stream() {
    return stream;
  }

  /** Gets every byte onto the disk, which is where a full one shows. */
  public void finish() throws IOException {
    stream.flush();
    if (draft != null) {
      channel.force(true);
    }
    channel.close();
  }

  /** Puts the finished file in its target's place. */
  public void commit() throws IOException {
    if (draft != null) {
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      if (draft != null) {
        Files.deleteIfExists(draft);
      }
    }
  }
}
