package org.patchbench.ui.files;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.io.Format;
import org.patchbench.io.Formats;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.window.FileDialogs;

/**
 * One entry of the export dialog's list of formats.
 *
 * @param format null for a picture of the view
 * @param freeform whether OBJ is to hold exact surfaces
 */
record ExportType(@Nullable Format format, boolean freeform) {
  static final ExportType PICTURE = new ExportType(null, false);

  /** Meshes, then exact formats, then the picture. */
  static List<ExportType> all() {
    Stream<ExportType> formats =
        Stream.concat(
            Formats.writable().stream().map(format -> new ExportType(format, false)),
            Stream.of(new ExportType(Format.OBJ, true)));
    return Stream.concat(
            formats.sorted(Comparator.comparing(type -> !type.isMesh())), Stream.of(PICTURE))
        .toList();
  }

  String id() {
    return format == null ? "png" : freeform ? "freeform" : format.id();
  }

  boolean isMesh() {
    return format != null && format.isMesh() && !freeform;
  }

  String label() {
    return Text.find("export.type." + id())
        .orElseGet(() -> Objects.requireNonNull(format).description());
  }

  /** What the format keeps. */
  String note() {
    return Text.find("export.type." + id() + ".note").orElse("");
  }

  /** An exported document is for other programs, which know it better as .json. */
  FileDialogs.Kind kind() {
    List<String> usual = format == null ? List.of("png") : format.extensions();
    return new FileDialogs.Kind(
        label(), format == Format.DOCUMENT ? usual.stream().sorted().toList() : usual);
  }
}
