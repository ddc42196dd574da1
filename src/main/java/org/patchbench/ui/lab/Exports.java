package org.patchbench.ui.lab;

import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedSet;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import org.patchbench.compare.Report;
import org.patchbench.compare.ReportCsv;
import org.patchbench.compare.ReportJson;
import org.patchbench.io.Format;
import org.patchbench.io.Formats;
import org.patchbench.io.WriteOptions;
import org.patchbench.io.internal.AtomicFile;
import org.patchbench.model.Document;
import org.patchbench.ui.kit.StatusBar;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.window.FileDialogs;
import org.patchbench.ui.window.Menu;
import org.patchbench.ui.window.Workbench;

/**
 * Takes the comparison and the GL calls out of the editor: as a report, or as a complete program.
 */
final class Exports {
  static final String REPORT = "lab.report";
  static final String COPY = "lab.copy";
  static final String PROGRAM = "lab.program";

  enum ReportFormat {
    JSON,
    CSV
  }

  /** Named by their extensions. */
  enum Language {
    C,
    JAVA,
    PY
  }

  /** Returns its warnings. */
  private interface Writing {
    List<String> run() throws IOException;
  }

  private final Workbench bench;
  private final LiveComparison live;
  private final ExecutorService writer = Executors.newCachedThreadPool();
  private boolean selectionOnly;

  Exports(Workbench bench, LiveComparison live) {
    this.bench = bench;
    this.live = live;
    bench.onClosed(this::finishWriting);
    add(
        REPORT,
        ReportFormat.values(),
        this::exportReport,
        () -> live.report().isPresent() && !live.isLagging());
    BooleanSupplier hasShapes = () -> !bench.workspace().document().shapes().isEmpty();
    add(COPY, Language.values(), this::copyProgram, hasShapes);
    add(PROGRAM, Language.values(), this::exportProgram, hasShapes);
  }

  private <E extends Enum<E>> void add(
      String key, E[] choices, Consumer<E> action, BooleanSupplier applies) {
    bench
        .menus()
        .addSubmenu(
            Menu.ANALYSE,
            90,
            key + ".menu",
            Arrays.stream(choices)
                .map(
                    choice ->
                        bench
                            .commands()
                            .add(Text.key(key, choice), () -> action.accept(choice))
                            .enabledWhen(applies))
                .toList());
  }

  /** Whether the calls and the programs are for the selected shapes, while there are any. */
  void setSelectionOnly(boolean value) {
    selectionOnly = value;
  }

  /** The shapes that the calls are limited to; none for the whole document. */
  SortedSet<Integer> limit() {
    return selectionOnly ? bench.workspace().selection().shapes() : Collections.emptySortedSet();
  }

  private Document programDocument() {
    Document document = bench.viewport().documentWithCamera();
    return limit().isEmpty()
        ? document
        : document.withShapes(limit().stream().map(document::shape).toList());
  }

  private void exportReport(ReportFormat format) {
    Report report = live.report().orElseThrow();
    chooseFile(REPORT, format, "comparison")
        .ifPresent(
            file ->
                write(
                    Text.of("lab.written", file.getFileName()),
                    () -> {
                      AtomicFile.write(
                          file,
                          out -> {
                            Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
                            switch (format) {
                              case JSON -> ReportJson.write(report, text);
                              case CSV -> ReportCsv.write(report, text);
                            }
                            text.flush();
                          });
                      return List.of();
                    }));
  }

  private void exportProgram(Language language) {
    Document document = programDocument();
    chooseFile(PROGRAM, language, language == Language.JAVA ? "PatchbenchScene" : "scene")
        .ifPresent(
            file ->
                write(
                    Text.of("lab.written", file.getFileName()),
                    () ->
                        Formats.write(
                            document,
                            file,
                            format(language),
                            WriteOptions.DEFAULT,
                            fraction -> {})));
  }

  private void copyProgram(Language language) {
    Document document = programDocument();
    write(
        Text.of(Text.key("lab.copied", language)),
        () -> {
          ByteArrayOutputStream out = new ByteArrayOutputStream();
          List<String> warnings =
              Formats.write(
                  document, out, Text.of("lab.clipboard"), format(language), WriteOptions.DEFAULT);
          try {
            Toolkit.getDefaultToolkit()
                .getSystemClipboard()
                .setContents(new StringSelection(out.toString(StandardCharsets.UTF_8)), null);
          } catch (IllegalStateException e) {
            throw new IOException(Text.of("lab.clipboard.busy"), e);
          }
          return warnings;
        });
  }

  private static String extension(Enum<?> kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  private static Format format(Language language) {
    return Formats.forWriting(Path.of("scene." + extension(language))).orElseThrow();
  }

  private Optional<Path> chooseFile(String key, Enum<?> kind, String name) {
    return FileDialogs.save(
        bench,
        Text.of(key + ".menu"),
        name + "." + extension(kind),
        List.of(
            new FileDialogs.Kind(Text.of(Text.key("lab.kind", kind)), List.of(extension(kind)))));
  }

  /** Off the event thread, with the outcome in the status bar. Closing the window waits for it. */
  private void write(String done, Writing writing) {
    StatusBar status = bench.status();
    writer.execute(
        () -> {
          try {
            List<String> warnings = writing.run();
            SwingUtilities.invokeLater(
                () -> {
                  if (warnings.isEmpty()) {
                    status.inform(done);
                  } else {
                    status.warn(done + " " + String.join("; ", warnings));
                  }
                });
          } catch (IOException e) {
            SwingUtilities.invokeLater(() -> status.warn(String.valueOf(e.getMessage())));
          }
        });
  }

  private void finishWriting() {
    writer.shutdown();
    try {
      writer.awaitTermination(1, TimeUnit.MINUTES);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
