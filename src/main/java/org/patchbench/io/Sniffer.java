package org.patchbench.io;

import static org.patchbench.io.Format.ARRAY;
import static org.patchbench.io.Format.BEZ;
import static org.patchbench.io.Format.BEZIER_VIEW;
import static org.patchbench.io.Format.BPT;
import static org.patchbench.io.Format.DOCUMENT;
import static org.patchbench.io.Format.GEOMDL;
import static org.patchbench.io.Format.IGES;
import static org.patchbench.io.Format.NEWELL;
import static org.patchbench.io.Format.OBJ;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.io.internal.Characters;
import org.patchbench.io.internal.Numbers;
import org.patchbench.io.internal.Source;
import org.patchbench.io.internal.Words;
import org.patchbench.io.internal.json.GeomdlReader;

/** Tells a text's format from its first lines, and from its name where those leave doubt. */
final class Sniffer {
  private static final int HEAD = 1 << 14;

  /** The formats that are nothing but numbers, so that only reading them tells them apart. */
  private static final List<Format> NUMERIC = List.of(BPT, BEZIER_VIEW, NEWELL, BEZ);

  private static final Pattern IGES_LINE = Pattern.compile("(?m)^.{50,72}[SGC][ 0]{6}1");
  private static final Pattern JSON = Pattern.compile("\\{\\s*(?:[\"'}]|\\z)");
  private static final Pattern OBJ_LINE =
      Pattern.compile("(?im)^ ?(?:v[tnp]? [-+.\\d]|cstype |mtllib )");
  private static final Pattern LIST =
      Pattern.compile(
          "[{\\[]\\s*[-+]? ?[.\\d][-+.\\w]*\\s*,|=\\s*\\{|\\{\\s*\\{|\\[\\s*[\\[(]|^[{\\[]");
  private static final Pattern FOREIGN =
      Pattern.compile("ISO-10303-21|ply\\s+format|solid\\b.*\\s+facet|glTF");

  private Sniffer() {}

  /** The formats to try, the likeliest first. {@code hint} is what the extension says. */
  static List<Format> candidates(Source source, @Nullable Format hint) throws IOException {
    String start = start(source);
    if (FOREIGN.matcher(start).lookingAt()) {
      throw source.error(
          0,
          start.startsWith("ISO")
              ? "STEP is written but not read; export IGES from the CAD program"
              : "this is a polygon mesh, which holds no Bezier patches");
    }
    if (start.indexOf('\0') >= 0) {
      throw source.error(
          0, "this is a binary file, and every format that Patchbench reads is text");
    }
    if (IGES_LINE.matcher(start).find()) {
      return List.of(IGES);
    }
    String head = head(source);
    if (head.isEmpty()) {
      throw source.error(0, start.isBlank() ? "the file is empty" : "the file holds only comments");
    }
    if (JSON.matcher(head).lookingAt() || (hint == DOCUMENT && head.contains("\":"))) {
      return List.of(GeomdlReader.recognizes(source) ? GEOMDL : DOCUMENT);
    }
    if (OBJ_LINE.matcher(head).find()) {
      return List.of(OBJ);
    }
    List<Format> numeric = byLayout(head);
    if (LIST.matcher(head).find()
        && (numeric.isEmpty() || hint == null || !NUMERIC.contains(hint))) {
      return Stream.concat(Stream.of(ARRAY), numeric.stream()).toList();
    }
    // Without a telling layout, a damaged file could pass for another format by chance.
    if (hint != null && NUMERIC.contains(hint) && numeric.equals(NUMERIC)) {
      return List.of(hint);
    }
    boolean useHint = hint != null && (numeric.isEmpty() || NUMERIC.contains(hint));
    if (numeric.isEmpty() && !useHint) {
      throw source.error(
          0,
          "not a format that Patchbench reads: "
              + Words.list(Formats.readable().stream().map(Format::id).toList(), "or"));
    }
    return Stream.concat(Stream.ofNullable(useHint ? hint : null), numeric.stream())
        .distinct()
        .toList();
  }

  /** What follows the first number shows which of the numeric formats it can be. */
  private static List<Format> byLayout(String head) {
    List<String[]> lines =
        head.lines()
            .map(line -> line.strip().split("[ ,;]+", -1))
            .filter(words -> !Double.isNaN(Numbers.parse(words[0])))
            .limit(2)
            .toList();
    if (lines.isEmpty()) {
      return List.of();
    }
    if (head.regionMatches(true, 0, "group ", 0, "group ".length())) {
      return List.of(BEZIER_VIEW, BPT);
    }
    long[] counts =
        lines.stream()
            .mapToLong(
                words ->
                    Arrays.stream(words).filter(word -> !Double.isNaN(Numbers.parse(word))).count())
            .toArray();
    if (counts.length < 2 || counts[0] > 1) {
      return counts[0] == 2 ? List.of(BEZIER_VIEW, BPT, NEWELL, BEZ) : NUMERIC;
    }
    return switch ((int) counts[1]) {
      case 1 -> List.of(BEZIER_VIEW, BPT);
      case 2 -> List.of(BPT, BEZIER_VIEW);
      case 3, 12 -> List.of(BEZ, BEZIER_VIEW);
      case 16 -> List.of(NEWELL);
      default -> NUMERIC;
    };
  }

  private static String start(Source source) throws IOException {
    try (Reader in = source.open()) {
      char[] start = new char[1024];
      return new String(start, 0, Math.max(0, in.read(start)));
    }
  }

  /** The first lines without comments, and with each run of white space as one character. */
  private static String head(Source source) throws IOException {
    StringBuilder head = new StringBuilder();
    try (Characters in = new Characters(source)) {
      char gap = 0;
      while (in.peek() >= 0 && head.length() < HEAD) {
        if (in.peek() == '#' || in.peek() == '%' || in.atCodeComment()) {
          in.skipComment();
        } else if (Characters.isSpace(in.peek())) {
          gap = in.next() == '\n' || gap == '\n' ? '\n' : ' ';
        } else {
          if (gap != 0 && !head.isEmpty()) {
            head.append(gap);
          }
          head.append((char) in.next());
          gap = 0;
        }
      }
    }
    return head.toString();
  }
}
