package org.patchbench.ui.viewport;

import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.LayoutManager;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.HashMap;
import java.util.Map;
import org.patchbench.gl.ViewMode;

/**
 * Stands panels side by side along the viewport's bottom edge. One that is dragged by its
 * background keeps that offset, and so does the next of its name.
 */
final class FloatingLayout extends MouseAdapter implements LayoutManager {
  private static final int GAP = 10;

  private final ViewState view;
  private final Map<String, Point> offsets = new HashMap<>();
  private Point grabbed = new Point();

  FloatingLayout(ViewState view) {
    this.view = view;
  }

  @Override
  public void layoutContainer(Container parent) {
    // Of four views the front one, bottom left, is where profiles are drawn.
    int x = GAP + (view.mode() == ViewMode.QUAD ? parent.getWidth() / 2 : 0);
    for (Component panel : parent.getComponents()) {
      if (panel.isVisible()) {
        Dimension wanted = panel.getPreferredSize();
        int height = Math.min(wanted.height, parent.getHeight() - 2 * GAP);
        Point offset = offsets.getOrDefault(panel.getName(), new Point());
        panel.setBounds(
            Math.max(0, Math.min(parent.getWidth() - wanted.width, x + offset.x)),
            Math.max(
                0,
                Math.min(
                    parent.getHeight() - height, parent.getHeight() - GAP - height + offset.y)),
            wanted.width,
            height);
        x += offset.x == 0 && offset.y == 0 ? wanted.width + GAP : 0;
      }
    }
  }

  @Override
  public void mousePressed(MouseEvent event) {
    grabbed = event.getPoint();
  }

  @Override
  public void mouseDragged(MouseEvent event) {
    Component panel = event.getComponent();
    Container parent = panel.getParent();
    if (parent == null) {
      return;
    }
    int x =
        Math.max(
            0,
            Math.min(
                parent.getWidth() - panel.getWidth(), panel.getX() + event.getX() - grabbed.x));
    int y =
        Math.max(
            0,
            Math.min(
                parent.getHeight() - panel.getHeight(), panel.getY() + event.getY() - grabbed.y));
    offsets
        .computeIfAbsent(panel.getName(), name -> new Point())
        .translate(x - panel.getX(), y - panel.getY());
    parent.doLayout();
  }

  @Override
  public Dimension preferredLayoutSize(Container parent) {
    return new Dimension();
  }

  @Override
  public Dimension minimumLayoutSize(Container parent) {
    return new Dimension();
  }

  @Override
  public void addLayoutComponent(String name, Component panel) {}

  @Override
  public void removeLayoutComponent(Component panel) {}
}
