package org.patchbench.ui.files;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.window.Settings;

/** The files opened or saved last, by any window, the newest first. */
record RecentFiles(Settings settings) {
  static final int MOST = 10;

  List<Path> all() {
    List<Path> files = new ArrayList<>();
    for (int n = 0; n < MOST; n++) {
      try {
        settings.get(key(n)).filter(name -> !name.isEmpty()).map(Path::of).ifPresent(files::add);
      } catch (InvalidPathException e) {
        // Written under another locale or system, and of no use in this one.
      }
    }
    return files;
  }

  void add(Path file) {
    keep(
        Stream.concat(Stream.of(file.toAbsolutePath().normalize()), all().stream())
            .distinct()
            .toList());
  }

  void remove(Path file) {
    keep(all().stream().filter(other -> !other.equals(file)).toList());
  }

  private void keep(List<Path> files) {
    Map<String, String> values = new HashMap<>();
    for (int n = 0; n < MOST; n++) {
      values.put(key(n), n < files.size() ? files.get(n).toString() : "");
    }
    settings.putAll(values);
  }

  private static String key(int place) {
    return "recent." + place;
  }

  void fill(JMenu menu, Consumer<Path> open) {
    for (Path file : all()) {
      JMenuItem item = Text.plain(new JMenuItem());
      item.setText(
          Text.of(
              "files.recent.entry",
              file.getFileName(),
              shortened(String.valueOf(file.getParent()))));
      item.setName(file.toString());
      item.addActionListener(event -> open.accept(file));
      menu.add(item);
    }
    if (menu.getItemCount() > 0) {
      menu.addSeparator();
      menu.add(Text.of("files.recent.clear")).addActionListener(event -> keep(List.of()));
    }
  }

  private static String shortened(String folder) {
    int most = 48;
    return folder.length() <= most ? folder : "…" + folder.substring(folder.length() - most);
  }
}
