package org.patchbench.io.internal;

import java.util.List;

/** The wording that messages share. */
public final class Words {
  private static final int MAX_QUOTED = 40;

  private Words() {}

  /** "2 curves" from "curve", and "2 surfaces of revolution" from "surface|s of revolution". */
  public static String count(long count, String noun) {
    String marked = noun.contains("|") ? noun : noun + "|s";
    return count + " " + (count == 1 ? marked.replaceFirst("\\|e?s", "") : marked.replace("|", ""));
  }

  /** "a, b and c". */
  public static String list(List<String> items, String conjunction) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
  }

  /** A piece of a file, short and harmless enough to stand in a message. */
  public static String quote(String text) {
    return '"'
        + oneLine(text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text)
        + '"';
  }

  /** With a space for each control character and line break. */
  public static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
  }
}
