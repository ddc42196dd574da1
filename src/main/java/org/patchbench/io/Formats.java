package org.patchbench.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.patchbench.io.internal.Failures;
import org.patchbench.io.internal.Source;
import org.patchbench.io.internal.StagedFile;
import org.patchbench.io.internal.Target;
import org.patchbench.io.internal.Words;
import org.patchbench.model.Document;

/**
 * Reads and writes documents in every {@link Format}.
 *
 * <p>Whatever goes wrong is a {@link FormatException} with a message fit to show. Interrupting the
 * thread cancels the work with an {@link InterruptedIOException}. A file that is not written whole
 * is not touched. Progress is reported on the calling thread, as a fraction from 0 to 1.
 */
public final class Formats {

  private Formats() {}

  public static List<Format> readable() {
    return Arrays.stream(Format.values()).filter(Format::canRead).toList();
  }

  public static List<Format> writable() {
    return Arrays.stream(Format.values()).filter(Format::canWrite).toList();
  }

  /** The format with this id or, failing that, this extension, in any letter case. */
  public static Optional<Format> named(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return Arrays.stream(Format.values())
        .filter(format -> format.id().equals(lower))
        .findFirst()
        .or(() -> withExtension(lower, List.of(Format.values())));
  }

  /** The format that a file of this name is written in. */
  public static Optional<Format> forWriting(Path file) {
    return withExtension(extension(file.toString()), writable());
  }

  private static Optional<Format> withExtension(String extension, List<Format> formats) {
    return formats.stream().filter(format -> format.extensions().contains(extension)).findFirst();
  }

  private static String extension(String name) {
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** Tells the format from the content, with the extension as a hint. */
  public static Loaded read(Path file) throws IOException {
    return read(file, null, fraction -> {});
  }

  /** With a null format, tells it from the content. */
  public static Loaded read(Path file, @Nullable Format format, DoubleConsumer progress)
      throws IOException {
    return load(file.toString(), () -> Source.of(file, progress), format);
  }

  /** Reads to the end and leaves the stream open. The name is for messages. */
  public static Loaded read(InputStream in, String name) throws IOException {
    return read(in, name, null);
  }

  public static Loaded read(InputStream in, String name, @Nullable Format format)
      throws IOException {
    return load(name, () -> Source.of(in, name), format);
  }

  /** Reads pasted text. The name is for messages. */
  public static Loaded read(String text, String name) throws IOException {
    return read(new ByteArrayInputStream(text.getBytes(UTF_8)), name);
  }

  private interface Opening {
    Source open() throws IOException;
  }

  private static Loaded load(String name, Opening opening, @Nullable Format format)
      throws IOException {
    try {
      Source source = opening.open();
      Format hint = withExtension(extension(name), readable()).orElse(null);
      return readFirst(
          source, format == null ? Sniffer.candidates(source, hint) : List.of(format), hint);
    } catch (IOException e) {
      throw Failures.reading(name, e);
    } catch (OutOfMemoryError e) {
      throw Failures.outOfMemory(name);
    }
  }

  /** Reads the first of the formats that fits. If none does, the first one's error stands. */
  private static Loaded readFirst(Source source, List<Format> formats, @Nullable Format hint)
      throws IOException {
    FormatException first = null;
    for (Format format : formats) {
      Document document;
      try {
        document = format.read(source);
      } catch (FormatException e) {
        first = first == null ? e : first;
        source.forgetWarnings();
        continue;
      }
      if (first != null && formats.get(0) == hint) {
        source.warn(
            0,
            "read as "
                + format.description()
                + ", since it is not valid as "
                + formats.get(0).description());
      }
      return source.loaded(document, format == Format.DOCUMENT);
    }
    throw Objects.requireNonNull(first);
  }

  /** Writes the format that the extension names, and returns warnings about what it cannot keep. */
  public static List<String> write(Document document, Path file) throws IOException {
    return write(document, file, null, WriteOptions.DEFAULT, fraction -> {});
  }

  /** With a null format, takes it from the extension. Returns the warnings. */
  public static List<String> write(
      Document document,
      Path file,
      @Nullable Format format,
      WriteOptions options,
      DoubleConsumer progress)
      throws IOException {
    String name = file.toString();
    Format chosen =
        format != null ? format : forWriting(file).orElseThrow(() -> unknownExtension(name));
    try (StagedFile staged = StagedFile.open(file);
        Target target =
            new Target(
                name,
                StagedFile.isDevice(file) ? null : file,
                staged.stream(),
                options,
                progress)) {
      fill(target, document, chosen);
      staged.finish();
      target.commitCompanions();
      staged.commit();
      return target.warnings();
    } catch (IOException e) {
      throw Failures.writing(name, e);
    } catch (OutOfMemoryError e) {
      throw Failures.outOfMemory(name);
    }
  }

  /** Flushes the stream and leaves it open. The name is for messages. Returns the warnings. */
  public static List<String> write(
      Document document, OutputStream out, String name, Format format, WriteOptions options)
      throws IOException {
    try (Target target =
        new Target(name, null, new BufferedOutputStream(out, 1 << 16), options, fraction -> {})) {
      fill(target, document, format);
      return target.warnings();
    } catch (IOException e) {
      throw Failures.writing(name, e);
    } catch (OutOfMemoryError e) {
      throw Failures.outOfMemory(name);
    }
  }

  private static void fill(Target target, Document document, Format format) throws IOException {
    try {
      format.write(document, target);
    } catch (IllegalArgumentException e) {
      throw target.refusal(String.valueOf(e.getMessage()));
    }
    target.finish();
  }

  private static FormatException unknownExtension(String name) {
    List<String> known =
        writable().stream().map(format -> "." + format.extensions().get(0)).toList();
    return new FormatException(
        name, "cannot tell which format to write; end the name in " + Words.list(known, "or"));
  }
}
