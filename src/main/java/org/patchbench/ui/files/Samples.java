package org.patchbench.ui.files;

import java.util.stream.Stream;
import org.patchbench.model.Document;
import org.patchbench.model.Sample;
import org.patchbench.ui.kit.Command;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.window.Menu;
import org.patchbench.ui.window.Workbench;

/** The built-in documents as the user knows them. */
final class Samples {
  private Samples() {}

  static String key(Sample sample) {
    return Text.key("samples", sample);
  }

  static boolean isRedBook(Sample sample) {
    return sample.id().startsWith("redbook");
  }

  /** What to call a document that has no file. */
  static String nameOf(Document document) {
    return Text.of(
        Stream.of(Sample.values())
            .filter(sample -> sample.document().equals(document))
            .findFirst()
            .map(Samples::key)
            .orElse("files.untitled"));
  }

  static void install(Workbench bench, DocumentFile document) {
    SampleGallery gallery = new SampleGallery(bench);
    bench.menus().add(Menu.SAMPLES, 10, bench.commands().add("samples.gallery", gallery::show));
    for (Sample sample : Sample.values()) {
      Command open = bench.commands().add(key(sample), () -> document.start(sample.document()));
      bench.menus().add(Menu.SAMPLES, isRedBook(sample) ? 30 : 20, open);
    }
  }
}
