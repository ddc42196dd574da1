package org.patchbench.ui.maps;

import com.formdev.flatlaf.util.SystemInfo;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.RoundRectangle2D;
import javax.swing.JPanel;
import javax.swing.KeyStroke;
import javax.swing.UIManager;
import org.patchbench.ui.kit.EntryField;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.viewport.Ink;

/** A hand-drawn control for the map under the cursor, worked by mouse and keyboard. */
@SuppressWarnings("serial")
abstract class MapControl extends JPanel {
  final MapCursor cursor;

  MapControl(String key, MapCursor cursor) {
    this.cursor = cursor;
    setName(key);
    getAccessibleContext().setAccessibleName(Text.of(key));
    Text.find(key + ".tip").ifPresent(this::setToolTipText);
    setFocusable(true);
    MouseAdapter mouse =
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            EntryField.commitFocused();
            requestFocusInWindow();
            if (!cursor.isDragging()) {
              cursor.attempt(() -> press(event));
            }
          }

          @Override
          public void mouseDragged(MouseEvent event) {
            cursor.attempt(() -> drag(event));
          }

          @Override
          public void mouseReleased(MouseEvent event) {
            finish();
          }
        };
    addMouseListener(mouse);
    addMouseMotionListener(mouse);
    addFocusListener(
        new FocusListener() {
          @Override
          public void focusGained(FocusEvent event) {
            repaint();
          }

          @Override
          public void focusLost(FocusEvent event) {
            finish();
          }
        });
    bind("ESCAPE", cursor::cancelDrag);
  }

  /** What an arrow key does: one of its two steps is 0, the other 1 or -1, with y upward. */
  interface Arrow {
    void step(int dx, int dy);
  }

  final void bindArrows(String modifiers, Arrow arrow) {
    bind(modifiers + " LEFT", () -> arrow.step(-1, 0));
    bind(modifiers + " RIGHT", () -> arrow.step(1, 0));
    bind(modifiers + " DOWN", () -> arrow.step(0, -1));
    bind(modifiers + " UP", () -> arrow.step(0, 1));
  }

  final void bind(String stroke, Runnable action) {
    registerKeyboardAction(
        event -> cursor.attempt(action),
        KeyStroke.getKeyStroke(stroke.replace("menu", SystemInfo.isMacOS ? "meta" : "control")),
        WHEN_FOCUSED);
  }

  private void finish() {
    release();
    cursor.endDrag();
    repaint();
  }

  abstract void press(MouseEvent event);

  abstract void drag(MouseEvent event);

  void release() {}

  abstract void draw(Graphics2D g);

  @Override
  protected final void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    Graphics2D g = (Graphics2D) graphics.create();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    draw(g);
    g.setColor(
        UIManager.getColor(hasFocus() ? "Component.focusedBorderColor" : "Component.borderColor"));
    g.setStroke(Ink.pen(hasFocus() ? 3 : 1));
    g.draw(new RoundRectangle2D.Double(0.5, 0.5, getWidth() - 1, getHeight() - 1, 6, 6));
    g.dispose();
  }
}
