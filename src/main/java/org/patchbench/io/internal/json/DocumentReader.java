package org.patchbench.io.internal.json;

import java.io.IOException;
import org.patchbench.io.internal.Shapes;
import org.patchbench.io.internal.Source;
import org.patchbench.io.internal.Words;
import org.patchbench.model.Document;

/** The Patchbench document, as schema/patchbench-1.schema.json describes it. */
public final class DocumentReader {
  static final String FORMAT = "patchbench";
  static final int VERSION = 1;

  private DocumentReader() {}

  public static Document read(Source source) throws IOException {
    // A pass of its own, so that a newer file is refused as such wherever its version stands.
    JsonInput.parse(source, in -> version(in, source));
    return JsonInput.parse(source, in -> document(in, source));
  }

  private static int version(JsonInput in, Source source) throws IOException {
    boolean named = false;
    int version = 0;
    in.beginObject();
    int line = in.line();
    while (!(named && version > 0) && in.nextKey()) {
      if (in.key().equals("format")) {
        named = in.text().equalsIgnoreCase(FORMAT);
        if (!named) {
          throw in.error("expected the format \"patchbench\", found " + Words.quote(in.text()));
        }
      } else if (in.key().equals("version")) {
        version = in.integer();
        line = in.line();
        if (version < 1) {
          throw in.error("there is no version " + version + "; the first is 1");
        }
      } else {
        in.skipValue();
      }
    }
    if (!named) {
      throw source.error(
          1, "this JSON is not a Patchbench document: it lacks \"format\": \"patchbench\"");
    }
    if (version == 0) {
      throw in.missing("version", "a document", line);
    }
    if (version > VERSION) {
      throw source.error(
          line,
          "this document is version "
              + version
              + ", newer than version "
              + VERSION
              + ", which this Patchbench reads; update Patchbench");
    }
    return version;
  }

  private static Document document(JsonInput in, Source source) throws IOException {
    Shapes shapes = new Shapes(source);
    SettingsReader settings = new SettingsReader(in, source);
    Document document = Document.EMPTY;
    boolean listed = false;
    while (in.nextKey()) {
      switch (in.key()) {
        case "$schema", "format", "version" -> in.skipValue();
        case "patches", "curves" -> {
          listed = true;
          boolean curves = in.key().equals("curves");
          in.beginList("a list");
          while (in.nextItem()) {
            shapes.add(new ShapeReader(in, curves).shape(), in.line());
          }
        }
        case "meshing" -> document = document.withMeshing(settings.meshing());
        case "appearance" -> document = document.withAppearance(settings.appearance());
        case "camera" -> document = document.withCamera(settings.camera());
        case "backdrop" -> document = document.withBackdrop(settings.backdrop());
        default ->
            in.skipUnknown("patches", "curves", "meshing", "appearance", "camera", "backdrop");
      }
    }
    if (!listed) {
      throw in.missing("patches", "a document", in.line());
    }
    in.expectEnd();
    return document.withShapes(shapes.document().shapes());
  }
}
