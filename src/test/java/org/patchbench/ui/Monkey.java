package org.patchbench.ui;

import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.event.ActionEvent;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JTabbedPane;
import javax.swing.JTextField;
import javax.swing.MenuSelectionManager;
import org.patchbench.geometry.Vec3;
import org.patchbench.gl.Projection;
import org.patchbench.model.internal.Framing;
import org.patchbench.ui.kit.Command;
import org.patchbench.ui.viewport.Viewport;
import org.patchbench.ui.window.Workbench;

/** Does one random thing at a time to a window: a command, a gesture, a key or a control. */
final class Monkey {
  private static final List<String> ENTRIES =
      List.of("0", "1", "2", "3", "5", "-1", "0.5", "0,25", "1e-9", "12", "", "abc", "<html>x");
  private static final int[] KEYS = {
    KeyEvent.VK_X,
    KeyEvent.VK_Z,
    KeyEvent.VK_ESCAPE,
    KeyEvent.VK_ENTER,
    KeyEvent.VK_UP,
    KeyEvent.VK_LEFT,
    KeyEvent.VK_BACK_SPACE
  };
  private static final int[] MODIFIERS = {
    0, 0, 0, InputEvent.SHIFT_DOWN_MASK, InputEvent.CTRL_DOWN_MASK, InputEvent.ALT_DOWN_MASK
  };

  /** Beyond this the run would measure the software driver's patience, not the editor. */
  private static final int MOST_POINTS = 1500;

  private final Workbench bench;
  private final Viewport viewport;
  private final Random random;
  private final List<Command> commands;

  Monkey(Workbench bench, long seed) {
    this.bench = bench;
    this.viewport = bench.viewport();
    this.random = new Random(seed);
    this.commands =
        bench.commands().all().stream()
            .filter(command -> !command.key().matches(".*\\.(quit|close|newWindow)"))
            .toList();
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Call on the event thread. Tells {@code log} what it is about to do. */
  void act(Consumer<String> log) {
    int points =
        bench.workspace().document().shapes().stream()
            .mapToInt(shape -> shape.patch().pointCount())
            .sum();
    int dice = random.nextInt(100);
    if (points > MOST_POINTS || dice < (points == 0 ? 40 : 4)) {
      log.accept("undo");
      bench.workspace().undo();
    } else if (dice < 40) {
      Command command = any(commands);
      log.accept(command.key());
      command.run();
    } else if (dice < 68) {
      log.accept("gesture");
      gesture();
    } else if (dice < 75) {
      log.accept("key");
      key();
    } else {
      work(log);
    }
  }

  private Point place() {
    List<Vec3> points = Framing.visiblePoints(bench.workspace().document());
    if (points.isEmpty() || random.nextBoolean()) {
      return new Point(random.nextInt(viewport.getWidth()), random.nextInt(viewport.getHeight()));
    }
    Projection.Spot spot = any(viewport.panes()).projection().project(any(points));
    return new Point(
        (int) Math.max(0, Math.min(viewport.getWidth() - 1, spot.x())),
        (int) Math.max(0, Math.min(viewport.getHeight() - 1, spot.y())));
  }

  private void gesture() {
    int modifiers = MODIFIERS[random.nextInt(MODIFIERS.length)];
    int button = Math.max(1, random.nextInt(8) - 4);
    Point at = place();
    mouse(viewport, MouseEvent.MOUSE_MOVED, at, modifiers, 0);
    if (random.nextInt(8) == 0) {
      viewport.dispatchEvent(
          new MouseWheelEvent(
              viewport,
              MouseEvent.MOUSE_WHEEL,
              0,
              modifiers,
              at.x,
              at.y,
              0,
              false,
              MouseWheelEvent.WHEEL_UNIT_SCROLL,
              3,
              random.nextInt(5) - 2));
      return;
    }
    int held = modifiers | InputEvent.getMaskForButton(button);
    mouse(viewport, MouseEvent.MOUSE_PRESSED, at, held, button);
    for (int steps = random.nextInt(4); steps > 0; steps--) {
      at.translate(random.nextInt(81) - 40, random.nextInt(81) - 40);
      mouse(viewport, MouseEvent.MOUSE_DRAGGED, at, held, 0);
      if (random.nextInt(8) == 0) {
        key();
      }
    }
    mouse(viewport, MouseEvent.MOUSE_RELEASED, at, modifiers, button);
    MenuSelectionManager.defaultManager().clearSelectedPath();
  }

  private void mouse(Component target, int id, Point at, int modifiers, int button) {
    target.dispatchEvent(
        new MouseEvent(
            target, id, 0, modifiers, at.x, at.y, random.nextInt(10) == 0 ? 2 : 1, false, button));
  }

  private void key() {
    int code = KEYS[random.nextInt(KEYS.length)];
    for (int id : new int[] {KeyEvent.KEY_PRESSED, KeyEvent.KEY_RELEASED}) {
      KeyboardFocusManager.getCurrentKeyboardFocusManager()
          .redispatchEvent(
              viewport, new KeyEvent(viewport, id, 0, 0, code, KeyEvent.CHAR_UNDEFINED));
    }
  }

  /** Works a control in one of the panels. */
  private void work(Consumer<String> log) {
    List<Component> controls =
        User.descendants(
                any(
                    List.of(
                        bench.outline(),
                        bench.inspector(),
                        bench.inspector(),
                        bench.dock(),
                        viewport)))
            .filter(
                c ->
                    c.isShowing()
                        && c.isEnabled()
                        && c.getWidth() > 0
                        && c.getHeight() > 0
                        && c != viewport
                        && c.getMouseListeners().length > 0)
            .toList();
    if (controls.isEmpty()) {
      return;
    }
    Component control = any(controls);
    log.accept(control.getClass().getSimpleName() + " " + control.getName());
    if (control instanceof JTabbedPane tabs) {
      tabs.setSelectedIndex(random.nextInt(tabs.getTabCount()));
    } else if (control instanceof JComboBox<?> box && box.getItemCount() > 0) {
      box.setSelectedIndex(random.nextInt(box.getItemCount()));
    } else if (control instanceof JTextField field) {
      field.setText(any(ENTRIES));
      field
          .getActionMap()
          .get(JTextField.notifyAction)
          .actionPerformed(new ActionEvent(field, 0, ""));
    } else if (control instanceof AbstractButton button) {
      button.doClick(0);
    } else {
      Point at = new Point(random.nextInt(control.getWidth()), random.nextInt(control.getHeight()));
      mouse(control, MouseEvent.MOUSE_PRESSED, at, InputEvent.BUTTON1_DOWN_MASK, 1);
      at.translate(random.nextInt(9), random.nextInt(9));
      mouse(control, MouseEvent.MOUSE_DRAGGED, at, InputEvent.BUTTON1_DOWN_MASK, 0);
      mouse(control, MouseEvent.MOUSE_RELEASED, at, 0, 1);
    }
    MenuSelectionManager.defaultManager().clearSelectedPath();
  }
}
