package org.patchbench.ui.kit;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.SystemInfo;
import java.awt.event.ActionEvent;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import javax.swing.AbstractAction;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JMenuItem;
import javax.swing.JRadioButtonMenuItem;
import javax.swing.JToggleButton;
import javax.swing.KeyStroke;
import org.jspecify.annotations.Nullable;

/**
 * One thing the user can do, shared by menus, the tool bar, shortcuts and the command search.
 *
 * <p>Its key finds its label, and {@code KEY.tip}, {@code KEY.keys} (key strokes separated by
 * commas, where "menu" is Ctrl or Cmd) and its icon.
 */
@SuppressWarnings("serial")
public final class Command extends AbstractAction {
  private final String key;
  private final Runnable body;
  private final List<KeyStroke> strokes;
  private BooleanSupplier applies = () -> true;
  private @Nullable BooleanSupplier selected;
  private boolean choice;

  Command(String key, Runnable body) {
    super(Text.of(key));
    this.key = key;
    this.body = body;
    String menuKey = SystemInfo.isMacOS ? "meta" : "control";
    strokes =
        Text.find(key + ".keys").stream()
            .flatMap(keys -> Arrays.stream(keys.replace("menu", menuKey).split(", *")))
            .map(stroke -> Objects.requireNonNull(KeyStroke.getKeyStroke(stroke), stroke))
            .toList();
    Icons.find(key).ifPresent(icon -> putValue(SMALL_ICON, icon));
    if (!strokes.isEmpty()) {
      putValue(ACCELERATOR_KEY, strokes.get(0));
    }
    putValue(
        SHORT_DESCRIPTION,
        "<html><b>"
            + Text.escapeHtml(label())
            + "</b> &nbsp; "
            + shortcut()
            + "<br>"
            + Text.escapeHtml(tip()));
  }

  public String key() {
    return key;
  }

  public String label() {
    return Text.of(key);
  }

  public String tip() {
    return Text.of(key + ".tip");
  }

  public List<KeyStroke> strokes() {
    return strokes;
  }

  /** The first key stroke as the user reads it, such as "Ctrl+Z"; empty if there is none. */
  public String shortcut() {
    if (strokes.isEmpty()) {
      return "";
    }
    String modifiers = InputEvent.getModifiersExText(strokes.get(0).getModifiers());
    return (modifiers.isEmpty() ? "" : modifiers + "+")
        + KeyEvent.getKeyText(strokes.get(0).getKeyCode());
  }

  /** The condition is asked after every change, so it must be quick. */
  public Command enabledWhen(BooleanSupplier condition) {
    applies = condition;
    refresh();
    return this;
  }

  /** Makes this a switch, shown with a check mark. */
  Command checkedWhen(BooleanSupplier condition) {
    selected = condition;
    refresh();
    return this;
  }

  /** Makes this one of several alternatives. */
  public Command chosenWhen(BooleanSupplier condition) {
    choice = true;
    return checkedWhen(condition);
  }

  void refresh() {
    setEnabled(applies.getAsBoolean());
    if (selected != null) {
      putValue(SELECTED_KEY, selected.getAsBoolean());
    }
  }

  public void run() {
    if (isEnabled()) {
      body.run();
    }
  }

  @Override
  public void actionPerformed(ActionEvent event) {
    run();
  }

  public JMenuItem menuItem() {
    JMenuItem item =
        Text.plain(
            selected == null
                ? new JMenuItem(this)
                : choice ? new JRadioButtonMenuItem(this) : new JCheckBoxMenuItem(this));
    item.setName(key);
    item.setToolTipText(null);
    item.getAccessibleContext().setAccessibleDescription(tip());
    return item;
  }

  /** A flat button that shows the icon alone, or the label where there is none. */
  public AbstractButton button() {
    AbstractButton button = selected == null ? new JButton(this) : new JToggleButton(this);
    button.setHideActionText(button.getIcon() != null);
    button.setName(key);
    button.setRequestFocusEnabled(false);
    button.putClientProperty(
        FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
    button.getAccessibleContext().setAccessibleName(label());
    return button;
  }
}
