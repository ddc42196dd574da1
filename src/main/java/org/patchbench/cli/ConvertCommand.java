package org.patchbench.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.patchbench.io.Format;
import org.patchbench.io.Formats;
import org.patchbench.io.WriteOptions;
import org.patchbench.model.Document;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    description = "Write a file in another format.",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class)
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ConvertCommand implements Callable<Integer> {
  @Mixin private DocumentArgument input;

  @Parameters(
      index = "1",
      paramLabel = "OUT",
      description =
          "The file to write, whose extension picks the format, or - for standard output.")
  private String output;

  @Option(
      names = "--from",
      paramLabel = "FORMAT",
      completionCandidates = ReadIds.class,
      description =
          "Read this format instead of telling it from the content: ${COMPLETION-CANDIDATES}.")
  private @Nullable String from;

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      completionCandidates = WriteIds.class,
      description = "Write this format whatever the extension: ${COMPLETION-CANDIDATES}.")
  private @Nullable String to;

  @Mixin private MeshingOptions meshing;

  @Option(
      names = "--tolerance",
      paramLabel = "D",
      description =
          "Mesh adaptively, so that no point of the mesh is further than D from the surface.")
  private @Nullable Double tolerance;

  @Option(names = "--freeform", description = "Write OBJ as exact Bezier surfaces, not a mesh.")
  private boolean freeform;

  static final class ReadIds implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return ids(Formats.readable()).iterator();
    }
  }

  static final class WriteIds implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return ids(Formats.writable()).iterator();
    }
  }

  @Override
  public Integer call() throws IOException {
    Format format = outputFormat();
    WriteOptions options = options(format);
    Document document =
        meshing.applyTo(
            input.load(from == null ? null : named("--from", from, Formats.readable())));
    // Not System.out, which hides a full disk or a closed pipe.
    input.warn(
        output.equals(DocumentArgument.STANDARD_STREAM)
            ? Formats.write(
                document, new FileOutputStream(FileDescriptor.out), "stdout", format, options)
            : writeFile(document, format, options));
    return Main.DONE;
  }

  /** On Ctrl+C, cancels the export and waits for it to remove its draft. */
  private List<String> writeFile(Document document, Format format, WriteOptions options)
      throws IOException {
    Thread writer = Thread.currentThread();
    CompletableFuture<Boolean> ended = new CompletableFuture<>();
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  if (!ended.isDone()) {
                    writer.interrupt();
                    ended.completeOnTimeout(false, 2, TimeUnit.SECONDS).join();
                  }
                }));
    try {
      return Formats.write(document, PathArgument.of(output), format, options, fraction -> {});
    } finally {
      ended.complete(true);
    }
  }

  private Format outputFormat() {
    if (to != null) {
      return named("--to", to, Formats.writable());
    }
    return Formats.forWriting(PathArgument.of(output))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    output
                        + ": cannot tell which format to write; give --to with one of "
                        + String.join(", ", ids(Formats.writable()))));
  }

  private WriteOptions options(Format format) {
    if (freeform && format != Format.OBJ) {
      throw new IllegalArgumentException("--freeform is for OBJ, not for " + format.id());
    }
    WriteOptions options = WriteOptions.DEFAULT.withFreeform(freeform);
    if (tolerance != null && (freeform || !format.isMesh())) {
      throw new IllegalArgumentException("--tolerance is for meshes, and this output is exact");
    }
    return tolerance == null ? options : options.withTolerance(tolerance);
  }

  private static Format named(String option, String name, List<Format> allowed) {
    return Formats.named(name)
        .filter(allowed::contains)
        .or(() -> allowed.stream().filter(format -> format.extensions().contains(name)).findFirst())
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    option
                        + " takes one of "
                        + String.join(", ", ids(allowed))
                        + ", not '"
                        + name
                        + "'"));
  }

  private static List<String> ids(List<Format> formats) {
    return formats.stream().map(Format::id).toList();
  }
}
