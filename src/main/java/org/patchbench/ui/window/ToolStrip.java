package org.patchbench.ui.window;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.JToolBar;
import org.patchbench.ui.kit.Command;

/** The tool bar, as groups of commands in the order of their ranks. */
public final class ToolStrip {
  /** Groups from this rank on stand at the right end. */
  public static final int RIGHT = 100;

  private final SortedMap<Integer, List<Command>> groups = new TreeMap<>();

  ToolStrip() {}

  public void add(int rank, Command... commands) {
    add(rank, List.of(commands));
  }

  public void add(int rank, List<Command> commands) {
    groups.computeIfAbsent(rank, key -> new ArrayList<>()).addAll(commands);
  }

  JToolBar build() {
    JToolBar bar = new JToolBar();
    bar.setBorder(BorderFactory.createEmptyBorder(3, 6, 3, 6));
    fill(bar, groups.headMap(RIGHT).values());
    bar.add(javax.swing.Box.createHorizontalGlue());
    fill(bar, groups.tailMap(RIGHT).values());
    return bar;
  }

  private static void fill(JToolBar bar, Collection<List<Command>> groups) {
    boolean first = true;
    for (List<Command> group : groups) {
      if (!first) {
        bar.addSeparator();
      }
      first = false;
      for (Command command : group) {
        AbstractButton button = command.button();
        // Views differ in ways that a word tells better than a picture.
        button.setHideActionText(!command.key().startsWith("view.mode."));
        bar.add(button);
      }
    }
  }
}
