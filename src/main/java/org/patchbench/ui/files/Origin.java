package org.patchbench.ui.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where a document came from.
 *
 * @param name what the user knows it by: its file's name, a sample's, or "Untitled"
 * @param stamp the state of the file when it was last read or written here
 */
record Origin(String name, @Nullable Path file, String stamp) {
  /** The stamp of a file that is not there. */
  static final String ABSENT = "";

  static Origin unsaved(String name) {
    return new Origin(name, null, ABSENT);
  }

  /** The file as it is now. */
  static Origin of(Path file) {
    Path absolute = file.toAbsolutePath();
    return new Origin(
        String.valueOf(Objects.requireNonNullElse(absolute.getFileName(), absolute)),
        absolute,
        stampOf(absolute));
  }

  private static String stampOf(Path file) {
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      return now.isRegularFile() ? now.lastModifiedTime() + " " + now.size() : ABSENT;
    } catch (IOException e) {
      return ABSENT;
    }
  }

  /** The same file as it is now. */
  Origin now() {
    return file == null ? this : of(file);
  }

  boolean exists() {
    return !stamp.equals(ABSENT);
  }

  /** A name to suggest for the document in a file of another kind. */
  String nameWith(String extension) {
    int dot = file == null ? -1 : name.lastIndexOf('.');
    return (dot > 0 ? name.substring(0, dot) : name) + "." + extension;
  }
}
