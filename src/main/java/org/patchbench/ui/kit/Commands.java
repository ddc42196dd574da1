package org.patchbench.ui.kit;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.patchbench.edit.EditException;

/** All the commands of one window. */
public final class Commands {
  private final Map<String, Command> byKey = new LinkedHashMap<>();
  private final Consumer<String> refusals;

  /** {@code refusals} hears why an edit did not apply. */
  public Commands(Consumer<String> refusals) {
    this.refusals = refusals;
  }

  public Command add(String key, Runnable body) {
    Command command =
        new Command(
            key,
            () -> {
              EntryField.commitFocused();
              attempt(body);
            });
    if (byKey.put(key, command) != null) {
      throw new IllegalStateException("two commands are called " + key);
    }
    return command;
  }

  /** One command for each constant, keyed {@code prefix.constant}, of which one is chosen. */
  public <E extends Enum<E>> List<Command> addChoices(
      String prefix, List<E> constants, Supplier<E> current, Consumer<E> choose) {
    return constants.stream()
        .map(
            constant ->
                add(Text.key(prefix, constant), () -> choose.accept(constant))
                    .chosenWhen(() -> current.get() == constant))
        .toList();
  }

  public Command addSwitch(String key, BooleanSupplier current, Consumer<Boolean> set) {
    return add(key, () -> set.accept(!current.getAsBoolean())).checkedWhen(current);
  }

  /** Runs an edit; if it refuses, the user is told why. */
  public void attempt(Runnable edit) {
    try {
      edit.run();
    } catch (EditException refusal) {
      refusals.accept(String.valueOf(refusal.getMessage()));
    } finally {
      refresh();
    }
  }

  public Command get(String key) {
    return Objects.requireNonNull(byKey.get(key), key);
  }

  public Collection<Command> all() {
    return Collections.unmodifiableCollection(byKey.values());
  }

  /** Brings every command's enabled and checked state up to date. */
  public void refresh() {
    byKey.values().forEach(Command::refresh);
  }
}
