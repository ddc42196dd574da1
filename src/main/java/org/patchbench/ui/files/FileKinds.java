package org.patchbench.ui.files;

import java.util.List;
import java.util.stream.Stream;
import org.patchbench.io.Format;
import org.patchbench.io.Formats;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.window.FileDialogs;

/** The formats as file dialogs list them. */
final class FileKinds {
  private FileKinds() {}

  static FileDialogs.Kind of(Format format) {
    return new FileDialogs.Kind(format.description(), format.extensions());
  }

  /** All that can be read, together and then one by one. */
  static List<FileDialogs.Kind> readable() {
    List<String> extensions =
        Formats.readable().stream()
            .flatMap(format -> format.extensions().stream())
            .distinct()
            .toList();
    return Stream.concat(
            Stream.of(new FileDialogs.Kind(Text.of("files.open.all"), extensions)),
            Formats.readable().stream().map(FileKinds::of))
        .toList();
  }
}
