package org.patchbench.io.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.patchbench.io.FormatException;
import org.patchbench.io.WriteOptions;

/** Where a writer puts its bytes, its companion files and its warnings. */
public final class Target implements Closeable {
  private final String name;
  private final @Nullable Path file;
  private final OutputStream stream;
  private final Writer text;
  private final WriteOptions options;
  private final DoubleConsumer progress;
  private final List<StagedFile> companions = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private long percent = -1;

  public Target(
      String name,
      @Nullable Path file,
      OutputStream stream,
      WriteOptions options,
      DoubleConsumer progress) {
    this.name = name;
    this.file = file;
    this.stream = stream;
    this.options = options;
    this.progress = progress;
    text = new BufferedWriter(new OutputStreamWriter(stream, UTF_8), 1 << 16);
  }

  public WriteOptions options() {
    return options;
  }

  /** The file being written; null for a stream, which can have no companions. */
  public @Nullable Path file() {
    return file;
  }

  /** Buffered. Use either this or {@link #text}, and close neither. */
  public OutputStream stream() {
    return stream;
  }

  /** Buffered UTF-8. */
  public Writer text() {
    return text;
  }

  /** Opens a file beside {@link #file}, which appears only if the whole export succeeds. */
  public OutputStream companion(String fileName) throws IOException {
    Path path = Objects.requireNonNull(file, "a stream has no companions").resolveSibling(fileName);
    try {
      StagedFile companion = StagedFile.open(path);
      companions.add(companion);
      return companion.stream();
    } catch (IOException e) {
      throw Failures.writing(path.toString(), e);
    }
  }

  /** The file's name is put in front. */
  public void warn(String message) {
    warnings.add(name + ": " + message);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** The exception to throw when the format cannot hold the document. */
  public FormatException refusal(String reason) {
    return new FormatException(name, reason);
  }

  /** Cheap enough to call for each patch. Throws when the export was cancelled. */
  public void progress(long done, long total) throws InterruptedIOException {
    Failures.checkInterrupt();
    long now = 100 * done / Math.max(1, total);
    if (now != percent) {
      percent = now;
      progress.accept(now / 100.0);
    }
  }

  /** Gets all bytes out, so that nothing but renaming is left to fail. */
  public void finish() throws IOException {
    progress(1, 1);
    text.flush();
    for (StagedFile companion : companions) {
      companion.finish();
    }
  }

  public void commitCompanions() throws IOException {
    for (StagedFile companion : companions) {
      companion.commit();
    }
  }

  @Override
  public void close() throws IOException {
    for (StagedFile companion : companions) {
      companion.close();
    }
  }
}
