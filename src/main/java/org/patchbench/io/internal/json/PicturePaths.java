package org.patchbench.io.internal.json;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.patchbench.io.internal.Source;
import org.patchbench.io.internal.Words;

/** A picture's path is absolute in memory, and in a file relative to it, so that both can move. */
final class PicturePaths {
  /** A URL or a network share. One letter before the colon is a Windows drive. */
  private static final Pattern REMOTE = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]+:|[/\\\\]{2}");

  private PicturePaths() {}

  /** A missing picture keeps its path, so that a save does not lose it. Null if it is not local. */
  static @Nullable Path read(String stored, Source source, int line) {
    if (REMOTE.matcher(stored).lookingAt()) {
      source.warn(
          line,
          "the picture "
              + Words.quote(stored)
              + " is left out: it must be a local file, not a URL or a share");
      return null;
    }
    try {
      Path file = source.file();
      Path folder = file == null ? Path.of("").toAbsolutePath() : real(file).resolveSibling("");
      Path asWritten = folder.resolve(stored).normalize();
      Path picture =
          Files.exists(asWritten)
              ? asWritten
              : folder.resolve(stored.replace('\\', '/')).normalize();
      if (!Files.isRegularFile(picture)) {
        source.warn(line, "the picture " + Words.oneLine(picture.toString()) + " is missing");
      }
      return picture;
    } catch (InvalidPathException e) {
      source.warn(
          line,
          "the picture " + Words.quote(stored) + " is left out: this system cannot use that name");
      return null;
    }
  }

  static String stored(Path picture, @Nullable Path document) {
    Path path = realFolder(picture);
    Path folder = document == null ? null : real(document).getParent();
    if (folder != null && Objects.equals(folder.getRoot(), path.getRoot())) {
      path = folder.relativize(path);
    }
    String text = path.toString().replace(File.separatorChar, '/');
    return !path.isAbsolute() && REMOTE.matcher(text).lookingAt() ? "./" + text : text;
  }

  /** Links are followed, so that ".." means the same by whichever name the document is opened. */
  private static Path real(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException notYetThere) {
      return realFolder(file);
    }
  }

  private static Path realFolder(Path file) {
    Path absolute = file.toAbsolutePath();
    Path parent = absolute.getParent();
    return parent == null ? absolute : real(parent).resolve(absolute.getFileName()).normalize();
  }
}
