package org.patchbench.ui.viewport;

import java.awt.Component;
import java.awt.Cursor;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.InputEvent;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.patchbench.gl.Pane;
import org.patchbench.ui.kit.Commands;
import org.patchbench.ui.kit.EntryField;
import org.patchbench.ui.kit.StatusBar;

/** Turns mouse and key events into gestures. */
final class ViewportInput extends MouseAdapter {
  /** In panel units: how far the mouse may wobble in a click. */
  private static final int CLICK_SLOP = 3;

  /** A gesture under way, with the press that began it. */
  private static final class Drag {
    final Gesture gesture;
    final Pane pane;
    final MouseEvent press;
    boolean moved;

    Drag(Gesture gesture, Pane pane, MouseEvent press) {
      this.gesture = gesture;
      this.pane = pane;
      this.press = press;
    }
  }

  private final Viewport viewport;
  private final Navigation navigation;
  private final List<Control> controls;
  private final Commands commands;
  private final StatusBar status;
  private @Nullable Drag drag;
  private @Nullable MouseEvent last;

  ViewportInput(Viewport viewport, List<Control> controls, Commands commands, StatusBar status) {
    this.viewport = viewport;
    this.navigation = new Navigation(viewport.view(), viewport.picker());
    this.controls = controls;
    this.commands = commands;
    this.status = status;
  }

  void listenTo(Component component) {
    component.addMouseListener(this);
    component.addMouseMotionListener(this);
    component.addMouseWheelListener(this);
    component.addKeyListener(
        new KeyAdapter() {
          @Override
          public void keyPressed(KeyEvent event) {
            commands.attempt(() -> key(event));
          }

          @Override
          public void keyReleased(KeyEvent event) {
            update(event);
          }
        });
    component.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            end(Gesture::finish);
          }
        });
  }

  Optional<Gesture> gesture() {
    return Optional.ofNullable(drag).map(current -> current.gesture);
  }

  private Pointer pointer(MouseEvent event) {
    List<Pane> panes = viewport.panes();
    Pane pane =
        panes.stream()
            .filter(p -> p.visible().contains(event.getPoint()))
            .findFirst()
            .orElse(panes.get(0));
    return Pointer.of(pane, event.getX(), event.getY(), event);
  }

  @Override
  public void mousePressed(MouseEvent event) {
    viewport.requestFocusInWindow();
    status.clearMessage();
    EntryField.commitFocused();
    last = event;
    if (drag == null) {
      commands.attempt(() -> begin(event));
    }
  }

  private void begin(MouseEvent event) {
    Pointer pointer = pointer(event);
    Gesture gesture;
    if (event.getButton() != MouseEvent.BUTTON1 || event.isAltDown()) {
      gesture = navigation.drag(pointer);
    } else {
      Optional<Control> control =
          controls.stream().filter(c -> c.hover(pointer).isPresent()).findFirst();
      gesture =
          control.isPresent()
              ? control.get().press(pointer)
              : viewport.tool().press(pointer, event.getClickCount());
    }
    drag = gesture == null ? null : new Drag(gesture, pointer.pane(), event);
  }

  @Override
  public void mouseDragged(MouseEvent event) {
    last = event;
    if (drag != null) {
      drag.moved |= drag.press.getPoint().distance(event.getPoint()) > CLICK_SLOP;
      update(event);
    }
  }

  private void update(InputEvent keys) {
    Drag current = drag;
    MouseEvent mouse = last;
    if (current != null && current.moved && mouse != null) {
      commands.attempt(
          () -> current.gesture.update(Pointer.of(current.pane, mouse.getX(), mouse.getY(), keys)));
      status.hint(current.gesture.hint());
      viewport.repaint();
    }
  }

  @Override
  public void mouseReleased(MouseEvent event) {
    Drag current = drag;
    if (current != null && event.getButton() == current.press.getButton()) {
      end(Gesture::finish);
      if (!current.moved && event.getButton() == MouseEvent.BUTTON3) {
        viewport.showContextMenu(pointer(event));
      }
    }
  }

  void cancel() {
    end(Gesture::cancel);
  }

  private void end(Consumer<Gesture> how) {
    Drag current = drag;
    if (current != null) {
      drag = null;
      commands.attempt(() -> how.accept(current.gesture));
      viewport.repaint();
      hoverAgain();
    }
  }

  private void key(KeyEvent event) {
    if (drag == null) {
      if (event.getModifiersEx() == 0 && viewport.tool().key(event.getKeyCode())) {
        event.consume();
      }
      return;
    }
    // No shortcut may change the document under a drag.
    event.consume();
    if (event.getKeyCode() == KeyEvent.VK_ESCAPE) {
      cancel();
    } else {
      drag.gesture.key(event.getKeyCode());
      update(event);
    }
  }

  @Override
  public void mouseMoved(MouseEvent event) {
    last = event;
    hoverAgain();
  }

  @Override
  public void mouseExited(MouseEvent event) {
    if (drag == null) {
      last = null;
      hoverAgain();
    }
  }

  @Override
  public void mouseWheelMoved(MouseWheelEvent event) {
    if (drag == null) {
      navigation.scroll(pointer(event), event.getPreciseWheelRotation(), event.isAltDown());
      mouseMoved(event);
    }
  }

  /** What is under a resting mouse changes with the document, the camera and the tool. */
  void hoverAgain() {
    if (drag != null) {
      return;
    }
    Pointer pointer = last == null ? null : pointer(last);
    List<String> hints =
        controls.stream().flatMap(control -> control.hover(pointer).stream()).toList();
    String toolHint = viewport.tool().hover(hints.isEmpty() ? pointer : null);
    status.hint(hints.isEmpty() ? toolHint : hints.get(0));
    viewport.setCursor(hints.isEmpty() ? null : Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
  }
}
