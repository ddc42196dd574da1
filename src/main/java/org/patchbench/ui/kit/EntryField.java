package org.patchbench.ui.kit;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.util.function.Consumer;
import javax.swing.JTextField;
import org.patchbench.edit.EditException;

/**
 * A text field that shows a value and commits on Enter or when the focus leaves, but only if the
 * user typed: a number shown with fewer digits than it has must not lose the rest.
 */
@SuppressWarnings("serial")
public class EntryField extends JTextField {
  private final Consumer<String> commit;
  private String shown = "";

  /** {@code commit} may throw IllegalArgumentException or EditException to refuse the entry. */
  public EntryField(Consumer<String> commit) {
    this.commit = commit;
    addActionListener(event -> commitTyped());
    addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            if (!event.isTemporary() && !commitTyped()) {
              revert();
            }
          }
        });
    addKeyListener(
        new KeyAdapter() {
          @Override
          public void keyPressed(KeyEvent event) {
            if (event.getKeyCode() == KeyEvent.VK_ESCAPE && isEdited()) {
              revert();
              event.consume();
            }
          }
        });
  }

  /**
   * Commits what is being typed, wherever that is. Clicks and shortcuts act before the focus moves,
   * and the entry must reach the selection that it was typed for.
   */
  public static void commitFocused() {
    Component focused = KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner();
    if (focused instanceof EntryField field && !field.commitTyped()) {
      field.revert();
    }
  }

  /** Shows the value as it is now. What the user is typing stays, unless the value changed. */
  public final void display(String text) {
    if (!text.equals(shown)) {
      shown = text;
      revert();
    }
  }

  /** Commits what was typed, if anything, and tells whether the field now shows a valid value. */
  public final boolean commitTyped() {
    return !isEdited() || enter(getText());
  }

  final boolean enter(String text) {
    try {
      commit.accept(text);
      revert();
      return true;
    } catch (IllegalArgumentException | EditException refusal) {
      putClientProperty(FlatClientProperties.OUTLINE, FlatClientProperties.OUTLINE_ERROR);
      StatusBar.of(this).ifPresent(status -> status.warn(String.valueOf(refusal.getMessage())));
      return false;
    }
  }

  private boolean isEdited() {
    return !getText().equals(shown);
  }

  private void revert() {
    putClientProperty(FlatClientProperties.OUTLINE, null);
    setText(shown);
    setCaretPosition(0);
    if (hasFocus()) {
      selectAll();
    }
  }
}
