package org.patchbench.io.internal;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.patchbench.io.FormatException;
import org.patchbench.io.Loaded;
import org.patchbench.model.Document;

/** A text that a reader can go through any number of times, and the warnings it has about it. */
public final class Source {
  /** Opens the bytes from their start. */
  @FunctionalInterface
  private interface Bytes {
    InputStream open() throws IOException;
  }

  private static final int MAX_WARNINGS = 50;

  private final String name;
  private final @Nullable Path file;
  private final long size;
  private final Bytes bytes;
  private final DoubleConsumer progress;
  private final List<String> warnings = new ArrayList<>();
  private final Map<String, Integer> skipped = new LinkedHashMap<>();
  private int unlistedWarnings;
  private long percent;
  private boolean guessedEncoding;

  private Source(
      String name, @Nullable Path file, long size, Bytes bytes, DoubleConsumer progress) {
    this.name = name;
    this.file = file;
    this.size = size;
    this.bytes = bytes;
    this.progress = progress;
  }

  public static Source of(Path file, DoubleConsumer progress) throws IOException {
    String name = file.toString();
    if (Files.isDirectory(file)) {
      throw new FormatException(name, "is a folder, not a file");
    }
    if (!Files.isRegularFile(file)) {
      try (InputStream in = Files.newInputStream(file)) {
        return of(in, name);
      }
    }
    long size = Files.size(file);
    if (size > Limits.FILE_BYTES) {
      throw new FormatException(
          name, "the file has " + Limits.exceeded(Limits.FILE_BYTES >> 20, "MB"));
    }
    return new Source(name, file, size, () -> Files.newInputStream(file), progress);
  }

  public static Source of(InputStream in, String name) throws IOException {
    byte[] all = in.readNBytes(Limits.STREAM_BYTES + 1);
    if (all.length > Limits.STREAM_BYTES) {
      throw new FormatException(
          name, "the stream has " + Limits.exceeded(Limits.STREAM_BYTES >> 20, "MB"));
    }
    return new Source(name, null, all.length, () -> new ByteArrayInputStream(all), fraction -> {});
  }

  /** Null for a stream or pasted text. */
  public @Nullable Path file() {
    return file;
  }

  /** The decoded text from its start. Reading it reports progress, and ends on an interrupt. */
  public Reader open() throws IOException {
    return new Decoder(
        new FilterInputStream(bytes.open()) {
          private long done;

          @Override
          public int read(byte[] buffer, int offset, int length) throws IOException {
            Failures.checkInterrupt();
            int count = super.read(buffer, offset, length);
            done += Math.max(0, count);
            long now = 100 * done / Math.max(1, size);
            if (now > percent) {
              percent = now;
              progress.accept(Math.min(1, now / 100.0));
            }
            return count;
          }
        },
        () -> guessedEncoding = true);
  }

  public FormatException error(int line, String reason) {
    return new FormatException(name, line, reason);
  }

  /** For a value that the model refuses. */
  public FormatException error(int line, IllegalArgumentException refusal) {
    return error(line, String.valueOf(refusal.getMessage()));
  }

  public void warn(int line, String message) {
    warn(error(line, message));
  }

  /** Notes a fault that the reader got past. */
  public void warn(FormatException fault) {
    if (warnings.size() < MAX_WARNINGS) {
      warnings.add(String.valueOf(fault.getMessage()));
    } else {
      unlistedWarnings++;
    }
  }

  /** Drops what a failed attempt at reading had noted. */
  public void forgetWarnings() {
    warnings.clear();
    skipped.clear();
    unlistedWarnings = 0;
  }

  /**
   * Counts one thing that the document cannot keep; {@code noun} is as {@link Words#count} takes
   * it.
   */
  public void skip(String noun) {
    skipped.merge(noun, 1, Integer::sum);
  }

  /** The document with its warnings, or a refusal if nothing usable was found. */
  public Loaded loaded(Document document, boolean mayBeEmpty) throws FormatException {
    String lost =
        Words.list(
            skipped.entrySet().stream()
                .map(kind -> Words.count(kind.getValue(), kind.getKey()))
                .toList(),
            "and");
    if (document.shapes().isEmpty() && !mayBeEmpty) {
      throw error(
          0, "no surface that can be read" + (lost.isEmpty() ? "" : ": it holds only " + lost));
    }
    List<String> all = new ArrayList<>(warnings);
    if (unlistedWarnings > 0) {
      all.add(name + ": and " + Words.count(unlistedWarnings, "more warning"));
    }
    if (guessedEncoding
        && document.shapes().stream()
            .anyMatch(shape -> shape.name().chars().anyMatch(c -> c > '~'))) {
      all.add(name + ": names were read as Latin-1; if they look wrong, save the file as UTF-8");
    }
    if (!lost.isEmpty()) {
      all.add(name + ": not kept: " + lost);
    }
    return new Loaded(document, all);
  }
}
