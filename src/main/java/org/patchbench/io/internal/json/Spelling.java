package org.patchbench.io.internal.json;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** How the document spells its words, and which one a misspelt word was meant to be. */
final class Spelling {
  private Spelling() {}

  /** UV_GRID is "uv-grid". */
  static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static Optional<String> nearest(String typed, List<String> known) {
    String lower = typed.toLowerCase(Locale.ROOT);
    Function<String, Integer> distance = word -> editDistance(lower, word.toLowerCase(Locale.ROOT));
    return known.stream()
        .filter(
            word ->
                distance.apply(word) <= (word.length() + 4) / 4
                    && distance.apply(word) < word.length())
        .min(Comparator.comparing(distance));
  }

  private static int editDistance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
