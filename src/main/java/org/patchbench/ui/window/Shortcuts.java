package org.patchbench.ui.window;

import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.awt.event.ActionEvent;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.Collection;
import javax.swing.AbstractAction;
import javax.swing.InputMap;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JRootPane;
import javax.swing.JTable;
import javax.swing.KeyStroke;
import javax.swing.text.JTextComponent;
import org.patchbench.ui.kit.Command;

/** Runs the command for a key stroke that the focused component did not use. */
final class Shortcuts {
  private static final int COMMAND_KEYS =
      InputEvent.CTRL_DOWN_MASK | InputEvent.META_DOWN_MASK | InputEvent.ALT_DOWN_MASK;

  private Shortcuts() {}

  static void bind(JRootPane root, Collection<Command> commands) {
    InputMap keys = root.getInputMap(JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT);
    for (Command command : commands) {
      for (KeyStroke stroke : command.strokes()) {
        if (keys.get(stroke) instanceof KeyStroke) {
          throw new IllegalStateException("two commands have the shortcut " + stroke);
        }
        keys.put(stroke, stroke);
        // For the moments in which no component has the focus.
        root.getInputMap(JComponent.WHEN_IN_FOCUSED_WINDOW).put(stroke, stroke);
        root.getActionMap()
            .put(
                stroke,
                new AbstractAction() {
                  @Override
                  public void actionPerformed(ActionEvent event) {
                    if (!isTyping(stroke)) {
                      command.run();
                    }
                  }
                });
      }
    }
  }

  /** A text field takes its characters from a later event, so their key presses end up here. */
  private static boolean isTyping(KeyStroke stroke) {
    boolean functionKey =
        stroke.getKeyCode() >= KeyEvent.VK_F1 && stroke.getKeyCode() <= KeyEvent.VK_F12;
    Component focused = KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner();
    boolean takesText =
        focused instanceof JTextComponent
            || focused instanceof JComboBox
            || (focused instanceof JTable table && table.isEditing());
    return takesText && !functionKey && (stroke.getModifiers() & COMMAND_KEYS) == 0;
  }
}
