package org.patchbench.ui.help;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.patchbench.ui.kit.Command;

/** Ranks commands by how well they answer what was typed. */
final class CommandMatcher {
  private static final int NO_MATCH = 1000;

  private CommandMatcher() {}

  /** The commands in whose label, tip or key every typed word occurs, the best first. */
  static List<Command> find(Collection<Command> commands, String typed) {
    List<String> words =
        Pattern.compile("\\s+").splitAsStream(typed.strip().toLowerCase(Locale.ROOT)).toList();
    ToIntFunction<Command> cost =
        command -> words.stream().mapToInt(word -> cost(command, word)).sum();
    return commands.stream()
        .filter(command -> cost.applyAsInt(command) < NO_MATCH)
        .sorted(
            Comparator.comparingInt(cost)
                .thenComparing(command -> !command.isEnabled())
                .thenComparing(Command::label))
        .toList();
  }

  private static int cost(Command command, String word) {
    String label = command.label().toLowerCase(Locale.ROOT);
    if (label.contains(word)) {
      return label.startsWith(word) ? 0 : label.contains(" " + word) ? 1 : 4;
    }
    return (command.tip() + " " + command.key()).toLowerCase(Locale.ROOT).contains(word)
        ? 10
        : NO_MATCH;
  }
}
