package org.patchbench.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/** A file name from the command line, also where Java's locale has no letters beyond ASCII. */
final class PathArgument {
  private PathArgument() {}

  static Path of(String argument) {
    try {
      return Path.of(argument);
    } catch (InvalidPathException e) {
      if (argument.indexOf('\uFFFD') < 0) {
        throw new IllegalArgumentException(argument + ": not a valid file name", e);
      }
      return fromRawBytes(argument)
          .orElseThrow(
              () ->
                  new IllegalArgumentException(
                      argument + ": this locale cannot spell the file's name; set LC_ALL=C.UTF-8",
                      e));
    }
  }

  /** Java has replaced the bytes, but Linux still has them, and a URI takes them into a path. */
  private static Optional<Path> fromRawBytes(String argument) {
    try {
      List<String> matches =
          Arrays.stream(Files.readString(Path.of("/proc/self/cmdline"), ISO_8859_1).split("\0", -1))
              .filter(raw -> new String(raw.getBytes(ISO_8859_1), US_ASCII).equals(argument))
              .distinct()
              .toList();
      if (matches.size() != 1) {
        return Optional.empty();
      }
      String raw = matches.get(0);
      String folder =
          raw.startsWith("/")
              ? "file://"
              : Path.of("/proc/self/cwd").toRealPath().toUri().toString();
      return Optional.of(
          Path.of(
              URI.create(
                  folder
                      + HexFormat.of()
                          .withPrefix("%")
                          .formatHex(raw.getBytes(ISO_8859_1))
                          .replace("%2f", "/"))));
    } catch (IOException notLinux) {
      return Optional.empty();
    }
  }
}
